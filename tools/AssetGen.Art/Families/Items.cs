namespace AssetGen.Art.Families;

/// <summary>The plain item: a flat card that shows a whole texture, and a token to put on it.</summary>
internal static class Items
{
    public static void Draw(ArtFolder art)
    {
        var mask = new Canvas(32, 32).Paint(Token);
        var card = Shapes.Quad("Item", mask.Whole).Sized(20, 20).At(0, 10, 0);
        art.Save("item/item-mask-base", mask);

        // Flat shading keeps an author's own texture in its own colours.
        art.SaveProp("item/Item", card with { Shape = card.Shape! with { Shading = ShadingMode.Flat } });
    }

    private static double? Token(Texel texel)
    {
        var light = -(texel.Right + texel.Below) / Math.Max(texel.Radius, 1);
        var star = Math.Sqrt(Math.Abs(texel.Right)) + Math.Sqrt(Math.Abs(texel.Below));
        return texel.Radius switch
        {
            > 14 => null,
            > 13 => -52,
            > 10.8 => 14 + 30 * light,
            > 9.6 => -22 - 20 * light,
            _ => star < 3.6 ? 40 + 18 * light : -6 - 1.2 * texel.Below,
        };
    }
}
