namespace AssetGen.Art.Painting;

/// <summary>Noise from -1 to 1 that depends on its arguments alone.</summary>
internal static class Noise
{
    public static double White(int x, int y, int seed)
    {
        var hash = (uint)(x * 374761393 + y * 668265263 + seed * 1442695041 + 12345);
        hash = (hash ^ hash >> 13) * 1274126177;
        hash = (hash ^ hash >> 16) * 2246822519;
        return (hash >> 16) / 32767.5 - 1;
    }

    public static double Smooth(Texel texel, int width, int height)
    {
        var (column, row) = (texel.X / width, texel.Y / height);
        var (across, down) = ((double)(texel.X % width) / width, (double)(texel.Y % height) / height);
        return Mix(Mix(At(0, 0), At(1, 0), across), Mix(At(0, 1), At(1, 1), across), down);

        double At(int right, int below) =>
            White(
                Wrap(column + right, texel.Patch.Width, width),
                Wrap(row + below, texel.Patch.Height, height),
                texel.Seed + width * 31 + height
            );

        static double Mix(double from, double to, double share) => from + (to - from) * share * share * (3 - 2 * share);
    }

    /// <summary>Breaks a patch into chips about <paramref name="size"/> texels across, and finds the texel's.</summary>
    public static Chip Chips(Texel texel, int size, int seed = 0)
    {
        var nearest = (
            from row in Enumerable.Range(texel.Y / size - 1, 3)
            from column in Enumerable.Range(texel.X / size - 1, 3)
            let x = Wrap(column, texel.Patch.Width, size)
            let y = Wrap(row, texel.Patch.Height, size)
            let right = texel.X + 0.5 - (column + 0.5 + 0.4 * White(x, y, texel.Seed + seed + 1)) * size
            let below = texel.Y + 0.5 - (row + 0.5 + 0.4 * White(x, y, texel.Seed + seed + 2)) * size
            let distance = Math.Sqrt(right * right + below * below)
            orderby distance
            select (Distance: distance, Tone: White(x, y, texel.Seed + seed + 3), Slope: -(right + below) / size)
        ).ToArray();
        return new(nearest[0].Tone, nearest[0].Slope, IsRim: nearest[1].Distance - nearest[0].Distance < 0.9);
    }

    /// <summary>Makes cells repeat at the patch's edge, so that a block's faces tile.</summary>
    private static int Wrap(int cell, int length, int size)
    {
        var cells = (length + size - 1) / size;
        return (cell + cells) % cells;
    }
}

/// <summary>A texel's place on a chip of a broken surface.</summary>
/// <param name="Tone">The same over the whole chip.</param>
/// <param name="Slope">Positive towards the chip's top left, where the light comes from.</param>
/// <param name="IsRim">Whether it borders another chip.</param>
internal readonly record struct Chip(double Tone, double Slope, bool IsRim)
{
    /// <summary>1 on the lit rim, -1 on the shaded one.</summary>
    public int Bevel => IsRim ? Math.Sign(Slope) : 0;
}
