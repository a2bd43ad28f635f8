using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Definitions.Shapes;
using AssetGen.Diagnostics;
using AssetGen.Game.Kinds;
using AssetGen.Generators.Items;
using AssetGen.Generators.Texts;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.Furnishing;

/// <summary>Stairs, a slab, a wall or a roof of one block. Each is whole in itself, and leans on none of the game's.</summary>
internal sealed class CutGenerator(KindContext context, Block block, ItemDraft whole, CutFacts shape)
{
    private readonly string id = $"{whole.Id}_{shape.Suffix}";

    private SourcePosition Position => block.PositionOf(nameof(block.Shapes));

    private JsonNode Cube => whole.Body["BlockType"]!;

    /// <summary><paramref name="whole"/> is the block itself, not yet added.</summary>
    public static void Generate(KindContext context, Block block, ItemDraft whole)
    {
        if ((block.Model ?? block.ParentId) is not null)
        {
            context.Diagnostics.Report(
                Codes.KeysAtOdds,
                block.PositionOf(nameof(block.Shapes)),
                $"shapes are cut from a plain cube, and '{whole.Id}' has a {(block.Model is null ? "parent" : "model")}"
            );
            return;
        }

        foreach (var name in block.Shapes.Distinct())
        {
            new CutGenerator(
                context,
                block,
                whole,
                context.Game.BlockCuts.First(shape => shape.Name == name.ToString())
            ).Add();
        }
    }

    private void Add()
    {
        var recipe = new ItemRecipe
        {
            Input = [$"1x {whole.Id}"],
            Quantity = shape.Yield,
            Bench = context.Game.Parts["shape.bench"],
            Category = [shape.Category],
            Time = 0,
        };
        var piece = block.Without(
            nameof(block.Name),
            nameof(block.Description),
            nameof(block.ResourceTypes),
            nameof(block.Set),
            nameof(block.Recipe),
            nameof(block.TextKey),
            nameof(block.Icon)
        );
        var name = Phrase.Pattern(
            $"{shape.Name.ToLowerInvariant()}.name",
            "{0} " + shape.Name,
            ItemDraft.NameOf(context, block, whole.Name ?? ItemDraft.BaseNameOf(block))
        );
        var body = Map(("Set", whole.Body["Set"]?.DeepClone()), ("BlockType", Type()), ("Interactions", Stacking()));
        (
            whole with
            {
                Definition = piece with { Recipe = new() },
                Path = $"{whole.Path}_{shape.Suffix}",
                Name = name,
                Body = body,
                Recipe = recipe,
            }
        ).AddTo(context);
    }

    private JsonObject Type()
    {
        var faces = Cube["Textures"]![0]!;
        var states = Map([.. shape.States.Skip(1).Select(state => (state.Name, (JsonNode?)Describe(state)))]);
        var type = Cube.DeepClone().AsObject();
        type.Remove("Textures");
        type["Gathering"] = Dropping(1);
        type.Patch(
            Map(
                ("DrawType", "Model"),
                ("Opacity", "Transparent"),
                ("CustomModelTexture", ItemParts.ModelTexture((string)(faces["All"] ?? faces["Sides"] ?? faces[0])!)),
                ("VariantRotation", shape.Rotation)
            )
        );
        return type.Patch(Describe(shape.States[0]))
            .Patch(Map(("State", Map(("Definitions", IsA(BlockShape.Slab) ? Map(("Block", DoubleSlab())) : states)))))
            .Patch(Connecting());
    }

    private bool IsA(BlockShape kind) => shape.Name == kind.ToString();

    private JsonObject Describe(CutState state)
    {
        var name = state.Name == CutState.Straight ? shape.Name : $"{shape.Name}_{state.Name}";
        var model = context.Art.UseModel($"assets/shape/{name}.blockymodel", Origin.At(Position))!;
        var face = IsA(BlockShape.Wall) ? "Wall" : null;
        return Map(
            ("CustomModel", model),
            ("HitboxType", state.Hitbox ?? OwnHitbox(name, model)),
            ("FlipType", state.Flip),
            ("Supporting", Map([.. state.Supports.Select(side => (side, (JsonNode?)List(Map(("FaceType", face)))))]))
        );
    }

    /// <summary>Players walk into the corners between a wall's arms, so the boxes follow them closely.</summary>
    private string? OwnHitbox(string name, string path) =>
        context.Art.ReadModel(path, Position) is { } model
            ? HitboxGenerator.AddOwn(context, name, new PlacedModel(model, 1).FitUprights(), Position)
            : null;

    /// <summary>A state has no item of its own, so the drop is named.</summary>
    private JsonObject Dropping(int count) =>
        Cube["Gathering"]!
            .DeepClone()
            .AsObject()
            .Patch(
                Map(
                    (
                        "Breaking",
                        new JsonObject { ["DropList"] = null }.Patch(
                            Map(("ItemId", id), ("Quantity", count > 1 ? count : null))
                        )
                    )
                )
            );

    private JsonObject DoubleSlab() =>
        Map(
            ("DrawType", "Cube"),
            ("Opacity", "Solid"),
            ("Textures", Cube["Textures"]!.DeepClone()),
            ("HitboxType", "Full"),
            ("Gathering", Dropping(2)),
            ("Supporting", Map(("BlockSides", List(Map()))))
        );

    /// <summary>A slab that is put on another of its kind makes a whole block with it.</summary>
    private JsonObject? Stacking()
    {
        if (!IsA(BlockShape.Slab))
        {
            return null;
        }

        var onItsLike = Map(
            ("Block", Map(("Id", id), ("State", CutState.Straight))),
            ("Face", "Up"),
            ("StaticFace", false)
        );
        var use = Map(
            ("Interactions", List(Map(("Parent", context.Game.Parts["slab.use"]), ("Matchers", List(onItsLike))))),
            ("Cooldown", Map(("Id", "BlockInteraction"), ("Cooldown", 0.3), ("ClickBypass", true))),
            ("Settings", Map(("Creative", Map(("AllowSkipChainOnClick", true)))))
        );
        return Map(("Secondary", use));
    }

    private JsonObject? Connecting()
    {
        var rules = Enum.Parse<BlockShape>(shape.Name) switch
        {
            BlockShape.Stairs => Map(("Type", "Stair")).Patch(Joins(StateOf)),
            BlockShape.Roof => Map(("Type", "Roof"), ("Regular", Joins(StateOf)), ("MaterialName", "Roof")),
            BlockShape.Wall => Map(
                ("Type", "CustomTemplate"),
                ("TemplateShapeAssetId", context.Game.Parts["wall.template"]),
                (
                    "TemplateShapeBlockPatterns",
                    Joins(state => state == CutState.Straight ? id : $"*{id}_State_Definitions_{state}")
                )
            ),
            _ => null,
        };
        return Map(
            ("PlacementSettings", IsA(BlockShape.Stairs) ? Map(("RotationMode", "StairFacingPlayer")) : null),
            ("ConnectedBlockRuleSet", rules)
        );

        static JsonNode StateOf(string state) => Map(("State", state));

        JsonObject Joins(Func<string, JsonNode?> describe) =>
            Map([.. shape.States.Select(state => (state.Joins, describe(state.Name)))]);
    }
}
