using static AssetGen.Art.Modelling.Shapes;

namespace AssetGen.Art.Families;

/// <summary>Each ore twice: as a lump to carry, and as what breaks out of the six faces of its host rock.</summary>
internal static class Ores
{
    private static readonly Skin Large = Skin.Column(0, 0, 14, 14);
    private static readonly Skin Medium = Skin.Column(14, 0, 9, 9);
    private static readonly Skin Small = Skin.Column(14, 18, 5, 5);
    private static readonly Skin Long = Skin.Column(23, 0, 6, 18);

    public static void Draw(ArtFolder art)
    {
        art.Save(
            "ore/ore-mask-base",
            new Canvas(32, 32).Paint(Large, Broken).Paint(Medium, Broken).Paint(Small, Broken).Paint(Long, Split)
        );
        art.SaveProp(
            "ore/Ore_Large",
            Lump(16).Turned(8, 12, -10).At(0, 10.5, 0),
            Lump(11).Turned(35, -20, 25).At(-1, 17.5, -3),
            Lump(10).Turned(-25, 15, 20).At(-9, 6.5, 1),
            Lump(9).Turned(30, -12, 14).At(3, 6, 9),
            Lump(10).Turned(20, 25, -15).At(8, 7, -4),
            Lump(7).Turned(-30, 30, 10).At(6, 15, 5),
            Lump(5).Turned(10, 20, 35).At(-6, 3.5, 9),
            Lump(6).Turned(50, 10, 25).At(-6, 5, -8)
        );
        art.SaveProp(
            "ore/Ore_Nuggets",
            [
                .. Nugget(10, 15, -8, 5.5, -5),
                .. Nugget(10, 50, 6, 5.5, 6),
                .. Nugget(9, -20, 2, 11, -4),
                .. Nugget(7, 30, -8, 4, 8),
                .. Nugget(5, 70, 4, 3, -10),
                .. Nugget(6, 10, -1, 3.5, 1),
            ]
        );
        art.SaveProp(
            "ore/Ore_Shards",
            Lump(11).Sized(14, 7, 13).Turned(20, 5, 5).At(0, 4, 0),
            Shard(8, 24).Turned(15, -8, -12).At(0, 2, -1),
            Shard(7, 19).Turned(30, 10, 34).At(-1, 2, 0),
            Shard(6, 17).Turned(-20, 38, -18).At(1, 2, 1),
            Shard(6, 17).Turned(20, -15, -48).At(2, 2, -1),
            Shard(5, 15).Turned(10, -42, 15).At(-1, 2, -2),
            Shard(4, 12).Turned(40, 25, 60).At(-2, 2, 3)
        );
        art.SaveProp(
            "ore/Ore_Large_Block",
            OnEveryFace(
                Lump(12).Turned(10, -9, 14).At(-5, 5, -3),
                Lump(10).Turned(-12, 10, -20).At(7, -6.5, -2.2),
                Lump(6).Turned(12, 12, 30).At(9, 8, -1),
                Lump(6).Turned(-12, 14, -10).At(-7, -9, -1)
            )
        );
        art.SaveProp(
            "ore/Ore_Nuggets_Block",
            OnEveryFace(
                Lump(6.5).Turned(20, -18, 14).At(-8, 8, -1),
                Lump(6).Turned(-22, 20, -25).At(1, 0, -0.7),
                Lump(5).Turned(25, 15, 35).At(8, 9, -0.6),
                Lump(5).Turned(-15, 25, 10).At(-8, -7, -0.6),
                Lump(5.5).Turned(18, -22, 50).At(8, -9, -0.6)
            )
        );
        art.SaveProp(
            "ore/Ore_Shards_Block",
            OnEveryFace(
                Shard(7, 22).Turned(yaw: 25).Turned(pitch: 6).Turned(roll: -42).At(-7, -8, -2.2),
                Shard(5, 12).Turned(yaw: -25).Turned(pitch: 10).Turned(roll: -28).At(-11, 2, -1.4),
                Shard(5, 12).Turned(yaw: 30).Turned(pitch: 10).Turned(roll: -58).At(1, -11.5, -1.4)
            )
        );
    }

    private static double? Broken(Texel texel)
    {
        var chip = Noise.Chips(texel, 6);
        var glint = chip.Bevel > 0 && texel.V < 0.6 && texel.Grain > 0.8 ? 56 : 0;
        var edge = texel.Bevel() > 0 ? 40 + 10 * texel.Grain : 14 * texel.Bevel();
        return 16 + 15 * chip.Tone + 13 * chip.Bevel + 12 * chip.Slope - 42 * texel.V + glint + edge;
    }

    private static double? Split(Texel texel) =>
        24 * texel.Streaks(1, 6) + (texel.Inset == 0 ? 16 + 16 * texel.Bevel() : 0) + 22 - 64 * texel.V;

    /// <summary>Takes the skin that is nearest its size, so that texels are about as large on every lump.</summary>
    private static ModelNode Lump(double size) =>
        Box(
                "Lump",
                size switch
                {
                    > 11 => Large,
                    > 6.5 => Medium,
                    _ => Small,
                }
            )
            .Sized(size, size * 0.9, size);

    /// <summary>Two lumps in one place blunt each other's corners.</summary>
    private static ModelNode[] Nugget(double size, double yaw, double x, double y, double z) =>
        [Lump(size).Turned(yaw, 8, 6).At(x, y, z), Lump(size * 0.9).Turned(yaw + 45, 35, 10).At(x, y, z)];

    private static ModelNode Shard(double width, double length) =>
        Box("Shard", Long).Sized(width, length, width * 0.7).Shifted(0, length / 2, 0);

    /// <summary>Repeats what is laid out on the XY plane on each face of a block, turned so that it seems to vary.</summary>
    private static IEnumerable<ModelNode> OnEveryFace(params ModelNode[] outcrop) =>
        new (int Yaw, int Pitch, int Roll)[]
        {
            (0, 0, 0),
            (90, 0, 90),
            (180, 0, 180),
            (270, 0, 270),
            (0, -90, 90),
            (0, 90, 0),
        }.Select(face =>
            new ModelNode("Face")
                .At(0, 16, 0)
                .Turned(face.Yaw, face.Pitch, face.Roll)
                .Shifted(0, 0, 16)
                .Holding(outcrop)
        );
}
