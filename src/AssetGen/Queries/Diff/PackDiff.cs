using AssetGen.Analysis;
using AssetGen.Formats.Lang;
using AssetGen.Packs;

namespace AssetGen.Queries.Diff;

/// <summary>
/// What was added, removed and changed between two packs. Each thing is matched as the game finds it: an asset by its
/// type and id, a text by its locale and key, and any other file by its path.
/// </summary>
internal static class PackDiff
{
    /// <summary>Assets come first, then texts and then files.</summary>
    public static List<Difference> Between(PackAnalysis before, PackAnalysis after) =>
        [
            .. Match(AssetsOf(before), AssetsOf(after), CompareAssets),
            .. Match(TextsOf(before), TextsOf(after), CompareTexts),
            .. Match(OtherFilesOf(before, after), OtherFilesOf(after, before), CompareFiles),
        ];

    private static IEnumerable<Difference> Match<T>(
        Dictionary<string, T> before,
        Dictionary<string, T> after,
        Func<T?, T?, Difference?> compare
    )
        where T : class =>
        before
            .Keys.Union(after.Keys, before.Comparer)
            .Order(StringComparer.Ordinal)
            .Select(key => compare(before.GetValueOrDefault(key), after.GetValueOrDefault(key)))
            .OfType<Difference>();

    private static Change ChangeOf(object? before, object? after) =>
        before is null ? Change.Added
        : after is null ? Change.Removed
        : Change.Changed;

    private static Dictionary<string, Asset> AssetsOf(PackAnalysis pack)
    {
        Dictionary<string, Asset> assets = new(StringComparer.OrdinalIgnoreCase);
        foreach (var asset in pack.Assets.All)
        {
            assets.TryAdd($"{asset.Type.Name} {asset.Id}", asset);
        }

        return assets;
    }

    private static Dictionary<string, PlacedText> TextsOf(PackAnalysis pack)
    {
        Dictionary<string, PlacedText> texts = [];
        foreach (var (file, place, _, lang) in pack.Texts.Files)
        {
            foreach (var entry in lang.Entries)
            {
                var key = place.Prefix + entry.Key;
                texts.TryAdd($"{place.Locale} {key}", new(key, place.Locale, file.Path, entry.Text));
            }
        }

        return texts;
    }

    /// <summary>
    /// The files that are neither a matched asset nor texts. A second asset of one id is among them, and so is a .lang
    /// file that is broken in either pack, since its texts do not tell all that it holds.
    /// </summary>
    private static Dictionary<string, PackFile> OtherFilesOf(PackAnalysis pack, PackAnalysis other)
    {
        var assets = AssetsOf(pack).Values.Select(asset => asset.Path).ToHashSet();
        var brokenTexts = pack
            .Texts.Files.Concat(other.Texts.Files)
            .Where(source => source.Lang.Faults.Count > 0)
            .Select(source => source.File.Path)
            .ToHashSet();
        return pack
            .Files.Where(file => !assets.Contains(file.Path))
            .Where(file => LangPath.Of(file.Path) is null || brokenTexts.Contains(file.Path))
            .DistinctBy(file => file.Path)
            .ToDictionary(file => file.Path);
    }

    private static Difference? CompareAssets(Asset? before, Asset? after)
    {
        var values =
            before?.File is { } oldFile && after?.File is { } newFile ? FileDiff.Between(oldFile, newFile) : [];
        return values is not null && (after ?? before) is { } asset
            ? new(ChangeOf(before, after), asset.Type.Name, asset.Id, asset.Path)
            {
                Values = values,
                Old = before,
                New = after,
            }
            : null;
    }

    private static Difference? CompareTexts(PlacedText? before, PlacedText? after) =>
        before?.Text != after?.Text && (after ?? before) is { } text
            ? new(ChangeOf(before, after), NameTypes.Text, text.Key, text.Path)
            {
                Locale = text.Locale,
                Values = [new(ChangeOf(before, after), [], before?.Text, after?.Text)],
            }
            : null;

    private static Difference? CompareFiles(PackFile? before, PackFile? after)
    {
        var values = before is null || after is null ? [] : FileDiff.Between(before, after);
        return values is not null && (after ?? before) is { } file
            ? new(ChangeOf(before, after), NameTypes.File, file.Path, file.Path) { Values = values }
            : null;
    }

    private sealed record PlacedText(string Key, string Locale, string Path, string Text);
}
