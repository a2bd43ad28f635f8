using System.Text;
using AssetGen.Analysis;
using AssetGen.Formats.Lang;
using AssetGen.Packs;

namespace AssetGen.Queries;

/// <summary>What players see an asset called, in each language. Any thread may ask.</summary>
internal sealed class AssetNames
{
    private readonly AssetNameRules rules;

    /// <summary>The texts by locale, with English first, and then by key.</summary>
    private readonly OrderedDictionary<string, Dictionary<string, string>> locales = new() { [PackTexts.English] = [] };

    public AssetNames(PackAnalysis analysis)
    {
        rules = new(analysis);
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

    /// <summary>The English name comes first.</summary>
    public List<string> Of(Asset asset) =>
        rules.NamesOf(asset, key => [.. locales.Values.Select(texts => texts.GetValueOrDefault(key)).OfType<string>()]);

    private void Add(LangPath place, LangFile file)
    {
        locales.TryAdd(place.Locale, []);
        foreach (var entry in file.Entries)
        {
            locales[place.Locale].TryAdd(place.Prefix + entry.Key, entry.Text);
        }
    }
}
