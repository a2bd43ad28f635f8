using AssetGen.Definitions.Keys;

namespace AssetGen.Definitions;

/// <summary>How players move on a block.</summary>
public sealed record BlockMovement : Options
{
    /// <summary>Whether it can be climbed, as a ladder.</summary>
    [Key(Game = "IsClimbable")]
    public bool? Climbable
    {
        get => Get<bool?>(null);
        init => Put(value);
    }

    /// <summary>Whether it throws up what lands on it.</summary>
    [Key(Game = "IsBouncy")]
    public bool? Bouncy
    {
        get => Get<bool?>(null);
        init => Put(value);
    }

    /// <summary>The speed at which it does so.</summary>
    [Key(Game = "BounceVelocity", Min = 0)]
    public double? BounceSpeed
    {
        get => Get<double?>(null);
        init => Put(value);
    }

    /// <summary>Multiplies the speed of walking.</summary>
    [Key(Game = "HorizontalSpeedMultiplier", Min = 0)]
    public double? Speed
    {
        get => Get<double?>(null);
        init => Put(value);
    }

    /// <summary>Multiplies the force of a jump.</summary>
    [Key(Game = "JumpForceMultiplier", Min = 0)]
    public double? Jump
    {
        get => Get<double?>(null);
        init => Put(value);
    }
}
