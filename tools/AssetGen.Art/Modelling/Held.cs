using static AssetGen.Art.Modelling.Shapes;

namespace AssetGen.Art.Modelling;

/// <summary>Puts parts in a hand. They are drawn from the side: the handle runs up Y, and the working edge faces +X.</summary>
internal static class Held
{
    /// <summary>The turn of the game's <c>Handle</c> nodes, along whose X axis its trails and animations are laid out.</summary>
    public static Quaternion HandleTurn { get; } = new(-0.5f, -0.5f, 0.5f, 0.5f);

    /// <summary>The game's chain of nodes from a hand. A thrown item flies by the point at <paramref name="tip"/>.</summary>
    public static ModelNode[] In(string bone, double tip, ModelNode part) =>
        [
            Bone(bone)
                .At(0, 15, 0)
                .Holding(
                    new ModelNode("Origin_Projectile")
                        .At(0, tip, 0)
                        .Holding(new ModelNode("Origin_Item").At(0, -tip * 0.7, 0).Holding(part.At(0, -tip * 0.3, 0)))
                ),
        ];

    public static ModelNode[] InRightHand(params IEnumerable<ModelNode> parts) => In("R-Attachment", 0, Handle(parts));

    public static ModelNode Handle(IEnumerable<ModelNode> parts) =>
        new ModelNode("Handle") { Orientation = HandleTurn }.Holding(
            new ModelNode("Parts").Turned(roll: -90).Holding(parts)
        );

    /// <summary>Turns the side that was drawn to the front, as a shovel is held.</summary>
    public static ModelNode Broadside(IEnumerable<ModelNode> parts) =>
        new ModelNode("Broadside").Turned(yaw: 90).Holding(parts);

    /// <summary>The face of a shield is drawn towards +Z, and the arm lies behind it.</summary>
    public static ModelNode[] OnLeftArm(params IEnumerable<ModelNode> parts) =>
        In(
            "L-Attachment",
            0,
            new ModelNode("Handle").Holding(new ModelNode("Shield").Holding(parts).Turned(yaw: 90).At(7, 0, 0))
        );
}
