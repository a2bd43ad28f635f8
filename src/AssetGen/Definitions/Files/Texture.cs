using AssetGen.Definitions.Keys;
using AssetGen.Imaging;

namespace AssetGen.Definitions;

/// <summary>A mask in a colour, as a picture of its own.</summary>
public sealed record Texture : Definition
{
    /// <summary>Tints <paramref name="mask"/> and writes it to <paramref name="id"/> under <c>Common/</c>.</summary>
    public Texture(string id, string mask, string color) => (Id, Mask, Color) = (id, mask, color);

    /// <summary>The picture's path under <c>Common/</c>.</summary>
    [Key(Required = true, Format = TextFormat.Path)]
    public override string Id
    {
        get => Get("");
        init => Put(value);
    }

    /// <summary>The path of a mask in the project.</summary>
    [Key(Required = true)]
    [Names(NameSort.Mask)]
    public string Mask
    {
        get => Get("");
        init => Put(value);
    }

    /// <summary>The colour, as <c>#RRGGBB</c>.</summary>
    [Key(Required = true, Format = TextFormat.Color)]
    public string Color
    {
        get => Get("#808080");
        init => Put(value);
    }

    /// <summary><c>full</c> carries the colour's lightness too; <c>hue</c> keeps the mask's.</summary>
    public TintMode Tint
    {
        get => Get(TintMode.Full);
        init => Put(value);
    }
}
