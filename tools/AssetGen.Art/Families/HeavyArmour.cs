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
        var visor = piece.Box("Visor", 15, 13, 3, Wrought.Studded).Sized(18, 15, 3);
        var ear = piece.Box("Ear", 6, 10, 10, Wrought.Gilt);
        var horn = piece.Box("Horn", 5, 12, 6, Wrought.Steel);
        return Head([
            piece.Box("Dome", 24, 9, 24, Wrought.Studded).Sized(34, 11, 32).At(0, 12, 0),
            piece.Box("Skirt", 24, 15, 24, Wrought.Lames).Sized(33, 22, 31).At(0, -4, 0),
            piece.Box("Brow", 25, 4, 25, Wrought.Riveted).Sized(37, 5, 36).At(0, 6, 0),
            piece.Box("Ridge", 5, 10, 25, Wrought.Gilt).Sized(7, 12, 35).At(0, 14, 0),
            piece.Quad("Slit", 8, 4, Wrought.Hollow).Sized(29, 8).At(0, 0, 15.8),
            piece.Box("Nasal", 4, 18, 3, Wrought.Gilt).Sized(4, 21, 3).At(0, -6.5, 19.5),
            .. OnBothSides(x => visor.Turned(yaw: 10 * x).At(9 * x, -9, 17.5)),
            .. OnBothSides(x => ear.At(20 * x, 6, 0)),
            .. OnBothSides(x => horn.Turned(roll: -12 * x).At(23 * x, 14, 0)),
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
        var knuckle = piece.Box("Knuckle", 16, 4, 4, Wrought.Gilt);
        return Arms(
            forearm:
            [
                piece.Box("Bracer", 13, 13, 16, Wrought.Studded).At(0, -2, 0),
                piece.Box("Cuff", 16, 5, 19, Wrought.Riveted).At(0, 5, 0),
            ],
            hand:
            [
                piece.Box("Wrist", 11, 4, 14, Wrought.Leather).Sized(11.6, 5, 14.6).At(0, 6, 0),
                piece.Box("Fist", 14, 15, 17, Wrought.Lames).At(0, -3, 0),
                piece.Box("Thumb", 7, 9, 5, Wrought.Steel).Turned(pitch: -30).At(0, -1, 10.5),
                .. Enumerable.Range(-1, 3).Select(index => knuckle.At(0, -5, 5.5 * index)),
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
