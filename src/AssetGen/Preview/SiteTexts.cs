using System.Text;
using System.Text.Json;
using AssetGen.Analysis;
using AssetGen.Formats.Lang;
using AssetGen.Generators.Texts;
using Locales = System.Collections.Generic.OrderedDictionary<
    string,
    System.Collections.Generic.OrderedDictionary<string, string>
>;

namespace AssetGen.Preview;

/// <summary>A site's texts: all of the pack's, and those of the game and other mods that its pages name.</summary>
/// <param name="analysis">The pack.</param>
/// <param name="composed">Knows what a project's texts were put together from; null for a finished pack.</param>
internal sealed class SiteTexts(PackAnalysis analysis, TextTable? composed)
{
    public void Write(Utf8JsonWriter json, HashSet<string> named)
    {
        Locales own = new() { [PackTexts.English] = [] };
        foreach (var file in analysis.Texts.Files.OrderBy(file => file.Place.Locale, StringComparer.Ordinal))
        {
            Add(own, file.Place, file.Lang, _ => true);
        }

        // Only the pack's own languages can be chosen, so the others are not read.
        Locales outside = [];
        foreach (var neighbour in analysis.Surroundings.Neighbours)
        {
            foreach (var path in neighbour.Paths)
            {
                if (
                    LangPath.Of(path) is { } place
                    && own.ContainsKey(place.Locale)
                    && neighbour.Read(path) is { } content
                )
                {
                    Add(outside, place, LangFile.Parse(Encoding.UTF8.GetString(content)), named.Contains);
                }
            }
        }

        Write(json, "texts", own);
        Write(json, "outsideTexts", outside);

        json.WriteStartArray("partlyEnglish");
        foreach (var locale in own.Keys.Where(locale => locale != PackTexts.English))
        {
            foreach (var key in composed?.PartlyEnglish(locale) ?? [])
            {
                json.WriteStringValue($"{locale} {LangPath.ServerPrefix}{key}");
            }
        }

        json.WriteEndArray();
    }

    /// <summary>As in the game, the first text of a key wins.</summary>
    private static void Add(Locales locales, LangPath place, LangFile file, Func<string, bool> isWanted)
    {
        locales.TryAdd(place.Locale, []);
        foreach (var entry in file.Entries.Where(entry => isWanted(place.Prefix + entry.Key)))
        {
            locales[place.Locale].TryAdd(place.Prefix + entry.Key, entry.Text);
        }
    }

    private static void Write(Utf8JsonWriter json, string name, Locales locales)
    {
        json.WriteStartArray(name);
        foreach (var (locale, texts) in locales)
        {
            json.WriteStartArray();
            json.WriteStringValue(locale);
            json.WriteStartArray();
            foreach (var (key, text) in texts)
            {
                json.WriteStartArray();
                json.WriteStringValue(key);
                json.WriteStringValue(text);
                json.WriteEndArray();
            }

            json.WriteEndArray();
            json.WriteEndArray();
        }

        json.WriteEndArray();
    }
}
