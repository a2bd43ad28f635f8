namespace AssetGen.Art.Families;

/// <summary>Tools and weapons of the ornate style: curved, pointed, gilded and set with a stone.</summary>
internal static class OrnateArms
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
        art.SaveFittedGear("Shield_Ornate", piece => Held.OnLeftArm(Shield(piece)));

        void Save(string name, Func<Workpiece, ModelNode[]> build) =>
            art.SaveFittedGear($"{name}_Ornate", piece => Held.InRightHand(build(piece)));
    }

    private static ModelNode[] Haft(Workpiece piece, int top, int butt = -14)
    {
        var ring = piece.Box("Ring", 7, 3, 7, Wrought.Gilt);
        return
        [
            piece.Box("Haft", 5, 40, 5, Wrought.Dark).Sized(4.5, top - butt, 4.5).At(0, (top + butt) / 2.0, 0),
            piece.Box("Grip", 5, 24, 5, Wrought.Wrap).Sized(5.5, 24, 5.5).At(0, 2, 0),
            ring.At(0, 15, 0),
            ring.At(0, top - 14, 0),
            piece.Box("Pommel", 7, 7, 6, Wrought.Gilt).Turned(roll: 45).At(0, butt, 0),
        ];
    }

    /// <summary>A stone in a diamond of trim, which shows on both sides.</summary>
    private static ModelNode Setting(Workpiece piece, int size, double y) =>
        piece
            .Box("Setting", size, size, 7, Wrought.Gilt)
            .Turned(roll: 45)
            .At(0, y, 0)
            .Holding(piece.Box("Jewel", size - 4, size - 4, 9, Wrought.Jewel));

    private static ModelNode[] Pickaxe(Workpiece piece)
    {
        var arm = piece.CutOut("Arm", Surface.Blade.In("2,52 12,53 16,58 19,52 ~33,46 38,26 ~24,42 2,39"));
        var rib = piece.Box("Rib", 18, 4, 4, Wrought.Gilt);
        return
        [
            arm,
            arm.Turned(yaw: 180),
            rib.Turned(roll: -6).At(12, 45.5, 0),
            rib.Turned(roll: 6).At(-12, 45.5, 0),
            piece.CutOut("Finial", Surface.Gilt.Mirrored("0,64 4,54 2,50")),
            Setting(piece, 10, 46),
            .. Haft(piece, top: 46),
        ];
    }

    private static ModelNode[] Hatchet(Workpiece piece) =>
        [
            piece.CutOut(
                "Bit",
                Surface.Blade.In("2,45 ~16,44 20,60 ~44,40 19,14 ~21,34 2,34"),
                Surface.Blade.In("-2,45 ~-14,46 -20,32 ~-11,38 -2,35"),
                Surface.Gilt.In("4,43 ~14,42 19,48 18,42 25,39 18,36 18,30 ~13,37 4,36"),
                Surface.Gilt.Mirrored("0,58 4,48 2,44")
            ),
            piece.Box("Rib", 22, 4, 4, Wrought.Gilt).At(4, 39.5, 0),
            Setting(piece, 9, 39.5),
            .. Haft(piece, top: 40),
        ];

    private static ModelNode[] Shovel(Workpiece piece) =>
        [
            piece.CutOut(
                "Blade",
                Surface.Blade.Mirrored("0,76 ~18,60 14,42 3,38"),
                Surface.Gilt.Mirrored("0,60 3,45 ~11,42 19,47 ~16,33 2,35")
            ),
            piece.Box("Rib", 3, 16, 3, Wrought.Gilt).At(0, 48, 0),
            Setting(piece, 9, 38),
            .. Haft(piece, top: 38),
        ];

    private static ModelNode[] Sword(Workpiece piece) =>
        [
            piece.CutOut(
                "Blade",
                Surface.Blade.Mirrored("0,80 8,62 ~4,40 6,30 9,26 5,21 5,14"),
                Surface.Gilt.Mirrored("0,34 4,17 ~12,14 19,25 ~19,6 3,8")
            ),
            piece.Box("Ridge", 2, 38, 2, Wrought.Dark).Turned(yaw: 45).At(0, 48, 0),
            piece.Box("Guard", 22, 3, 4, Wrought.Gilt).At(0, 12, 0),
            Setting(piece, 9, 13),
            piece.Box("Grip", 5, 18, 5, Wrought.Wrap),
            piece.Box("Pommel", 7, 7, 6, Wrought.Gilt).Turned(roll: 45).At(0, -12, 0),
        ];

    private static ModelNode[] Mace(Workpiece piece)
    {
        var flanges = piece.CutOut(
            "Flanges",
            Surface.Blade.Mirrored("0,86 5,71 18,77 13,64 26,59 13,54 17,42 3,46"),
            Surface.Gilt.Mirrored("0,46 10,44 3,34")
        );
        return
        [
            flanges,
            flanges.Turned(yaw: 90),
            piece.Box("Core", 13, 13, 13, Wrought.Gilt).Turned(roll: 45).At(0, 59, 0),
            piece.Box("Jewel", 7, 7, 16, Wrought.Jewel).Turned(roll: 45).At(0, 59, 0),
            .. Haft(piece, top: 48, butt: -22),
        ];
    }

    private static ModelNode[] Battleaxe(Workpiece piece)
    {
        var bit = piece.CutOut(
            "Bit",
            Surface.Blade.In("2,57 ~20,57 15,79 ~34,70 32,55 28,52 32,49 ~34,34 15,25 ~20,47 2,47"),
            Surface.Gilt.In("4,55 ~14,55 20,62 19,55 25,52 19,49 20,42 ~14,49 4,49")
        );
        return
        [
            bit,
            bit.Turned(yaw: 180),
            piece.CutOut("Finial", Surface.Blade.Mirrored("0,84 5,68 2,58")),
            piece.Box("Rib", 30, 4, 4, Wrought.Gilt).At(0, 52, 0),
            Setting(piece, 10, 52),
            .. Haft(piece, top: 56, butt: -26),
        ];
    }

    private static ModelNode[] Dagger(Workpiece piece) =>
        [
            piece.CutOut(
                "Blade",
                Surface.Blade.In("-4,10 ~0,20 -5,24 -2,27 ~0,38 -7,49 ~15,36 5,10"),
                Surface.Gilt.In("0,17 4,12 ~9,11 13,17 ~13,5 0,6 ~-8,7 -13,1 ~-13,13 -4,12")
            ),
            piece.Box("Ridge", 2, 16, 2, Wrought.Dark).Turned(yaw: 45).At(2, 22, 0),
            Setting(piece, 7, 9),
            piece.Box("Grip", 5, 14, 5, Wrought.Wrap),
            piece.Box("Pommel", 5, 5, 6, Wrought.Gilt).Turned(roll: 45).At(0, -9, 0),
        ];

    private static ModelNode[] Shield(Workpiece piece)
    {
        var face = piece.CutOut(
            "Face",
            Surface.Gilt.Mirrored("0,35 ~8,24 23,30 ~18,20 22,8 ~20,-16 0,-34"),
            Surface.Field.Mirrored("0,29 ~8,21 18,25 ~15,18 18,8 ~16,-14 0,-29"),
            Surface.Gilt.Mirrored("0,22 3,10 ~9,10 14,17 ~14,2 4,0 0,-21")
        );
        return
        [
            face.At(0, 0, 1.6),
            face.At(0, 0, -1.6),
            piece.Box("Board", 18, 18, 3, Wrought.Dark).Sized(30, 32, 3).At(0, 7, 0),
            piece.Box("Jewel", 7, 7, 3, Wrought.Jewel).Turned(roll: 45).At(0, 5, 3),
            .. Tools.ShieldGrip(piece),
        ];
    }
}
