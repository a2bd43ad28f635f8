using static AssetGen.Art.Modelling.Shapes;

namespace AssetGen.Art.Families;

/// <summary>The four forms of a wild plant. Each has green leaves beside the part that takes the colour.</summary>
internal static class Plants
{
    private const string Green = "#4E9636";
    private const string DeepGreen = "#357431";

    private static readonly Finish Stem = new(texel => 14 - 34 * texel.V + 8 * texel.Streaks(1, 4), "#4F8A33");

    public static void Draw(ArtFolder art)
    {
        Save("Flower", Flower);
        Save("Bush", Bush);
        Save("Mushroom", Mushroom);
        Save("Grass", Grass);

        void Save(string form, Func<Workpiece, ModelNode[]> model)
        {
            var piece = new Workpiece(64, 64);
            art.SavePiece($"plant/{form}", "prop", piece, model(piece));
        }
    }

    private static ModelNode[] Flower(Workpiece piece)
    {
        var leaf = piece.Quad("Leaf", 7, 14, new(Leaf, Green));
        var petal = piece.Quad("Petal", 7, 9, new(Petal));
        var inner = piece.Quad("Inner", 5, 6, new(texel => Petal(texel) + 14));
        var heart = piece.Box("Heart", 3, 2, 3, new(texel => 16 + 26 * texel.Grain, "#F2B632"));
        var stem = piece.Box("Stem", 1, 20, 1, Stem);
        var bud = piece.Box("Bud", 3, 4, 3, new(texel => 34 - 66 * texel.V + (texel.X == 1 ? 12 : 0)));
        return
        [
            .. Fan(leaf, 6, 0.9, 52, 10),
            .. Fan(leaf, 3, 1, 24, 50),
            Stalk(21, Bloom(1)).Turned(-150, 7),
            Stalk(14, Bloom(0.8)).Turned(25, 36),
            Stalk(12, Bloom(0.7)).Turned(-115, 42),
            Stalk(19, bud.At(0, 1.5, 0)).Turned(80, 24),
        ];

        ModelNode Bloom(double size) =>
            new ModelNode("Bloom")
                .Holding(Fan(petal, 6, size, 68, 0))
                .Holding(Fan(inner, 6, size, 48, 30).Select(part => part.At(0, 0.4, 0)))
                .Holding(heart.Sized(3 * size, 2 * size, 3 * size).At(0, 1.4 * size, 0));

        ModelNode Stalk(double height, ModelNode head) =>
            new ModelNode("Stalk").Holding(stem.Sized(1, height, 1).At(0, height / 2, 0), head.At(0, height, 0));
    }

    private static ModelNode[] Bush(Workpiece piece)
    {
        var dark = piece.Quad("Shade", 18, 18, new(Sprays, DeepGreen));
        var light = piece.Quad("Sprays", 14, 14, new(texel => Sprays(texel) + 8, Green));
        var leaf = piece.Quad("Leaf", 7, 10, new(texel => Leaf(texel) + 12, "#62A83C"));
        var berry = piece.Box("Berry", 3, 3, 3, new(Berry));
        var trunk = piece.Box("Trunk", 2, 10, 2, Finish.Wood);
        return
        [
            trunk.At(0, 5, 0),
            .. Raised(Fan(dark, 6, 0.95, 52, 0), 2),
            .. Raised(Fan(dark, 4, 1, 16, 20), 5),
            .. Raised(Fan(light, 6, 1, 56, 30), 9),
            .. Raised(Fan(light, 5, 0.85, 42, 0), 14),
            .. Raised(Fan(leaf, 5, 0.8, 48, 15), 20),
            .. Ring(5, 12, 8, 5),
            .. Ring(5, 9.5, 16.5, 38),
            .. Ring(2, 4.5, 23.5, -50),
        ];

        IEnumerable<ModelNode> Ring(int count, double radius, double y, double turn) =>
            from index in Enumerable.Range(0, count)
            let bunch = new ModelNode("Bunch").Holding(
                berry.Turned(20, 15).At(-1.4, 0.6, radius),
                berry.Sized(2.6, 2.6, 2.6).Turned(-25, 10).At(1.6, 0, radius + 0.2),
                berry.Sized(2.3, 2.3, 2.3).Turned(45, 20).At(0, -2.1, radius + 0.6)
            )
            select bunch.Turned(turn + 360.0 * index / count).At(0, y + 1.5 * (index % 2), 0);
    }

    private static ModelNode[] Mushroom(Workpiece piece)
    {
        var brim = piece.Box("Brim", 16, 3, 16, new(texel => Cap(texel) - 12));
        var dome = piece.Box("Dome", 12, 3, 12, new(Cap));
        var crown = piece.Box("Crown", 7, 2, 7, new(texel => Cap(texel) + 12));
        var gills = piece.Box("Gills", 13, 1, 13, new(texel => texel.X % 2 * 24 - 26, "#C9B28C"));
        var stem = piece.Box("Stem", 4, 12, 4, new(texel => 30 * texel.V - 20 + 10 * texel.Streaks(1, 4), "#E4D7B8"));
        var spot = piece.Box("Spot", 2, 1, 2, new(texel => 10 + 10 * texel.Bevel(), "#F3EBD6"));
        var leaf = piece.Quad("Leaf", 5, 10, new(Leaf, Green));
        return
        [
            Toadstool(1).Turned(10, -4, 4).At(-1, 0, -2),
            Toadstool(0.55).Turned(50, 16).At(7, 0, 6),
            Toadstool(0.4).Turned(-100, 20).At(-9, 0, 1),
            .. Fan(leaf, 7, 0.9, 58, 20),
        ];

        ModelNode Toadstool(double size)
        {
            return new ModelNode("Toadstool").Holding(
                Part(stem, 0, 6, 0),
                Part(gills, 0, 12, 0),
                Part(brim, 0, 13.8, 0),
                Part(dome, 0, 16.8, 0),
                Part(crown, 0, 19.2, 0),
                Part(spot, -1, 19.9, 1),
                Part(spot, -4.6, 18, -2),
                Part(spot, 2.5, 18, 4.6),
                Part(spot, 4.6, 18, -3),
                Part(spot, -6.9, 15, 3.5),
                Part(spot, -2, 15, 6.9)
            );

            ModelNode Part(ModelNode part, double x, double y, double z)
            {
                var whole = part.Shape!.Size * (float)size;
                return part.Sized(whole.X, whole.Y, whole.Z).At(x * size, y * size, z * size);
            }
        }
    }

