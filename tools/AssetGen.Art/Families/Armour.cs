namespace AssetGen.Art.Families;

/// <summary>Armour of the plain style.</summary>
internal static class Armour
{
    public static void Draw(ArtFolder art)
    {
        Save("Head", Head);
        Save("Chest", Chest);
        Save("Hands", Hands);
        Save("Legs", Legs);

        void Save(string name, Func<Workpiece, ModelNode[]> build)
        {
            var piece = new Workpiece(64, 64);
            art.SaveGear(name, piece, build(piece));
        }
    }

    private static ModelNode[] Head(Workpiece piece)
    {
        var dome = piece.Box("Dome", 24, 9, 24, Finish.Plate).Sized(34, 11, 32);
        var brow = piece.Box("Brow", 25, 3, 25, Finish.Trim).Sized(36, 4.5, 34);
        var cheek = piece.Box("Cheek", 2, 15, 22, Finish.Metal).Sized(2, 18, 31);
        var lining = piece
            .Quad("Lining", 12, 8, new(texel => -36 + 6 * texel.Mottle(2), Finish.Leather.Color))
            .Sized(30, 17);
        var jaw = piece.Box("Jaw", 6, 9, 2, Finish.Metal).Sized(8, 11, 2);
        return Wearer.Head([
            dome.At(0, 11, 0),
            dome.Sized(27, 3, 25).At(0, 18, 0),
            brow.At(0, 5.5, 0),
            piece.Box("Crest", 3, 5, 22, Finish.Trim).Sized(4, 14, 35).At(0, 14.5, 0),
            piece.Box("Nasal", 3, 9, 2, Finish.Metal).Sized(4, 12, 2).At(0, 1, 16.8),
            cheek.Turned(yaw: 90).At(0, -5, -15.5),
            lining.At(0, -5, -14.4),
            .. Wearer.OnBothSides(x => cheek.At(16.2 * x, -5, 0)),
            .. Wearer.OnBothSides(x => lining.Turned(yaw: 90).At(15.1 * x, -5, 0)),
            .. Wearer.OnBothSides(x => jaw.At(13 * x, -8.4, 15.6)),
        ]);
    }

    private static ModelNode[] Chest(Workpiece piece)
    {
        var trimmed = Finish.Plate with { IsTrim = true };
        var cuirass = piece.Box("Cuirass", 24, 19, 18, Finish.Metal).Sized(30, 23, 23);
        var fauld = piece.Box("Fauld", 20, 12, 16, Finish.Scales).Sized(27.5, 14, 20.5);
        var belt = piece.Box("Belt", 14, 3, 10, Finish.Leather).Sized(29, 5, 22);
        var pauldron = piece.Box("Pauldron", 11, 6, 14, trimmed).Sized(13, 7, 19);
        var breast = piece.Box("Breast", 11, 14, 2, Finish.Plate).Sized(13, 16, 3);
        var collar = piece.Box("Collar", 10, 2, 10, Finish.Leather).Sized(17, 2, 16);
        return Wearer.Torso(
            belly: [fauld, belt.At(0, -5, 0), piece.Box("Buckle", 6, 6, 2, trimmed).At(0, -5, 11)],
            chest:
            [
                cuirass.At(0, 0.5, 0),
                collar.At(0, 12.5, 0),
                .. Wearer.OnBothSides(x => breast.Turned(yaw: 10 * x).At(6.3 * x, 1, 11.6)),
            ],
            shoulder: x =>
                [
                    pauldron.Turned(roll: -28 * x).At(4 * x, 8, 0),
                    pauldron.Sized(10, 7, 17).Turned(roll: -62 * x).At(6 * x, 2, 0),
                ]
        );
    }

    private static ModelNode[] Hands(Workpiece piece)
    {
        var glove = piece.Box("Glove", 11, 12, 14, Finish.Leather).Sized(11.6, 13, 14.6);
        var guard = piece.Box("Guard", 13, 8, 16, Finish.Plate);
        var finger = piece.Box("Finger", 12, 9, 3, Finish.Metal).Sized(12.4, 9, 3.2);
        var thumb = piece.Box("Thumb", 5, 9, 4, Finish.Metal).Turned(pitch: -35).At(0, -1, 10);
        var bracer = piece.Box("Bracer", 10, 12, 13, Finish.Scales).Sized(10.4, 12, 13.4);
        var cuff = piece.Box("Cuff", 13, 4, 16, Finish.Trim);
        var fingers = Enumerable.Range(0, 4).Select(index => finger.At(0, index is 0 or 3 ? -5 : -6.5, 4 * index - 6));
        return Wearer.Arms([bracer.At(0, -3, 0), cuff.At(0, 3, 0)], [glove, guard.At(0, 3, 0), thumb, .. fingers]);
    }

    private static ModelNode[] Legs(Workpiece piece)
    {
        var hips = piece.Box("Hips", 22, 12, 15, Finish.Scales).Sized(27, 12.5, 19);
        var hose = piece.Box("Hose", 8, 14, 8, Finish.Leather).Sized(11, 25, 15);
        var cuisse = piece.Box("Cuisse", 12, 14, 14, Finish.Plate).Sized(12.6, 15, 16.4);
        var greave = piece.Box("Greave", 12, 18, 14, Finish.Plate).Sized(12.6, 20, 16);
        var knee = piece.Box("Knee", 9, 7, 3, Finish.Trim);
        var belt = piece.Box("Belt", 14, 3, 10, Finish.Leather).Sized(28, 4, 20);
        var buckle = piece.Box("Buckle", 5, 5, 2, Finish.Plate);
        return Wearer.Legs(
            pelvis: [hips, belt.At(0, 3, 0), buckle.At(0, 3, 10)],
            thigh: [hose.At(0, -2, 0), cuisse.At(0, -1, 0)],
            calf: [greave, knee.At(0, 11, 8.5)]
        );
    }
}
