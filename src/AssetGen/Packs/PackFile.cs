using System.IO.Hashing;
using System.Text;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Formats.Lang;
using AssetGen.Formats.Models;
using AssetGen.Game;
using AssetGen.Imaging;
using AssetGen.Storage;

namespace AssetGen.Packs;

/// <summary>One file of a pack: its path, its content and where it came from.</summary>
internal sealed class PackFile
{
    private readonly Lock gate = new();

    /// <summary>Null for content that is given, and neither drawn nor read again.</summary>
    private readonly Func<byte[]>? draw;
    private byte[]? content;
    private ulong? hash;
    private JsonFile? json;
    private Dictionary<Type, Reading>? readings;

    private PackFile(string path, byte[]? content, Func<byte[]>? draw, string sourcePath, Origin? origin) =>
        (Path, this.content, this.draw, SourcePath, Origin) = (path, content, draw, sourcePath, origin);

    /// <summary>From the pack's root, with forward slashes.</summary>
    public string Path { get; }

    public byte[] Content => content ?? Draw();

    public ulong Hash
    {
        get
        {
            lock (gate)
            {
                return hash ??= HashOf(Content);
            }
        }
    }

    /// <summary>For a picture that is drawn, a hash of all that decides its bytes.</summary>
    public ulong? CacheKey { get; private init; }

    /// <summary>Roughly the memory that it takes to get <see cref="Content"/>.</summary>
    public long Weight { get; private init; }

    /// <summary>What findings call a copied file, such as <c>overlay/Server/...</c>.</summary>
    public string SourcePath { get; }

    /// <summary>The definition behind a generated file; null for a copied one.</summary>
    public Origin? Origin { get; }

    /// <summary>Its author says that it is meant to replace the game's asset of the same id.</summary>
    public bool Replaces { get; init; }

    /// <summary>An asset's id is its file's name.</summary>
    public string Id => System.IO.Path.GetFileNameWithoutExtension(Path);

    /// <summary>Null for a file that is no PNG. Asking does not draw a generated picture.</summary>
    public (int Width, int Height)? PictureSize => PromisedSize ?? PngHeader.ReadSize(Content);

    /// <summary>True for a picture that the build makes itself.</summary>
    public bool IsDrawn => PromisedSize is not null;

    /// <summary>True for a picture that is still to be drawn, and small enough to be kept until it is written.</summary>
    public bool AwaitsDrawing => content is null && hash is null && Weight <= Limits.KeptBytes;

    public bool IsStreamed => Opener is not null;

    private (int Width, int Height)? PromisedSize { get; init; }

    /// <summary>Null unless the content stays in the pack that it came from.</summary>
    private Func<Stream>? Opener { get; init; }

    public SourcePosition Position => Origin?.Start ?? SourcePosition.Of(SourcePath);

    /// <summary>Ledgers store this hash, so it can change only with their format.</summary>
    public static ulong HashOf(ReadOnlySpan<byte> content) => XxHash64.HashToUInt64(content);

    public static PackFile Generated(string path, byte[] content, Origin origin, bool replaces = false) =>
        new(path, content, null, path, origin) { Replaces = replaces };

    public static PackFile Generated(string path, string text, Origin origin) =>
        Generated(path, Encoding.UTF8.GetBytes(text), origin);

    /// <summary>A picture is costly, so it is drawn only when asked for.</summary>
    public static PackFile Picture(string path, (int Width, int Height) size, Drawing drawing, Origin origin) =>
        new(path, null, drawing.Draw, path, origin)
        {
            PromisedSize = size,
            CacheKey = drawing.CacheKey,
            Weight = drawing.Weight,
        };

    /// <summary>For a picture that is too rare to be worth remembering from one build to the next.</summary>
    public static PackFile Picture(string path, (int Width, int Height) size, Func<byte[]> draw, Origin origin) =>
        new(path, null, draw, path, origin) { PromisedSize = size };

    public static PackFile Copied(string path, SourceBytes source) =>
        new(path, null, source.Get, source.Path, null) { hash = source.Hash, Weight = source.Length };

