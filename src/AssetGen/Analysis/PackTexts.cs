using AssetGen.Formats.Lang;
using AssetGen.Packs;

namespace AssetGen.Analysis;

/// <summary>The pack's texts, by the full keys that assets name them with.</summary>
internal sealed class PackTexts
{
    /// <summary>The locale that every other falls back to.</summary>
    public const string English = "en-US";

    private readonly HashSet<string> keys = [];

    public PackTexts(IReadOnlyList<PackFile> files)
    {
        foreach (var file in files)
        {
            if (LangPath.Of(file.Path) is not { } place)
            {
                continue;
            }

            Files.Add(LangSource.Read(file, place));
            foreach (var entry in Files[^1].Lang.Entries)
            {
                var key = place.Prefix + entry.Key;
                keys.Add(key);
                if (place.Locale == English)
                {
                    InEnglish.TryAdd(key, entry.Text);
                }
            }
        }
    }

    public List<LangSource> Files { get; } = [];

    public Dictionary<string, string> InEnglish { get; } = [];

    /// <summary>Of every locale.</summary>
    public IEnumerable<string> Keys => keys;

    public bool Has(string key) => keys.Contains(key);
}
