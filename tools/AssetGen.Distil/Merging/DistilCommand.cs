using AssetGen.Diagnostics;
using AssetGen.Game.Shapes.Distilling;

namespace AssetGen.Distil.Merging;

/// <summary>Adds a version of the game to <c>game/</c> from the schemas that its server wrote.</summary>
internal static class DistilCommand
{
    private const string Usage = """
        In the repository's root: dotnet run --project tools/AssetGen.Distil -- VERSION SCHEMAS WHERE
          VERSION  the game's major and minor number, like 0.8
          SCHEMAS  the folder of schemas that its server wrote
          WHERE    where they are from, for game/sources.tsv, like "The server of 0.8.1"
        """;

    /// <summary>Gives the exit code. Nothing is written unless every schema could be read.</summary>
    public static int Run(string[] args, string gameFolder, TextWriter output)
    {
        if (
            args is not [var number, var schemas, var where]
            || !Version.TryParse(number, out var version)
            || version.Build >= 0
            || !Directory.Exists(schemas)
            || !Directory.Exists(Path.Combine(gameFolder, "shapes"))
        )
        {
            output.WriteLine(Usage);
            return 2;
        }

        var diagnostics = new DiagnosticBag();
        var facts = SchemaDistiller.Distil(schemas, diagnostics);
        List<string> faults = [.. diagnostics.ToList().Select(fault => $"{fault}")];
        if (facts.Types == "")
        {
            faults.Add($"{schemas} holds no schema of a type of asset.");
        }

        if (faults is not [])
        {
            faults.ForEach(output.WriteLine);
            return 1;
        }

        new GameUpdate(gameFolder, version, output).Merge(facts, where);
        return 0;
    }
}
