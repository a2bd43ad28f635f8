namespace AssetGen.Art.Modelling;

/// <summary>The textures of a model that shares them with no other. Each new part finds its own room in them.</summary>
internal sealed class Workpiece(int width, int height)
{
    private readonly List<Patch> taken = [];

    public Canvas Mask { get; } = new(width, height);

    /// <summary>The parts that keep their own colour, to be laid over the tinted mask.</summary>
    public Canvas Details { get; } = new(width, height);

    public ModelNode Box(string name, int width, int height, int depth, Finish finish)
    {
        var front = Reserve(width, height);
        var skin = new Skin(Reserve(width, depth), front, depth == width ? front : Reserve(depth, height));
        Mask.Paint(skin, finish.Brush);
        if (finish.Color is not null)
        {
            Details.Paint(skin, finish.Brush, finish.Color);
        }

        return Shapes.Box(name, skin);
    }

    public ModelNode Quad(string name, int width, int height, Finish finish)
    {
        var patch = Reserve(width, height);
        Mask.Paint(patch, finish.Brush);
        if (finish.Color is not null)
        {
            Details.Paint(patch, finish.Brush, finish.Color);
        }

        return Shapes.Quad(name, patch);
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
