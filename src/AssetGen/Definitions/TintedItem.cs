using System.ComponentModel;
using AssetGen.Definitions.Keys;
using AssetGen.Imaging;

namespace AssetGen.Definitions;

/// <summary>An item whose texture is a grey mask in a colour.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract record TintedItem : ItemDefinition
{
    private protected TintedItem() { }

    /// <summary>The colour, as <c>#RRGGBB</c>.</summary>
    [Key(Required = true, Format = TextFormat.Color)]
    public virtual string Color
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

    /// <summary>
    /// Picks the mask <c>assets/&lt;kind&gt;/&lt;kind&gt;-mask-&lt;variant&gt;.png</c>, yours or a built-in one.
    /// </summary>
    [Key(Alias = "maskVariant", Format = TextFormat.Id)]
    [Names(NameSort.Variant)]
    public string? Variant
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>A mask's path in the project, or <c>game:</c> and a texture of the game. It wins over <c>variant</c>.</summary>
    [Names(NameSort.Mask)]
    public string? Mask
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>
    /// The name of a model in <c>assets/&lt;kind&gt;/</c>, yours or a built-in one, or a model's path under
    /// <c>Common/</c>.
    /// </summary>
    [Key(Format = TextFormat.Path)]
    [Names(NameSort.KindModel)]
    [Names("Item.Model")]
    public string? Model
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>
    /// The texture that the item shows, if not its tinted one: a name in the kind's folder, or a path under
    /// <c>Common/</c>.
    /// </summary>
    [Key(Format = TextFormat.Path)]
    [Names("Item.Texture")]
    public string? Texture
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>Where the tinted texture is written, as a path under <c>Common/</c>.</summary>
    [Key(Format = TextFormat.Path)]
    [Names(NameSort.Nothing)]
    public string? TextureOut
    {
        get => Get<string?>(null);
        init => Put(value);
    }
}
