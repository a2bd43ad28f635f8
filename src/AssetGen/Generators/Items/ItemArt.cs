using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Diagnostics;
using AssetGen.Generators.Art;
using AssetGen.Generators.Values;
using AssetGen.Imaging;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.Items;

/// <summary>An item's model and texture under <c>Common/</c>. Null for a cube's model, and for what is left to a parent.</summary>
internal sealed record ItemArt(string? Model, string? Texture)
{
    /// <summary>Writes what is needed. <paramref name="name"/> is that of a tinted texture.</summary>
    public static ItemArt Of(KindContext context, CraftedItem item, string name, ArtStyle style)
    {
        item = item.WithPlaceholdersFilled();
        if (item.ParentId is null)
        {
            return BuiltIn(context, item, name, style);
        }

        var model = item.Model is null ? null : style.UseModel(context, item);
        if (!item.Has(nameof(item.Color)))
        {
            context.Diagnostics.ReportIdle(item, "without 'color'", nameof(item.Mask), nameof(item.Variant));
            return new(model, style.NamedTexture(item));
        }

        if ((model ?? item.Texture ?? item.Mask) is not null)
        {
            return new(model, style.UseTexture(context, item, name));
        }

        // A parent under 'set' has never meant its texture, and projects rely on that.
        return item is { Variant: null, Parent: not null } && Recolor(context, item, name, style) is { } recolored
            ? new(null, recolored)
            : BuiltIn(context, item, name, style);
    }

    public static ItemArt BuiltIn(KindContext context, CraftedItem item, string name, ArtStyle style) =>
        new(
            item.Model is null && style.Model == "" ? null : style.UseModel(context, item),
            style.UseTexture(context, item, name)
        );

    public JsonObject InHand() => Map(("Model", Model), ("Texture", Texture));

    public JsonObject AsModel() =>
        Map(("CustomModel", Model), ("CustomModelTexture", Texture is null ? null : ItemParts.ModelTexture(Texture)));

    public JsonObject AsCube(string? top = null, string? bottom = null)
    {
        var faces = (top ?? bottom) is null
            ? Map(("All", Texture))
            : Map(("Sides", Texture), ("Up", top ?? Texture), ("Down", bottom ?? top));
        faces["Weight"] = 1;
        return Map(("Textures", Texture is null ? null : List(faces)));
    }

    /// <summary>A block ignores the key that it is not drawn by, so a parent that is not at hand gets both.</summary>
    public JsonObject OnBlock(ParentItem? parent, string? top = null, string? bottom = null) =>
        parent is not { ShowsHowItIsDrawn: true } ? AsCube(top, bottom).Patch(AsModel())
        : !parent.IsCube ? AsModel()
        : Model is null ? AsCube(top, bottom)
        : Map(("DrawType", "Model"), ("Opacity", "Transparent")).Patch(AsModel());

    /// <summary>In the place where the parent has its own.</summary>
    public JsonObject Over(ParentItem? parent) =>
        parent is { ShowsBlock: true } && (Model ?? Texture) is not null
            ? Map(("BlockType", OnBlock(parent)))
            : InHand();

    /// <summary>Null where the built-in art must stand in.</summary>
    private static string? Recolor(KindContext context, CraftedItem item, string name, ArtStyle style)
    {
        var position = item.PositionOf(nameof(item.Color));
        var (parent, path) = (ParentItem.Find(context, item), style.TintedPath(item, name));
        var texture = item is Block ? parent?.BlockTexture ?? parent?.Texture : parent?.Texture;
        if (texture is null || (item is not ItemChange && context.Art.Find(texture) is null))
        {
            var reason =
                texture is null && parent is { ShowsHowItIsDrawn: true }
                    ? "it has no texture"
                    : "AssetGen does not have its texture";
            context.Diagnostics.Report(
                Codes.ParentNotRecolored,
                position,
                $"'{item.Id}' gets the built-in art: 'color' recolours its parent, but {reason}"
            );
            return null;
        }

        if (context.Art.ReadTexture(texture, item.Tint, position) is { } mask)
        {
            context.Art.AddTinted(path, mask, new Tint(Rgb.Parse(item.Color), item.Tint), item.Origin);
        }

        return path;
    }
}
