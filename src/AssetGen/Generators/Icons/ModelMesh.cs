using System.Numerics;
using AssetGen.Formats.Models;
using AssetGen.Imaging.Icons;

namespace AssetGen.Generators.Icons;

/// <summary>Turns a model's tree of nodes into the faces that the rasteriser draws.</summary>
internal static class ModelMesh
{
    /// <summary>Every face shows the same <paramref name="texture"/>. The model is scaled about its origin.</summary>
    public static List<Face> Faces(BlockyModel model, byte texture = 0, double scale = 1)
    {
        List<Face> faces = [];
        foreach (var node in model.Nodes)
        {
            Add(node, Frame.Scaling(new(scale, scale, scale)));
        }

        return faces;

        void Add(ModelNode node, Frame parent)
        {
            var turn = node.Orientation;
            var centre =
                parent
                * Frame.Translation(Widen(node.Position))
                * Frame.Rotation(turn.X, turn.Y, turn.Z, turn.W)
                * Frame.Translation(Widen(node.Offset));
            if (node.Shape is { IsVisible: true } shape)
            {
                var stretched = centre * Frame.Scaling(Widen(shape.Stretch));
                foreach (var face in shape.Faces)
                {
                    faces.Add(AboutCentre(shape, face).In(stretched) with { Texture = texture });
                }
            }

            foreach (var child in node.Children)
            {
                Add(child, centre);
            }
        }
    }

    private static Face AboutCentre(ModelBox shape, ModelFace face)
    {
        var (side, size) = (face.Side, face.Side.Measure(shape.Size));
        var texels = new TexelMap(
            Widen(face.Offset),
            Widen(face.TexelAt(size with { Y = 0 }) - face.Offset),
            Widen(face.TexelAt(size with { X = 0 }) - face.Offset)
        );
        var corner = (side.Normal - side.Across - side.Down) * shape.Size / 2;
        return new(Widen(corner), Widen(side.Across * size.X), Widen(side.Down * size.Y), texels)
        {
            IsDoubleSided = shape.IsDoubleSided,
            // The game's editor draws flat shapes in their texture's own colours, whichever way they face.
            IsUnlit = shape.Shading is ShadingMode.Flat or ShadingMode.Fullbright,
        };
    }

    private static Vec3 Widen(Vector3 vector) => new(vector.X, vector.Y, vector.Z);

    private static (double X, double Y) Widen(Vector2 vector) => (vector.X, vector.Y);
}
