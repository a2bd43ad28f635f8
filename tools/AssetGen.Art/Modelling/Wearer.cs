using static AssetGen.Art.Modelling.Shapes;

namespace AssetGen.Art.Modelling;

/// <summary>
/// Hangs armour on a player's bones. Parts are placed from the centre of the body part that their bone carries. A part
/// that comes in pairs is given its side's sign along X; the wearer's right is -X.
/// </summary>
internal static class Wearer
{
    /// <summary>The head measures 30 x 28 x 28.</summary>
    public static ModelNode[] Head(params IEnumerable<ModelNode> parts) =>
        [Bone("Head").Shifted(0, 15, 3).Holding(parts)];

    public static ModelNode[] Torso(ModelNode[] belly, ModelNode[] chest, Func<int, ModelNode[]> shoulder)
    {
        var upper = Bone("Chest").At(0, 5, 0).Shifted(0, 11, 0).Holding(chest);
        var lower = Bone("Belly").At(0, 8, 0).Shifted(0, 4, 0).Holding([.. belly, upper]);
        var arms = Pair("Arm", (bone, x) =>
            bone.At(15 * x, 36, -1).Turned(roll: 12 * x).Shifted(0, -7, 0).Holding(shoulder(x))
        );
        return [Bone("Pelvis").Holding([lower, .. arms])];
    }

    /// <summary>The bones stand one behind the other, so that an icon shows both gauntlets from the side.</summary>
    public static ModelNode[] Arms(ModelNode[] forearm, ModelNode[] hand) =>
        [
            .. Pair("Forearm", (bone, x) => bone.At(0, 22, 12 * x).Holding(forearm)),
            .. Pair("Hand", (bone, x) => bone.At(0, 12, 12 * x).Shifted(0, -5, 0).Holding(hand)),
        ];

    public static ModelNode[] Legs(ModelNode[] pelvis, ModelNode[] thigh, ModelNode[] calf)
    {
        var legs = Pair("Thigh", (bone, x) =>
            bone.At(8 * x, -1, 1)
                .Shifted(0, -9, 0)
                .Holding([.. thigh, Bone($"{Side(x)}-Calf").At(0, -12, 3).Shifted(0, -12, -3).Holding(calf)])
        );
        return [Bone("Pelvis").At(0, 51, 0).Holding([.. pelvis, .. legs])];
    }

    public static ModelNode[] OnBothSides(Func<int, ModelNode> part) => [part(-1), part(1)];

    private static ModelNode[] Pair(string bone, Func<ModelNode, int, ModelNode> dress) =>
        OnBothSides(x => dress(Bone($"{Side(x)}-{bone}"), x));

    private static string Side(int x) => x < 0 ? "R" : "L";
}
