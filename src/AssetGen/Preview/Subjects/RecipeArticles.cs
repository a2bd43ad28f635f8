using System.Text.Json;
using AssetGen.Checks.Crafting;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Packs;
using AssetGen.Preview.Articles;
using Exchange = AssetGen.Preview.Articles.Exchange;

namespace AssetGen.Preview.Subjects;

/// <summary>Puts each recipe on the pages of what it makes, of what it takes, and of every bench that makes it.</summary>
internal sealed class RecipeArticles(Wiki wiki, BenchArticles benches)
{
    /// <summary>More recipes of a resource type than this stand only on the type's page, and not on each member's.</summary>
    private const int MostRepeated = 12;

    private readonly ItemTypes types = new(wiki.Assets);

    private HashSet<string> TypesWithMembers =>
        field ??= types
            .Members.SelectMany(types.Of)
            .Select(type => type.Name)
            .ToHashSet(StringComparer.OrdinalIgnoreCase);

    public void Fill()
    {
        var recipes = PackRecipe.AllOf(wiki.Assets);
        recipes.ForEach(Add);

        var tags = recipes
            .SelectMany(recipe => recipe.Inputs)
            .Select(input => input.Name)
            .Where(name => name is ['#', ..])
            .ToHashSet();
        foreach (var (article, item) in wiki.Own(AssetType.Item))
        {
            var names = types
                .Of(article.Asset!)
                .Select(type => type.Name)
                .Concat(tags.Count == 0 ? [] : TagsOf(item).Where(tags.Contains));
            foreach (var group in names.Select(name => Materials.Of(new Amount(name, 1), wiki).To))
            {
                group.Add(Topics.Members, article);
                group.Icon ??= group.File is null ? null : article.Icon;
                article.Add(Topics.CountsAs, group);
                if (group.Sections.GetValueOrDefault(Topics.UsedIn) is { Count: <= MostRepeated } uses)
                {
                    uses.ForEach(row => article.Add(Topics.UsedIn, row[0][0]));
                }
            }
        }

        foreach (
            var (type, _) in wiki.Own(AssetType.ResourceType)
                .Where(type => !type.Article.Sections.ContainsKey(Topics.Members))
        )
        {
            type.Notes.Add("No item of this pack is of this kind. Those of the game or of another mod may be.");
        }
    }

    /// <summary>The game tags an item with each key, each value, and each pair of them.</summary>
    private static IEnumerable<string> TagsOf(Inherited item) =>
        from key in item["Tags"].Keys
        from value in item["Tags"][key].Value.Items.Select(value => value.Text).OfType<string>()
        from tag in new[] { key, value, $"{key}={value}" }
        select "#" + tag;

    private void Add(PackRecipe recipe)
    {
        var (source, places) = (wiki.Of(recipe.Asset), new List<Article>());
        List<Part[]> lines = [];
        foreach (var bench in recipe.Json.Get("BenchRequirement").Items)
        {
            if (bench.Get("Id").Text is { } id)
            {
                var blocks = benches.Of(id);
                places.AddRange(blocks.Except(places));
                lines.Add([new Aside(lines is [] ? "At " : "or at "), blocks[0], .. DetailsOf(id, bench)]);
            }
        }

        string?[] terms =
        [
            lines is [] ? "Names no bench" : null,
            recipe.Json.Get("TimeSeconds").Number is > 0 and var seconds ? $"Takes {Wording.Number(seconds)} s" : null,
            recipe.Json.Get("KnowledgeRequired").IsTrue ? "Must be learnt first" : null,
            recipe.Json.Get("RequiredMemoriesLevel").Number is > 1 and var level
                ? $"Needs memories level {Wording.Number(level)}"
                : null,
        ];
        if (string.Join(" · ", terms.OfType<string>()) is { Length: > 0 } text)
        {
            lines.Add([new Aside(text)]);
        }

        var unfed = LinksOf(recipe.Inputs.FindAll(IsEmptyType));
        foreach (var type in unfed)
        {
            lines.Add([
                new Aside("No item of this pack counts as "),
                type.To,
                new Aside(". This cannot be made unless the game or another mod has one."),
            ]);
        }

        var exchange = new Exchange(wiki.Exchanges.Count, LinksOf(recipe.Inputs), LinksOf(recipe.Outputs), lines)
        {
            Benches = places,
            Source = source,
        };
        wiki.Exchanges.Add(exchange);
        Array.ForEach(exchange.Outputs, output =>
            output.To.Add(unfed is [] ? Topics.MadeBy : Topics.MadeWithOthers, exchange)
        );
        Array.ForEach(exchange.Inputs, input => input.To.Add(Topics.UsedIn, exchange));
        places.ForEach(bench => bench.Add(Topics.MadeHere, exchange));
        if (!recipe.IsEmbedded)
        {
            source.Add(Topics.Figure, exchange);
        }

        foreach (var shown in exchange.Inputs.Concat(exchange.Outputs).Select(link => link.To).Concat(places))
        {
            source.MarkAsExplained(shown);
        }
    }

    /// <summary>A resource type that the pack brings and puts nothing in, such as a metal's salvage, waits for other mods.</summary>
    private bool IsEmptyType(Amount input) =>
        input.Name is ['$', .. var id]
        && !TypesWithMembers.Contains(input.Name)
        && wiki.Assets.FindOwn(AssetType.ResourceType, id) is { IsChange: false }
        && wiki.Assets.FindOutside(AssetType.ResourceType, id) is null;

    private Link[] LinksOf(List<Amount> amounts) => [.. amounts.Select(amount => Materials.Of(amount, wiki))];

    private IEnumerable<Part> DetailsOf(string id, JsonElement bench)
    {
        if (bench.Get("RequiredTierLevel").Number is > 1 and var tier)
        {
            yield return $", tier {Wording.Number(tier)}";
        }

        foreach (var (index, tab) in bench.Get("Categories").Items.Select(tab => tab.Text).OfType<string>().Index())
        {
            yield return new Aside(index == 0 ? ", under " : " and ");
            yield return benches.TabOf(id, tab);
        }
    }
}
