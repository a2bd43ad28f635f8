namespace AssetGen.Art.Families.Joinery;

/// <summary>What a piece is built from. It takes the colour of the block, and gives a mask its variant.</summary>
/// <param name="variant">Ends the name of the mask.</param>
/// <param name="surface">The pattern of the bare material, given whether the part runs upwards on its patch.</param>
internal sealed class Stock(string variant, Func<Texel, bool, double> surface)
{
    public static Stock Timber { get; } = new("base", Grain);

    /// <summary>For stone, metal and crystal, which have no grain.</summary>
    public static Stock Smooth { get; } = new("smooth", (texel, _) => 14 * texel.Mottle(4) + 6 * texel.Mottle(2));

    public string Variant => variant;

    /// <summary>Posts, legs and frames, which are darker than what they hold.</summary>
    public Finish Frame => field ??= new(texel => Beam(texel) - 32);

    public Finish Rail => field ??= new(texel => Beam(texel) - 4);

    /// <summary>Boards that run up a patch.</summary>
    public Finish Uprights => field ??= new(texel => Boards(texel, isUpright: true));

    /// <summary>Boards that run across a patch.</summary>
    public Finish Planks => field ??= new(texel => Boards(texel, isUpright: false));

    private static double Grain(Texel texel, bool isUpright)
    {
        var (fibres, bands) = isUpright
            ? (texel.Streaks(1, 7), texel.Streaks(3, 12))
            : (texel.Streaks(7, 1), texel.Streaks(12, 3));
        return 13 * fibres + 10 * bands + (fibres < -0.55 ? -13 : 0);
    }

    /// <summary>Edges are rubbed pale in patches, and chipped here and there.</summary>
    private static double Wear(Texel texel)
    {
        if (texel.Inset > 0 || Math.Min(texel.Patch.Width, texel.Patch.Height) < 3)
        {
            return 0;
        }

        if (texel.Grain > 0.88)
        {
            return -18;
        }

        return texel.Bevel() > 0 ? 28 + 18 * texel.Mottle(3) : -10 + 8 * texel.Mottle(3);
    }

    private double Beam(Texel texel)
    {
        var isUpright = texel.Patch.Height > texel.Patch.Width;
        return surface(texel, isUpright) + Wear(texel) + (isUpright ? 8 - 20 * texel.V : 0);
    }

    private double Boards(Texel texel, bool isUpright)
    {
        var (across, breadth) = isUpright ? (texel.X, texel.Patch.Width) : (texel.Y, texel.Patch.Height);
        var (along, length) = isUpright ? (texel.Y, texel.Patch.Height) : (texel.X, texel.Patch.Width);
        var count = Math.Max(1, (int)Math.Round(breadth / 6.5));
        var board = across * count / breadth;
        if (board != (across + 1) * count / breadth && across < breadth - 1)
        {
            return -54 + 8 * texel.Mottle(3);
        }

        var lip = across > 0 && board != (across - 1) * count / breadth ? 16 : 0;
        var tone = (board % 2 == 0 ? 6 : -5) + 6 * Noise.White(board, 0, texel.Seed);
        var shadeAtEnds = -4 * Math.Max(0, 5 - Math.Min(along, length - 1 - along));
        return tone + lip + shadeAtEnds + surface(texel, isUpright) + Wear(texel);
    }
}