    public static PackFile Copied(string path, byte[] content, string sourcePath) =>
        new(path, content, null, sourcePath, null);

    /// <summary>
    /// A file that stays where it is, to be read with <see cref="Open"/>, which tells of damage. Its
    /// <see cref="Content"/> is empty where it is damaged or too large to hold.
    /// </summary>
    public static PackFile Streamed(string path, PackSource source, string sourcePath) =>
        new(path, null, () => source.Read(sourcePath) ?? [], sourcePath, null)
        {
            Weight = source.Lengths[sourcePath],
            Opener = () => source.OpenStream(sourcePath),
        };

    /// <summary>The same content at another path.</summary>
    public PackFile CopyTo(string path, Origin origin) =>
        new(path, content, draw, path, origin)
        {
            PromisedSize = PromisedSize,
            CacheKey = CacheKey,
            Weight = Weight,
            hash = hash,
        };

    /// <summary>Whether both are copies of one file with the same content. Streamed files are compared by length alone.</summary>
    public bool IsCopyOfSame(PackFile other) =>
        (Path, SourcePath, Weight, IsStreamed) == (other.Path, other.SourcePath, other.Weight, other.IsStreamed)
        && (
            IsStreamed
            || (content is { } held && other.content is { } given ? held.SequenceEqual(given) : Hash == other.Hash)
        );

    public Stream Open() => Opener?.Invoke() ?? new MemoryStream(Content, writable: false);

    public bool IsJsonUnder(string folder) =>
        Path.StartsWith(folder, StringComparison.Ordinal) && Path.EndsWith(".json", StringComparison.Ordinal);

    /// <summary>Parsed once. Null after a fault is reported.</summary>
    public JsonFile? ReadJson(DiagnosticBag diagnostics, bool isLenient = false)
    {
        lock (gate)
        {
            return json ??= JsonFile.Read(
                SourcePath,
                content ??= Content,
                diagnostics,
                Origin,
                isLenient,
                stopsAtEnd: AssetFolders.IsOfServer(Path)
            );
        }
    }

    /// <summary>Null where it is broken.</summary>
    public BlockyModel? ReadModel(DiagnosticBag diagnostics) =>
        Once(diagnostics, faults => ReadJson(faults) is { } file ? ModelReader.Read(file, faults) : null);

    /// <summary>As the game would read it.</summary>
    public LangFile ReadLang() => Once(() => LangFile.Parse(Encoding.UTF8.GetString(Content)));

    /// <summary>
    /// Works out once what follows from this file alone, and tells its faults to whoever asks. A file keeps one
    /// result of each type.
    /// </summary>
    public T Once<T>(DiagnosticBag diagnostics, Func<DiagnosticBag, T> read)
    {
        lock (gate)
        {
            readings ??= [];
            if (!readings.TryGetValue(typeof(T), out var reading))
            {
                var faults = new DiagnosticBag();
                readings[typeof(T)] = reading = new(read(faults), faults);
            }

            diagnostics.AddAll(reading.Faults);
            return (T)reading.Result!;
        }
    }

    /// <summary>As the other overload, for a reading that reports nothing.</summary>
    public T Once<T>(Func<T> read) => Once(new DiagnosticBag(), _ => read());

    /// <summary>Takes the hash that the same cache key gave before, so that comparing the picture does not draw it.</summary>
    public void Expect(ulong known) => hash = known;

    /// <summary>Once it is on disk, a picture keeps only its hash: thousands of them would be most of a build's memory.</summary>
    public void MarkAsWritten()
    {
        _ = Hash;
        content = CacheKey is null ? content : null;
    }

    /// <summary>Makes the content now. It is kept if it is small, and otherwise only its hash is.</summary>
    public byte[] Draw()
    {
        lock (gate)
        {
            if (content is { } drawn)
            {
                return drawn;
            }

            drawn = draw?.Invoke() ?? [];
            hash = CacheKey is null ? hash : HashOf(drawn);
            content = Weight <= Limits.KeptBytes ? drawn : null;
            return drawn;
        }
    }

    private sealed record Reading(object? Result, DiagnosticBag Faults);
}
