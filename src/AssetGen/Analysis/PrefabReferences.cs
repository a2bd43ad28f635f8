using AssetGen.Formats.Prefabs;
using AssetGen.Game;
using AssetGen.Game.Prefabs;

namespace AssetGen.Analysis;

/// <summary>Lists what a prefab names: each distinct name once, at its first place.</summary>
internal static class PrefabReferences
{
    public static List<Reference> Find(Referrer from, PrefabOutline prefab, PackAnalysis analysis)
    {
        List<Reference> found = [];
        HashSet<(string, string)> seen = [];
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
            if (seen.Add((type, name)))
            {
                var isExact = !written.HasChance && (type == NameTypes.File || name == written.Text);
                var relation = key?.Relation ?? Relations.Mentions;
                found.Add(new TextReference(from, type, name, relation, new(written.Place, isExact)));
            }
        }

        return found;
    }
}
