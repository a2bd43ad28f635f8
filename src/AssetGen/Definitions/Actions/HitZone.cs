using AssetGen.Definitions.Keys;

namespace AssetGen.Definitions;

/// <summary>What a hit does from a certain side or on a certain part.</summary>
public sealed record HitZone : Options
{
    /// <summary>Under <c>angled</c>, the side in degrees; 180 is the back.</summary>
    [Key(Game = "Angle")]
    public double? Angle
    {
        get => Get<double?>(null);
        init => Put(value);
    }

    /// <summary>Under <c>angled</c>, how many degrees from <c>angle</c> still count. Without it, no hit does.</summary>
    [Key(Game = "AngleDistance", Min = 0)]
    public double? Within
    {
        get => Get<double?>(null);
        init => Put(value);
    }

    /// <summary>The damage that it deals, by cause. It has neither the step's class nor its spread.</summary>
    [Key(Game = "DamageCalculator.BaseDamage")]
    public IReadOnlyDictionary<string, double> Damage
    {
        get => GetMap<double>();
        init => Put(value);
    }

    /// <summary>How a hit throws its target.</summary>
    [Key(Game = "DamageEffects.Knockback")]
    public Knockback? Knockback
    {
        get => Get<Knockback?>(null);
        init => Put(value);
    }

    /// <summary>The id of the sound of a hit, for those nearby.</summary>
    [Key(Game = "DamageEffects.WorldSoundEventId", Format = TextFormat.Id)]
    public string? HitSound
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The id of the sound of a hit, for the attacker.</summary>
    [Key(Game = "DamageEffects.LocalSoundEventId", Format = TextFormat.Id)]
    public string? HitLocalSound
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The particles where a hit lands.</summary>
    [Key(Game = "DamageEffects.WorldParticles")]
    public IReadOnlyList<ModelParticles> HitParticles
    {
        get => GetList<ModelParticles>();
        init => Put(value);
    }
}
