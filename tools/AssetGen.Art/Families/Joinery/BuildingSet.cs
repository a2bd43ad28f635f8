using static AssetGen.Art.Families.Joinery.Fittings;
using static AssetGen.Art.Families.Joinery.Joiner;

namespace AssetGen.Art.Families.Joinery;

/// <summary>
/// Fences, gates, doors, trapdoors, ladders and windows. They fill the game's hitboxes of those pieces, and what
/// swings hangs from a node called Door, which the game's animations turn.
/// </summary>
internal static class BuildingSet
{
    public static void Draw(ArtFolder art)
    {
        Joiner.Draw(art, "shape", "Fence", (64, 64), Fences);
        DrawForm(art, "Gate", (64, 64), Gate);
        DrawForm(art, "Door", (96, 96), Door);
        DrawForm(art, "Trapdoor", (96, 64), Trapdoor);
        DrawForm(art, "Ladder", (64, 64), Ladder);
        DrawForm(art, "Window", (64, 64), Window);
    }

    private static Dictionary<string, ModelNode[]> Fences(Joiner joiner)
    {
        var stock = joiner.Stock;
        ModelNode[] post =
        [
            joiner.Box("Post", stock.Frame, (-3, 3), (0, 29), (-3, 3)),
            joiner.Box("Cap", stock.Rail, (-3.7, 3.7), (29, 32), (-3.7, 3.7)),
            joiner.Box("Band", Iron, (-3.5, 3.5), (21, 24), (-3.5, 3.5)),
            joiner.Box("Band", Iron, (-3.5, 3.5), (8, 11), (-3.5, 3.5)),
        ];
        ModelNode[] arm =
        [
            joiner.Box("Rail", stock.Rail, (3, 16), (19, 25), (-1.5, 1.5)),
            joiner.Box("Rail", stock.Rail, (3, 16), (6, 12), (-1.5, 1.5)),
        ];
        var (east, north, west, south) = (Arm(0), Arm(90), Arm(180), Arm(270));
        return new()
        {
            ["Fence"] = [.. post, west, east],
            ["Fence_Corner"] = [.. post, west, south],
            ["Fence_T"] = [.. post, west, east, south],
            ["Fence_Cross"] = [.. post, west, east, south, north],
        };

        ModelNode Arm(double yaw) => Pivot("Arm", 0, 0, 0, arm).Turned(yaw);
    }

    private static ModelNode[] Gate(Joiner joiner)
    {
        var stock = joiner.Stock;
        return
        [
            joiner.Box("Post", stock.Frame, (-16, -11), (0, 32), (-3, 3)),
            Pivot(
                "Door",
                -12,
                16,
                0,
                joiner.Box("Rail", stock.Rail, (-11, 12), (21, 26), (-1.5, 1.5)),
                joiner.Box("Rail", stock.Rail, (-11, 12), (6, 11), (-1.5, 1.5)),
                joiner.Box("Stile", stock.Frame, (12, 16), (3, 28), (-2, 2)),
                joiner.Box("Brace", stock.Frame, (-12, 13), (14, 18), (-1, 1)).Turned(roll: 28),
                joiner.Box("Hinge", Iron, (-12, -2), (22, 25), (-2, 2)),
                joiner.Box("Hinge", Iron, (-12, -2), (7, 10), (-2, 2)),
                joiner.Box("Latch", Brass, (12.5, 15.5), (15, 19), (-3, 3))
            ),
        ];
    }

    private static ModelNode[] Door(Joiner joiner)
    {
        var stock = joiner.Stock;
        return
        [
            Pivot(
                "Door",
                -16,
                32,
                0,
                [
                    joiner.Box("Boards", stock.Uprights, (-12, 12), (5, 43), (-1.5, 1.5)),
                    .. Pair(joiner.Box("Stile", stock.Frame, (-16, -12), (0, 64), (-3, 3))),
                    joiner.Box("Rail", stock.Frame, (-12, 12), (0, 5), (-2.5, 2.5)),
                    joiner.Box("Rail", stock.Frame, (-12, 12), (59, 64), (-2.5, 2.5)),
                    joiner.Box("Rail", stock.Frame, (-12, 12), (43, 48), (-2.5, 2.5)),
                    .. Pair(joiner.Box("Panel", stock.Uprights, (-12, -6), (48, 59), (-1.5, 1.5))),
                    .. Pair(joiner.Box("Bar", Iron, (-3, -1.5), (48, 59), (-0.75, 0.75))),
                    joiner.Box("Hinge", Iron, (-16.2, 3), (10, 14), (-3.5, 3.5)),
                    joiner.Box("Hinge", Iron, (-16.2, 3), (35, 39), (-3.5, 3.5)),
                    joiner.Box("Plate", Iron, (5, 10), (26, 31), (-2.5, 2.5)),
                    Ring(joiner, "Door-Knocker-Front").At(7.5, 28.5, 3.2),
                    Ring(joiner, "Door-Knocker-Back").At(7.5, 28.5, -3.2),
                ]
            ),
        ];
    }

