using AssetGen.Definitions;
using AssetGen.Definitions.Keys;
using AssetGen.Definitions.Nodes;
using AssetGen.Diagnostics;
using AssetGen.Loading.Binding;

namespace AssetGen.Loading.OwnKinds;

/// <summary>Reads the declarations under <c>kinds</c>.</summary>
internal static class OwnKindReader
{
    /// <summary>What every template is given, and the key that every definition takes.</summary>
    private static readonly string[] TakenNames = ["id", "modId", "vars", "metal", "set"];

    public static IReadOnlyList<OwnKind> Read(Declarations declarations, DiagnosticBag diagnostics)
    {
        List<OwnKind> kinds = [];
        var binder = new Binder(diagnostics);
        foreach (var entry in declarations.Under("kinds").Unique("the kind", diagnostics))
        {
            var id = new Entry("id", entry.Position, new ScalarNode(entry.Key, isPlain: false, entry.Position));
            var kind = (OwnKind)
                binder.BindOptions(
                    RecordKeys.Of(typeof(OwnKind)),
                    [id, .. binder.MapOf(entry, "a map of keys")],
                    entry.Position
                );
            foreach (
                var (name, parameter) in kind.Parameters.Where(pair =>
                    TakenNames.Contains(pair.Key, StringComparer.OrdinalIgnoreCase)
                )
            )
            {
                diagnostics.Report(
                    Codes.BadId,
                    parameter.Position,
                    $"every template is given '{name}' already",
                    "Choose another name for the parameter."
                );
            }

            if (
                kind.Item is { } item
                && !item.Id.Contains("{id}", StringComparison.Ordinal)
                && (item.Id != "" || !item.Has(nameof(item.Id)))
            )
            {
                diagnostics.Report(
                    Codes.MissingKey,
                    item.PositionOf(nameof(item.Id)),
                    $"the item of {entry.Key} needs an 'id' with {{id}} in it",
                    "Write it like id: \"Rod_{id}\", with the quotes."
                );
            }

            if (DefinitionReader.TopLevelKeys.Any(entry.Is) && Kinds.Find(entry.Key) is null)
            {
                diagnostics.Report(
                    Codes.BadId,
                    entry.Position,
                    $"'{entry.Key}' is a setting, and cannot be a kind",
                    "Choose another name for the kind."
                );
            }
            else if (kind.Id.Length > 0)
            {
                kinds.Add(kind);
            }
        }

        return kinds;
    }
}
