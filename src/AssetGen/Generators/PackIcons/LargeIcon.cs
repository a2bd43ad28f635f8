using AssetGen.Imaging;
using AssetGen.Imaging.Icons;

namespace AssetGen.Generators.PackIcons;

/// <summary>Draws an icon at a multiple of the usual size, as tiles that each have the usual size.</summary>
internal static class LargeIcon
{
    private const int Tile = IconStencil.Side;

    /// <summary>The pixels that one unit of a model takes at a camera's scale of 1.</summary>
    private const double PixelsPerUnit = Tile / 32.0;

    public static Picture Paint(IEnumerable<Face> faces, IconCamera camera, int side, Picture[] textures)
    {
        var (seen, tiles, icon) = (camera.View(faces), side / Tile, new Picture(side, side));
        for (var row = 0; row < tiles; row++)
        {
            for (var column = 0; column < tiles; column++)
            {
                var closeUp = new IconCamera
                {
                    Rotation = new(0, 0, 0),
                    Scale = tiles / PixelsPerUnit,
                    Translation = (-CentreOf(column), CentreOf(row)),
                };
                var tile = IconStencil.Rasterise(seen, closeUp).Paint(textures);
                for (var y = 0; y < Tile; y++)
                {
                    Array.Copy(tile.Pixels, y * Tile, icon.Pixels, (row * Tile + y) * side + column * Tile, Tile);
                }
            }
        }

        return icon;

        double CentreOf(int index) => ((index + 0.5) / tiles - 0.5) * Tile;
    }
}
