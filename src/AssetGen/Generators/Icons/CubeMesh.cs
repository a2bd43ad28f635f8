using System.Numerics;
using AssetGen.Formats.Models;
using AssetGen.Imaging.Icons;

namespace AssetGen.Generators.Icons;

/// <summary>The faces of a block that is drawn as a cube, alone or with a model.</summary>
internal static class CubeMesh
{
    private const int Units = 32;

    /// <summary>The keys of a block's <c>Textures</c>, in the order in which a cube's stencil takes its pictures.</summary>
    public static IReadOnlyList<string> TextureOrder { get; } = ["South", "North", "East", "West", "Up", "Down"];

    /// <summary>Each side shows the top left 32x32 texels of its picture.</summary>
    public static IEnumerable<Face> Faces()
    {
        var shape = new ModelBox(new(Units), [.. BoxSide.All.Select(side => new ModelFace(side, Vector2.Zero))]);
        var cube = new ModelNode("Cube") { Position = new(0, Units / 2, 0), Shape = shape };
        return ModelMesh.Faces(new([cube])).Select((face, side) => face with { Texture = (byte)side });
    }

    /// <summary>The model's picture follows the cube's six.</summary>
    public static IEnumerable<Face> FacesWith(BlockyModel model, double scale = 1) =>
        ModelMesh.Faces(model, (byte)TextureOrder.Count, scale).Concat(Faces());
}
