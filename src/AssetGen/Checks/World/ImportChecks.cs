using AssetGen.Checks.Names;
using AssetGen.Diagnostics;

namespace AssetGen.Checks.World;

/// <summary>Finds the node that each node of world generation imports, and says of a missing one no more than is known.</summary>
internal sealed class ImportChecks(CheckContext context)
{
    public static void Check(CheckContext context)
    {
        if (context.Files.Any(file => GeneratorFiles.Holds(file.Path)))
        {
            new ImportChecks(context).Check(new GeneratorFiles(context));
        }
    }

    private static List<NodeImport> Unserved(List<NodeImport> imports, List<NodeExport> exports)
    {
        var byText = exports.ToLookup(export => export.Text);
        return imports.FindAll(import => !byText[import.Text].Any(export => export.Serves(import)));
    }

    private static IEnumerable<string> NamesFor(NodeImport import, List<NodeExport> exports) =>
        exports.Where(export => export.Serves(import)).Select(export => export.Text);

    private void Check(GeneratorFiles files)
    {
        // The game's files are many and large, so they are read only for a name that the pack itself lacks.
        var own = files.ReadOwn();
        var missing = Unserved(own.Imports, own.Exports);
        if (missing is [])
        {
            return;
        }

        var outside = files.ReadOutside();
        List<NodeExport> exports = [.. own.Exports, .. outside.Exports];
        var outsideIds = context
            .Surroundings.PathsUnder(GeneratorFiles.Folder)
            .Where(GeneratorFiles.Holds)
            .Select(Path.GetFileNameWithoutExtension)
            .ToHashSet();
        foreach (var uses in Unserved(missing, exports).GroupBy(import => $"{import.Kind} {import.Text}"))
        {
            if (context.KnowsEveryName && !own.IsIncomplete && !outside.IsIncomplete)
            {
                ReportMissing([.. uses], exports);
            }
            else
            {
                // An index has only the names of the game's files, and many of those export their own name.
                Doubt([.. uses], outsideIds.Contains(uses.First().Text) ? [] : exports);
            }
        }
    }

    private void ReportMissing(NodeImport[] uses, List<NodeExport> exports)
    {
        var (name, kind) = (uses[0].Text, uses[0].Kind);
        var hint = exports.Find(export => export.Text == name) is { } other
            ? $"'{name}' is the name of a {other.Kind} node in {other.Path}, which cannot stand here."
            : context.Missing.Suggest(name, NamesFor(uses[0], exports));
        Report(uses, Codes.MissingImport, $"neither the pack nor the game exports a {kind} node '{name}'", hint);
    }

    private void Doubt(NodeImport[] uses, List<NodeExport> exports)
    {
        var (name, kind) = (uses[0].Text, uses[0].Kind);
        if (NearMiss.Among(NamesFor(uses[0], exports), name) is { } near)
        {
            Report(
                uses,
                Codes.NearMiss,
                $"no {kind} node is known to be exported as '{name}'",
                $"Did you mean '{near}'?"
            );
        }
        else
        {
            context.Unverified.Add($"{kind} node", name, () => uses[0].File.PositionOf(uses[0].Value));
        }
    }

    private void Report(NodeImport[] uses, Code code, string message, string? hint)
    {
        foreach (var use in uses)
        {
            context.Diagnostics.Report(code, use.File.PositionOf(use.Value), message, hint, cause: use.Text);
        }
    }
}
