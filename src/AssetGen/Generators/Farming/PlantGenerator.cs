using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Game.Kinds;
using AssetGen.Generators.Art;
using AssetGen.Generators.Crafting;
using AssetGen.Generators.Items;
using AssetGen.Generators.World;
using AssetGen.Imaging;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.Farming;

internal static class PlantGenerator
{
    public static void Generate(KindContext context, Plant plant)
    {
        context.MakeItem(plant, plant.Id, context => Add(context, plant));
        CoverGenerator.Generate(context, plant, plant.Wild, plant.Id, plant.Id);
    }

    private static void Add(KindContext context, Plant plant)
    {
        var (parts, plantParts) = (context.Game.Parts, context.Game.PlantParts);
        var form = context.Game.PlantForms.First(known => known.Form == plant.Form.ToString());
        var style = ArtStyle.OfPiece("plant", form.Form, "Blocks/Foliage/Wild", "Blocks/Foliage/Plants");
        var color = plant.Has(nameof(plant.Color)) ? Rgb.Parse(plant.Color).ToString() : null;
        var look = ItemArt.Of(context, plant, plant.Id, style).AsModel().Patch(Map(("ParticleColor", color)));
        var tags = ItemParts.Tags(plantParts["tag"], form.Form);
        var usual = ItemParts.Block(parts, Behaviour(form, plantParts), tags, plantParts["sounds"]);
        new ItemDraft(plant, $"Plants/{plant.Id}", ItemDraft.BaseNameOf(plant), Map(("BlockType", look)))
        {
            Usual = usual.Patch(Map(("IconProperties", ItemParts.IconView(18, 45, 18)), ("DropOnDeath", true))),
            Category = parts["plant.tab"],
            OwnTabs = ["Plants"],
            Recipe = DerivedRecipe.AtWorkbench(context),
        }.AddTo(context);
    }

    /// <summary>A way of gathering that names no drops gives the plant itself. Harvest is picking, and Soft is a blow.</summary>
    private static JsonObject Behaviour(PlantFormFacts form, PartNames parts) =>
        Map(
            ("DrawType", "Model"),
            ("Opacity", "Transparent"),
            ("HitboxType", form.Hitbox),
            ("RandomRotation", "YawStep1"),
            ("Effect", form.Wind is null ? null : List(form.Wind)),
            ("Gathering", Map(("Harvest", new JsonObject()), ("Soft", new JsonObject()))),
            ("Support", Map(("Down", ListOrNull(parts.List("supports").Select(tag => Map(("TagId", tag))))))),
            ("BlockParticleSetId", form.Debris),
            ("BlockSoundSetId", form.Sounds)
        );
}
