using static AssetGen.Art.Modelling.Wearer;

namespace AssetGen.Art.Families;

/// <summary>Armour of the ornate style: winged, bordered with trim and set with stones.</summary>
internal static class OrnateArmour
{
    public static void Draw(ArtFolder art)
    {
        art.SaveFittedGear("Head_Ornate", Helm);
        art.SaveFittedGear("Chest_Ornate", Cuirass);
        art.SaveFittedGear("Hands_Ornate", Gauntlets);
        art.SaveFittedGear("Legs_Ornate", Greaves);
    }

    private static ModelNode Jewel(Workpiece piece, int size) =>
        piece.Box("Jewel", size, size, 2, Wrought.Jewel).Turned(roll: 45);

    private static ModelNode[] Helm(Workpiece piece)
    {
        var cheek = piece.Box("Cheek", 2, 16, 24, Wrought.Hemmed).Sized(2, 19, 31);
        var lining = piece.Quad("Lining", 8, 6, Wrought.Hollow).Sized(30, 18);
        var wing = piece.CutOut(
            "Wing",
            Surface.Blade.In("0,-4 ~-3,16 14,31 12,19 20,23 15,11 22,12 ~16,-3 0,-4"),
            Surface.Gilt.In("-3,-5 ~-5,8 3,17 ~3,5 11,0 ~5,-6 -3,-5")
        );
        var face = piece.CutOut(
            "Face",
            Surface.Gilt.Mirrored("0,26 4,13 9,17 11,10 17,13 17,-14 8,-18 6,-7 13,-3 13,2 3,1 0,-7")
        );
        return Head([
            piece.Box("Dome", 26, 10, 26, Wrought.Hemmed).Sized(34, 13, 32).At(0, 10, 0),
            piece.Box("Crest", 3, 4, 22, Wrought.Gilt).Sized(4, 8, 33).At(0, 16, -1),
            cheek.Turned(yaw: 90).At(0, -5.5, -15.2),
            lining.At(0, -5, -14),
            face.At(0, 0, 16.3),
            Jewel(piece, 5).At(0, 9, 17),
            .. OnBothSides(x => cheek.At(16 * x, -5.5, 0)),
            .. OnBothSides(x => lining.Turned(yaw: 90).At(14.9 * x, -5, 0)),
            .. OnBothSides(x => wing.Turned(yaw: 90 - 48 * x).At(19 * x, 4, 6)),
        ]);
    }

    private static ModelNode[] Cuirass(Workpiece piece)
    {
        var pauldron = piece.Box("Pauldron", 13, 7, 17, Wrought.Hemmed).Sized(14, 8, 19);
        var wing = piece.CutOut("Wing", Surface.Gilt.In("-6,0 ~-2,9 9,16 6,8 14,10 ~12,2 7,0"));
        var breast = piece.CutOut(
            "Breast",
            Surface.Gilt.Mirrored("0,8 7,12 15,12 15,-3 ~6,-6 0,-16"),
            Surface.Field.Mirrored("0,5 8,10 13,10 13,-1 ~5,-4 0,-12"),
            Surface.Gilt.Mirrored("0,7 4,3 10,6 6,-1 0,-7")
        );
        return Torso(
            belly:
            [
                piece.Box("Mail", 20, 12, 16, Wrought.Mail).Sized(27.5, 14, 20.5),
                piece.Box("Sash", 16, 4, 12, Wrought.Wrap).Sized(29, 5, 22).At(0, -5, 0),
                piece.Box("Buckle", 6, 6, 2, Wrought.Gilt).Turned(roll: 45).At(0, -5, 11.5),
            ],
            chest:
            [
                piece.Box("Cuirass", 24, 19, 18, Wrought.Steel).Sized(30, 23, 23).At(0, 0.5, 0),
                piece.Box("Collar", 12, 3, 12, Wrought.Gilt).Sized(19, 3, 18).At(0, 13, 0),
                piece.Quad("Neck", 6, 6, Wrought.Hollow).Sized(15, 14).Turned(pitch: -90).At(0, 14.7, 0),
                breast.At(0, 0, 12),
                Jewel(piece, 4).At(0, 0, 12.8),
            ],
            shoulder: x =>
                [
                    pauldron.Turned(roll: -24 * x).At(4 * x, 8, 0).Holding(wing.Turned(yaw: 90 - 90 * x).At(0, 3, 3)),
                    pauldron.Sized(10, 7, 17).Turned(roll: -40 * x).At(6 * x, 2, 0),
                ]
        );
    }

    private static ModelNode[] Gauntlets(Workpiece piece)
    {
        var finger = piece.Box("Finger", 12, 9, 3, Wrought.Steel).Sized(12.4, 9, 3.2);
        var flare = piece.CutOut(
            "Flare",
            Surface.Gilt.Mirrored("0,13 4,6 10,9 7,-3 0,-9"),
            Surface.Field.Mirrored("0,8 3,3 7,5 5,-2 0,-6")
        );
        return Arms(
            forearm:
            [
                piece.Box("Bracer", 10, 12, 13, Wrought.Dark).Sized(10.4, 12, 13.4).At(0, -3, 0),
                piece.Box("Cuff", 12, 3, 15, Wrought.Gilt).At(0, 3, 0),
                .. OnBothSides(x => flare.Turned(yaw: 90).At(6.4 * x, 1, 0)),
            ],
            hand:
            [
                piece.Box("Glove", 11, 12, 14, Wrought.Leather).Sized(11.6, 13, 14.6),
                piece.Box("Guard", 13, 9, 16, Wrought.Hemmed).At(0, 2, 0),
                piece.Box("Jewel", 15, 4, 4, Wrought.Jewel).Turned(pitch: 45).At(0, 3, 0),
                piece.Box("Thumb", 5, 9, 4, Wrought.Steel).Turned(pitch: -35).At(0, -1, 10),
                .. Enumerable.Range(0, 4).Select(index => finger.At(0, index is 0 or 3 ? -5.5 : -7, 4 * index - 6)),
            ]
        );
    }

    private static ModelNode[] Greaves(Workpiece piece)
    {
        var tasset = piece.CutOut(
            "Tasset",
            Surface.Gilt.Mirrored("0,0 7,0 8,-13 0,-21"),
            Surface.Field.Mirrored("0,0 5,0 6,-12 0,-18")
        );
        return Legs(
            pelvis:
            [
                piece.Box("Hips", 22, 12, 15, Wrought.Mail).Sized(27, 12.5, 19),
                piece.Box("Sash", 16, 4, 12, Wrought.Wrap).Sized(28, 5, 20).At(0, 4, 0),
                tasset.Turned(pitch: -6).At(0, 3, 10.3),
                piece.Box("Buckle", 6, 6, 2, Wrought.Gilt).Turned(roll: 45).At(0, 4, 11),
                .. OnBothSides(x => tasset.Turned(yaw: 90 * x, pitch: -22).At(14 * x, 3, 0)),
            ],
            thigh:
            [
                piece.Box("Hose", 8, 14, 8, Wrought.Leather).Sized(11, 25, 15).At(0, -2, 0),
                piece.Box("Cuisse", 12, 13, 14, Wrought.Dark).Sized(12.6, 13, 16.4),
            ],
            calf:
            [
                piece.Box("Greave", 12, 18, 14, Wrought.Hemmed).Sized(12.6, 20, 16),
                piece
                    .CutOut(
                        "Knee",
                        Surface.Gilt.Mirrored("0,9 3,4 7,6 5,-2 0,-8"),
                        Surface.Jewel.Mirrored("0,4 3,0 0,-4")
                    )
                    .At(0, 9, 8.6),
            ]
        );
    }
}
