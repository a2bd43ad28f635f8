namespace AssetGen.Art.Families;

/// <summary>A workbench that keeps within one block, with a vice and a mallet on it.</summary>
internal static class Benches
{
    public static void Draw(ArtFolder art)
    {
        var timber = new Finish(texel => -18 + 12 * texel.Streaks(1, 5) + 10 * texel.Bevel());
        var bright = new Finish(texel => Finish.Metal.Brush(texel) + 34);
        var plain = new Workpiece(64, 64);
        art.SaveProp("bench/Bench", Build(plain, Planks, timber, Finish.Trim, bright, timber));
        art.Save("bench/bench-mask-base", plain.Mask);

        // The parts have the same sizes in the same order, so these pictures fit the one model.
        var planked = new Workpiece(64, 64);
        var posts = new Finish(texel => -22 - 10 * texel.V + 16 * texel.Streaks(1, 5) + 14 * texel.Bevel());
        var (iron, steel) = (Wrought.Steel with { Color = "#6E7480" }, Wrought.Steel with { Color = "#C4CAD4" });
        Build(planked, Boards, posts, iron, steel, Finish.Wood with { Color = "#B07C44" });
        art.Save("bench/bench-mask-planks", planked.Mask);
        art.Save("bench/bench-details-planks", planked.Details);
    }

    private static ModelNode[] Build(
        Workpiece piece,
        Brush boards,
        Finish timber,
        Finish vice,
        Finish tool,
        Finish handle
    )
    {
        var top = piece.Box("Top", 32, 4, 28, new(boards));
        var shelf = piece.Box("Shelf", 24, 2, 18, new(texel => boards(texel) - 30)).Sized(26, 2, 22);
        var leg = piece.Box("Leg", 4, 20, 4, timber);
        var apron = piece.Box("Apron", 22, 4, 2, timber);
        var jaw = piece.Box("Jaw", 8, 5, 3, vice);
        return
        [
            top.At(0, 22, 0),
            shelf.At(0, 6, 0),
            .. new[] { (X: -1, Z: -1), (X: -1, Z: 1), (X: 1, Z: -1), (X: 1, Z: 1) }.Select(at =>
                leg.At(12.5 * at.X, 10, 10.5 * at.Z)
            ),
            apron.At(0, 18, 10.5),
            apron.At(0, 18, -10.5),
            jaw.At(9, 26.5, -8),
            jaw.At(9, 26.5, -3),
            piece.Box("Screw", 2, 2, 12, tool).At(9, 26, -4.5),
            piece
                .Box("Mallet", 7, 4, 4, tool)
                .Turned(yaw: 25)
                .At(-7, 26, -3)
                .Holding(piece.Box("Handle", 2, 2, 12, handle).At(0, -0.5, 8)),
        ];
    }

    private static double? Boards(Texel texel) => Woods.Planks(texel) - 8 + 14 * texel.Bevel();

    private static double? Planks(Texel texel) =>
        texel.Y % 7 == 6 && texel.Inset > 0
            ? -40
            : 10 * texel.Streaks(8, 1) + 7 * Noise.White(0, texel.Y / 7, 0) + 18 * texel.Bevel();
}
