using static AssetGen.Art.Modelling.Shapes;

namespace AssetGen.Art.Families;

/// <summary>What is worn. Parts are placed from the centre of the body part that their bone carries.</summary>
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

    /// <summary>Around a head of 30 x 28 x 28.</summary>
    private static ModelNode[] Head(Workpiece piece)
    {
        var dome = piece.Box("Dome", 24, 9, 24, Finish.Plate).Sized(34, 11, 32);
        var brow = piece.Box("Brow", 25, 3, 25, Finish.Trim).Sized(36, 4.5, 34);
        var cheek = piece.Box("Cheek", 2, 15, 22, Finish.Metal).Sized(2, 18, 31);
        var lining = piece
            .Quad("Lining", 12, 8, new(texel => -36 + 6 * texel.Mottle(2), Finish.Leather.Color))
            .Sized(30, 17);
        var jaw = piece.Box("Jaw", 6, 9, 2, Finish.Metal).Sized(8, 11, 2);
        return
        [
            Bone("Head")
                .Shifted(0, 15, 3)
                .Holding(
                    dome.At(0, 11, 0),
                    dome.Sized(27, 3, 25).At(0, 18, 0),
                    brow.At(0, 5.5, 0),
                    piece.Box("Crest", 3, 5, 22, Finish.Trim).Sized(4, 14, 35).At(0, 14.5, 0),
                    piece.Box("Nasal", 3, 9, 2, Finish.Metal).Sized(4, 12, 2).At(0, 1, 16.8),
                    cheek.Turned(yaw: 90).At(0, -5, -15.5),
                    lining.At(0, -5, -14.4)
                )
                .Holding(OnBothSides((_, x) => cheek.At(16.2 * x, -5, 0)))
                .Holding(OnBothSides((_, x) => lining.Turned(yaw: 90).At(15.1 * x, -5, 0)))
                .Holding(OnBothSides((_, x) => jaw.At(13 * x, -8.4, 15.6))),
        ];
    }

    private static ModelNode[] Chest(Workpiece piece)
    {
        var cuirass = piece.Box("Cuirass", 24, 19, 18, Finish.Metal).Sized(30, 23, 23);
        var fauld = piece.Box("Fauld", 20, 12, 16, Finish.Scales).Sized(27.5, 14, 20.5);
        var belt = piece.Box("Belt", 14, 3, 10, Finish.Leather).Sized(29, 5, 22);
        var pauldron = piece.Box("Pauldron", 11, 6, 14, Finish.Plate).Sized(13, 7, 19);
        var breast = piece.Box("Breast", 11, 14, 2, Finish.Plate).Sized(13, 16, 3);
        var chest = Bone("Chest")
            .At(0, 5, 0)
            .Shifted(0, 11, 0)
            .Holding(
                cuirass.At(0, 0.5, 0),
                piece.Box("Collar", 10, 2, 10, Finish.Leather).Sized(17, 2, 16).At(0, 12.5, 0)
            )
            .Holding(OnBothSides((_, x) => breast.Turned(yaw: 10 * x).At(6.3 * x, 1, 11.6)));
        var belly = Bone("Belly")
            .At(0, 8, 0)
            .Shifted(0, 4, 0)
            .Holding(fauld, belt.At(0, -5, 0), piece.Box("Buckle", 6, 6, 2, Finish.Plate).At(0, -5, 11), chest);
        return [Bone("Pelvis").Holding(belly).Holding(OnBothSides(Shoulder))];

        ModelNode Shoulder(string side, int x) =>
            Bone($"{side}-Arm")
                .At(15 * x, 36, -1)
                .Turned(roll: 12 * x)
                .Shifted(0, -7, 0)
                .Holding(
                    pauldron.Turned(roll: -28 * x).At(4 * x, 8, 0),
                    pauldron.Sized(10, 7, 17).Turned(roll: -62 * x).At(6 * x, 2, 0)
                );
    }

    /// <summary>The bones stand one behind the other, so that an icon shows both gauntlets from the side.</summary>
    private static ModelNode[] Hands(Workpiece piece)
    {
        var glove = piece.Box("Glove", 11, 12, 14, Finish.Leather).Sized(11.6, 13, 14.6);
        var guard = piece.Box("Guard", 13, 8, 16, Finish.Plate);
        var finger = piece.Box("Finger", 12, 9, 3, Finish.Metal).Sized(12.4, 9, 3.2);
        var thumb = piece.Box("Thumb", 5, 9, 4, Finish.Metal).Turned(pitch: -35).At(0, -1, 10);
        var bracer = piece.Box("Bracer", 10, 12, 13, Finish.Scales).Sized(10.4, 12, 13.4);
        var cuff = piece.Box("Cuff", 13, 4, 16, Finish.Trim);
        var fingers = Enumerable.Range(0, 4).Select(index => finger.At(0, index is 0 or 3 ? -5 : -6.5, 4 * index - 6));
        return
        [
            .. OnBothSides(
                (side, x) => Bone($"{side}-Forearm").At(0, 22, 12 * x).Holding(bracer.At(0, -3, 0), cuff.At(0, 3, 0))
            ),
            .. OnBothSides(
                (side, x) =>
                    Bone($"{side}-Hand")
                        .At(0, 12, 12 * x)
                        .Shifted(0, -5, 0)
                        .Holding([glove, guard.At(0, 3, 0), thumb, .. fingers])
            ),
        ];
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
        return
        [
            Bone("Pelvis").At(0, 51, 0).Holding(hips, belt.At(0, 3, 0), buckle.At(0, 3, 10)).Holding(OnBothSides(Leg)),
        ];

        ModelNode Leg(string side, int x) =>
            Bone($"{side}-Thigh")
                .At(8 * x, -1, 1)
                .Shifted(0, -9, 0)
                .Holding(
                    hose.At(0, -2, 0),
                    cuisse.At(0, -1, 0),
                    Bone($"{side}-Calf").At(0, -12, 3).Shifted(0, -12, -3).Holding(greave, knee.At(0, 11, 8.5))
                );
    }

    /// <summary>Gives the prefix of each side's bones and its sign along X. The wearer's right is -X.</summary>
    private static ModelNode[] OnBothSides(Func<string, int, ModelNode> part) => [part("R", -1), part("L", 1)];
}
