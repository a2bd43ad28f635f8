using AssetGen.Analysis;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Packs;
using AssetGen.Preview.Articles;
using AssetGen.Preview.Balance;

namespace AssetGen.Preview.Subjects;

/// <summary>What an item is: its texts, its categories, and its figures as gear or food.</summary>
internal sealed class ItemArticles(Wiki wiki)
{
    private readonly Dictionary<string, Shelf> categories = [];

    public void Fill()
    {
        foreach (var (article, item) in wiki.Own(AssetType.Item))
        {
            article.DescriptionKey = item["TranslationProperties"]["Description"].Value.Text
                ?? wiki.Analysis.References.From(article.Asset!)
                    .LastOrDefault(reference =>
                        reference is { Type: NameTypes.Text, IsWritten: false } && reference.Name != article.NameKey
                    )
                    ?.Name;
            AddCategories(article, item);
            if (item["Quality"].Value.Text is { } id)
            {
                article.AddFact("Quality", wiki.Of(WikiTypes.Quality, id));
                wiki.Of(WikiTypes.Quality, id).Add(Topics.Members, article);
            }

            AddNumber(article, "Level", item["ItemLevel"]);
            AddNumber(article, "Stacks to", item["MaxStack"]);
            AddNumber(article, "Durability", item["MaxDurability"]);
            AddGear(article, item);
            AddFood(article, item);
        }

        foreach (var (article, quality) in wiki.Own(WikiTypes.Quality))
        {
            AddNumber(article, "Rank", quality["QualityValue"]);
            article.AddFact("Colour", quality["TextColor"].Value.Text is { } color ? [new Swatch(color)] : []);
        }
    }

    /// <summary>Once every other subject has had its say, tells a reader that an empty chapter is no oversight.</summary>
    public void FillGaps()
    {
        foreach (var (article, item) in wiki.Own(AssetType.Item))
        {
            if (!article.Sections.Keys.Any(topic => topic.Chapter == Topics.Sources))
            {
                var isOfOthers =
                    article.Asset!.IsChange || wiki.Assets.FindOutside(AssetType.Item, article.Id) is not null;
                var rest = isOfOthers
                    ? "It is found wherever it was without the pack."
                    : "The creative library, a command or a plugin may.";
                article.Add(Topics.NoSource, new Aside($"No recipe, drop or trade of this pack gives it. {rest}"));
            }

            if (!article.Sections.Keys.Any(topic => topic.Chapter == Topics.Uses))
            {
                article.Add(
                    Topics.NoUse,
                    new Aside($"{OwnUseOf(article, item)}No recipe or trade of this pack takes it.")
                );
            }
        }
    }

    private static string OwnUseOf(Article article, Inherited item) =>
        new GearStats(item) switch
        {
            { Slot: not null } => "It is worn as armour. ",
            { Specs: not [] } => "It is a tool. ",
            { Attacks: not [] } => "It is a weapon. ",
            _ when article.Listings.Contains(Shelves.Foods) => "It is eaten or drunk. ",
            _ when item[AssetType.Block].Value.Exists => "It can be placed as a block. ",
            _ => "",
        };

    private void AddNumber(Article article, string label, Inherited value) =>
        AddFact(article, label, value, Wording.Number(value.Value.Number) is { } number ? [number] : []);

    /// <summary>A value that the item does not write itself says whose it is.</summary>
    private void AddFact(Article article, string label, Inherited value, Part[] parts) =>
        article.AddFact(
            label,
            parts is not [] && value.Giver is { } giver && giver != article.Asset
                ? [.. parts, new Aside(" from "), Inheritance.Name(wiki, article, giver)]
                : parts
        );

    private void AddCategories(Article article, Inherited item)
    {
        List<Shelf> shelves =
        [
            .. item["Categories"].Value.Items.Select(name => name.Text).OfType<string>().Distinct().Select(ShelfOf),
        ];
        if (shelves is not [])
        {
            article.Listings.Remove(Shelves.Items);
            article.Listings.AddRange(shelves);
            article.AddFact("Category", [.. shelves.SelectMany(shelf => (Part[])[", ", .. shelf.Label!]).Skip(1)]);
        }
    }

    /// <summary>A category is a section of the creative library and its tabs, such as <c>Blocks.Ores</c>.</summary>
    private Shelf ShelfOf(string category)
    {
        if (!categories.TryGetValue(category, out var shelf))
        {
            var ids = category.Split('.');
            var level = wiki.Assets.Find(AssetType.Category, ids[0])?.Root ?? default;
            List<Part> names = [];
            foreach (var id in ids)
            {
                level = names is []
                    ? level
                    : level.Get("Children").Items.FirstOrDefault(tab => tab.Get("Id").Text == id);
                names.Add(new Translated(level.Get("Name").Text ?? "", Wording.OfId(id)));
            }

            categories[category] = shelf = Shelves.Items with { Group = category, Label = Part.Join(" › ", names) };
        }

        return shelf;
    }

    private void AddGear(Article article, Inherited item)
    {
        var gear = new GearStats(item);
        AddFact(
            article,
            "Damage",
            item["InteractionVars"],
            Lines(gear.Attacks.Select(attack => $"{Wording.Number(attack.Damage)} {attack.Name}"))
        );
        AddFact(article, "Worn on", item["Armor"]["ArmorSlot"], gear.Slot is { } slot ? [slot] : []);
        AddFact(
            article,
            "Stops",
            item["Armor"]["DamageResistance"],
            Lines(EffectWords.OfResistance(item["Armor"]["DamageResistance"].Value))
        );
        AddFact(
            article,
            "Adds",
            item["Armor"]["StatModifiers"],
            Lines(EffectWords.OfModifiers(item["Armor"]["StatModifiers"].Value))
        );

        // A tool also scratches blocks that it is not made for, which would bury the few that matter.
        var specs = gear.Specs.Where(spec => spec.Power >= 0.1 && !spec.IsIncorrect);
        AddFact(
            article,
            "Hits to break",
            item["Tool"]["Specs"],
            Lines(
                specs
                    .GroupBy(spec => Math.Ceiling(1 / spec.Power - 1e-6), spec => Wording.OfId(spec.GatherType))
                    .OrderBy(alike => alike.Key)
                    .Select(alike => $"{Wording.Number(alike.Key)} for {string.Join(", ", alike)}")
            )
        );
    }

    private void AddFood(Article article, Inherited item)
    {
        if (FoodStats.Of(item, wiki) is not { } food)
        {
            return;
        }

        article.Listings.Add(Shelves.Foods);
        AddFact(article, "Heals", item["InteractionVars"]["Effect"], food.Heals.Parts);
        AddFact(article, "Effects", item["InteractionVars"]["Effect"], food.Effects);
    }

    private static Part[] Lines(IEnumerable<string> lines) => Part.Join("\n", lines.Select(line => new Words(line)));
}
