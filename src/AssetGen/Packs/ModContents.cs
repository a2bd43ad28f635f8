using System.Text;
using AssetGen.Formats.Lang;
using AssetGen.Game;

namespace AssetGen.Packs;

/// <summary>What one mod or the game brings, listed once however many packs are compared with it.</summary>
internal sealed class ModContents(Neighbour mod, AssetTypes types)
{
    private readonly OutsideAssets assets = new([mod], types);

    /// <summary>By the locale, a space and the whole key.</summary>
    private Dictionary<string, string> Texts => field ??= ReadTexts();

    public bool IsSortedBy(AssetTypes other) => assets.IsSortedBy(other);

    public Asset? Find(string type, string id) => assets.Find(type, id);

    public string? FindText(string locale, string key) => Texts.GetValueOrDefault($"{locale} {key}");

    private Dictionary<string, string> ReadTexts()
    {
        Dictionary<string, string> texts = [];
        foreach (var path in mod.Paths.Under(LangPath.Folder))
        {
            // The game drops a file with a faulty line whole.
            if (
                LangPath.Of(path) is { } place
                && mod.Read(path) is { } bytes
                && LangFile.Parse(Encoding.UTF8.GetString(bytes)) is { Faults: [] } lang
            )
            {
                foreach (var entry in lang.Entries)
                {
                    texts.TryAdd($"{place.Locale} {place.Prefix}{entry.Key}", entry.Text);
                }
            }
        }

        return texts;
    }
}
