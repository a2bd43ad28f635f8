using AssetGen.Definitions;
using AssetGen.Definitions.Nodes;
using AssetGen.Diagnostics;

namespace AssetGen.Plugin.Commands;

internal static class Places
{
    /// <summary>Each text of a list, with the place where it was written.</summary>
    public static IEnumerable<(string Text, SourcePosition Position)> Placed(this Options options, string property)
    {
        var given = options.FindGiven(property);
        var written = (given?.Source?.Value as ListNode)?.Items.OfType<ScalarNode>().ToList() ?? [];
        return (given?.Value as IEnumerable<string> ?? []).Select(
            (text, index) => (text, index < written.Count ? written[index].Position : options.PositionOf(property))
        );
    }

    /// <summary>For keys that every definition has, but that mean nothing for some kinds.</summary>
    public static void ReportUnused(this Definition definition, DiagnosticBag diagnostics, params string[] properties)
    {
        foreach (var property in properties.Where(definition.Has))
        {
            diagnostics.Report(
                Codes.NoEffect,
                definition.PositionOf(property),
                $"'{property.ToLowerInvariant()}' does nothing here, since '{definition.Id}' is no asset of the game"
            );
        }
    }
}
