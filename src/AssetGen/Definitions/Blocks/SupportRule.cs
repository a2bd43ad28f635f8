using AssetGen.Definitions.Keys;

namespace AssetGen.Definitions;

/// <summary>A neighbour that holds a block up. All that the rule names must be true of it.</summary>
public sealed record SupportRule : Options
{
    /// <summary>The type of the face that the neighbour offers, such as <c>Full</c> or <c>Shelf</c>.</summary>
    [Key(Game = "FaceType", Shorthand = true, Format = TextFormat.Id)]
    public string? Face
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The id of the neighbour.</summary>
    [Key(Game = "BlockTypeId", Format = TextFormat.Id)]
    [Names("BlockType")]
    public string? Block
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The id of a fluid in the neighbour's place.</summary>
    [Key(Game = "FluidId", Format = TextFormat.Id)]
    [Names("Fluid")]
    public string? Fluid
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The type of face that the block itself must offer on that side.</summary>
    [Key(Game = "SelfFaceType", Format = TextFormat.Id)]
    public string? OwnFace
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>A tag that the neighbour has, such as <c>Type=Soil</c>.</summary>
    [Key(Game = "TagId")]
    public string? Tag
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>Whether such a neighbour holds the block, makes no difference, or breaks it.</summary>
    [Key(Game = "Support", Choices = ["Required", "Ignored", "Disallowed"])]
    public string? Counts
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>Whether the side turns with the block.</summary>
    [Key(Game = "Rotate")]
    public bool? Rotates
    {
        get => Get<bool?>(null);
        init => Put(value);
    }

    /// <summary>Whether support passes on through this rule, as far as <c>supportReach</c>.</summary>
    [Key(Game = "AllowSupportPropagation")]
    public bool? Propagates
    {
        get => Get<bool?>(null);
        init => Put(value);
    }

    /// <summary>Lets the value of <c>face</c> stand for the whole.</summary>
    public static implicit operator SupportRule(string face) => new() { Face = face };
}
