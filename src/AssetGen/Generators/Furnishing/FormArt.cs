using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Game.Kinds;
using AssetGen.Generators.Art;
using AssetGen.Generators.Items;
using AssetGen.Imaging;

namespace AssetGen.Generators.Furnishing;

/// <summary>The built-in models and masks of fences and of the forms of furniture.</summary>
internal static class FormArt
{
    private const string Folder = "furniture";

    /// <summary>Only wood shows a grain and deep shades, which would look like soot on pale stone.</summary>
    public static ArtStyle StyleOf(string folder, string piece, BlockMaterial material) =>
        ArtStyle.OfPiece(folder, piece, "Resources/Blocks", "Blocks") with
        {
            Variant = material == BlockMaterial.Wood ? "base" : "smooth",
            HasDeepShades = material == BlockMaterial.Wood,
        };

    /// <summary>A pack's models share one folder, where a plain Chair could meet one of the author's.</summary>
    public static ArtStyle StyleOf(FormFacts form, BlockMaterial material) =>
        StyleOf(Folder, form.Name, material) with
        {
            Model = $"Furniture_{form.Name}",
        };

    /// <summary>Gives a lamp a texture whose glass glows in the colour of its light, and keeps the dark one for when it is off.</summary>
    public static void AddGlow(KindContext context, Furniture lamp, ArtStyle style, string id, JsonObject type)
    {
        if (
            lamp is not { Light: { } light, Texture: null, Mask: null }
            || type["State"]?["Definitions"]?["Off"] is not JsonObject off
            || context.Art.FindPicture($"assets/{Folder}/{style.MaskName}-glow.png") is not { } glow
            || !context.Art.Tinted.TryGetValue(style.TintedPath(lamp, id), out var dark)
        )
        {
            return;
        }

        var darkPath = style.TintedPath(lamp, id);
        var litPath = darkPath.Insert(darkPath.Length - ".png".Length, "_Lit");
        var glass = new TintedPicture(glow, new Tint(GlassOf(Rgb.Parse(light)), TintMode.Full), null);
        var lit = new TintedPicture(dark.Mask, dark.Tint, dark.Details) { Trim = glass };
        context.Art.AddTinted(litPath, lit, lamp.Origin);
        type["CustomModelTexture"] = ItemParts.ModelTexture(litPath);
        off["CustomModelTexture"] = ItemParts.ModelTexture(darkPath);
    }

    /// <summary>
    /// The colour of a light also says how far it reaches, and is usually near to grey. The glass is therefore given
    /// full brightness and a stronger hue.
    /// </summary>
    private static Rgb GlassOf(Rgb light)
    {
        double brightest = Math.Max((byte)1, Math.Max(light.R, Math.Max(light.G, light.B)));
        return new(Strengthen(light.R), Strengthen(light.G), Strengthen(light.B));

        byte Strengthen(byte channel) => (byte)(255 * channel * channel / (brightest * brightest));
    }
}
