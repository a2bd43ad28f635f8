using System.Text;
using AssetGen.Diagnostics;
using AssetGen.Formats;

namespace AssetGen.Packs;

/// <summary>One file of a pack: its path, its content and where it came from.</summary>
internal sealed class PackFile
{
    private readonly Lazy<byte[]> content;
    private JsonFile? json;

    private PackFile(string path, Lazy<byte[]> content, string sourcePath, Origin? origin) =>
        (Path, this.content, SourcePath, Origin) = (path, content, sourcePath, origin);

    /// <summary>From the pack's root, with forward slashes.</summary>
    public string Path { get; }

    public byte[] Content => content.Value;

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

    public bool IsDrawnOnDemand => PromisedSize is not null;

    private (int Width, int Height)? PromisedSize { get; init; }

    public SourcePosition Position => Origin?.Invoke() ?? SourcePosition.Of(SourcePath);

    public static PackFile Generated(string path, byte[] content, Origin origin, bool replaces = false) =>
        new(path, new Lazy<byte[]>(content), path, origin) { Replaces = replaces };

    public static PackFile Generated(string path, string text, Origin origin) =>
        Generated(path, Encoding.UTF8.GetBytes(text), origin);

    /// <summary>A picture is costly, so it is drawn only when asked for, on any thread. Drawing must not report.</summary>
    public static PackFile Picture(string path, (int Width, int Height) size, Func<byte[]> draw, Origin origin) =>
        new(path, new Lazy<byte[]>(draw), path, origin) { PromisedSize = size };

    public static PackFile Copied(string path, byte[] content, string sourcePath) =>
        new(path, new Lazy<byte[]>(content), sourcePath, null);

    /// <summary>The same content at another path.</summary>
    public PackFile CopyTo(string path, Origin origin) =>
        new(path, content, path, origin) { PromisedSize = PromisedSize };

    public bool IsJsonUnder(string folder) =>
        Path.StartsWith(folder, StringComparison.Ordinal) && Path.EndsWith(".json", StringComparison.Ordinal);

    /// <summary>Parsed once. Null after a fault is reported.</summary>
    public JsonFile? ReadJson(DiagnosticBag diagnostics) =>
        json ??= JsonFile.Read(SourcePath, Content, diagnostics, Origin);
}
