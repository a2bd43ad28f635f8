using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Diagnostics;
using AssetGen.Game.Kinds;
using AssetGen.Generators.Items;
using AssetGen.Generators.Texts;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.Furnishing;

/// <summary>Stairs, a slab, a wall, a roof or a fence of one block. Each is whole in itself, and has no parent.</summary>
internal sealed class CutGenerator(KindContext context, BlockFamily family, CutFacts shape)
{
    private readonly string id = $"{family.Whole.Id}_{shape.Suffix}";

    private SourcePosition Position => family.Block.PositionOf(nameof(Block.Shapes));

    private JsonNode Cube => family.Whole.Body["BlockType"]!;

    public void Add()
    {
        var whole = family.Whole;
        var recipe = new ItemRecipe
        {
            Input = [$"1x {whole.Id}"],
            Quantity = shape.Yield,
            Bench = context.Game.Parts["shape.bench"],
            Category = [shape.Category],
            Time = 0,
        };
        var body = Map(("Set", family.LibrarySet), ("BlockType", Type()), ("Interactions", Stacking()));
        var draft = whole with
        {
            Definition = family.Shared with { Recipe = new() },
            Path = $"{whole.Path}_{shape.Suffix}",
            Name = Phrase.Pattern($"{shape.Name.ToLowerInvariant()}.name", "{0} " + shape.Name, family.Name),
            Body = body,
            Recipe = recipe,
            ResourceTypes = family.PieceTypes,
        };
        draft.AddTo(context);
    }

    private string Texture()
    {
        if (shape.Mask is { } mask)
        {
            return FormArt.StyleOf("shape", mask, family.Block.Material).AddTexture(context, family.Stock, id);
        }

        var faces = Cube["Textures"]![0]!;
        return (string)(faces["All"] ?? faces["Sides"] ?? faces[0])!;
    }

    private JsonObject Type()
    {
        var states = Map([.. shape.States.Skip(1).Select(state => (state.Name, (JsonNode?)Describe(state)))]);
        var type = Cube.DeepClone().AsObject();
        type.Remove("Textures");
        type["Gathering"] = Dropping(1);
        type.Patch(
            Map(
                ("DrawType", "Model"),
                ("Opacity", "Transparent"),
                ("CustomModelTexture", ItemParts.ModelTexture(Texture())),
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
        return Map(
            ("CustomModel", model),
            ("HitboxType", state.Hitbox ?? OwnHitbox(name, model)),
            ("FlipType", state.Flip),
            (
                "Supporting",
                Map([.. state.Supports.Select(side => (side, (JsonNode?)List(Map(("FaceType", shape.Face)))))])
            )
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
            BlockShape.Wall or BlockShape.Fence => Map(
                ("Type", "CustomTemplate"),
                ("TemplateShapeAssetId", context.Game.Parts["wall.template"]),
                (
                    "TemplateShapeBlockPatterns",
                    Joins(state => state == CutState.Straight ? id : $"*{id}_State_Definitions_{state}")
                        .Patch(Map(("Gate", IsA(BlockShape.Fence) ? family.GateId : null)))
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
