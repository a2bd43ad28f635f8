using System.Numerics;
using AssetGen.Diagnostics;

namespace AssetGen.Formats.Models;

/// <summary>Holds a model to the size of a texture, which the model's own file does not name.</summary>
internal static class TextureFit
{
    /// <summary>Reports the model's worst face, and counts the others. True unless a face lies wholly outside the texture.</summary>
    public static bool Check(BlockyModel model, string texturePath, int width, int height, DiagnosticBag diagnostics)
    {
        var strays = model.AllNodes.SelectMany(node => Strays(node, new(width, height))).ToList();
        if (strays.MinBy(stray => stray.ShareInside) is not { } worst)
        {
            return true;
        }

        var isOutside = worst.ShareInside == 0;
        var others = strays.Count(stray => !isOutside || stray.ShareInside == 0) - 1;
        diagnostics.Report(
            isOutside ? Codes.FaceOutsideTexture : Codes.FaceOverTextureEdge,
            worst.Node.Locate?.Invoke() ?? SourcePosition.Of(texturePath),
            $"the {worst.Name} face of node '{worst.Node.Name}' takes pixels {Show(worst.From)} to {Show(worst.To)}, "
                + $"but {texturePath} is {width}x{height}"
                + (others > 0 ? $"; {others} more {(others == 1 ? "face does" : "faces do")} not fit" : "")
        );
        return !isOutside;
    }

    private static IEnumerable<Stray> Strays(ModelNode node, Vector2 texture)
    {
        if (node.Shape is not { IsVisible: true } shape)
        {
            yield break;
        }

        foreach (var face in shape.Faces)
        {
            var far = face.TexelAt(face.Side.Measure(shape.Size));
            var (from, to) = (Vector2.Min(face.Offset, far), Vector2.Max(face.Offset, far));
            var area = Area(to - from);
            var inside = Area(Vector2.Clamp(to, Vector2.Zero, texture) - Vector2.Clamp(from, Vector2.Zero, texture));
            if (inside < area)
            {
                yield return new(node, shape.IsQuad ? BoxSide.Front.Name : face.Side.Name, from, to, inside / area);
            }
        }

        static double Area(Vector2 size) => (double)size.X * size.Y;
    }

    private static string Show(Vector2 texel) => FormattableString.Invariant($"({texel.X}, {texel.Y})");

    private sealed record Stray(ModelNode Node, string Name, Vector2 From, Vector2 To, double ShareInside);
}
