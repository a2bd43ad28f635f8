using AssetGen.Diagnostics;
using AssetGen.Formats.Prefabs;
using AssetGen.Game;
using AssetGen.Game.Prefabs;

namespace AssetGen.Analysis;

/// <summary>Lists what a prefab names: each distinct name once, at its first place.</summary>
internal static class PrefabReferences
{
    public static List<Reference> Find(Referrer from, PrefabOutline prefab, PackAnalysis analysis) =>
        [.. AtEachPlace(from, prefab, analysis).DistinctBy(reference => $"{reference.Type} {reference.Name}")];

    /// <summary>A reference for each of the outline's names, although several may name one block, as its states do.</summary>
    public static IEnumerable<Reference> AtEachPlace(Referrer from, PrefabOutline prefab, PackAnalysis analysis)
    {
        foreach (var written in prefab.Names)
        {
            var key = analysis.Game.Prefabs.Find(written.Key);
            var text =
                written.Key == PrefabName.Blocks
                    ? analysis.BlockMigrations.Apply(written.Text, prefab.BlockIdVersion)
                    : written.Text;
            var (type, name) = key?.Type switch
            {
                // A plugin's component may name anything.
                null => (NameTypes.Unknown, text),
                PrefabFacts.Prefab => (NameTypes.File, analysis.PrefabFiles.PathOf(PrefabFiles.InSpawner, text)),
                AssetType.Block or AssetType.Item => (AssetType.Item, BlockState.Parse(text).Block),
                var other => (other, text),
            };

            // A name that the game migrates is not written as it is meant.
            var place = new Trace(written.Place, IsExact: text == written.Text);
            yield return new TextReference(from, type, name, key?.Relation ?? Relations.Mentions, place);
        }
    }
}
