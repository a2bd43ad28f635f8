namespace AssetGen.Art.Families;

/// <summary>Tools and weapons of the heavy style: broad, square and riveted.</summary>
internal static class HeavyArms
{
    public static void Draw(ArtFolder art)
    {
        Save("Pickaxe", Pickaxe);
        Save("Hatchet", Hatchet);
        Save("Shovel", piece => [Held.Broadside(Shovel(piece))]);
        Save("Sword", Sword);
        Save("Mace", Mace);
        Save("Battleaxe", Battleaxe);
        Save("Daggers", Dagger);
        art.SaveFittedGear("Shield_Heavy", piece => Held.OnLeftArm(Shield(piece)));

        void Save(string name, Func<Workpiece, ModelNode[]> build) =>
            art.SaveFittedGear($"{name}_Heavy", piece => Held.InRightHand(build(piece)));
    }

    private static ModelNode[] Haft(Workpiece piece, int top, int butt = -14) =>
        [
            piece.Box("Haft", 6, 40, 6, Wrought.Wood).Sized(6, top - butt, 6).At(0, (top + butt) / 2.0, 0),
            piece.Box("Grip", 7, 18, 7, Wrought.Wrap),
            piece.Box("Band", 8, 4, 8, Wrought.Gilt).At(0, 11, 0),
            piece.Box("Pommel", 10, 7, 10, Wrought.Steel).At(0, butt, 0),
        ];

    private static ModelNode[] Pickaxe(Workpiece piece) =>
        [
            piece.CutOut("Beak", Surface.Blade.In("14,52 28,48 40,29 25,37 14,38")),
            piece.Box("Neck", 20, 11, 7, Wrought.Studded).Turned(roll: -12).At(15, 44, 0),
            piece.Box("Poll", 10, 11, 8, Wrought.Dark).At(-10, 45, 0),
            piece.Box("Hammer", 11, 17, 12, Wrought.Studded).At(-19, 45, 0),
            piece.Box("Eye", 12, 18, 11, Wrought.Riveted).At(0, 44, 0),
            .. Haft(piece, top: 56),
        ];

    private static ModelNode[] Hatchet(Workpiece piece) =>
        [
            piece.CutOut(
                "Bit",
                Surface.Blade.In("4,47 16,47 31,53 34,36 30,16 18,18 18,30 4,32"),
                Surface.Groove.Disc(23, 39, 2.2f)
            ),
            piece.Box("Cheek", 13, 12, 5, Wrought.Studded).At(11, 39, 0),
            piece.Box("Poll", 8, 13, 9, Wrought.Steel).At(-9, 39, 0),
            piece.Box("Eye", 11, 19, 10, Wrought.Riveted).At(0, 39, 0),
            .. Haft(piece, top: 52),
        ];

    private static ModelNode[] Shovel(Workpiece piece)
    {
        var flank = piece.Box("Flank", 3, 24, 5, Wrought.Steel);
        return
        [
            piece.CutOut("Blade", Surface.Blade.Mirrored("0,72 5,67 9,71 15,65 14,38")),
            flank.At(14, 50, 0),
            flank.At(-14, 50, 0),
            piece.Box("Rib", 6, 18, 5, Wrought.Studded).At(0, 48, 0),
            piece.Box("Tread", 33, 6, 8, Wrought.Riveted).At(0, 37, 0),
            .. Haft(piece, top: 36),
        ];
    }

    private static ModelNode[] Sword(Workpiece piece)
    {
        var quillon = piece.Box("Quillon", 6, 11, 8, Wrought.Steel);
        return
        [
            piece.CutOut("Blade", Surface.Blade.Mirrored("0,75 11,64 9,32 6,29 9,26 9,13")),
            piece.Box("Spine", 4, 44, 3, Wrought.Dark).At(0, 38, 0),
            piece.Box("Guard", 26, 7, 7, Wrought.Riveted).At(0, 12, 0),
            quillon.At(15, 14, 0),
            quillon.At(-15, 14, 0),
            piece.Box("Grip", 6, 18, 6, Wrought.Wrap),
            piece.Box("Pommel", 10, 8, 9, Wrought.Gilt).At(0, -12, 0),
        ];
    }

    private static ModelNode[] Mace(Workpiece piece)
    {
        var face = piece.Box("Face", 12, 26, 22, Wrought.Studded);
        return
        [
            face.At(16, 56, 0),
            face.At(-16, 56, 0),
            piece.Box("Core", 22, 19, 16, Wrought.Lames).At(0, 56, 0),
            piece.Box("Strap", 10, 24, 20, Wrought.Riveted).At(0, 56, 0),
            piece.Box("Spike", 8, 8, 6, Wrought.Steel).Turned(roll: 45).At(0, 69, 0),
            piece.Box("Sleeve", 8, 15, 8, Wrought.Lames).At(0, 37, 0),
            .. Haft(piece, top: 44, butt: -22),
        ];
    }

    private static ModelNode[] Battleaxe(Workpiece piece)
    {
        var bit = piece.CutOut(
            "Bit",
            Surface.Blade.In("4,60 14,61 20,74 31,68 33,56 29,53 33,50 31,36 20,30 14,43 4,44")
        );
        return
        [
            bit,
            bit.Turned(yaw: 180),
            piece.Box("Cheek", 32, 11, 5, Wrought.Studded).At(0, 52, 0),
            piece.Box("Eye", 11, 22, 10, Wrought.Riveted).At(0, 52, 0),
            piece.Box("Cap", 9, 6, 9, Wrought.Steel).At(0, 68, 0),
            .. Haft(piece, top: 66, butt: -26),
        ];
    }

    private static ModelNode[] Dagger(Workpiece piece) =>
        [
            piece.CutOut("Blade", Surface.Blade.In("-6,10 -6,24 -9,27 -6,29 -9,33 -6,35 -6,46 9,35 8,10")),
            piece.Box("Spine", 3, 20, 3, Wrought.Dark).At(0, 21, 0),
            piece.Box("Guard", 20, 5, 7, Wrought.Riveted).At(0, 9, 0),
            piece.Box("Grip", 6, 14, 6, Wrought.Wrap),
            piece.Box("Pommel", 9, 5, 8, Wrought.Steel).At(0, -9, 0),
        ];

    private static ModelNode[] Shield(Workpiece piece)
    {
        var board = piece.Box("Board", 18, 27, 3, Wrought.Studded);
        var bar = piece.Box("Bar", 42, 6, 6, Wrought.Riveted);
        return
        [
            .. new[] { (X: -9, Y: 15.5), (X: 9, Y: 15.5), (X: -9, Y: -11.5), (X: 9, Y: -11.5) }.Select(at =>
                board.At(at.X, at.Y, 0)
            ),
            bar.At(0, 30, 0),
            bar.At(0, -26, 0),
            bar.Sized(38, 6, 5).At(0, 2, 0),
            piece.Box("Plate", 16, 16, 3, Wrought.Gilt).Turned(roll: 45).At(0, 2, 3),
            piece.Box("Boss", 9, 9, 5, Wrought.Steel).Turned(roll: 45).At(0, 2, 5),
            .. Tools.ShieldGrip(piece),
        ];
    }
}
