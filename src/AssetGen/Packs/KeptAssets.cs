using AssetGen.Formats;

namespace AssetGen.Packs;

/// <summary>
/// Marks the assets that exist only so that an earlier id goes on working. The mark is a comment, which the game
/// passes over, so that it is still there when the finished zip is checked or compared.
/// </summary>
internal static class KeptAssets
{
    public const string MarkKey = "$Comment";

    private const string MarkStart = "Kept after a rename to ";

    public static string MarkFor(string newId) => MarkStart + newId;

    extension(Asset asset)
    {
        /// <summary>The id that has taken this one's place; null for an ordinary asset.</summary>
        public string? KeptFor =>
            asset.Root.Get(MarkKey).Text is { } mark && mark.StartsWith(MarkStart, StringComparison.Ordinal)
                ? mark[MarkStart.Length..]
                : null;
    }
}
