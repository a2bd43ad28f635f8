using AssetGen.Definitions.Keys;

namespace AssetGen.Definitions;

/// <summary>One of the textures that a block's model can have.</summary>
public sealed record ModelTexture : Options
{
    /// <summary>Its path under <c>Common/</c>.</summary>
    [Key(Game = "Texture", Shorthand = true, Required = true, Format = TextFormat.Path, Extension = ".png")]
    public string? Path
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>
    /// How often it is picked, beside the others. Of several, the game never picks one without a weight.
    /// </summary>
    [Key(Game = "Weight", Min = 1)]
    public int? Weight
    {
        get => Get<int?>(null);
        init => Put(value);
    }

    /// <summary>Lets the value of <c>path</c> stand for the whole.</summary>
    public static implicit operator ModelTexture(string path) => new() { Path = path };
}
