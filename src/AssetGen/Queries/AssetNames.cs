using System.Text;
using AssetGen.Analysis;
using AssetGen.Formats;
using AssetGen.Formats.Lang;
using AssetGen.Game;
using AssetGen.Packs;

namespace AssetGen.Queries;

/// <summary>What players see an asset called, in each language. Any thread may ask.</summary>
internal sealed class AssetNames
{
    private readonly PackAnalysis analysis;
    private readonly Dictionary<string, Fact> rules;

    /// <summary>The texts by locale, with English first, and then by key.</summary>
    private readonly OrderedDictionary<string, Dictionary<string, string>> locales = new() { [PackTexts.English] = [] };

    public AssetNames(PackAnalysis analysis)
    {
        this.analysis = analysis;
        rules = analysis.Game.Table("asset-names").ToDictionary(row => row["type"]);
        foreach (var file in analysis.Texts.Files)
        {
            Add(file.Place, file.Lang);
        }

        foreach (var neighbour in analysis.Surroundings.Neighbours)
        {
            foreach (
                var path in neighbour.Paths.Where(path => path.EndsWith(LangPath.Extension, StringComparison.Ordinal))
            )
            {
                if (LangPath.Of(path) is { } place && neighbour.Read(path) is { } content)
                {
                    Add(place, LangFile.Parse(Encoding.UTF8.GetString(content)));
                }
            }
        }
    }

    /// <summary>The English name comes first. Many packs write a name in place of its key, and the game shows that.</summary>
    public List<string> Of(Asset asset)
    {
        if (!rules.TryGetValue(asset.Type.Name, out var rule))
        {
            return [];
        }

        var resolved = analysis.Assets.Resolve(asset);
        var written = rule.List("keys")
            .Select(path => path.Split('.').Aggregate(resolved, (value, key) => value[key]).Value.Text)
            .FirstOrDefault(text => text is not null);
        var key = written ?? rule["usual"].Replace("{id}", asset.Id, StringComparison.Ordinal);
        List<string> names = [.. locales.Values.Select(texts => texts.GetValueOrDefault(key)).OfType<string>()];
        return names is [] && written is not null && (written.Contains(' ') || !written.Contains('.'))
            ? [written]
            : names;
    }

    private void Add(LangPath place, LangFile file)
    {
        locales.TryAdd(place.Locale, []);
        foreach (var entry in file.Entries)
        {
            locales[place.Locale].TryAdd(place.Prefix + entry.Key, entry.Text);
        }
    }
}
