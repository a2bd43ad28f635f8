using System.Text.Json;
using AssetGen.Packs;
using AssetGen.Preview.Articles;

namespace AssetGen.Preview.Subjects;

/// <summary>Says what each child inherits, and from whom.</summary>
internal static class Inheritance
{
    private const int LongestValue = 100;
    private const int MostAncestors = 20;

    public static void Fill(Wiki wiki)
    {
        foreach (var asset in wiki.Assets.All.Where(asset => asset.HasParent && asset.Type.Name != WikiTypes.BlockSet))
        {
            var (article, whole) = (wiki.Of(asset), wiki.Assets.Resolve(asset));
            List<Part> names =
            [
                .. AncestorsOf(asset, wiki.Assets)
                    .Take(MostAncestors)
                    .Select(ancestor => Name(wiki, article, ancestor)),
            ];
            if (whole.Unseen is { } unseen)
            {
                var far = wiki.Of(asset.Type.Name, unseen);
                names.Add(far == article ? "the game's own" : far);
            }

            Part[] caveat = whole.IsWhole
                ? []
                :
                [
                    new Aside(
                        whole.Unseen is null
                            ? " (its parents form a cycle)"
                            : " (its file was not found, so its values are not shown)"
                    ),
                ];
            article.AddFact(asset.IsChange ? "Changes" : "Inherits from", [.. Part.Join(" › ", names), .. caveat]);
            if (!asset.IsChange && asset.ParentId is { } id)
            {
                wiki.Of(asset.Type.Name, id).Add(Topics.Children, article);
            }

            AddValues(wiki, article, whole, "");
        }
    }

    /// <summary>A change has the id of what it changes, so a link to that would lead back to its own page.</summary>
    public static Part Name(Wiki wiki, Article child, Asset ancestor) =>
        wiki.Of(ancestor) is var article && article != child ? article
        : ancestor.Owner is { IsGame: false } mod ? $"that of {mod.Id}"
        : "the game's own";

    private static IEnumerable<Asset> AncestorsOf(Asset asset, AssetCatalogue assets)
    {
        HashSet<Asset> visited = [asset];
        while (assets.ParentOf(asset) is { Json: not null } parent && visited.Add(parent))
        {
            yield return parent;
            asset = parent;
        }
    }

    /// <summary>An object that the child writes too is opened, since it inherits key by key.</summary>
    private static void AddValues(Wiki wiki, Article article, Inherited json, string path)
    {
        foreach (var key in json.Keys)
        {
            var value = json[key];
            if (value.Giver is { } giver && giver != article.Asset)
            {
                var text = value.ToJson()?.ToJsonString(PreviewData.Compact) ?? "null";
                var shown = text.Length > LongestValue ? text[..LongestValue] + "…" : text;
                article.AddRow(
                    Topics.Inherits,
                    [new Literal(path + key)],
                    [new Literal(shown)],
                    [Name(wiki, article, giver)]
                );
            }
            else if (value.Value.ValueKind == JsonValueKind.Object)
            {
                AddValues(wiki, article, value, $"{path}{key}.");
            }
        }
    }
}
