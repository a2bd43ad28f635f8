using AssetGen.Definitions.Keys;

namespace AssetGen.Definitions;

/// <summary>Textures for the faces of a cube, each named as a block's <c>texture</c> is. The narrower key wins.</summary>
public sealed record BlockFaces : Options
{
    /// <summary>Every face; by default the block's texture, or else the first that is named here.</summary>
    [Key(Game = "All", Extension = ".png", Shorthand = true, Format = TextFormat.Path)]
    public string? All
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The four upright faces.</summary>
    [Key(Game = "Sides", Extension = ".png", Format = TextFormat.Path)]
    public string? Sides
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The top and the bottom.</summary>
    [Key(Game = "UpDown", Extension = ".png", Format = TextFormat.Path)]
    public string? UpDown
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The top.</summary>
    [Key(Game = "Up", Extension = ".png", Format = TextFormat.Path)]
    public string? Up
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The bottom.</summary>
    [Key(Game = "Down", Extension = ".png", Format = TextFormat.Path)]
    public string? Down
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The face towards the north.</summary>
    [Key(Game = "North", Extension = ".png", Format = TextFormat.Path)]
    public string? North
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The face towards the south.</summary>
    [Key(Game = "South", Extension = ".png", Format = TextFormat.Path)]
    public string? South
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The face towards the east.</summary>
    [Key(Game = "East", Extension = ".png", Format = TextFormat.Path)]
    public string? East
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The face towards the west.</summary>
    [Key(Game = "West", Extension = ".png", Format = TextFormat.Path)]
    public string? West
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>How often this set is picked, beside the others.</summary>
    [Key(Game = "Weight", Min = 1)]
    public int Weight
    {
        get => Get(1);
        init => Put(value);
    }

    /// <summary>One texture for every face.</summary>
    public static implicit operator BlockFaces(string all) => new() { All = all };
}
