using AssetGen.Analysis;
using AssetGen.Formats.Lang;
using AssetGen.Game;
using AssetGen.Packs;
using AssetGen.Queries;

namespace AssetGen.Editing.Names;

/// <summary>Finds what a subject stands for.</summary>
internal static class Lookups
{
    /// <summary>A subject calls a block an item, and a few blocks have a file of their own.</summary>
    public static Asset? Find(this AssetCatalogue assets, Subject subject) =>
        assets.Find(subject.Type, subject.Name)
        ?? (subject.Type == AssetType.Item ? assets.Find(AssetType.Block, subject.Name) : null);

    /// <summary>The file's entry for a text's whole key, if it has one.</summary>
    public static IEnumerable<LangEntry> EntriesOf(this LangSource file, string key) =>
        key.StartsWith(file.Place.Prefix, StringComparison.Ordinal)
            ? file.Lang.Entries.Where(entry => key.AsSpan(file.Place.Prefix.Length).SequenceEqual(entry.Key))
            : [];
}
