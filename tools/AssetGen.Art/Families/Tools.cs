using static AssetGen.Art.Modelling.Shapes;

namespace AssetGen.Art.Families;

/// <summary>What is held: the hand is at the origin, the handle runs up Y, and the working edge faces +Z.</summary>
internal static class Tools
{
    public static void Draw(ArtFolder art)
    {
        Save(art, "Pickaxe", Pickaxe);
        Save(art, "Hatchet", Hatchet);
        Save(art, "Shovel", Shovel);
        Save(art, "Sword", Sword);
    }

    public static void Save(
        ArtFolder art,
        string name,
        Func<Workpiece, ModelNode[]> build,
        string bone = "R-Attachment"
    )
    {
        var piece = new Workpiece(64, 64);
        var origin = new ModelNode("Origin_Projectile").Holding(new ModelNode("Origin_Item").Holding(build(piece)));
        art.SaveGear(name, piece, Bone(bone).At(0, 15, 0).Holding(origin));
    }

    public static ModelNode[] Handle(Workpiece piece, int top, int butt = -12) =>
        [
            piece.Box("Handle", 5, 48, 5, Finish.Wood).Sized(5, top - butt, 5).At(0, (top + butt) / 2.0, 0),
            piece.Box("Grip", 6, 16, 6, Finish.Binding),
            piece.Box("Pommel", 7, 4, 7, Finish.Metal).At(0, butt, 0),
        ];

    public static ModelNode[] ShieldGrip(Workpiece piece) =>
        [
            piece.Box("Grip", 5, 18, 5, Finish.Binding).At(0, 0, -7),
            piece.Box("Brace", 16, 3, 6, Finish.Wood).At(0, 10, -4.5),
            piece.Box("Brace", 16, 3, 6, Finish.Wood).At(0, -10, -4.5),
        ];

    private static ModelNode[] Pickaxe(Workpiece piece)
    {
        var tip = piece.Box("Tip", 3, 3, 8, Finish.Plate).Shifted(0, 0, 4).At(0, 0, 4.5).Turned(pitch: 14);
        var neck = piece.Box("Neck", 5, 6, 11, Finish.Metal).Shifted(0, 0, 5.5).At(0, 0, 5).Turned(pitch: 16);
        var arm = piece
            .Box("Arm", 6, 8, 13, Finish.Metal)
            .Shifted(0, 0, 6.5)
            .Turned(pitch: 8)
            .Holding(neck.Holding(tip));
        return
        [
            .. Handle(piece, top: 52),
            piece.Box("Eye", 8, 12, 10, Finish.Trim).At(0, 43, 0),
            arm.At(0, 44, 3),
            arm.Turned(yaw: 180).At(0, 44, -3),
        ];
    }

    private static ModelNode[] Hatchet(Workpiece piece) =>
        [
            .. Handle(piece, top: 48),
            piece.Box("Eye", 8, 13, 10, Finish.Trim).At(0, 38, 0),
            piece.Box("Poll", 6, 9, 4, Finish.Metal).At(0, 38, -7),
            piece.Box("Cheek", 4, 10, 7, Finish.Metal).At(0, 38, 8),
            piece.Quad("Bit", 22, 28, new(Bit)).Turned(yaw: -90).At(0, 37, 16),
        ];

    /// <summary>Flares from the eye to a curved, whetted edge.</summary>
    private static double? Bit(Texel texel)
    {
        var toEdge = texel.Patch.Width - texel.X - texel.Below * texel.Below / 40;
        var toFlank = 5.5 + 14 * texel.U * texel.U - Math.Abs(texel.Below);
        return toEdge < 0 || toFlank < 0 ? null
            : toEdge < 4 ? 74 - 8 * toEdge
            : toFlank < 1.2 ? -30 * Math.Sign(texel.Below)
            : 8 - 30 * texel.V + 5 * texel.Mottle(3);
    }

    private static ModelNode[] Shovel(Workpiece piece)
    {
        var blade = new Finish(texel =>
            (texel.Right < 0 ? 16 : -10) + (Math.Abs(texel.Right) > 9 ? 36 : 0) + 5 * texel.Mottle(3)
        );
        return
        [
            .. Handle(piece, top: 38),
            piece.Box("Socket", 7, 14, 7, Finish.Trim).Sized(7, 14, 6).At(0, 38, 0),
            piece.Box("Tread", 24, 3, 4, Finish.Trim).At(0, 38, 0),
            piece.Box("Blade", 22, 17, 2, blade).At(0, 47.5, 0),
            piece.Box("Point", 15, 15, 2, new(Whetted)).Sized(15.5, 15.5, 1.8).Turned(roll: 45).At(0, 56, 0),
        ];
    }

    private static ModelNode[] Sword(Workpiece piece)
    {
        var blade = new Finish(texel =>
            texel.Inset == 0 && Math.Abs(texel.Right) > 4 ? 62
            : Math.Abs(texel.Right) < 1 && texel.Y > 6 ? -26
            : (texel.Right < 0 ? 20 : -8) - 14 * texel.V + 24 * texel.Gleam(-6, 5)
        );
        var quillon = piece.Box("Quillon", 6, 7, 4, Finish.Metal);
        return
        [
            piece.Box("Blade", 12, 48, 2, blade).Turned(yaw: 90).At(0, 37, 0),
            piece.Box("Point", 8, 8, 2, new(Whetted)).Sized(8.45, 8.45, 1.8).Turned(90, 0, 45).At(0, 61, 0),
            piece.Box("Handle", 5, 18, 5, Finish.Binding).At(0, 0, 0),
            piece.Box("Guard", 5, 5, 24, Finish.Trim).At(0, 11, 0),
            quillon.At(0, 12, 13),
            quillon.At(0, 12, -13),
            piece.Box("Pommel", 7, 6, 7, Finish.Metal).At(0, -11, 0),
        ];
    }

    /// <summary>For a square that stands on its corner as a point.</summary>
    private static double? Whetted(Texel texel) => texel.Inset == 0 ? 58 : 12 + 5 * texel.Mottle(3);
}
