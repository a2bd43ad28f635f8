using System.Text.RegularExpressions;
using AssetGen.Game.Shapes;

namespace AssetGen.Distil.Merging;

/// <summary>Makes the tables say of one version what its schemas do, and leaves what they say of the others.</summary>
internal sealed partial class GameUpdate(string folder, Version version, TextWriter output)
{
    private const string Closed = "closed";

    private readonly string tag = $"schemas-{version}";

    public void Merge(SchemaFacts facts, string where)
    {
        var versions = TableFile.Read(Path.Combine(folder, "versions.tsv"));
        versions.AddIfNew([$"{version}"], Comparer<string>.Create((a, b) => new Version(a).CompareTo(new Version(b))));
        var sources = TableFile.Read(Path.Combine(folder, "sources.tsv"));
        sources.AddIfNew(
            [tag, where.ReplaceLineEndings(" ").Replace('\t', ' '), $"{version}", ""],
            StringComparer.Ordinal
        );

        List<Version> all = [.. versions.Rows.Select(row => new Version(row[0]))];
        var types = TableFile.Read(Path.Combine(folder, "shapes/types.tsv"));
        MergeTypes(new VersionedRows(types.Rows, nameCells: 1, all, version, tag), RowsOf(facts.Types));
        var assets = TableFile.Read(Path.Combine(folder, "shapes/assets.tsv"));
        MergeShapes(new VersionedRows(assets.Rows, nameCells: 2, all, version, tag), RowsOf(facts.Shapes));

        Array.ForEach([versions, sources, types, assets], table => table.Write());
    }

    /// <summary>Both distilled tables have four cells, of which they leave off the empty last ones.</summary>
    private static List<string[]> RowsOf(string table) =>
        [
            .. table
                .Split('\n', StringSplitOptions.RemoveEmptyEntries)
                .Select(line => (line + "\t\t\t").Split('\t')[..4]),
        ];

    /// <summary>Such a row says for which versions somebody found the shape's list whole, which no schema changes.</summary>
    private static bool IsTraitsOfShape(string[] row) => row is [_, "", "", not "", ..];

    [GeneratedRegex(@"\([^)]*\)")]
    private static partial Regex Brackets();

    [GeneratedRegex(@"\b[A-Z][\w.@]*")]
    private static partial Regex ShapeNames();

    private void MergeTypes(VersionedRows table, List<string[]> distilled)
    {
        table.Replace(row => true, distilled);
        output.WriteLine($"Types of asset in {version}: {table.Summary}");
    }

    private void MergeShapes(VersionedRows table, List<string[]> distilled)
    {
        var shapes = distilled.Select(row => row[0]).ToHashSet();
        var missing = distilled
            .SelectMany(row => ShapeNames().Matches(Brackets().Replace(row[2], "")))
            .Select(name => name.Value)
            .Except(shapes)
            .ToList();

        // A shape that the schemas do not describe keeps its rows. Either nothing leads to it any more, or it is missing.
        table.Replace(row => shapes.Contains(row[0]) && !IsTraitsOfShape(row), distilled);
        output.WriteLine($"Keys and forms in {version}: {table.Summary}");

        table.Replace(
            row => row[0] == ShapeTables.EveryShape,
            missing is []
                ?
                [
                    [ShapeTables.EveryShape, "", "", Closed],
                ]
                : []
        );
        if (missing is not [])
        {
            output.WriteLine(
                $"No list counts as whole for {version}, because the schemas name {missing.Count} shapes that they lack, "
                    + $"such as {missing[0]}. Is common.json among them?"
            );
        }
    }
}
