namespace AssetGen.Art.Modelling;

/// <summary>The textures of a model that shares them with no other. Each new part finds its own room in them.</summary>
internal sealed class Workpiece(int width, int height)
{
    private readonly List<Patch> taken = [];

    public Canvas Mask { get; } = new(width, height);

    /// <summary>The parts that keep their own colour, to be laid over the tinted mask.</summary>
    public Canvas Details { get; } = new(width, height);

    /// <summary>The parts that take a gear's second colour.</summary>
    public Canvas Trim { get; } = new(width, height);

    /// <summary>The rows that hold a part, rounded up to the multiple of 32 that the game asks of a texture.</summary>
    public int UsedHeight => (taken.Max(patch => patch.Y + patch.Height) + 31) / 32 * 32;

    public ModelNode Box(string name, int width, int height, int depth, Finish finish)
    {
        var front = Reserve(width, height);
        var skin = new Skin(Reserve(width, depth), front, depth == width ? front : Reserve(depth, height));
        Mask.Paint(skin, finish.Brush);
        if (finish.Color is not null)
        {
            Details.Paint(skin, finish.Brush, finish.Color);
        }

        if ((finish.IsTrim ? finish.Brush : finish.Border) is { } trim)
        {
            Trim.Paint(skin, trim);
        }

        return Shapes.Box(name, skin);
    }

    public ModelNode Quad(string name, int width, int height, Finish finish)
    {
        var patch = Reserve(width, height);
        Paint(patch, finish);
        return Shapes.Quad(name, patch);
    }

    /// <summary>A quad that is cut to the layers' outlines, and lies where their coordinates say.</summary>
    public ModelNode CutOut(string name, params Layer[] layers)
    {
        var min = Vector2.Round(
            layers.Select(layer => layer.Outline.Min).Aggregate(Vector2.Min),
            MidpointRounding.ToNegativeInfinity
        );
        var max = Vector2.Round(
            layers.Select(layer => layer.Outline.Max).Aggregate(Vector2.Max),
            MidpointRounding.ToPositiveInfinity
        );
        var patch = Reserve((int)(max.X - min.X), (int)(max.Y - min.Y));
        PaintLayers(patch, new(min.X, max.Y), layers);
        return Shapes.Quad(name, patch).Shifted((min.X + max.X) / 2, (min.Y + max.Y) / 2, 0);
    }

    /// <summary>Paints layers in their order. Each casts a thin shadow on those below it.</summary>
    public void PaintLayers(Patch patch, Vector2 topLeft, params Layer[] layers)
    {
        const int Shadow = 22;
        foreach (var (index, (outline, surface)) in layers.Index())
        {
            Paint(patch, new(Visible, surface.Color) { IsTrim = surface.IsTrim });

            double? Visible(Texel texel)
            {
                var point = topLeft + new Vector2(texel.X + 0.5f, -texel.Y - 0.5f);
                var spot = outline.Locate(point, texel);
                if (spot.Depth < 0)
                {
                    return null;
                }

                var covered = layers[(index + 1)..].Max(above => (double?)above.Outline.Locate(point, texel).Depth);
                return covered >= 0 ? null : surface.Shade(spot) - (covered > -1 ? Shadow : 0);
            }
        }
    }

    private void Paint(Patch patch, Finish finish)
    {
        Mask.Paint(patch, finish.Brush);
        if (finish.Color is not null)
        {
            Details.Paint(patch, finish.Brush, finish.Color);
        }

        if (finish.IsTrim)
        {
            Trim.Paint(patch, finish.Brush);
        }
    }

    private Patch Reserve(int patchWidth, int patchHeight)
    {
        var free =
            from y in Enumerable.Range(0, height - patchHeight + 1)
            from x in Enumerable.Range(0, width - patchWidth + 1)
            let patch = new Patch(x, y, patchWidth, patchHeight)
            where !taken.Exists(patch.Overlaps)
            select (Patch?)patch;
        taken.Add(
            free.FirstOrDefault()
                ?? throw new InvalidOperationException($"No room for {patchWidth}x{patchHeight} texels.")
        );
        return taken[^1];
    }
}
