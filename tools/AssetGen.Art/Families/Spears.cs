namespace AssetGen.Art.Families;

/// <summary>As long as the game's, whose thrusts and trails reach about 100 units from the hand.</summary>
internal static class Spears
{
    public static void Draw(ArtFolder art)
    {
        Save("Spear", Plain);
        Save("Spear_Heavy", Heavy);
        Save("Spear_Ornate", Ornate);

        void Save(string name, Func<Workpiece, ModelNode[]> build) =>
            art.SaveFittedGear(name, piece => Held.In("R-Attachment", tip: 90, Held.Handle(build(piece))));
    }

    private static ModelNode[] Plain(Workpiece piece) =>
        [
            piece.CutOut("Blade", Surface.Blade.Mirrored("0,106 ~7,90 9,78 3,68")),
            piece.Box("Ridge", 3, 22, 3, Wrought.Steel).Turned(yaw: 45).At(0, 79, 0),
            piece.Box("Socket", 8, 9, 8, Wrought.Gilt).At(0, 65, 0),
            piece.Box("Butt", 7, 8, 7, Wrought.Steel).At(0, -38, 0),
            .. Shaft(piece, 5),
        ];

    private static ModelNode[] Heavy(Workpiece piece) =>
        [
            piece.CutOut("Blade", Surface.Blade.Mirrored("0,110 11,94 10,80 15,70 4,72")),
            piece.Box("Ridge", 4, 26, 4, Wrought.Dark).Turned(yaw: 45).At(0, 81, 0),
            piece.Box("Lugs", 24, 7, 9, Wrought.Riveted).At(0, 65, 0),
            piece.Box("Socket", 9, 16, 8, Wrought.Lames).At(0, 54, 0),
            piece.Box("Butt", 11, 11, 11, Wrought.Studded).At(0, -36, 0),
            .. Shaft(piece, 6),
        ];

    private static ModelNode[] Ornate(Workpiece piece) =>
        [
            piece.CutOut(
                "Blade",
                Surface.Blade.Mirrored("0,112 8,92 4,76 ~12,76 17,92 ~23,68 4,64"),
                Surface.Gilt.Mirrored("0,80 4,70 11,66 3,58")
            ),
            piece.Box("Ridge", 2, 22, 2, Wrought.Steel).Turned(yaw: 45).At(0, 86, 0),
            piece.Box("Jewel", 6, 6, 7, Wrought.Jewel).Turned(roll: 45).At(0, 66, 0),
            piece.Box("Socket", 6, 14, 6, Wrought.Gilt).At(0, 54, 0),
            piece.Box("Butt", 8, 8, 6, Wrought.Gilt).Turned(roll: 45).At(0, -36, 0),
            .. Shaft(piece, 5),
        ];

    private static ModelNode[] Shaft(Workpiece piece, int width)
    {
        var ring = piece.Box("Ring", width + 2, 3, width + 2, Wrought.Gilt);
        return
        [
            piece.Box("Shaft", width, 50, width, Wrought.Wood).Sized(width, 100, width).At(0, 14, 0),
            piece.Box("Grip", width + 1, 24, width + 1, Wrought.Wrap),
            ring.At(0, 13, 0),
            ring.At(0, -13, 0),
        ];
    }
}
