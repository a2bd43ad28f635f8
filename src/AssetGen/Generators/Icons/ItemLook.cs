using System.Text.Json;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Imaging.Icons;
using AssetGen.Packs;
using AssetGen.Storage;

namespace AssetGen.Generators.Icons;

/// <summary>What an item's JSON says of its appearance. Paths are under <c>Common/</c>.</summary>
/// <param name="Geometry">All that decides which texels an icon shows.</param>
/// <param name="Textures">A cube's six, then the model's; null for one that the item does not name.</param>
internal sealed record ItemLook(IconGeometry Geometry, IReadOnlyList<string?> Textures)
{
    /// <summary>Null for an item that has no appearance.</summary>
    public static ItemLook? Of(Inherited item)
    {
        var (block, view) = (item[AssetType.Block], item["IconProperties"]);
        var camera = ItemCamera.From(view.Value);
        if (view.Giver != item.Giver && (item["Model"].Giver ?? block["CustomModel"].Giver) == item.Giver)
        {
            // A parent's framing is for the parent's model.
            camera = new() { Rotation = camera.Rotation };
        }

        if (item["Model"].Value.Text is { } held)
        {
            return new(new(held, IsCube: false, Scale: 1, camera), [item["Texture"].Value.Text]);
        }

        var model = block["CustomModel"].Value.Text;
        var modelTexture = block["CustomModelTexture"].Value.Items.FirstOrDefault().Get("Texture").Text;
        var faces = block["Textures"].Value.Items.FirstOrDefault();
        return block["DrawType"].Value.Text?.ToUpperInvariant() switch
        {
            "MODEL" when model is not null => new(new(model, IsCube: false, Scale: 1, camera), [modelTexture]),
            "CUBEWITHMODEL" when model is not null => new(
                new(model, IsCube: true, block["CustomModelScale"].Value.Number ?? 1, camera),
                [.. SidesOf(faces), modelTexture]
            ),
            "CUBE" or "CUBEWITHMODEL" or null when faces.Exists => new(
                new(null, IsCube: true, Scale: 1, camera),
                [.. SidesOf(faces)]
            ),
            _ => null,
        };
    }

    private static IEnumerable<string?> SidesOf(JsonElement faces)
    {
        var (ends, sides, all) = (faces.Get("UpDown").Text, faces.Get("Sides").Text, faces.Get("All").Text);
        return CubeMesh.TextureOrder.Select(side =>
            faces.Get(side).Text ?? (side is "Up" or "Down" ? ends : sides) ?? all
        );
    }
}

/// <summary>Items with equal shapes share one stencil.</summary>
internal sealed record IconGeometry(string? Model, bool IsCube, double Scale, IconCamera Camera)
{
    /// <summary>Every figure of the geometry: an icon whose hash is unchanged is not drawn again.</summary>
    public Fingerprint AddTo(Fingerprint print)
    {
        var (shift, turn) = (Camera.Translation, Camera.Rotation);
        ReadOnlySpan<double?> figures = [Scale, Camera.Scale, shift?.X, shift?.Y, turn?.X, turn?.Y, turn?.Z];
        foreach (var figure in figures)
        {
            print.Add(BitConverter.DoubleToInt64Bits(figure ?? double.NaN));
        }

        return print.Add(Model).Add(IsCube ? 1 : 0);
    }
}
