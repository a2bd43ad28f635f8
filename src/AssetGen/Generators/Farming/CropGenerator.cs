using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Definitions.Keys;
using AssetGen.Game;
using AssetGen.Game.Kinds;
using AssetGen.Generators.Art;
using AssetGen.Generators.Economy;
using AssetGen.Generators.Items;
using AssetGen.Generators.Texts;
using AssetGen.Generators.Values;
using AssetGen.Generators.World;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.Farming;

/// <summary>A crop's three items and two drop lists, named as the game's own are.</summary>
internal sealed class CropGenerator(KindContext context, Crop crop)
{
    private readonly PartNames parts = context.Game.Parts;

    /// <summary>Its name is the base of its items' names, and its patch is for the plant alone.</summary>
    private readonly Crop shared = (crop with { BaseName = crop.BaseName ?? crop.Name }).Without(
        nameof(crop.Name),
        nameof(crop.Set),
        nameof(crop.Texture)
    );

    private string SeedsId => $"Plant_Seeds_{crop.Id}";

    private string PlantId => $"Plant_Crop_{crop.Id}_Block";

    private string HarvestId => crop.Item ?? $"Plant_Crop_{crop.Id}_Item";

    public void Generate()
    {
        var isPainted =
            crop is { Texture: not null, Seeds.Texture: not null } && (crop.Item ?? crop.Harvest?.Texture) is not null;
        if (!isPainted && crop.Color is null)
        {
            context.Diagnostics.RequireAny(crop, $"'{crop.Id}'", nameof(crop.Color));
            return;
        }

        var seeds = PartOf(crop.Seeds).Without(nameof(crop.ResourceTypes)).Over(new CropPart { Recipe = new() });
        context.MakeItem(seeds, SeedsId, context => new CropGenerator(context, crop).AddSeeds(seeds));
        AddPlant();
        CoverGenerator.Generate(context, crop, crop.Wild, PlantId, PlantStages.RipeBlockOf(PlantId));
        if (crop.Item is null)
        {
            var harvest = PartOf(crop.Harvest);
            context.MakeItem(harvest, HarvestId, context => new CropGenerator(context, crop).AddHarvest(harvest));
            return;
        }

        context.Diagnostics.ReportIdle(
            crop,
            "beside 'item'",
            nameof(crop.Harvest),
            nameof(crop.Heals),
            nameof(crop.Effects)
        );
    }

    private static ArtStyle StyleOf(string piece) =>
        ArtStyle.OfPiece("crop", piece, "Resources/Crops", "Resources/Ingredients");

    private CropPart PartOf(CropPart? own) => (own ?? new()).Over(shared).TracedTo(shared);

    private ItemDraft Draft(ItemDefinition part, string id, string? noun, JsonObject body)
    {
        var name = ItemDraft.BaseNameOf(part);
        return new(
            part,
            $"Crops/{crop.Id}/{id}",
            noun is null ? name : Phrase.Pattern($"{noun.ToLowerInvariant()}.name", "{0} " + noun, name),
            body
        )
        {
            Category = parts["plant.tab"],
            OwnTabs = ["Crops", "Plants"],
        };
    }

    private void AddSeeds(CropPart seeds)
    {
        var look = ItemArt.Of(context, seeds, $"{crop.Id}_Seeds", StyleOf("Seeds"));
        var sowing = ItemParts.Chain(Map(("Parent", parts["seeds.use"]), ("BlockTypeToPlace", PlantId)));
        var body = look.InHand().Patch(Map(("InteractionVars", Map(("SeedId", sowing)))));
        var draft = Draft(seeds, SeedsId, "Seeds", body) with
        {
            Usual = Map(("Parent", parts["seeds.template"]), ("IconProperties", ItemParts.IconView(16, 25, 7))),
            Recipe = new()
            {
                Input = [$"3x {parts["plant.essence"]}"],
                Bench = parts["seeds.bench"],
                Category = [parts["seeds.category"]],
                Time = 0,
            },
        };
        draft.AddTo(context);
    }

    private void AddHarvest(CropPart harvest)
    {
        var look = ItemArt.Of(context, harvest, $"{crop.Id}_Harvest", StyleOf("Harvest"));
        var nourishment = new Nourishment(crop.Heals, crop.Effects);
        var effect = nourishment.AddTo(context, crop, HarvestId);
        var body = look.InHand().Patch(Map(("InteractionVars", effect is null ? null : Map(("Effect", effect)))));
        var draft = Draft(harvest, HarvestId, noun: null, body) with
        {
            Usual = Map(
                ("Parent", parts["harvest.template"]),
                ("IconProperties", ItemParts.IconView(18, 35, 12)),
                ("DropOnDeath", true)
            ),
            Description = nourishment.Describe(context),
            Category = parts["food.tab"],
            Recipe = new()
            {
                Bench = parts["seeds.bench"],
                Category = [parts["seeds.category"]],
                Time = 0,
            },
        };
        draft.AddTo(context);
    }

    private void AddPlant()
    {
        Drop[] yield = [new() { Item = $"1x {HarvestId}", Quantity = crop.Yields is [1] ? [] : crop.Yields }];
        var extras = crop.Has(nameof(crop.Drops))
            ? crop.Drops
            : [new() { Item = parts["plant.essence"], Quantity = [2, 4] }];
        var plant = new PlantStages(context, crop, StyleOf("Plant"))
        {
            UnripeDrops = AddDrops("Block", [$"1x {SeedsId}"]),
            RipeDrops = AddDrops("StageFinal", [.. yield, .. extras]),
        };

        // Players never hold the plant, so it is in no tab of the pack's.
        var body = Map(
            ("Parent", parts["plant.template"]),
            ("IconProperties", ItemParts.IconView(14, 45, 14)),
            ("BlockType", plant.Describe())
        );
        var named = shared.Without(nameof(crop.ResourceTypes), nameof(crop.Description), nameof(crop.Categories));
        (Draft(new Crop(crop.Id) { Set = crop.Set }.Over(named), PlantId, "Plant", body) with { OwnTabs = [] }).AddTo(
            context
        );
    }

    private string AddDrops(string stage, IReadOnlyList<Drop> drops)
    {
        var id = $"Drops_Plant_Crop_{crop.Id}_{stage}";
        context.AddAsset(AssetFolders.Drops, $"Crop/{crop.Id}/{id}", DropGenerator.Inline(drops, context), shared);
        return id;
    }
}