    private static ModelNode[] Grass(Workpiece piece)
    {
        var tall = piece.Quad("Tall", 15, 22, new(Blades));
        var low = piece.Quad("Low", 15, 13, new(Blades, Green));
        var stem = piece.Box("Stem", 1, 20, 1, Stem);
        var ear = piece.Quad("Ear", 5, 10, new(Ear));
        return
        [
            .. Fan(tall, 5, 1, 18, 20),
            .. Fan(low, 7, 1.05, 42, 0),
            Stalk(20, 6, -150),
            Stalk(17, 22, 30),
            Stalk(16, 26, -125),
        ];

        ModelNode Stalk(double height, double lean, double turn) =>
            new ModelNode("Stalk")
                .Holding(stem.Sized(0.7, height, 0.7).At(0, height / 2, 0))
                .Holding(ear.At(0, height + 4, 0), ear.Turned(90).At(0, height + 4, 0))
                .Turned(turn, lean);
    }

    /// <summary>Copies of a quad that stand on one point and lean outwards by <paramref name="droop"/> degrees.</summary>
    private static IEnumerable<ModelNode> Fan(ModelNode quad, int count, double size, double droop, double turn)
    {
        var (width, height) = (quad.Shape!.Size.X * size, quad.Shape.Size.Y * size);
        var blade = quad.Sized(width, height).Shifted(0, height / 2, 0);

        // Neighbours lean a little differently, so that no two lie in one plane.
        return Enumerable
            .Range(0, count)
            .Select(index => blade.Turned(turn + 360.0 * index / count, droop + 6 * (index % 2)));
    }

    private static IEnumerable<ModelNode> Raised(IEnumerable<ModelNode> parts, double y) =>
        parts.Select(part => part.At(0, y, 0));

    private static double? Leaf(Texel texel)
    {
        var toEdge = (texel.Patch.Width / 2.0 + 0.2) * Math.Pow(double.SinPi(texel.V), 0.8) - Math.Abs(texel.Right);
        return toEdge < 0 ? null
            : Math.Abs(texel.Right) < 0.5 ? 44 - 40 * texel.V
            : (texel.Right < 0 ? 26 : 6) - 40 * texel.V - (toEdge < 1 ? 12 : 0);
    }

    /// <summary>Dark at the heart and light at the rim, with a crease along the middle.</summary>
    private static double? Petal(Texel texel)
    {
        var width = (texel.Patch.Width / 2.0 + 0.3) * Math.Pow(double.SinPi(Math.Pow(texel.V, 0.75)), 0.7);
        var toEdge = width - Math.Abs(texel.Right);
        return toEdge < 0
            ? null
            : 34 - 84 * texel.V + (toEdge < 1 && texel.V < 0.5 ? 22 : 0) - (Math.Abs(texel.Right) < 0.5 ? 12 : 0);
    }

    /// <summary>A round spray of small leaves, each lit on its upper edge.</summary>
    private static double? Sprays(Texel texel)
    {
        var lobes = 1.3 * Math.Cos(7 * Math.Atan2(texel.Below, texel.Right));
        var inLeaf = (texel.Y + Math.Abs(texel.X % 4 - 1.5) + texel.X / 4 * 2) % 4;
        return texel.Radius > texel.Patch.Width / 2.0 - 1 + lobes ? null : 38 - 12 * inLeaf - 40 * texel.V;
    }

    private static double? Berry(Texel texel) => texel is { X: 0, Y: 0 } ? 70 : 30 - 13 * texel.X - 17 * texel.Y;

    /// <summary>A cap is lit at its middle and on the upper edge of each step.</summary>
    private static double? Cap(Texel texel) =>
        texel.Patch.Height > 3
            ? 16 - 2 * texel.Radius + 8 * texel.Mottle(2) + (texel.Inset == 0 ? 16 : 0)
            : 18 - 44 * texel.V + 8 * texel.Streaks(1, 3);

    /// <summary>Five blades that spread from one root, dark below and light at their tips.</summary>
    private static double? Blades(Texel texel)
    {
        double[] lengths = [0.66, 0.9, 1, 0.8, 0.6];
        var up = 1 - texel.V;
        foreach (var (index, length) in lengths.Index())
        {
            var across = texel.Right - (index - 2) * (0.9 + 5.5 * up * up);
            if (up < length && Math.Abs(across) < 0.6 + 1.0 * (1 - up / length))
            {
                return 92 * up / length - 40 + (across < 0 ? 8 : -6) - 10 * (index % 2);
            }
        }

        return null;
    }

    private static double? Ear(Texel texel) =>
        Math.Abs(texel.Right) > 2.6 * Math.Pow(double.SinPi(texel.V), 0.7)
            ? null
            : 70 - 56 * texel.V - ((texel.Y + (int)Math.Abs(texel.Right)) % 2 == 0 ? 0 : 30);
}
