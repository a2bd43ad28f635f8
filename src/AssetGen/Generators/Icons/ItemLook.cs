using System.Text.Json;
using AssetGen.Formats;
using AssetGen.Imaging.Icons;

namespace AssetGen.Generators.Icons;

/// <summary>What an item's JSON says of its appearance. Paths are under <c>Common/</c>.</summary>
/// <param name="Shape">All that decides which texels an icon shows.</param>
/// <param name="Textures">A cube's six, then the model's; null for one that the item does not name.</param>
internal sealed record ItemLook(IconShape Shape, IReadOnlyList<string?> Textures)
{
    /// <summary>From an item and then its ancestors; null for an item that has no appearance.</summary>
    public static ItemLook? Of(IReadOnlyList<JsonElement> lineage)
    {
        var camera = ItemCamera.From(Inherited("IconProperties"));
        if (Inherited("Model").Text is { } held)
        {
            return new(new(held, IsCube: false, Scale: 1, camera), [Inherited("Texture").Text]);
        }

        var model = Inherited("CustomModel", inBlock: true).Text;
        var modelTexture = Inherited("CustomModelTexture", inBlock: true).Items.FirstOrDefault().Get("Texture").Text;
        var faces = Inherited("Textures", inBlock: true).Items.FirstOrDefault();
        return Inherited("DrawType", inBlock: true).Text?.ToUpperInvariant() switch
        {
            "MODEL" when model is not null => new(new(model, IsCube: false, Scale: 1, camera), [modelTexture]),
            "CUBEWITHMODEL" when model is not null => new(
                new(model, IsCube: true, Inherited("CustomModelScale", inBlock: true).Number ?? 1, camera),
                [.. SidesOf(faces), modelTexture]
            ),
            "CUBE" or "CUBEWITHMODEL" or null when faces.Exists => new(
                new(null, IsCube: true, Scale: 1, camera),
                [.. SidesOf(faces)]
            ),
            _ => null,
        };

        // A block's fields are inherited one by one, and a null in a child clears its parent's.
        JsonElement Inherited(string key, bool inBlock = false)
        {
            foreach (var item in lineage)
            {
                if (
                    (inBlock ? item.Get("BlockType") : item).Get(key) is
                    { ValueKind: not JsonValueKind.Undefined } value
                )
                {
                    return value;
                }
            }

            return default;
        }
    }

    private static IEnumerable<string?> SidesOf(JsonElement faces) =>
        CubeMesh.TextureOrder.Select(side =>
            faces.Get(side).Text ?? faces.Get(side is "Up" or "Down" ? "UpDown" : "Sides").Text ?? faces.Get("All").Text
        );
}

/// <summary>Items with equal shapes share one stencil.</summary>
internal sealed record IconShape(string? Model, bool IsCube, double Scale, IconCamera Camera);
