namespace AssetGen.Art.Families;

/// <summary>Faces of wooden cubes. Each tiles with itself.</summary>
internal static class Woods
{
    private const int Board = 8;

    private static readonly int[] Joints = [4, 20];

    public static void Draw(ArtFolder art)
    {
        art.Save("block/block-mask-planks", new Canvas(32, 32).Paint(Planks));
        art.Save("block/block-mask-log", new Canvas(32, 32).Paint(Bark));
        art.Save("block/block-end-log", new Canvas(32, 32).Paint(EndGrain));
    }

    /// <summary>Boards that run across, each in its own tone. Every other one has a nailed joint; more would look like bricks.</summary>
    public static double? Planks(Texel texel)
    {
        var (board, row) = (texel.Y / Board, texel.Y % Board);
        int? along = board % 2 == 0 ? (texel.X - Joints[board / 2 % Joints.Length] + 32) % 32 : null;
        var grain = texel.Streaks(16, 1) + 0.5 * texel.Streaks(4, 1);
        var wood = (board % 2 == 0 ? 5 : -5) + 3 * Noise.White(0, board, 4) + 9 * grain - (grain < -0.5 ? 12 : 0);
        return (along, row) switch
        {
            (_, Board - 1) => -44 + 5 * grain,
            (0, _) => -32,
            (2 or 30, 2 or 5) => -32,
            (_, 0) or (1, _) => wood + 20,
            (_, Board - 2) => wood - 9,
            _ => wood,
        };
    }

    /// <summary>Long ridges, lit from the left, between furrows that wander and break off.</summary>
    private static double? Bark(Texel texel)
    {
        var across = texel.X + 2.2 * texel.Streaks(8, 8) + 32;
        var (ridge, share) = ((int)(across / 6.4) % 5, across % 6.4 / 6.4);
        var isCracked = (texel.Y + ridge * 13) % 32 == 0;
        var relief =
            share < 0.18 || isCracked ? -40
            : share < 0.38 ? 14
            : 4 - 26 * (share - 0.38) / 0.62;
        return relief + 5 * Noise.White(ridge, 0, 5) + 8 * texel.Streaks(1, 8);
    }

    /// <summary>Pale rings that grow squarer towards the bark, and one crack.</summary>
    private static double? EndGrain(Texel texel)
    {
        if (texel.Inset < 2 || (texel.Inset == 2 && texel.Mottle(2) > 0.1))
        {
            return -24 + 12 * texel.Mottle(2);
        }

        var square = Math.Max(Math.Abs(texel.Right), Math.Abs(texel.Below));
        var radius = double.Lerp(texel.Radius, square, Math.Min(square / 18, 1)) + 0.6 * texel.Mottle(8);
        var isCrack = texel.Right is > 2 and < 11 && Math.Abs(texel.Below - 0.5 * texel.Right) < 0.55;
        return isCrack || radius < 1.2 ? -18
            : radius % 3.2 < 1.1 ? -16 + radius
            : 36 + 1.4 * radius + 4 * texel.Grain;
    }
}
