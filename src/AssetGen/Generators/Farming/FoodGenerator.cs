using System.Globalization;
using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Game.Kinds;
using AssetGen.Generators.Art;
using AssetGen.Generators.Items;
using AssetGen.Imaging;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.Farming;

internal static class FoodGenerator
{
    public static void Generate(KindContext context, Food food) =>
        context.MakeItem(food, food.Id, context => Add(context, food));

    private static void Add(KindContext context, Food food)
    {
        var (parts, isDrink) = (context.Game.Parts, food.Form == FoodForm.Drink);
        var (form, sort) = (
            context.Game.Foods.First(known => known.Form == food.Form.ToString()),
            isDrink ? "drink" : "food"
        );
        var style = ArtStyle.OfPiece("food", form.Form, "Resources/Foods", "Items/Consumables");
        var look = ItemArt.Of(context, food, food.Id, style);
        var color = food.Has(nameof(food.Color)) ? Rgb.Parse(food.Color).ToString() : null;
        var nourishment = new Nourishment(food.Heals, food.Effects);
        var variables = Map(
            ("Effect", nourishment.AddTo(context, food, food.Id)),
            ("Consume_Charge", color is null || isDrink || food.ParentId is not null ? null : Chewing(parts, color))
        );

        // The game keeps a food's model in its block, since it can be set down.
        var type = look.AsModel().Patch(Map(("CustomModelScale", ScaleOf(context, food)), ("ParticleColor", color)));
        var usual = Map(
            ("Parent", parts[$"{sort}.template"]),
            ("IconProperties", ItemParts.IconView(isDrink ? 14 : 30, 45, isDrink ? 14 : 30)),
            ("Interactions", Map(("Secondary", parts[$"{sort}.use"]))),
            ("InteractionVars", isDrink ? Drinking(parts) : null),
            ("BlockType", Map(("DrawType", "Model"), ("HitboxType", form.Hitbox), ("Opacity", "Transparent"))),
            ("DropOnDeath", true)
        );
        if (isDrink)
        {
            // The template glows red.
            usual["BlockType"]!["Light"] = null;
        }

        var body = Map(("BlockType", type), ("InteractionVars", variables.Count == 0 ? null : variables));
        new ItemDraft(food, $"Foods/{food.Id}", ItemDraft.BaseNameOf(food), body)
        {
            Usual = usual,
            Description = nourishment.Describe(context),
            Category = parts[$"{sort}.tab"],
            OwnTabs = isDrink ? ["Drinks", "Potions", "Foods", "Food"] : ["Foods", "Food"],
            UsualStack = isDrink ? 10 : 25,
            Recipe = new()
            {
                Bench = form.Bench,
                Category = [form.Category],
                Time = 2,
            },
        }.AddTo(context);
    }

    /// <summary>The written scale replaces the inherited one, and the game's template shows a drink at half size.</summary>
    private static double? ScaleOf(KindContext context, Food food)
    {
        if (!food.Has(nameof(food.Scale)))
        {
            return null;
        }

        var (parts, parent) = (context.Game.Parts, ParentItem.Find(context, food));
        var isDrink = parent?.Asset.Json is null
            ? food.Form == FoodForm.Drink
            : parent.Unseen == parts["drink.template"];
        var usual = parent?.ModelScale
            ?? (isDrink ? double.Parse(parts["drink.scale"], CultureInfo.InvariantCulture) : 1);
        return food.Scale * usual;
    }

    private static JsonObject Chewing(PartNames parts, string color)
    {
        var crumbs = Map(
            ("SystemId", parts["food.crumbs"]),
            ("Color", color),
            ("TargetNodeName", "Mouth"),
            ("TargetEntityPart", "Entity")
        );
        return ItemParts.Chain(Map(("Parent", parts["food.chewing"]), ("Effects", Map(("Particles", List(crumbs))))));
    }

    private static JsonObject Drinking(PartNames parts)
    {
        return Map(("ConsumeSFX", Sound("drink.sipping")), ("ConsumedSFX", Sound("drink.swallowing")));

        JsonObject Sound(string part) =>
            ItemParts.Chain(
                Map(("Parent", parts[part]), ("Effects", Map(("LocalSoundEventId", parts[$"{part}.sound"]))))
            );
    }
}
