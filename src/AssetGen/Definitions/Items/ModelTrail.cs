using AssetGen.Definitions.Keys;

namespace AssetGen.Definitions;

/// <summary>A trail that a place on a model draws.</summary>
public sealed record ModelTrail : Options
{
    /// <summary>The id of the trail, such as <c>Small_Flame</c>.</summary>
    [Key(Game = "TrailId", Shorthand = true, Required = true, Format = TextFormat.Id)]
    public string? Trail
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The name of the model's node that it follows, such as <c>Handle</c>.</summary>
    [Key(Game = "TargetNodeName")]
    public string? Node
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>Whose model that is.</summary>
    [Key(Game = "TargetEntityPart", Choices = ["Self", "Entity", "PrimaryItem", "SecondaryItem"])]
    public string? Part
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>Moves it along x, in blocks.</summary>
    [Key(Game = "PositionOffset.X")]
    public double? X
    {
        get => Get<double?>(null);
        init => Put(value);
    }

    /// <summary>Moves it along y, in blocks.</summary>
    [Key(Game = "PositionOffset.Y")]
    public double? Y
    {
        get => Get<double?>(null);
        init => Put(value);
    }

    /// <summary>Moves it along z, in blocks.</summary>
    [Key(Game = "PositionOffset.Z")]
    public double? Z
    {
        get => Get<double?>(null);
        init => Put(value);
    }

    /// <summary>Turns it to the side, in degrees.</summary>
    [Key(Game = "RotationOffset.Yaw")]
    public double? Yaw
    {
        get => Get<double?>(null);
        init => Put(value);
    }

    /// <summary>Turns it up or down, in degrees.</summary>
    [Key(Game = "RotationOffset.Pitch")]
    public double? Pitch
    {
        get => Get<double?>(null);
        init => Put(value);
    }

    /// <summary>Turns it about its length, in degrees.</summary>
    [Key(Game = "RotationOffset.Roll")]
    public double? Roll
    {
        get => Get<double?>(null);
        init => Put(value);
    }

    /// <summary>Lets the value of <c>trail</c> stand for the whole.</summary>
    public static implicit operator ModelTrail(string trail) => new() { Trail = trail };
}
