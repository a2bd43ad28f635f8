using System.Text.Json;
using AssetGen.Formats;
using AssetGen.Imaging.Icons;

namespace AssetGen.Generators.Icons;

/// <summary>Turns an item's <c>IconProperties</c> into the rasteriser's camera.</summary>
internal static class ItemCamera
{
    /// <summary>A part that is missing or malformed is left for the camera to choose.</summary>
    public static IconCamera From(JsonElement iconProperties) =>
        new()
        {
            Scale = iconProperties.Get("Scale").Number is > 0 and var scale ? scale : null,
            Translation = Numbers(iconProperties.Get("Translation")) is [{ } right, { } up, ..] ? (right, up) : null,
            Rotation = Numbers(iconProperties.Get("Rotation")) is [{ } x, { } y, { } z] ? new Vec3(x, y, z) : null,
        };

    private static double?[] Numbers(JsonElement list) =>
        list.Exists ? [.. list.Items.Select(item => item.Number)] : [];
}
