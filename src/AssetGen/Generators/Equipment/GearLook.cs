using AssetGen.Definitions;
using AssetGen.Generators.Art;
using AssetGen.Generators.Items;
using AssetGen.Generators.Values;
using AssetGen.Imaging;

namespace AssetGen.Generators.Equipment;

/// <summary>How a piece is shown to players.</summary>
/// <param name="Noun">The last word of its name.</param>
/// <param name="IconRotation">The view that shows the built-in model best.</param>
internal sealed record GearLook(string Noun, (int X, int Y, int Z) IconRotation)
{
    public static GearLook Of(GearSlot slot) =>
        slot switch
        {
            GearSlot.Shovel => new("Shovel", (0, 20, -45)),
            GearSlot.Shield => new("Shield", (0, -68, 0)),
            GearSlot.Head => new("Helm", (15, 30, 8)),
            GearSlot.Chest => new("Cuirass", (15, 30, 8)),
            GearSlot.Hands => new("Gauntlets", (200, 70, -10)),
            GearSlot.Legs => new("Greaves", (8, 15, 2)),
            _ => new(slot.ToString(), (45, 75, 0)),
        };

    /// <summary>The built-in model and pictures of a slot, by its name.</summary>
    public static ArtStyle StyleOf(string slot, GearStyle style, string? trim)
    {
        var name = style == GearStyle.Plain ? slot : $"{slot}_{style}";
        return ArtStyle.OfPiece("gear", name, "Resources/Gear", "Items") with
        {
            Trim = (trim ?? UsualTrim(style)) is { } color ? Rgb.Parse(color) : null,
            HasDeepShades = style != GearStyle.Plain,
        };
    }

    /// <summary>Writes a piece's model and texture.</summary>
    /// <param name="context">The pack so far.</param>
    /// <param name="piece">With all that it takes from its gear.</param>
    /// <param name="own">What the author wrote for this piece alone.</param>
    /// <param name="slot">Which piece it is.</param>
    public static ItemArt Draw(KindContext context, GearPiece piece, GearPiece own, GearSlot slot)
    {
        // An author's model keeps the plain mask, as the others are laid out for their own models.
        var shape = piece.Model is null ? piece.Style : GearStyle.Plain;
        var (style, name) = (StyleOf(slot.ToString(), shape, piece.Trim), $"{piece.Id}_{slot}");
        if (piece.Model is not null)
        {
            context.Diagnostics.ReportIdle(own, "beside 'model'", nameof(own.Style), nameof(own.Trim));
        }
        else if ((piece.Texture ?? piece.Mask) is not null)
        {
            context.Diagnostics.ReportIdle(own, "beside 'texture' or 'mask'", nameof(own.Trim));
        }

        // The material's colour alone asks for the built-in art, so that a set looks like one whatever the parents.
        var isSetsColor = piece.Has(nameof(piece.Color)) && !own.Has(nameof(own.Color));
        var isAsked = piece.Has(nameof(piece.Style)) || piece.Trim is not null;
        return piece is { Model: null, Texture: null, Mask: null } && (isSetsColor || isAsked)
            ? ItemArt.BuiltIn(context, piece, name, style)
            : ItemArt.Of(context, piece, name, style);
    }

    private static string? UsualTrim(GearStyle style) =>
        style switch
        {
            GearStyle.Heavy => "#A4AAB6",
            GearStyle.Ornate => "#E6B23A",
            _ => null,
        };
}
