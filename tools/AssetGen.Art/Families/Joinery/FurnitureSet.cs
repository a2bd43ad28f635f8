using static AssetGen.Art.Families.Joinery.Fittings;
using static AssetGen.Art.Families.Joinery.Joiner;

namespace AssetGen.Art.Families.Joinery;

/// <summary>Furniture, with its front to +Z. Seats are half a block high, as the game's are.</summary>
internal static class FurnitureSet
{
    public static void Draw(ArtFolder art)
    {
        DrawForm(art, "Chair", (64, 96), Chair);
        DrawForm(art, "Stool", (64, 64), Stool);
        DrawForm(art, "Table", (96, 64), Table);
        DrawForm(art, "Shelf", (64, 64), Shelf);
        DrawForm(art, "Bed", (128, 128), Bed);
        DrawForm(art, "Chest", (128, 96), Chest);
        DrawForm(art, "Lamp", (64, 64), joiner => Lamp(joiner, art));
    }

    private static ModelNode[] Chair(Joiner joiner)
    {
        var stock = joiner.Stock;
        return
        [
            joiner.Box("Seat", stock.Uprights, (-12, 12), (12, 15), (-11, 13)),
            joiner.Box("Cushion", Quilt, (-8.5, 8.5), (15, 17), (-6, 10)),
            .. Pair(joiner.Box("Post", stock.Frame, (-11.5, -7.5), (0, 40), (-12, -8))),
            .. Pair(joiner.Box("Leg", stock.Frame, (-11.5, -7.5), (0, 12), (7.5, 11.5))),
            .. Pair(joiner.Box("Stretcher", stock.Rail, (-10.5, -8.5), (4, 7), (-8, 7.5))),
            .. Pair(joiner.Box("Finial", Brass, (-11, -8), (40, 42), (-11.5, -8.5))),
            joiner.Box("Crest", stock.Rail, (-7.5, 7.5), (33, 39), (-11.5, -8.5)),
            joiner.Box("Rail", stock.Rail, (-7.5, 7.5), (19, 22), (-11.5, -8.5)),
            .. Pair(joiner.Box("Slat", stock.Rail, (-5.5, -1.5), (22, 33), (-11, -9))),
        ];
    }

    private static ModelNode[] Stool(Joiner joiner)
    {
        var stock = joiner.Stock;
        return
        [
            joiner.Box("Seat", stock.Planks, (-10, 10), (12, 16), (-10, 10)),
            .. Four(joiner.Box("Leg", stock.Frame, (-9, -5), (0, 12), (-9, -5))),
            .. Four(joiner.Box("Corner", Iron, (-10.4, -7), (12.6, 16.3), (-10.4, -7))),
            .. Pair(joiner.Box("Stretcher", stock.Rail, (-8, -6), (4, 7), (-5, 5))),
            joiner.Box("Stretcher", stock.Rail, (-5, 5), (4, 7), (6, 8)),
            joiner.Box("Stretcher", stock.Rail, (-5, 5), (4, 7), (-8, -6)),
        ];
    }

    /// <summary>Its top fills the block, so that tables join in a row and things stand on them.</summary>
    private static ModelNode[] Table(Joiner joiner)
    {
        var stock = joiner.Stock;
        return
        [
            joiner.Box("Top", stock.Planks, (-16, 16), (28, 32), (-16, 16)),
            .. Four(joiner.Box("Leg", stock.Frame, (-14, -9), (0, 28), (-14, -9))),
            .. Four(joiner.Box("Ferrule", Iron, (-14.5, -8.5), (2, 5), (-14.5, -8.5))),
            .. Pair(joiner.Box("Apron", stock.Frame, (-13, -11), (22, 28), (-9, 9))),
            joiner.Box("Drawer", stock.Rail, (-9, 9), (22, 28), (11, 13)),
            joiner.Box("Apron", stock.Rail, (-9, 9), (22, 28), (-13, -11)),
            joiner.Box("Knob", Brass, (-2, 2), (23, 25), (13, 15)),
            .. Pair(joiner.Box("Stretcher", stock.Rail, (-13, -10), (8, 11), (-9, 9))),
            joiner.Box("Stretcher", stock.Rail, (-10, 10), (8, 11), (-1.5, 1.5)),
        ];
    }

    private static ModelNode[] Shelf(Joiner joiner)
    {
        var stock = joiner.Stock;
        return
        [
            joiner.Box("Board", stock.Planks, (-16, 16), (29, 32), (-16, 0)),
            .. Pair(joiner.Box("Upright", stock.Frame, (-13, -9), (12, 29), (-16, -13))),
            .. Pair(joiner.Box("Arm", stock.Frame, (-13, -9), (26, 29), (-13, -1))),
            .. Pair(joiner.Box("Brace", Iron, (-12, -10), (14, 29), (-10, -8)).Turned(pitch: 42)),
            joiner.Box("Back", stock.Rail, (-9, 9), (20, 25), (-16, -14)),
            .. Pair(joiner.Box("Peg", Brass, (-5, -3), (21, 23), (-14, -10))),
        ];
    }

