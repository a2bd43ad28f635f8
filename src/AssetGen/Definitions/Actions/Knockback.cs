using AssetGen.Definitions.Keys;

namespace AssetGen.Definitions;

/// <summary>How a hit throws its target.</summary>
public sealed record Knockback : Options
{
    /// <summary>Its strength.</summary>
    [Key(Game = "Force", Shorthand = true)]
    public double? Force
    {
        get => Get<double?>(null);
        init => Put(value);
    }

    /// <summary>
    /// <c>Point</c> throws away from the attacker, <c>Force</c> along <c>x</c>, <c>y</c> and <c>z</c>, and
    /// <c>Directional</c> pulls. By default it is that of the step's parent, or else the first two as the keys suggest.
    /// </summary>
    [Key(Game = "Type", Choices = ["Directional", "Point", "Force"])]
    public string? Type
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The direction's part to the attacker's side.</summary>
    [Key(Game = "Direction.X")]
    public double? X
    {
        get => Get<double?>(null);
        init => Put(value);
    }

    /// <summary>The direction's part upwards.</summary>
    [Key(Game = "Direction.Y")]
    public double? Y
    {
        get => Get<double?>(null);
        init => Put(value);
    }

    /// <summary>The direction's part towards the attacker; -1 throws away.</summary>
    [Key(Game = "Direction.Z")]
    public double? Z
    {
        get => Get<double?>(null);
        init => Put(value);
    }

    /// <summary>Whether it is added to the target's speed, or replaces it.</summary>
    [Key(Game = "VelocityType", Choices = ["Add", "Set"])]
    public string? Velocity
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The share of its speed that the target keeps in the air.</summary>
    [Key(Game = "VelocityConfig.AirResistance", Min = 0, Max = 1)]
    public double? AirResistance
    {
        get => Get<double?>(null);
        init => Put(value);
    }

    /// <summary>The same at the speed of <c>threshold</c>.</summary>
    [Key(Game = "VelocityConfig.AirResistanceMax", Min = 0, Max = 1)]
    public double? AirResistanceMax
    {
        get => Get<double?>(null);
        init => Put(value);
    }

    /// <summary>The share of its speed that the target keeps on the ground.</summary>
    [Key(Game = "VelocityConfig.GroundResistance", Min = 0, Max = 1)]
    public double? GroundResistance
    {
        get => Get<double?>(null);
        init => Put(value);
    }

    /// <summary>The same at the speed of <c>threshold</c>.</summary>
    [Key(Game = "VelocityConfig.GroundResistanceMax", Min = 0, Max = 1)]
    public double? GroundResistanceMax
    {
        get => Get<double?>(null);
        init => Put(value);
    }

    /// <summary>The speed at which the two <c>Max</c> figures hold.</summary>
    [Key(Game = "VelocityConfig.Threshold")]
    public double? Threshold
    {
        get => Get<double?>(null);
        init => Put(value);
    }

    /// <summary>How resistance changes up to <c>threshold</c>.</summary>
    [Key(Game = "VelocityConfig.Style", Choices = ["Linear", "Exp"])]
    public string? Curve
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>Lets the value of <c>force</c> stand for the whole.</summary>
    public static implicit operator Knockback(double force) => new() { Force = force };
}
