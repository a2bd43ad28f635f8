using AssetGen.Definitions;
using AssetGen.Generators.Art;
using AssetGen.Imaging;

namespace AssetGen.Generators.Files;

internal static class TextureGenerator
{
    public static void Generate(KindContext context)
    {
        foreach (var texture in context.Definitions.All<Texture>().Where(texture => texture.Mask.Length > 0))
        {
            if (context.Art.ReadMask(texture.Mask, texture.Tint, texture.PositionOf(nameof(texture.Mask))) is { } mask)
            {
                var tint = new Tint(Rgb.Parse(texture.Color), texture.Tint);
                context.Art.AddTinted(ArtLibrary.CommonPicture(texture.Id), mask, tint, texture.Origin);
            }
        }
    }
}
