using static AssetGen.Art.Modelling.Shapes;

namespace AssetGen.Art.Families;

/// <summary>Held as the tools are, but for the shield, which is on the left arm and faces +X.</summary>
internal static class Weapons
{
    public static void Draw(ArtFolder art)
    {
        Tools.Save(art, "Mace", Mace);
        Tools.Save(art, "Battleaxe", Battleaxe);
        Tools.Save(art, "Daggers", Dagger);
        Tools.Save(art, "Shield", Shield, bone: "L-Attachment");
    }

    private static ModelNode[] Mace(Workpiece piece)
    {
        var flange = piece.Box("Flange", 3, 18, 28, new(Fluted));
        var spike = piece.Box("Spike", 4, 7, 7, Finish.Plate).Turned(pitch: 45);
        var collar = piece.Box("Collar", 9, 4, 9, Finish.Trim);
        return
        [
            .. Tools.Handle(piece, top: 44, butt: -22),
            piece.Box("Core", 14, 24, 14, Finish.Metal).At(0, 54, 0),
            collar.At(0, 40, 0),
            collar.At(0, 68, 0),
            flange.At(0, 54, 0),
            flange.Turned(yaw: 90).At(0, 54, 0),
            spike.At(0, 54, 14),
            spike.At(0, 54, -14),
            spike.Turned(yaw: 90).At(14, 54, 0),
            spike.Turned(yaw: 90).At(-14, 54, 0),
            spike.At(0, 70, 0),
        ];

        static double? Fluted(Texel texel) =>
            Math.Abs(texel.Right) > texel.Patch.Width / 2.0 - 2 ? 50 : Finish.Metal.Brush(texel) - 8;
    }

    private static ModelNode[] Battleaxe(Workpiece piece)
    {
        var bit = piece.Quad("Bit", 26, 40, new(Crescent)).Shifted(16, 0, 0).At(0, 52, 0);
        return
        [
            .. Tools.Handle(piece, top: 66, butt: -26),
            piece.Box("Eye", 8, 16, 9, Finish.Trim).At(0, 52, 0),
            piece.Box("Cheek", 4, 9, 22, Finish.Metal).At(0, 52, 0),
            piece.Box("Spike", 3, 7, 7, Finish.Plate).Turned(pitch: 45).At(0, 68, 0),
            bit.Turned(yaw: -90),
            bit.Turned(yaw: 90),
        ];

        static double? Crescent(Texel texel)
        {
            var toEdge = texel.Patch.Width - texel.X - texel.Below * texel.Below / 38;
            var toFlank = 6 + 38 * texel.U * texel.U - Math.Abs(texel.Below);
            return toEdge < 0 || toFlank < 0 ? null
                : toEdge < 4.5 ? 74 - 8 * toEdge
                : toFlank < 1.2 ? -30 * Math.Sign(texel.Below)
                : 8 - 30 * texel.V + 5 * texel.Mottle(3);
        }
    }

    /// <summary>One blade: the game draws it in both hands.</summary>
    private static ModelNode[] Dagger(Workpiece piece)
    {
        var quillon = piece.Box("Quillon", 5, 6, 3, Finish.Metal);
        return
        [
            piece.Quad("Blade", 13, 34, new(Leaf)).Turned(yaw: 90).At(0, 26, 0),
            piece.Box("Ridge", 2, 20, 2, Finish.Plate).Turned(yaw: 45).At(0, 19, 0),
            piece.Box("Handle", 5, 14, 5, Finish.Binding),
            piece.Box("Guard", 4, 3, 15, Finish.Trim).At(0, 8, 0),
            quillon.At(0, 9.5, 8),
            quillon.At(0, 9.5, -8),
            piece.Box("Pommel", 6, 5, 6, Finish.Metal).At(0, -9, 0),
        ];

        static double? Leaf(Texel texel)
        {
            var toEdge = Math.Min(0.6 + 0.42 * texel.Y, 6.6 - 0.09 * (texel.Y - 14)) - Math.Abs(texel.Right);
            return toEdge < 0 ? null
                : toEdge < 1.4 ? 62
                : (texel.Right < 0 ? 20 : -10) - 14 * texel.V + 22 * texel.Gleam(-2, 4);
        }
    }

    private static ModelNode[] Shield(Workpiece piece)
    {
        var field = new Finish(texel =>
            (texel.Right < 0 ? 14 : -6) - 10 * texel.V + 26 * texel.Gleam(-9, 5) + 5 * texel.Mottle(3)
        );
        var point = new Finish(texel => (texel.Right + texel.Below < 0 ? 4 : -16) + 5 * texel.Mottle(3));
        var rim = piece.Box("Rim", 4, 26, 5, Finish.Trim).Sized(4, 30, 5);
        ModelNode[] front =
        [
            piece.Box("Board", 32, 28, 2, field).Sized(36, 28, 3).At(0, 8, 0),
            piece.Box("Point", 22, 22, 2, point).Sized(25.5, 25.5, 2.8).Turned(roll: -45).At(0, -6, 0),
            piece.Box("Crown", 32, 4, 4, Finish.Trim).Sized(42, 4, 5.4).At(0, 23, 0),
            rim.At(-18, 7.5, 0),
            rim.At(18, 7.5, 0),
            rim.Sized(4, 28, 4.8).Turned(roll: 45).At(-9, -15.5, 0),
            rim.Sized(4, 28, 4.6).Turned(roll: -45).At(9, -15.5, 0),
            piece.Box("Boss", 11, 11, 4, Finish.Plate).Turned(roll: 45).At(0, 4, 3),
            .. Tools.ShieldGrip(piece),
        ];
        return [new ModelNode("Shield").Holding(front).Turned(yaw: 90).At(7, 0, 0)];
    }
}
