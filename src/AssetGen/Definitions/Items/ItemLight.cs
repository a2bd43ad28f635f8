using AssetGen.Definitions.Keys;

namespace AssetGen.Definitions;

/// <summary>The light of an item in the hand, or of a placed block.</summary>
public sealed record ItemLight : Options
{
    /// <summary>Its colour, which is also its strength.</summary>
    [Key(Game = "Color", Required = true, Shorthand = true, Format = TextFormat.Color)]
    public string? Color
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>Its radius.</summary>
    [Key(Game = "Radius", Min = 0, Max = 127)]
    public int? Radius
    {
        get => Get<int?>(null);
        init => Put(value);
    }
}
