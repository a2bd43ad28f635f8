using AssetGen.Diagnostics;
using AssetGen.Game.Shapes.Distilling;

namespace AssetGen.Game.Shapes;

/// <summary>The facts of the schemas that the user's own game wrote, as two tables.</summary>
/// <param name="Types">A line for each type of asset.</param>
/// <param name="Shapes">A line for each key.</param>
internal sealed record SchemaFacts(string Types, string Shapes)
{
    /// <summary>The folder that they were read from; null for those of an index.</summary>
    public string? Folder { get; init; }
}

/// <summary>The user's schemas in use. A fault in a shape comes to light only when a value reaches it.</summary>
internal sealed class OwnSchemas(SchemaFacts facts, SourcePosition place, DiagnosticBag diagnostics)
{
    private static readonly string[] TypeColumns = ["type", "folder", "extension", "builtIn"];

    public SchemaFacts Facts => facts;

    public IEnumerable<Fact> Types =>
        facts
            .Types.Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(row => new Fact(TypeColumns, row.Split('\t')));

    public ShapeTable Shapes => field ??= new(facts.Shapes);

    /// <summary>Only an editor shows them, so the schemas are read again for them when it first asks.</summary>
    private Dictionary<string, string> Descriptions =>
        field ??= Directory.Exists(facts.Folder) ? SchemaDistiller.ReadDescriptions(facts.Folder) : [];

    /// <summary>What the game says of a key. Null where it says nothing, and for an index, which keeps no sentences.</summary>
    public string? DescriptionOf(string shape, string key) => Descriptions.GetValueOrDefault($"{shape}\t{key}");

    public void Refuse(string shape, string fault) =>
        diagnostics.Report(Codes.BadSchema, place, $"the schema of '{shape}' is not used in full: {fault}");
}
