using System.Text.Json;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Preview.Articles;
using AssetGen.Queries;

namespace AssetGen.Preview.Subjects;

/// <summary>Block sets, with what they leave out, and the tags of TagCore.</summary>
internal sealed class SetArticles(Wiki wiki)
{
    public const string TagFolder = "tags/";

    private static readonly (string Key, string Label)[] OtherCriteria =
    [
        ("BlockGroups", "Group"),
        ("HitboxTypes", "Hitbox"),
        ("Categories", "Category"),
    ];

    private List<Article> OwnBlocks =>
        field ??= [
            .. wiki.Own(AssetType.Item)
                .Where(item => item.Json[AssetType.Block].Value.Exists)
                .Select(item => item.Article),
        ];

    public void Fill()
    {
        foreach (var (article, _) in wiki.Own(WikiTypes.BlockSet))
        {
            // A set's Parent is another set whose blocks it starts from, so no key is handed down.
            var set = article.Asset!.Root;
            if (set.Get("Parent").Text is { } parent)
            {
                article.AddRow(Topics.Includes, ["Set"], [wiki.Of(WikiTypes.BlockSet, parent)]);
            }

            if (set.Get("IncludeAll").IsTrue)
            {
                article.AddRow(Topics.Includes, ["Everything"], ["Every block"]);
            }

            var included = AddRules(article, set, "Include", Topics.Includes);
            var excluded = AddRules(article, set, "Exclude", Topics.Excludes);
            excluded.ForEach(block => block.Add(Topics.LeftOutOf, article));
            foreach (var block in included.Except(excluded))
            {
                block.Add(Topics.InSets, article);
            }
        }

        foreach (var file in wiki.Analysis.Files.Where(file => file.IsJsonUnder(TagFolder)))
        {
            if (wiki.Find(file) is { } article && file.ReadJson(new DiagnosticBag()) is { } tag)
            {
                AddTag(article, tag.Root);
            }
        }
    }

    /// <summary>Gives the blocks that it names outright, and those of the pack that its patterns and groups match.</summary>
    private List<Article> AddRules(Article article, JsonElement set, string verb, Topic topic)
    {
        List<string> names = [.. set.Get(verb + "BlockTypes").Items.Select(name => name.Text).OfType<string>()];
        List<Article> blocks = [.. names.Where(name => !NamePatterns.IsPattern(name)).Select(wiki.Item)];
        if (blocks is not [])
        {
            article.AddRow(topic, ["Block"], Links(blocks));
        }

        foreach (var pattern in names.Where(name => NamePatterns.IsPattern(name)))
        {
            AddMatches("Pattern", pattern, block => NamePatterns.Matches(pattern, block.Id));
        }

        foreach (var (key, label) in OtherCriteria)
        {
            foreach (var rule in set.Get(verb + key).Items)
            {
                var name = rule.Text ?? string.Join(", ", rule.Items.Select(part => part.Text));
                AddMatches(label, name, block => NamePatterns.Matches(name, ValueOf(block, key) ?? ""));
            }
        }

        return blocks;

        void AddMatches(string label, string rule, Predicate<Article> matches)
        {
            var found = OwnBlocks.FindAll(matches);
            blocks.AddRange(found);
            article.AddRow(
                topic,
                [label],
                found is [] ? [new Literal(rule)] : [new Literal(rule), new Aside(", in this pack: "), .. Links(found)]
            );
        }
    }

    private static Part[] Links(IEnumerable<Article> articles) =>
        Part.Join(", ", articles.Select(article => new Link(article)));

    private string? ValueOf(Article item, string criterion)
    {
        var block = wiki.Assets.Resolve(item.Asset!)[AssetType.Block];
        return criterion switch
        {
            "BlockGroups" => block["Group"].Value.Text,
            "HitboxTypes" => block["HitboxType"].Value.Text,
            _ => null,
        };
    }

    private void AddTag(Article article, JsonElement tag)
    {
        var type = tag.Get("type").Text;
        article.Listings.Add(Shelves.Tags);
        article.AddFact("Tag", tag.Get("id").Text is { } id ? [new Literal(id)] : []);
        article.AddFact("Of", type);
        foreach (var value in tag.Get("values").Items.Select(value => value.Text).OfType<string>())
        {
            if (type is "item" or "block" && value is not ['#', ..] && !NamePatterns.IsPattern(value))
            {
                article.Add(Topics.Values, wiki.Item(value));
                wiki.Item(value).Add(Topics.InSets, article);
            }
            else
            {
                article.Add(Topics.Values, new Literal(value));
            }
        }
    }
}
