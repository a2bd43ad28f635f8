namespace AssetGen.Art.Families.Joinery;

/// <summary>
/// Builds one piece from boxes that are given by their ends, in units from the middle of the block's floor. Boxes of
/// one size and finish share their part of the texture.
/// </summary>
internal sealed class Joiner(Stock stock, int width, int height)
{
    private readonly Dictionary<(Vector3 Size, Finish Finish), ModelNode> boxes = [];

    public Stock Stock => stock;

    public Workpiece Piece { get; } = new(width, height);

    /// <summary>
    /// Saves a mask for each stock, and the details and models that they share. <paramref name="build"/> gives each
    /// model by its name.
    /// </summary>
    public static void Draw(
        ArtFolder art,
        string folder,
        string name,
        (int Width, int Height) texture,
        Func<Joiner, Dictionary<string, ModelNode[]>> build
    )
    {
        foreach (var stock in new[] { Stock.Timber, Stock.Smooth })
        {
            var joiner = new Joiner(stock, texture.Width, texture.Height);
            var models = build(joiner);
            art.Save($"{folder}/{name.ToLowerInvariant()}-mask-{stock.Variant}", joiner.Piece.Mask);
            if (stock != Stock.Timber)
            {
                continue;
            }

            art.Save($"{folder}/{name.ToLowerInvariant()}-details", joiner.Piece.Details);
            foreach (var (model, nodes) in models)
            {
                // The game's furniture has this node where a hand holds it.
                art.SaveProp($"{folder}/{model}", Pivot("R-Attachment", 0, 16, 0, nodes));
            }
        }
    }

    public static void DrawForm(ArtFolder art, string form, (int, int) texture, Func<Joiner, ModelNode[]> build) =>
        Draw(art, "furniture", form, texture, joiner => new() { [$"Furniture_{form}"] = build(joiner) });

    /// <summary>A point for parts to turn about. They are given where they stand in the block.</summary>
    public static ModelNode Pivot(string name, float x, float y, float z, params IEnumerable<ModelNode> parts) =>
        new ModelNode(name)
            .At(x, y, z)
            .Holding(parts.Select(part => part with { Position = part.Position - new Vector3(x, y, z) }));

    /// <summary>A part and its twin on the other side of the middle, from left to right.</summary>
    public static ModelNode[] Pair(ModelNode part) =>
        [part, part with { Position = part.Position * new Vector3(-1, 1, 1) }];

    /// <summary>A part in each of the four corners about the middle.</summary>
    public static ModelNode[] Four(ModelNode part) =>
        [.. Pair(part), .. Pair(part with { Position = part.Position * new Vector3(1, 1, -1) })];

    /// <summary>A size that is no whole number of texels is stretched to fit.</summary>
    public ModelNode Box(
        string name,
        Finish finish,
        (double From, double To) x,
        (double From, double To) y,
        (double From, double To) z
    )
    {
        var (across, up, deep) = (x.To - x.From, y.To - y.From, z.To - z.From);
        var size = new Vector3(Texels(across), Texels(up), Texels(deep));
        if (!boxes.TryGetValue((size, finish), out var box))
        {
            boxes[(size, finish)] = box = Piece.Box(name, (int)size.X, (int)size.Y, (int)size.Z, finish);
        }

        return (box with { Name = name })
            .Sized(across, up, deep)
            .At((x.From + x.To) / 2, (y.From + y.To) / 2, (z.From + z.To) / 2);
    }

    private static float Texels(double length) => (float)Math.Max(1, Math.Round(length));
}