    private static ModelNode[] Trapdoor(Joiner joiner)
    {
        var stock = joiner.Stock;
        return
        [
            Pivot(
                "Door",
                0,
                30,
                -14,
                [
                    joiner.Box("Boards", stock.Uprights, (-12, 12), (28.5, 31), (-12, 12)),
                    .. Pair(joiner.Box("Stile", stock.Frame, (-16, -12), (28, 32), (-16, 16))),
                    joiner.Box("Rail", stock.Frame, (-12, 12), (28, 32), (-16, -12)),
                    joiner.Box("Rail", stock.Frame, (-12, 12), (28, 32), (12, 16)),
                    .. Pair(joiner.Box("Hinge", Iron, (-10, -6), (27.6, 32.4), (-16.2, 1))),
                    joiner.Box("Plate", Iron, (-2, 2), (30, 32), (1, 5)),
                    Ring(joiner, "Handle").Turned(pitch: -90).At(0, 31.8, 4),
                ]
            ),
        ];
    }

    /// <summary>It hangs from its pivot. The game's door animations swing the rings that are named as knockers.</summary>
    private static ModelNode Ring(Joiner joiner, string name) =>
        Pivot(
            name,
            0,
            0,
            0,
            [
                .. Pair(joiner.Box("Ring", Brass, (-3.5, -2), (-5, -0.5), (-0.75, 0.75))),
                joiner.Box("Ring", Brass, (-2.5, 2.5), (-1, 0.5), (-0.7, 0.7)),
                joiner.Box("Ring", Brass, (-2.5, 2.5), (-6, -4.5), (-0.7, 0.7)),
            ]
        );

    private static ModelNode[] Ladder(Joiner joiner)
    {
        var stock = joiner.Stock;
        List<ModelNode> parts = [.. Pair(joiner.Box("Stile", stock.Frame, (-13, -9), (0, 32), (-16, -12)))];

        // The rungs keep their spacing from one ladder to the next above it.
        foreach (var y in new[] { 3.5, 14.2, 24.8 })
        {
            parts.Add(joiner.Box("Rung", stock.Rail, (-15.5, 15.5), (y, y + 4), (-13.5, -11)));
            parts.AddRange(Pair(joiner.Box("Lashing", Rope, (-12.5, -9.5), (y - 0.7, y + 4.7), (-14, -10.5))));
        }

        return [.. parts];
    }

    private static ModelNode[] Window(Joiner joiner)
    {
        var stock = joiner.Stock;
        return
        [
            joiner.Piece.Quad("Pane", 24, 24, Pane).At(0, 16, 0),
            .. Pair(joiner.Box("Jamb", stock.Frame, (-16, -12), (4, 28), (-3, 3))),
            joiner.Box("Sill", stock.Frame, (-16, 16), (0, 4), (-4, 4)),
            joiner.Box("Lintel", stock.Frame, (-16, 16), (28, 32), (-4, 4)),
            joiner.Box("Mullion", stock.Rail, (-1.5, 1.5), (4, 28), (-1.5, 1.5)),
            joiner.Box("Transom", stock.Rail, (-12, 12), (14.5, 17.5), (-1, 1)),
            joiner.Box("Boss", Brass, (-2, 2), (14, 18), (-2, 2)),
            .. Pair(joiner.Box("Bracket", Iron, (-15.5, -11.5), (5, 8), (-3.5, 3.5))),
            .. Pair(joiner.Box("Bracket", Iron, (-15.5, -11.5), (24, 27), (-3.5, 3.5))),
        ];
    }
}
