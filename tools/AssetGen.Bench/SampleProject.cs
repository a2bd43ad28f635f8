namespace AssetGen.Bench;

/// <summary>A project the size of a published pack, 80 metals, 32 alloys and 21 gems, times a scale.</summary>
internal sealed class SampleProject(int scale) : IDisposable
{
    private static readonly string[] Variants = ["light", "medium", "dense", "ultra-dense"];

    private int edits;

    public string Root { get; } = Directory.CreateTempSubdirectory("assetgen-bench-").FullName;

    public void Define(bool icons) =>
        File.WriteAllLines(
            Path.Combine(Root, "assetgen.yaml"),
            [
                "modId: Bench",
                $"icons: {icons}",
                "categories: [Ores, Dusts, Ingots, Alloys, Gems]",
                .. Section("metals", 80, id =>
                    $"color: '{Color(id == 0 ? edits : id)}', ingot: {{ variant: {Variants[id % Variants.Length]} }}"
                ),
                .. Section("alloys", 32, id =>
                    $"color: '{Color(id + 1000)}', inputs: [Ingredient_Bar_M{id}, Ingredient_Bar_M{id + 1}]"
                ),
                .. Section("gems", 21, id => $"color: '{Color(id + 2000)}', description: A gem"),
            ]
        );

    /// <summary>Gives the first metal a colour that it has not had.</summary>
    public void Recolor()
    {
        edits++;
        Define(icons: true);
    }

    public void AddCSharp() =>
        File.WriteAllText(
            Path.Combine(Directory.CreateDirectory(Path.Combine(Root, "definitions")).FullName, "Extra.cs"),
            """
            using AssetGen.Definitions;

            class Extra : IPackDefinition
            {
                public void Define(PackBuilder pack) => pack.Add(new Gem("Extra", "#C21833"));
            }
            """
        );

    public void DeleteOutput() =>
        Array.ForEach(Directory.GetDirectories(Root), folder => Directory.Delete(folder, recursive: true));

    public void Dispose() => Directory.Delete(Root, recursive: true);

    private static string Color(int seed) => $"#{(seed + 1) * 2_654_435L % 0x1000000:X6}";

    private IEnumerable<string> Section(string kind, int count, Func<int, string> options) =>
        Enumerable
            .Range(0, count * scale)
            .Select(id => $"  {char.ToUpperInvariant(kind[0])}{id}: {{ {options(id)} }}")
            .Prepend(kind + ":");
}
