using System.Globalization;
using System.Text;
using AssetGen.Diagnostics;
using AssetGen.Game.Crafting;
using AssetGen.Game.Shapes;
using AssetGen.Storage;

namespace AssetGen.Game.Installed;

/// <summary>
/// A <c>game.index</c>: names from the game and none of its content, one a line under a heading, so that an update
/// shows as a short diff. A plain list of paths is an index with no headings.
/// </summary>
internal sealed record GameIndex(
    PathSet Paths,
    IReadOnlyCollection<BenchFacts> Benches,
    IReadOnlyCollection<string> Tabs,
    IReadOnlyCollection<string> TextKeys
)
{
    public const string FileName = "game.index";

    private const int ChecksumDigits = 8;
    private const string Signature = "# AssetGen game index, format ";

    /// <summary>Null for an index that was written without the game's schemas.</summary>
    public SchemaFacts? Schemas { get; init; }

    /// <summary>The CRC-32 of each file, by its path. Formats 1 and 2 have none.</summary>
    public Func<string, uint?> ChecksumOf { get; init; } = _ => null;

    public bool HasChecksums => Paths.Any(path => ChecksumOf(path) is not null);

    /// <summary>Null where the game did not say which version it is.</summary>
    public Version? GameVersion { get; init; }

    public static bool IsIndex(ReadOnlySpan<char> text) => text.StartsWith(Signature, StringComparison.Ordinal);

    /// <summary>Null after a fault is reported.</summary>
    public static GameIndex? Parse(SourceFile file, DiagnosticBag diagnostics)
    {
        var files = new IndexedFiles(file.Text);
        List<BenchFacts> benches = [];
        List<string> tabs = [];
        List<string> textKeys = [];
        Version? version = null;
        var (types, shapes) = (new StringBuilder(), new StringBuilder());
        var (section, number) = ("[paths]", 0);
        foreach (var whole in file.Text.AsSpan().EnumerateLines())
        {
            number++;
            switch (whole.Trim(' '))
            {
                case var line when IsIndex(line) && line[Signature.Length..] is not ("1" or "2" or "3"):
                    return Refuse(number, "a newer AssetGen wrote this index");
                case var line when MergeMarkers.IsMarker(line):
                    return Refuse(number, "a merge has left its markers here");
                case "" or ['#', ..]:
                    break;
                case ['[', .., ']'] heading:
                    section = heading.ToString();
                    break;
                case var line when section == "[paths]":
                    files.Add(line, checksum: null);
                    break;
                case var line when section == "[files]":
                    if (
                        line is not { Length: > ChecksumDigits + 1 }
                        || !uint.TryParse(
                            line[^ChecksumDigits..],
                            NumberStyles.AllowHexSpecifier,
                            CultureInfo.InvariantCulture,
                            out var checksum
                        )
                    )
                    {
                        return Refuse(number, "this line is not a path and its checksum");
                    }

                    files.Add(line[..^(ChecksumDigits + 1)], checksum);
                    break;
                case var line when section == "[version]":
                    version = GameVersions.MinorOf(line.ToString());
                    break;
                case var line when section == "[benches]":
                    if (ParseBench(line.ToString()) is not { } bench)
                    {
                        return Refuse(number, "this line does not describe a bench");
                    }

                    benches.Add(bench);
                    break;
                case var line when section is "[types]" or "[shapes]":
                    (section == "[types]" ? types : shapes).Append(line).Append('\n');
                    break;
                case var line when section is "[tabs]" or "[texts]":
                    (section == "[tabs]" ? tabs : textKeys).Add(line.ToString());
                    break;
            }
        }

        return files.Paths.Folders.Any(AssetFolders.IsLoaded)
            ? new GameIndex(files.Paths, benches, tabs, textKeys)
            {
                Schemas = shapes.Length == 0 ? null : new(types.ToString(), shapes.ToString()),
                ChecksumOf = files.ChecksumOf,
                GameVersion = version,
            }
            : Refuse(1, "it lists no path under Common/ or Server/");

        GameIndex? Refuse(int line, string fault)
        {
            diagnostics.Report(Codes.BadGame, new SourceFile(file.Path).At(line), fault);
            return null;
        }
    }

    public string ToText()
    {
        // Format 2 adds the schemas' facts, and 3 the checksums and the version. The oldest that suffices is written.
        var format =
            HasChecksums || GameVersion is not null ? 3
            : Schemas is null ? 1
            : 2;
        var text = new StringBuilder(Signature).Append(format).Append('\n');
        text.Append(GameVersion is null ? "" : $"\n[version]\n{GameVersion}\n");
        Write("benches", Benches.Select(Describe));
        Write("tabs", Tabs);
        Write("texts", TextKeys);
        Write("paths", Paths.Where(path => ChecksumOf(path) is null));
        if (HasChecksums)
        {
            Write(
                "files",
                Paths.Where(path => ChecksumOf(path) is not null).Select(path => $"{path} {ChecksumOf(path):x8}")
            );
        }

        return text.Append(Schemas is null ? "" : $"\n[types]\n{Schemas.Types}\n[shapes]\n{Schemas.Shapes}").ToString();

        void Write(string heading, IEnumerable<string> lines)
        {
            text.Append("\n[").Append(heading).Append("]\n");
            foreach (var line in lines.Where(FitsLine).Distinct().Order(StringComparer.Ordinal))
            {
                text.Append(line).Append('\n');
            }
        }
    }

    private static bool FitsLine(string line) => line is [not ('#' or '['), ..] && line.ReplaceLineEndings("") == line;

    private static string Describe(BenchFacts bench) =>
        string.Create(
                CultureInfo.InvariantCulture,
                $"{bench.Id} | {bench.Type} | {bench.Tiers} | {string.Join(',', bench.InputSlots)} | {string.Join(',', bench.Categories)}"
            )
            .TrimEnd();

    private static BenchFacts? ParseBench(string line)
    {
        if (line.Split('|', StringSplitOptions.TrimEntries) is not [var id, var type, var tiers, var slots, var tabs])
        {
            return null;
        }

        int[] numbers = [.. Split($"{tiers},{slots}").Select(Count)];
        return tiers == "" || numbers is [] || numbers.Contains(-1)
            ? null
            : new BenchFacts(id, type, numbers[0], Split(tabs)) { InputSlots = numbers[1..] };

        static string[] Split(string list) => list.Split(',', StringSplitOptions.RemoveEmptyEntries);

        static int Count(string text) =>
            int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var count) ? count : -1;
    }
}
