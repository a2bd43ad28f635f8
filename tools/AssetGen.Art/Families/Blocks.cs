namespace AssetGen.Art.Families;

/// <summary>Faces of cubes. Each tiles with itself.</summary>
internal static class Blocks
{
    public static void Draw(ArtFolder art)
    {
        art.Save("block/block-mask-base", new Canvas(32, 32).Paint(Plaster));
        art.Save("block/block-mask-metal", new Canvas(32, 32).Paint(RivetedPlate));
        art.Save("block/block-mask-gem", new Canvas(32, 32).Paint(Faceted));
        art.Save("block/block-mask-bricks", new Canvas(32, 32).Paint(Bricks));
    }

    private static double? Plaster(Texel texel) => 8 * texel.Mottle(8) + 6 * texel.Mottle(2) + 3 * texel.Grain;

    private static double? RivetedPlate(Texel texel) =>
        (texel.X % 26, texel.Y % 26) is (2 or 3, 2 or 3) and var (x, y) ? 80 - 60 * (x + y - 4)
        : texel.Inset < 6 ? 4 + 40 * texel.Bevel() - 34 * texel.Bevel(5) + 4 * texel.Mottle(4)
        : 10 - 24 * texel.V + 6 * texel.Streaks(8, 1) + 34 * texel.Gleam(-4, 5) + 26 * texel.Gleam(2, 2);

    /// <summary>Four square-cut stones, each a table within four sloping facets.</summary>
    private static double? Faceted(Texel texel)
    {
        var stone = new Texel(texel.X % 16, texel.Y % 16, new(0, 0, 16, 16));
        var slope =
            Math.Abs(stone.Right) > Math.Abs(stone.Below) ? -16 * Math.Sign(stone.Right) : -32 * Math.Sign(stone.Below);
        return stone.Inset switch
        {
            0 => -30,
            < 4 => 8 + slope + (Math.Abs(stone.Right) == Math.Abs(stone.Below) ? 24 : 0),
            4 => 44 + 20 * stone.Bevel(4),
            _ => 14 - 40 * stone.V + 50 * stone.Gleam(-1, 2),
        };
    }

    private static double? Bricks(Texel texel)
    {
        var course = texel.Y / 8;
        var along = (texel.X + course % 2 * 8) % 32;
        var brick = new Texel(along % 16, texel.Y % 8, new(0, 0, 15, 7));
        return brick.X == 15 || brick.Y == 7
            ? -38
            : 6 + 11 * Noise.White(along / 16, course, 0) + 16 * brick.Bevel() + 6 * texel.Mottle(2);
    }
}
