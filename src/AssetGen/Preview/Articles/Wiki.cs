using AssetGen.Analysis;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Packs;
using AssetGen.Queries;

namespace AssetGen.Preview.Articles;

/// <summary>The articles of a pack, while the subjects fill them.</summary>
internal sealed class Wiki
{
    private readonly AssetNameRules names;
    private readonly Dictionary<string, Article> byName = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<PackFile, Article> byFile = [];
    private readonly HashSet<string> addresses = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Starts an article for each asset of the pack, and for each of its other JSON files.</summary>
    public Wiki(PackAnalysis analysis, SiteMedia media)
    {
        (Analysis, Media, names) = (analysis, media, new(analysis));
        foreach (var asset in Assets.All)
        {
            var article = Start(asset.Type.Name, asset.Id, Shelves.Of(asset.Type.Name), asset, asset.File);
            if (Assets.FindOwn(asset.Type.Name, asset.Id) == asset)
            {
                byName[$"{asset.Type.Name}/{asset.Id}"] = article;
            }
        }

        foreach (var file in analysis.Files.Where(file => IsPlainJson(file) && !byFile.ContainsKey(file)))
        {
            Start(NameTypes.File, file.Id, Shelves.Files, null, file);
        }
    }

    public PackAnalysis Analysis { get; }

    public AssetCatalogue Assets => Analysis.Assets;

    public SiteMedia Media { get; }

    public List<Article> Articles { get; } = [];

    public List<Exchange> Exchanges { get; } = [];

    /// <summary>Null for a file that has no article, such as a picture.</summary>
    public Article? Find(PackFile? file) => file is null ? null : byFile.GetValueOrDefault(file);

    public Article Of(Asset asset) => Find(asset.File) ?? Of(asset.Type.Name, asset.Id);

    public Article Item(string id) => Of(AssetType.Item, id);

    /// <summary>What the pack lacks gets an article too, which says what the pack does with it.</summary>
    public Article Of(string type, string id)
    {
        if (!byName.TryGetValue($"{type}/{id}", out var article))
        {
            var asset = Assets.FindOutside(type, id);
            byName[$"{type}/{id}"] = article = Start(type, asset?.Id ?? id, Shelves.Of(type), asset, null);
            article.Notes.Add(
                asset?.Owner switch
                {
                    null => "This is not part of the pack. The game or another mod provides it.",
                    { IsGame: true } => "This is part of the game.",
                    var mod => $"This is part of {mod.Id ?? "another mod"}.",
                } + " This page shows only what the pack does with it."
            );
        }

        return article;
    }

    /// <summary>The pack's readable assets of a type, each with its parents applied.</summary>
    public IEnumerable<(Article Article, Inherited Json)> Own(string type) =>
        Assets.OwnOf(type).Where(asset => asset.Json is not null).Select(asset => (Of(asset), Assets.Resolve(asset)));

    private static bool IsPlainJson(PackFile file) =>
        file.Path.EndsWith(".json", StringComparison.Ordinal) && !OutsideReferences.IsPrefab(file.Path);

    private Article Start(string type, string id, Shelf shelf, Asset? asset, PackFile? file)
    {
        var slug = id;
        for (var number = 2; !addresses.Add($"{shelf.Page}/{slug}"); number++)
        {
            slug = $"{id}~{number}";
        }

        var article = new Article(Articles.Count, id, shelf)
        {
            Slug = slug,
            Asset = asset,
            File = file,
        };
        Articles.Add(article);
        if (file is not null)
        {
            byFile[file] = article;
            article.Listings.Add(shelf);
        }

        if (type is AssetType.ResourceType or WikiTypes.ItemTag)
        {
            article.Name = "Any " + article.Name;
        }

        if (asset is not null)
        {
            // The page looks the key up in the chosen language. A name that is written in place of a key has no text.
            article.NameKey = names.NamesOf(asset, key => [key]).FirstOrDefault();
            article.Name = names.NamesOf(asset, _ => []).FirstOrDefault() ?? article.Name;
        }

        if (asset is not null && type is AssetType.Item or AssetType.ResourceType or WikiTypes.Effect)
        {
            var icon = Assets.Resolve(asset)[type == WikiTypes.Effect ? "StatusEffectIcon" : "Icon"];
            article.Icon = Media.Show(icon.Value.Text);
        }

        if (type == AssetType.Item)
        {
            article.Icon ??= Media.ShowUsualIcon(id);
        }

        return article;
    }
}
