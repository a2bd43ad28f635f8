using System.Numerics;
using AssetGen.Diagnostics;

namespace AssetGen.Formats.Models;

/// <summary>Holds a model to the size of a texture, which the model's own file does not name.</summary>
internal static class TextureFit
{
    /// <summary>Reports the worst face of each node. True unless a face lies wholly outside the texture.</summary>
    public static bool Check(BlockyModel model, string texturePath, int width, int height, DiagnosticBag diagnostics)
    {
        var fits = true;
        foreach (var node in model.AllNodes)
        {
            if (Strays(node.Shape, new(width, height)).MinBy(stray => stray.ShareInside) is not { } worst)
            {
                continue;
            }

            var isOutside = worst.ShareInside == 0;
            fits &= !isOutside;
            diagnostics.Report(
                isOutside ? Codes.FaceOutsideTexture : Codes.FaceOverTextureEdge,
                node.Origin?.Invoke() ?? SourcePosition.Of(texturePath),
                $"the {worst.Name} face of node '{node.Name}' takes texels {Show(worst.From)} to {Show(worst.To)}, "
                    + $"but {texturePath} is {width}x{height}"
            );
        }

        return fits;
    }

    private static IEnumerable<Stray> Strays(ModelShape? shape, Vector2 texture)
    {
        if (shape is not { IsVisible: true })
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
                yield return new(shape.IsQuad ? BoxSide.Front.Name : face.Side.Name, from, to, inside / area);
            }
        }

        static double Area(Vector2 size) => (double)size.X * size.Y;
    }

    private static string Show(Vector2 texel) => FormattableString.Invariant($"({texel.X}, {texel.Y})");

    private sealed record Stray(string Name, Vector2 From, Vector2 To, double ShareInside);
}