    /// <summary>It takes two blocks, with its head to -Z, as the game's narrow beds do.</summary>
    private static ModelNode[] Bed(Joiner joiner)
    {
        var stock = joiner.Stock;
        return
        [
            joiner.Box("Blanket", Quilt, (-14.5, 14.5), (11, 21), (7, 43)),
            joiner.Box("Mattress", Linen, (-13, 13), (12, 20), (-12, 44)),
            joiner.Box("Fold", Linen, (-15, 15), (12, 21.6), (3, 9)),
            joiner.Box("Pillow", Linen, (-9, 9), (20, 25), (-11, -1)),
            .. Pair(joiner.Box("Side", stock.Rail, (-15.4, -12.4), (6, 12), (-11, 43))),
            joiner.Box("Headboard", stock.Uprights, (-11, 11), (6, 31), (-15, -12)),
            joiner.Box("Crest", stock.Frame, (-11, 11), (31, 35), (-15.5, -11.5)),
            .. Pair(joiner.Box("Post", stock.Frame, (-16, -11), (0, 37), (-16, -11))),
            .. Pair(joiner.Box("Finial", Brass, (-15, -12), (37, 40), (-15, -12))),
            joiner.Box("Footboard", stock.Uprights, (-11, 11), (6, 23), (44, 47)),
            .. Pair(joiner.Box("Post", stock.Frame, (-16, -11), (0, 25), (43, 48))),
            .. Pair(joiner.Box("Finial", Brass, (-15, -12), (25, 28), (44, 47))),
        ];
    }

    /// <summary>The game's animation turns the node called Lid about the chest's back edge.</summary>
    private static ModelNode[] Chest(Joiner joiner)
    {
        var stock = joiner.Stock;
        return
        [
            joiner.Box("Body", stock.Planks, (-14, 14), (3, 16), (-11, 11)),
            joiner.Box("Plinth", stock.Frame, (-15, 15), (0, 3), (-12, 12)),
            joiner.Box("Inside", Shadow, (-6, 6), (16, 16.2), (-4, 4)).Sized(24, 0.2, 18),
            .. Pair(joiner.Box("Strap", Iron, (-11, -7), (0.2, 15.9), (-12.5, 12.5))),
            .. Pair(joiner.Box("Handle", Iron, (-15.5, -14), (10, 12), (-4, 4))),
            joiner.Box("Lock", Brass, (-3, 3), (9, 15.8), (11, 12.5)),
            joiner.Box("Keyhole", Shadow, (-0.7, 0.7), (10.5, 13), (12.5, 12.7)),
            Pivot(
                "Lid",
                0,
                16,
                -11,
                [
                    joiner.Box("Rim", stock.Frame, (-15, 15), (16, 20), (-12, 12)),
                    joiner.Box("Top", stock.Planks, (-14, 14), (20, 26), (-10, 10)),
                    .. Pair(joiner.Box("Strap", Iron, (-11, -7), (16.1, 21), (-12.5, 12.5))),
                    .. Pair(joiner.Box("Strap", Iron, (-11, -7), (21, 26.7), (-10.7, 10.7))),
                    joiner.Box("Hasp", Brass, (-2, 2), (14, 20.4), (12, 13.4)),
                ]
            ),
        ];
    }

    /// <summary>The glass is dark in the mask. A third picture holds its glow, which takes the colour of the light.</summary>
    private static ModelNode[] Lamp(Joiner joiner, ArtFolder art)
    {
        var stock = joiner.Stock;
        var glass = joiner.Box("Glass", new(texel => -44 + 26 * texel.Gleam(-1, 3)), (-6, 6), (4, 19), (-6, 6));
        var shape = glass.Shape!;
        if (stock == Stock.Timber)
        {
            var front = shape.Faces[0].Offset;
            var glow = new Canvas(joiner.Piece.Mask.Whole.Width, joiner.Piece.Mask.Whole.Height);
            var sides = new Patch((int)front.X, (int)front.Y, (int)shape.Size.X, (int)shape.Size.Y);
            art.Save("furniture/lamp-glow", glow.Paint(sides, texel => 96 - 17 * texel.Radius));
        }

        return
        [
            glass with
            {
                Shape = shape with { Shading = ShadingMode.Fullbright },
            },
            joiner.Box("Base", stock.Frame, (-9, 9), (0, 4), (-9, 9)),
            .. Four(joiner.Box("Bar", Iron, (-7, -5), (4, 19), (-7, -5))),
            joiner.Box("Eaves", stock.Rail, (-8.5, 8.5), (19, 22), (-8.5, 8.5)),
            joiner.Box("Roof", stock.Frame, (-5.5, 5.5), (22, 25), (-5.5, 5.5)),
            joiner.Box("Vent", Iron, (-2.5, 2.5), (25, 27), (-2.5, 2.5)),
            .. Pair(joiner.Box("Ring", Brass, (-3.5, -2), (26.5, 31), (-0.75, 0.75))),
            joiner.Box("Ring", Brass, (-2.5, 2.5), (30.5, 32), (-0.7, 0.7)),
        ];
    }
}
