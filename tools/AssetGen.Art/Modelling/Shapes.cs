namespace AssetGen.Art.Modelling;

/// <summary>Makes nodes and places them. Lengths are in the model's units and angles in degrees.</summary>
internal static class Shapes
{
    public static ModelNode Box(string name, Skin skin) =>
        new(name)
        {
            Shape = new(
                skin.Size,
                [
                    new(BoxSide.Front, skin.Front.Corner),
                    new(BoxSide.Back, skin.Front.Corner),
                    new(BoxSide.Right, skin.Side.Corner),
                    new(BoxSide.Left, skin.Side.Corner),
                    new(BoxSide.Top, skin.Top.Corner),
                    new(BoxSide.Bottom, skin.Top.Corner),
                ]
            ),
        };

    /// <summary>Faces +Z, and shows from behind as well, so that no gap between cut-out quads is a hole.</summary>
    public static ModelNode Quad(string name, Patch patch) =>
        new(name)
        {
            Shape = new(new(patch.Width, patch.Height, 0), [new(BoxSide.Front, patch.Corner)])
            {
                IsQuad = true,
                IsDoubleSided = true,
            },
        };

    /// <summary>A pivot that the game moves with the bone of the same name.</summary>
    public static ModelNode Bone(string name) => new(name) { IsPiece = true };

    extension(ModelNode node)
    {
        public ModelNode At(double x, double y, double z) => node with { Position = Vector(x, y, z) };

        /// <summary>Moves the shape and the children away from the pivot.</summary>
        public ModelNode Shifted(double x, double y, double z) => node with { Offset = Vector(x, y, z) };

        /// <summary>Rolls about Z, then pitches about X, then yaws about Y, after any earlier turn.</summary>
        public ModelNode Turned(double yaw = 0, double pitch = 0, double roll = 0) =>
            node with
            {
                Orientation =
                    Quaternion.CreateFromYawPitchRoll(Radians(yaw), Radians(pitch), Radians(roll)) * node.Orientation,
            };

        /// <summary>Stretches the shape to a size; a quad has no depth to give.</summary>
        public ModelNode Sized(double width, double height, double depth = 1) =>
            node.Shape is { } shape
                ? node with
                {
                    Shape = shape with
                    {
                        Stretch = Vector(width, height, depth) / Vector3.Max(shape.Size, Vector3.One),
                    },
                }
                : throw new InvalidOperationException($"{node.Name} has no shape to size.");

        public ModelNode Holding(params IEnumerable<ModelNode> children) =>
            node with
            {
                Children = [.. node.Children, .. children],
            };
    }

    private static Vector3 Vector(double x, double y, double z) => new((float)x, (float)y, (float)z);

    private static float Radians(double degrees) => (float)double.DegreesToRadians(degrees);
}
