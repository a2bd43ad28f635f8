using AssetGen.Definitions.Keys;

namespace AssetGen.Definitions;

/// <summary>How a player places a block.</summary>
public sealed record BlockPlacing : Options
{
    /// <summary>
    /// What decides its turn, such as <c>FacingPlayer</c>, <c>StairFacingPlayer</c> or <c>BlockNormal</c>.
    /// </summary>
    [Key(Game = "RotationMode", Format = TextFormat.Id)]
    public string? Rotation
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>Whether a player can turn it with the key for that.</summary>
    [Key(Game = "AllowRotationKey")]
    public bool? RotationKey
    {
        get => Get<bool?>(null);
        init => Put(value);
    }

    /// <summary>Whether it can take the place of a block that is not solid.</summary>
    [Key(Game = "PlaceInEmptyBlocks")]
    public bool? InEmptyBlocks
    {
        get => Get<bool?>(null);
        init => Put(value);
    }

    /// <summary>Whether it is shown where it would go.</summary>
    [Key(Game = "BlockPreviewVisibility", Choices = ["Default", "AlwaysVisible", "AlwaysHidden"])]
    public string? Preview
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The id of the block that is placed instead on a wall.</summary>
    [Key(Game = "WallPlacementOverrideBlockId", Format = TextFormat.Id)]
    public string? OnWall
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The id of the block that is placed instead on a floor.</summary>
    [Key(Game = "FloorPlacementOverrideBlockId", Format = TextFormat.Id)]
    public string? OnFloor
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The id of the block that is placed instead on a ceiling.</summary>
    [Key(Game = "CeilingPlacementOverrideBlockId", Format = TextFormat.Id)]
    public string? OnCeiling
    {
        get => Get<string?>(null);
        init => Put(value);
    }
}
