using System.Text;
using AssetGen.Formats.Lang;
using AssetGen.Game;

namespace AssetGen.Packs;

/// <summary>What one mod or the game brings, listed once however many packs are compared with it.</summary>
internal sealed class ModContents
{
    private readonly AssetIds assets = new();
    private readonly Neighbour mod;

    public ModContents(Neighbour mod, AssetTypes types)
    {
        this.mod = mod;
        foreach (var path in mod.Paths)
        {
            if (types.Of(path) is { } type)
            {
                assets.Add(new Asset(type, path, mod));
            }
        }
    }

    /// <summary>By the locale, a space and the whole key.</summary>
    private Dictionary<string, string> Texts => field ??= ReadTexts();

    public Asset? Find(string type, string id) => assets.Find(type, id);

    public string? FindText(string locale, string key) => Texts.GetValueOrDefault($"{locale} {key}");

    private Dictionary<string, string> ReadTexts()
    {
        Dictionary<string, string> texts = [];
        foreach (var path in mod.Paths)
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
