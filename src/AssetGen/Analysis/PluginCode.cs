using AssetGen.Diagnostics;
using AssetGen.Formats.Java;
using AssetGen.Packs;
using AssetGen.Storage;

namespace AssetGen.Analysis;

/// <summary>
/// The strings in the code of the pack's plugin and of the mods that were given. The code is never run, so a name
/// among them may be one that the plugin provides or one that it uses.
/// </summary>
internal sealed class PluginCode
{
    private const int MostBytes = 64 * Limits.Megabyte;
    private const int MostFiles = 50_000;
    private const int MostStrings = 500_000;

    /// <summary>A shorter piece, such as <c>"_"</c> or <c>"s"</c>, fits nearly any name.</summary>
    private const int ShortestPiece = 3;

    /// <summary>Each length is looked up by itself, so a runaway name would take time with its square.</summary>
    private const int LongestPiece = 300;

    private readonly List<CodeString> strings = [];
    private readonly HashSet<Neighbour> modsWithCode = [];
    private long bytesRead;
    private int filesRead;

    public PluginCode(IEnumerable<CodeFile> own, IEnumerable<Neighbour> neighbours)
    {
        Read(own, owner: null);
        HasOwn = filesRead > 0;
        foreach (var neighbour in neighbours)
        {
            var before = filesRead;
            Read(neighbour.Code, neighbour);
            if (filesRead > before)
            {
                modsWithCode.Add(neighbour);
            }
        }
    }

    /// <summary>Whether any class or source of the pack's own plugin is at hand.</summary>
    public bool HasOwn { get; }

    /// <summary>False where a file was damaged or a limit was reached, so that the code may hold more.</summary>
    public bool IsComplete { get; private set; } = true;

    /// <summary>The pack's own come first, in the order of their files.</summary>
    public IReadOnlyList<CodeString> Strings => strings;

    private ILookup<string, CodeString> ByText =>
        field ??= strings.ToLookup(held => held.Text, StringComparer.OrdinalIgnoreCase);

    private ILookup<string, CodeString> ByStart => field ??= IndexPieces(StartOf);

    private ILookup<string, CodeString> ByEnd => field ??= IndexPieces(EndOf);

    public bool HasCodeOf(Neighbour mod) => modsWithCode.Contains(mod);

    /// <summary>The strings that are this name, in any case, since the game finds an asset in any case.</summary>
    public IEnumerable<CodeString> Spelled(string name) => ByText[name];

    /// <summary>Whether a string is exactly this name.</summary>
    public bool Holds(string name) => ByText[name].Any(held => held.Text == name);

    /// <summary>
    /// The strings from which the code may put this name together: for <c>Gem_Red</c>, those of <c>"Gem_" + colour</c>,
    /// <c>kind + "_Red"</c> and <c>"Gem_%s"</c>.
    /// </summary>
    public IEnumerable<CodeString> PiecesOf(string name)
    {
        for (var length = Math.Min(name.Length - 1, LongestPiece); length >= ShortestPiece; length--)
        {
            foreach (var piece in ByStart[name[..length]].Concat(ByEnd[name[^length..]]))
            {
                yield return piece;
            }
        }
    }

    /// <summary>A constant such as <c>PREFIX = "Gem_"</c> is joined elsewhere, so its last sign counts as an open end.</summary>
    private static string? StartOf(JavaString constant) =>
        constant.Text.IndexOf('%') is >= 0 and var mark ? constant.Text[..mark]
        : constant.IsOpenAfter || IsSeparator(constant.Text[^1]) ? constant.Text
        : null;

    private static string? EndOf(JavaString constant) =>
        constant.Text.LastIndexOf('%') is >= 0 and var mark && constant.Text.AsSpan(mark) is [_, 's' or 'd', ..]
            ? constant.Text[(mark + 2)..]
        : constant.IsOpenBefore || IsSeparator(constant.Text[0]) ? constant.Text
        : null;

    private static bool IsSeparator(char letter) => letter is '_' or '.' or '/' or '-' or ':';

    private ILookup<string, CodeString> IndexPieces(Func<JavaString, string?> pieceOf) =>
        strings.ToLookup(held => pieceOf(held.Constant) ?? "", StringComparer.OrdinalIgnoreCase);

    private void Read(IEnumerable<CodeFile> files, Neighbour? owner)
    {
        foreach (var file in files)
        {
            if (bytesRead > MostBytes || filesRead == MostFiles || strings.Count == MostStrings)
            {
                IsComplete = false;
                return;
            }

            // A file that cannot be read may have been unpacked before that showed, so it counts as a large one.
            var bytes = file.Read();
            bytesRead += bytes?.Length ?? Limits.Megabyte;
            filesRead++;
            if (bytes is null || !TryAdd(file, bytes, owner))
            {
                IsComplete = false;
            }
        }
    }

    private bool TryAdd(CodeFile file, byte[] bytes, Neighbour? owner)
    {
        var source = file.IsClass ? new SourceFile(file.Path) : SourceFile.Decode(file.Path, bytes);
        var constants = file.IsClass ? ClassStrings.Read(bytes) : SourceStrings.Read(source.Text, file.IsKotlin);
        if (constants is null)
        {
            return false;
        }

        var room = MostStrings - strings.Count;
        strings.AddRange(constants.Take(room).Select(constant => new CodeString(constant, source, owner)));
        return constants.Count <= room;
    }
}
