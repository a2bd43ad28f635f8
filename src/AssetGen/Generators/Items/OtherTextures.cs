using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Imaging;
using AssetGen.Packs;

namespace AssetGen.Generators.Items;

/// <summary>
/// Carries a child's colour to the textures that its parent has beside the main one: those of a lit furnace, of a
/// wall's corner, and of a block's model in the hand.
/// </summary>
internal sealed class OtherTextures(KindContext context, CraftedItem child, ParentItem parent)
{
    private const string Texture = "Texture";

    /// <summary>The child's texture for each of the parent's; null where that one is not at hand.</summary>
    private readonly OrderedDictionary<string, string?> recolored = [];

    public void Recolor(JsonObject item)
    {
        var block = item[AssetType.Block] as JsonObject;
        var onBlock = ItemParts.TextureOf(block);
        if ((onBlock ?? item[Texture].AsText()) is not { } own)
        {
            return;
        }

        recolored[own] = own;
        if ((onBlock is null ? parent.Texture : parent.BlockTexture) is { } main)
        {
            recolored[main] = own;
        }

        if (child.Model is null && item[Texture] is null && parent is { ShowsBlock: false, Texture: { } inHand })
        {
            item[Texture] = Recolor(inHand, own) ?? inHand;
        }

        var holders = block.At(ParentTies.State).AllObjects().Concat(item[ParentTies.State].AllObjects());
        foreach (var texture in holders.SelectMany(TexturesIn).ToList())
        {
            if (Recolor(texture.AsText()!, own) is { } path)
            {
                texture.ReplaceWith(path);
            }
        }

        ReportMissing();
    }

    /// <summary>A model's texture has one key, and a cube has one for each face.</summary>
    private static IEnumerable<JsonNode> TexturesIn(JsonObject holder)
    {
        var isCube = holder.Parent is JsonArray { Parent: JsonObject } list && list.GetPropertyName() == "Textures";
        return holder
            .Where(member => (isCube || member.Key == Texture) && member.Value.AsText() is not null)
            .Select(member => member.Value!);
    }

    private string? Recolor(string texture, string own)
    {
        if (recolored.TryGetValue(texture, out var path))
        {
            return path;
        }

        var position = child.PositionOf(nameof(child.Color));
        if (context.Art.Find(texture) is not null && context.Art.ReadTexture(texture, child.Tint, position) is { } mask)
        {
            // No id holds a hyphen, so this is never the texture of another item.
            path = FormattableString.Invariant($"{Path.ChangeExtension(own, null)}-{recolored.Count}.png");
            context.Art.AddTinted(path, mask, new Tint(Rgb.Parse(child.Color), child.Tint), child.Origin);
        }

        return recolored[texture] = path;
    }

    private void ReportMissing()
    {
        if (recolored.FirstOrDefault(texture => texture.Value is null).Key is { } missing)
        {
            context.Diagnostics.Report(
                Codes.StateNotRecolored,
                child.PositionOf(nameof(child.Color)),
                $"'{child.Id}' keeps its parent's colour where it shows '{missing}', since AssetGen does not have that file"
            );
        }
    }
}
