using static AssetGen.Art.Modelling.Wearer;

namespace AssetGen.Art.Families;

/// <summary>Armour of the heavy style: a closed helm, and thick plates over mail.</summary>
internal static class HeavyArmour
{
    public static void Draw(ArtFolder art)
    {
        art.SaveFittedGear("Head_Heavy", Helm);
        art.SaveFittedGear("Chest_Heavy", Cuirass);
        art.SaveFittedGear("Hands_Heavy", Gauntlets);
        art.SaveFittedGear("Legs_Heavy", Greaves);
    }

    private static ModelNode[] Helm(Workpiece piece)
    {
        var tip = piece.Box("Tip", 4, 11, 4, Wrought.Gilt).At(0, 10, 0);
        var horn = piece.Box("Horn", 7, 11, 7, Wrought.Gilt).Holding(tip);
        var root = piece.Box("Root", 9, 9, 9, Wrought.Steel);
        var hollow = new Surface(_ => -40, Wrought.Hollow.Color);
        var sight = piece.CutOut("Sight", hollow.Mirrored("0,0 13,1 13,-5 3,-5 3,-14 0,-14"));
        return Head([
            piece.Box("Dome", 24, 7, 24, Wrought.Studded).Sized(31, 9, 30).At(0, 13, 0),
            piece.Box("Shell", 26, 18, 26, Wrought.Studded).Sized(34, 22, 33).At(0, -4, 0),
            piece.Box("Guard", 26, 7, 15, Wrought.Lames).Sized(38, 9, 22).At(0, -11, -8),
            piece.Box("Brow", 26, 4, 26, Wrought.Riveted).Sized(36, 5, 35).At(0, 6.5, 0),
            piece.Box("Ridge", 5, 8, 25, Wrought.Riveted).Sized(6, 11, 33).At(0, 14, 0),
            sight.At(0, 0.5, 16.8),
            .. OnBothSides(x => root.At(21 * x, 7, 3)),
            .. OnBothSides(x => horn.Turned(roll: -10 * x).At(24 * x, 15, 3)),
        ]);
    }

    private static ModelNode[] Cuirass(Workpiece piece)
    {
        var breast = piece.Box("Breast", 14, 14, 4, Wrought.Studded);
        var pauldron = piece.Box("Pauldron", 15, 10, 19, Wrought.Studded).Sized(16, 11, 21);
        var rim = piece.Box("Rim", 15, 4, 19, Wrought.Riveted).Sized(18, 4, 23);
        var sleeve = piece.Box("Sleeve", 10, 10, 12, Wrought.Lames).Sized(12, 10, 16);
        return Torso(
            belly:
            [
                piece.Box("Fauld", 20, 14, 16, Wrought.Lames).Sized(28, 14, 21),
                piece.Box("Belt", 14, 4, 10, Wrought.Leather).Sized(30, 6, 23).At(0, -5, 0),
                piece.Box("Buckle", 9, 8, 2, Wrought.Gilt).At(0, -5, 12),
            ],
            chest:
            [
                piece.Box("Cuirass", 20, 16, 16, Wrought.Dark).Sized(30, 23, 23).At(0, 0.5, 0),
                piece.Box("Gorget", 17, 5, 17, Wrought.Riveted).Sized(21, 6, 25).At(0, 12, 0),
                piece.Quad("Neck", 6, 6, Wrought.Hollow).Sized(16, 19).Turned(pitch: -90).At(0, 15.2, 0),
                .. OnBothSides(x => breast.Turned(yaw: 8 * x).At(7.2 * x, 0, 12)),
                .. OnBothSides(x => breast.Turned(yaw: -8 * x).At(7.2 * x, 0, -11)),
            ],
            shoulder: x =>
                [pauldron.Turned(roll: -22 * x).At(5 * x, 9, 0).Holding(rim.At(0, -5, 0)), sleeve.At(1 * x, -1, 0)]
        );
    }

    private static ModelNode[] Gauntlets(Workpiece piece)
    {
        var finger = piece.Box("Finger", 14, 9, 5, Wrought.Steel).Sized(14, 9, 5.2);
        return Arms(
            forearm:
            [
                piece.Box("Bracer", 13, 13, 16, Wrought.Studded).At(0, -2, 0),
                piece.Box("Cuff", 16, 5, 19, Wrought.Riveted).At(0, 5, 0),
            ],
            hand:
            [
                piece.Box("Wrist", 11, 4, 14, Wrought.Leather).Sized(11.6, 5, 14.6).At(0, 6, 0),
                piece.Box("Fist", 14, 9, 17, Wrought.Dark).At(0, 0, 0),
                piece.Box("Knuckles", 16, 4, 19, Wrought.Riveted).At(0, -4, 0),
                piece.Box("Thumb", 7, 9, 5, Wrought.Steel).Turned(pitch: -30).At(0, -1, 10.5),
                .. Enumerable.Range(-1, 3).Select(index => finger.At(0, -9.5, 5.8 * index)),
            ]
        );
    }

    private static ModelNode[] Greaves(Workpiece piece)
    {
        var tasset = piece.Box("Tasset", 3, 15, 17, Wrought.Hemmed);
        return Legs(
            pelvis:
            [
                piece.Box("Hips", 22, 12, 15, Wrought.Mail).Sized(27, 12.5, 19),
                piece.Box("Belt", 14, 4, 10, Wrought.Leather).Sized(29, 5, 21).At(0, 4, 0),
                piece.Box("Buckle", 8, 7, 2, Wrought.Gilt).At(0, 4, 11),
                .. OnBothSides(x => tasset.Turned(roll: 16 * x).At(17 * x, -4, 0)),
            ],
            thigh:
            [
                piece.Box("Hose", 8, 14, 8, Wrought.Leather).Sized(11, 25, 15).At(0, -2, 0),
                piece.Box("Cuisse", 13, 15, 16, Wrought.Lames).Sized(14, 15, 18).At(0, 0, 0),
            ],
            calf:
            [
                piece.Box("Greave", 13, 17, 16, Wrought.Studded).Sized(14, 18, 17),
                piece.Box("Knee", 12, 9, 5, Wrought.Riveted).At(0, 11, 8.5),
                piece.Box("Ankle", 15, 4, 18, Wrought.Gilt).Sized(15.5, 4, 19).At(0, -9, 0),
            ]
        );
    }
}
