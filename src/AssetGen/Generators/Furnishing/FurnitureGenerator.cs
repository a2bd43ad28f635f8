using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Definitions.Shapes;
using AssetGen.Diagnostics;
using AssetGen.Game.Kinds;
using AssetGen.Generators.Blocks;
using AssetGen.Generators.Items;
using AssetGen.Generators.Values;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.Furnishing;

internal static class FurnitureGenerator
{
    /// <summary>The game's chairs seat a player this far behind their front edge, in blocks.</summary>
    private const double KneeRoom = 0.2;

    public static void Generate(KindContext context, Furniture furniture) =>
        context.MakeItem(furniture, furniture.Id, context => Add(context, furniture.WithPlaceholdersFilled()));

    private static void Add(KindContext context, Furniture furniture)
    {
        var (parts, isChild) = (context.Game.Parts, furniture.ParentId is not null);
        if (!isChild)
        {
            context.Diagnostics.RequireAny(furniture, $"'{furniture.Id}'", nameof(furniture.Model));
        }

        var usual = new Block
        {
            Material = furniture.Material,
            Hitbox = furniture.Model is null ? null : new() { Use = HitboxGenerator.OfModel },
        };
        var block = new Block().Over(furniture).Over(isChild ? usual.Without(nameof(usual.Material)) : usual);
        var surface = BlockGenerator.SurfaceOf(context, block);
        var type = BlockGenerator.TypeOf(
            context,
            block,
            furniture.Id,
            BlockGenerator.StyleOf(block.Material) with
            {
                KeepsTinted = false,
            },
            surface
        );
        if (!furniture.Has(nameof(furniture.Color)))
        {
            // The debris then keeps its material's colour.
            type.Remove("ParticleColor");
        }

        AddStance(type, furniture);
        type.Patch(Seating(context, furniture, type)).Patch(Storage(context, furniture));

        var use =
            furniture.Slots is not null ? "storage"
            : furniture.Light is not null && type["Seats"] is null ? "light"
            : "furniture";
        new ItemDraft(furniture, $"Furniture/{furniture.Id}", ItemDraft.BaseNameOf(furniture), Map(("BlockType", type)))
        {
            Usual = ItemParts.Block(parts, null, ItemParts.Tags(parts["furniture.tag"]), surface.ItemSounds),
            Category = parts[$"{use}.tab"],
            OwnTabs = ["Furniture"],
            Recipe = new()
            {
                Bench = parts["furniture.bench"],
                Category = [parts[$"{use}.category"]],
                Time = 1,
            },
        }.AddTo(context);
    }

    private static void AddStance(JsonObject type, Furniture furniture)
    {
        if (furniture.Writes(nameof(furniture.Turning)))
        {
            type["VariantRotation"] = furniture.Turning == Turning.Facing ? "NESW" : "None";

            // A child would otherwise go on turning by chance where its parent does.
            var otherwise = furniture.ParentId is null ? null : "None";
            type.Patch(Map(("RandomRotation", furniture.Turning == Turning.Random ? "YawStep90" : otherwise)));
        }

        // A block is turned with its support, so north is always behind it.
        var side = furniture.Placement switch
        {
            Placement.Floor => "Down",
            Placement.Wall => "North",
            Placement.Ceiling => "Up",
            _ => null,
        };
        if (furniture.Writes(nameof(furniture.Placement)) && (side is not null || furniture.ParentId is not null))
        {
            type["Support"] = side is null ? Map() : Map((side, List(Map(("FaceType", "Full")))));
        }
    }

    private static JsonObject? Seating(KindContext context, Furniture furniture, JsonObject type)
    {
        if (furniture.SeatsAt is not [])
        {
            context.Diagnostics.ReportIdle(furniture, "beside 'seatsAt'", nameof(furniture.Seats));
        }

        var places = furniture is { SeatsAt: [], Seats: { } count }
            ? Spread(count, FindSeat(context, type))
            : furniture.SeatsAt;
        if (places is [])
        {
            return null;
        }

        if (furniture.Slots is not null)
        {
            context.Diagnostics.Report(
                Codes.KeysAtOdds,
                furniture.PositionOf(nameof(furniture.Slots)),
                $"'{furniture.Id}' cannot have both seats and slots: a player who uses it either sits down or opens it"
            );
        }

        return Map(
            ("Seats", ListOrNull(places.Select(place => Map(("Offset", Figures.Vector(place)), ("Yaw", 0))))),
            ("Interactions", Map(("Use", context.Game.Parts["seat.use"])))
        );
    }

    /// <summary>One of the game's models is not read, so that the seats are the same with and without the game.</summary>
    private static Box? FindSeat(KindContext context, JsonObject type) =>
        (string?)type["CustomModel"] is { } path
        && context.Art.FindOwn(path) is not null
        && context.Art.FindModel(path) is { } model
            ? new PlacedModel(model, (double?)type["CustomModelScale"] ?? 1).FindSeat()
            : null;

    /// <summary>From the block's centre. Without a surface, they are those of the game's benches, which run west.</summary>
    private static IReadOnlyList<IReadOnlyList<double>> Spread(int count, Box? surface)
    {
        var (least, most) = surface ?? new Box(new(1 - count, 0, 0.1), new(1, 0.5, 0.9));
        var depth = Math.Max(most.Z - KneeRoom, (least.Z + most.Z) / 2);
        return
        [
            .. Enumerable
                .Range(0, count)
                .Select(seat => new[] { most.X - (most.X - least.X) * (seat + 0.5) / count, most.Y, depth })
                .Select(place => Array.ConvertAll(place, axis => Figures.Tidy(axis - 0.5))),
        ];
    }

    private static JsonObject? Storage(KindContext context, Furniture furniture)
    {
        if (furniture.Slots is not { } slots)
        {
            return null;
        }

        var parts = context.Game.Parts;
        var states = Map(
            ("OpenWindow", Map(("InteractionSoundEventId", parts["storage.opens"]))),
            ("CloseWindow", Map(("InteractionSoundEventId", parts["storage.closes"])))
        );

        // The game does not merge a block's components with its parent's.
        var entity = ParentItem.Find(context, furniture)?.CopyOfBlock("BlockEntity", furniture.Id) ?? [];
        return Map(
            ("BlockEntity", entity.Patch(Map(("Components", Map(("ItemContainerBlock", Map(("Capacity", slots)))))))),
            ("Interactions", Map(("Primary", parts["storage.break"]), ("Use", parts["storage.use"]))),
            ("State", Map(("Definitions", states)))
        );
    }
}
