using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Diagnostics;
using AssetGen.Game.Kinds;
using AssetGen.Generators.Values;
using AssetGen.Imaging.Icons;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.Furnishing;

/// <summary>Where players sit or lie on a piece of furniture.</summary>
internal static class MountPoints
{
    /// <summary>The game's chairs seat a player this far behind their front edge, in blocks.</summary>
    private const double KneeRoom = 0.2;

    /// <summary>In blocks. A shorter surface under a loft bed is a desk or a step.</summary>
    private const double ShortestBed = 1.25;

    /// <summary>The game's beds lay a sleeper about this far from the middle of the mattress's top, in blocks.</summary>
    private static Vec3 SleepersShift => new(-0.1, 0.05, 0.3);

    /// <summary>The mattress of a bed whose model is not read: one block wide and two long.</summary>
    private static Box NarrowBed => new(new(0, 0, 0), new(1, 0.8, 2));

    public static JsonObject? OfSeats(KindContext context, Furniture furniture, JsonObject type)
    {
        if (furniture.SeatsAt is not [])
        {
            context.Diagnostics.ReportIdle(furniture, "beside 'seatsAt'", nameof(furniture.Seats));
        }

        var places = furniture is { SeatsAt: [], Seats: { } count }
            ? Spread(count, FindSeat(context, type, leastLength: 0))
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

        return Map(("Seats", Describe(places)), ("Interactions", Map(("Use", context.Game.Parts["seat.use"]))));
    }

    public static JsonObject OfBed(KindContext context, Furniture bed, JsonObject type)
    {
        if (bed.SeatsAt is not [])
        {
            return Map(("Beds", Describe(bed.SeatsAt)));
        }

        var (least, most) = FindSeat(context, type, ShortestBed) ?? NarrowBed;
        if (most.X - least.X > 1.25 * (most.Z - least.Z))
        {
            context.Diagnostics.Report(
                Codes.BedAcross,
                bed.PositionOf(nameof(bed.Model)),
                $"the mattress of '{bed.Id}' runs along X, and a sleeper lies along Z"
            );
        }

        var place = new Vec3((least.X + most.X) / 2, most.Y, (least.Z + most.Z) / 2) + SleepersShift;
        return Map(
            ("Beds", Describe([Array.ConvertAll([place.X, place.Y, place.Z], axis => Figures.Tidy(axis - 0.5))]))
        );
    }

    private static JsonArray? Describe(IEnumerable<IReadOnlyList<double>> places) =>
        ListOrNull(places.Select(place => Map(("Offset", Figures.Vector(place)), ("Yaw", 0))));

    /// <summary>One of the game's models is not read, so that the seats are the same with and without the game.</summary>
    private static Box? FindSeat(KindContext context, JsonObject type, double leastLength) =>
        (string?)type["CustomModel"] is { } path
        && context.Art.FindOwn(path) is not null
        && context.Art.FindModel(path) is { } model
            ? new PlacedModel(model, (double?)type["CustomModelScale"] ?? 1).FindSeat(leastLength)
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
}
