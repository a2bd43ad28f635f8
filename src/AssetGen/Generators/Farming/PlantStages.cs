using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Definitions.Keys;
using AssetGen.Diagnostics;
using AssetGen.Game.Kinds;
using AssetGen.Generators.Art;
using AssetGen.Generators.Items;
using AssetGen.Generators.Values;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.Farming;

/// <summary>The block of a crop: a state for each stage, and the clock that leads from one to the next.</summary>
internal sealed class PlantStages(KindContext context, Crop crop, ArtStyle style)
{
    public const int SecondsADay = 86_400;

    /// <summary>Of the whole time, the share that the game's seeds lie in the soil.</summary>
    private const double SownShare = 10_500.0 / SecondsADay;

    private const string RipeState = "StageFinal";

    private const string LeafColor = "#55A03C";

    private static readonly string[] UnripeModels = ["Sprout", "Young", "Grown"];

    private readonly PartNames parts = context.Game.Parts;
    private readonly int count = crop.Models is [] ? crop.Stages : crop.Models.Count;

    public required string UnripeDrops { get; init; }

    public required string RipeDrops { get; init; }

    /// <summary>The name that the game gives the block of a plant's ripe state.</summary>
    public static string RipeBlockOf(string plant) => $"*{plant}_State_Definitions_{RipeState}";

    public JsonObject Describe()
    {
        if (crop.Models is [_] || (crop.Has(nameof(crop.Stages)) && count != crop.Stages))
        {
            context.Diagnostics.Report(
                Codes.BadValue,
                crop.PositionOf(nameof(crop.Models)),
                count == 1
                    ? "a crop grows through two stages or more, and 'models' has one"
                    : $"'models' has {count} models for {crop.Stages} stages",
                "Give a model for each stage, the ripe one last."
            );
        }

        var looks = new CropPart().Over(crop);
        var texture = style.UseTexture(
            context,
            crop.Models is [] ? looks : looks with { Model = crop.Models[0] },
            $"{crop.Id}_Plant"
        );
        var states = Enumerable.Range(0, count).Select(stage => (NameOf(stage), (JsonNode?)State(stage, texture)));

        // The author's texture is for the author's models, so the sown seeds are then their first, small.
        var sown = crop.Models is [] ? Look(BuiltIn("Sown"), texture, 1) : Look(Own(0), texture, 0.5);
        return sown.Patch(
            Map(
                ("DrawType", "Model"),
                ("Gathering", Map(("Soft", Soft(UnripeDrops)))),
                ("State", Map(("Definitions", Map([.. states])))),
                ("Farming", Farming())
            )
        );
    }

    private static JsonObject Look(string model, string texture, double scale) =>
        Map(
            ("CustomModel", model),
            ("CustomModelTexture", ItemParts.ModelTexture(texture)),
            ("CustomModelScale", Figures.Tidy(scale))
        );

    private static JsonObject Soft(string drops) => Map(("IsWeaponBreakable", false), ("DropList", drops));

    private string NameOf(int stage) =>
        stage == count - 1 ? RipeState : FormattableString.Invariant($"Stage{stage + 1}");

    private string BuiltIn(string stage) =>
        context.Art.UseModel($"assets/crop/Plant_{stage}.blockymodel", crop.Origin)!;

    private string Own(int stage) => style.UseModel(context, new CropPart { Model = crop.Models[stage] }.Over(crop));

    private JsonObject State(int stage, string texture)
    {
        var isRipe = stage == count - 1;

        // Where stages outnumber the built-in models, a model serves several, a little larger each time.
        var growth = isRipe ? UnripeModels.Length + 0.5 : (stage + 0.5) * UnripeModels.Length / (count - 1);
        var look = crop.Models is []
            ? Look(BuiltIn(isRipe ? "Ripe" : UnripeModels[(int)growth]), texture, 0.85 + 0.3 * (growth % 1))
            : Look(Own(stage), texture, 1);
        var regrowing = isRipe && crop.Regrows ? ItemParts.Chain(Map(("Type", "HarvestCrop"))) : null;
        return look.Patch(
            Map(
                ("HitboxType", parts.List("plant.hitboxes")[(int)growth]),
                ("InteractionHint", isRipe ? parts["plant.hint"] : null),
                ("Interactions", regrowing is null ? null : Map(("Use", regrowing))),
                (
                    "Gathering",
                    Map(
                        ("Soft", Soft(isRipe ? RipeDrops : UnripeDrops)),
                        ("Harvest", isRipe ? Map(("DropList", RipeDrops)) : null)
                    )
                ),
                ("BlockParticleSetId", parts["plant.debris"]),
                ("BlockSoundSetId", parts["plant.sounds"]),
                ("ParticleColor", LeafColor)
            )
        );
    }

    /// <summary>The game inherits no part of this, so all of it is written.</summary>
    private JsonObject Farming()
    {
        var seconds = crop.Days * SecondsADay;
        var sown = Step("default", seconds * SownShare, sound: null);
        return Map(
            (
                "Stages",
                Map(("Default", List([sown, .. Growing()])), ("Harvested", crop.Regrows ? List([.. Growing()]) : null))
            ),
            ("StartingStageSet", "Default"),
            ("StageSetAfterHarvest", crop.Regrows ? "Harvested" : null),
            ("ActiveGrowthModifiers", ListOrNull(parts.List("plant.modifiers")))
        );

        IEnumerable<JsonObject> Growing() =>
            Enumerable
                .Range(0, count)
                .Select(stage =>
                    stage == count - 1
                        ? Step(NameOf(stage), seconds: null, parts["plant.ripens"])
                        : Step(NameOf(stage), seconds * (1 - SownShare) / (count - 1), parts["plant.grows"])
                );

        static JsonObject Step(string state, double? seconds, string? sound) =>
            Map(
                ("Type", "BlockState"),
                ("State", state),
                ("Duration", seconds is { } length ? Figures.Range([Math.Round(length)]) : null),
                ("SoundEventId", sound)
            );
    }
}
