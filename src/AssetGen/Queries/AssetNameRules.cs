using AssetGen.Analysis;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Packs;

namespace AssetGen.Queries;

/// <summary>Finds the key of the text that players see as an asset's name, by <c>game/asset-names.tsv</c>.</summary>
internal sealed class AssetNameRules(PackAnalysis analysis)
{
    private readonly Dictionary<string, Fact> rules = analysis
        .Game.Table("asset-names")
        .ToDictionary(row => row["type"]);

    /// <summary>Many packs write a name in place of its key, and the game shows that.</summary>
    /// <param name="asset">Of any pack.</param>
    /// <param name="textsOf">Gives the texts of a whole key.</param>
    public List<string> NamesOf(Asset asset, Func<string, List<string>> textsOf)
    {
        if (!rules.TryGetValue(asset.Type.Name, out var rule))
        {
            return [];
        }

        var resolved = analysis.Assets.Resolve(asset);
        var written = rule.List("keys")
            .Select(path => path.Split('.').Aggregate(resolved, (value, key) => value[key]).Value.Text)
            .FirstOrDefault(text => text is not null);
        var names = textsOf(written ?? rule["usual"].Replace("{id}", asset.Id, StringComparison.Ordinal));
        return names is [] && written is not null && (written.Contains(' ') || !written.Contains('.'))
            ? [written]
            : names;
    }
}
