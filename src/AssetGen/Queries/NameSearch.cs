using AssetGen.Analysis;
using AssetGen.Diagnostics;
using AssetGen.Hosting;
using AssetGen.Packs;

namespace AssetGen.Queries;

/// <param name="Asset">Where several packs have the id, this is the one that counts.</param>
/// <param name="Name">In English, unless only another language's name matched. Null where it has none.</param>
internal sealed record SearchHit(Asset Asset, string? Name);

/// <summary>Finds assets by their ids and names, in a pack, its neighbours and the game.</summary>
internal sealed class NameSearch
{
    private static readonly char[] Separators = [' ', '_', '\t'];

    private readonly SearchText text = new();
    private readonly Asset[] assets;
    private readonly List<string>[] names;

    /// <param name="analysis">The pack, with its surroundings.</param>
    /// <param name="type">Null for every type.</param>
    public NameSearch(PackAnalysis analysis, string? type)
    {
        assets =
        [
            .. analysis.Assets.Everything.Where(asset =>
                (type is null || asset.Type.Name == type)
                && (asset.Owner is null || analysis.Assets.FindOwn(asset.Type.Name, asset.Id) is null)
                && (asset.Owner is { IsGame: true } || asset.KeptFor is null)
            ),
        ];
        var shown = new AssetNames(analysis);
        names = new List<string>[assets.Length];
        Work.ForEach(assets.Length, index => names[index] = shown.Of(assets[index]));
    }

    /// <summary>Every word must be in the id or in one name. Whole matches come first, and then the pack's own.</summary>
    public List<SearchHit> Find(string typed)
    {
        var words = WordsOf(typed);
        return
        [
            .. Enumerable
                .Range(0, assets.Length)
                .Select(index => Match(assets[index], names[index], words))
                .OfType<SearchHit>()
                .OrderByDescending(hit =>
                    WordsOf(hit.Asset.Id).SequenceEqual(words) || WordsOf(hit.Name ?? "").SequenceEqual(words)
                )
                .ThenBy(hit =>
                    hit.Asset.Owner is null ? 0
                    : hit.Asset.Owner.IsGame ? 2
                    : 1
                )
                .ThenBy(hit => hit.Asset.Type.Name, StringComparer.Ordinal)
                .ThenBy(hit => hit.Asset.Id, StringComparer.Ordinal),
        ];
    }

    /// <summary>Ids that are close to what was typed, or else the same words with their slips mended.</summary>
    public List<string> NearMissesOf(string typed)
    {
        if (NearMisses.Of(typed.Replace(' ', '_'), assets.Select(asset => asset.Id)) is [_, ..] ids)
        {
            return ids;
        }

        var known = assets
            .Select(asset => asset.Id)
            .Concat(names.SelectMany(all => all))
            .SelectMany(WordsOf)
            .ToHashSet();
        var mended = string.Join(' ', WordsOf(typed).Select(word => Spelling.Nearest(word, known) ?? word));
        return Find(mended) is [] ? [] : [mended];
    }

    private string[] WordsOf(string typed) => text.Fold(typed).Split(Separators, StringSplitOptions.RemoveEmptyEntries);

    private SearchHit? Match(Asset asset, List<string> shown, string[] words)
    {
        var id = text.Fold(asset.Id);
        var missing = Array.FindAll(words, word => !id.Contains(word, StringComparison.Ordinal));
        if (missing is [])
        {
            return new(asset, shown.FirstOrDefault());
        }

        var matching = shown.Find(name => missing.All(text.Fold(name).Contains));
        return matching is null ? null : new(asset, matching);
    }
}
