using AssetGen.Diagnostics;
using AssetGen.Packs;
using AssetGen.Workspace;

namespace AssetGen.Fixing.Renaming;

/// <summary>Where an id comes from: the files that it names, and the definitions that have it as their key.</summary>
/// <param name="Id">As the pack spells it.</param>
/// <param name="Files">The assets that are written by hand.</param>
/// <param name="Keys">The places of the keys.</param>
internal sealed record RenameSubject(string Id, List<Asset> Files, List<SourcePosition> Keys)
{
    private const int MostNearMisses = 5;

    public SourcePosition Position => Keys is [var key, ..] ? key : Files[0].Position;

    /// <summary>All of the pack's assets that have the id, or those of one type. Null after a fault is reported.</summary>
    public static RenameSubject? Find(Snapshot snapshot, string id, string? type, DiagnosticBag diagnostics)
    {
        var own = snapshot.Analysis.Assets.All.FindAll(asset => type is null || IsSame(asset.Type.Name, type));
        var assets = own.FindAll(asset => IsSame(asset.Id, id));
        var definitions = (type is null ? snapshot.Project?.Definitions.Definitions : null) ?? [];
        var defined = definitions.Where(definition => IsSame(definition.Id, id)).ToList();
        if ((defined.FirstOrDefault()?.Id ?? assets.FirstOrDefault()?.Id) is not { } spelled)
        {
            ReportUnknown(snapshot, id, [.. own.Select(asset => asset.Id)], diagnostics);
            return null;
        }

        var generated = assets.Where(asset => asset.File?.Origin is not null).Select(asset => asset.Position);
        List<SourcePosition> keys = [.. defined.Select(definition => definition.Position).Union(generated)];
        foreach (var key in keys)
        {
            // An entry of "json" has a whole path as its key.
            if (
                Path.GetFileNameWithoutExtension(TextAt(key)) != spelled
                || !TextEdit.IsYaml(key.File)
                || key.File.Context is not null
            )
            {
                ReportNotWritten(key, spelled, diagnostics);
                return null;
            }
        }

        return new(spelled, assets.FindAll(asset => asset.File?.Origin is null), keys);
    }

    private static bool IsSame(string left, string right) => left.Equals(right, StringComparison.OrdinalIgnoreCase);

    private static string TextAt(SourcePosition place) =>
        place.File.Text[place.File.OffsetOf(place)..place.File.OffsetOf(place.End)].Trim('"', '\'');

    private static void ReportNotWritten(SourcePosition key, string id, DiagnosticBag diagnostics)
    {
        var isDerived = TextEdit.IsYaml(key.File) && key.File.Context is null;
        diagnostics.Report(
            Codes.RenameRefused,
            key,
            isDerived
                ? $"the id '{id}' is derived from the definition '{TextAt(key)}'"
                : $"'{id}' is defined in code, a table or a template, which cannot be edited",
            isDerived
                ? $"Rename '{TextAt(key)}', and all its ids follow."
                : "Change it there by hand. 'assetgen refs' lists its uses."
        );
    }

    private static void ReportUnknown(Snapshot snapshot, string id, List<string> known, DiagnosticBag diagnostics)
    {
        var isOutside = snapshot.Analysis.Assets.Everything.Any(asset => asset.File is null && IsSame(asset.Id, id));
        var alike = known
            .Where(other => other.Contains(id, StringComparison.OrdinalIgnoreCase))
            .Take(MostNearMisses)
            .ToList();
        diagnostics.Report(
            Codes.RenameRefused,
            SourcePosition.Of(snapshot.Analysis.Manifest?.Start.File.Path ?? Pack.ManifestPath),
            isOutside
                ? $"'{id}' is the game's or another mod's, and only the pack's own ids can be renamed"
                : $"the pack has no '{id}'",
            Spelling.DidYouMean(id, known)
                ?? (
                    alike is []
                        ? "'assetgen search' finds the pack's ids."
                        : $"The pack has {string.Join(", ", alike)}."
                )
        );
    }
}
