using AssetGen.Definitions.Keys;

namespace AssetGen.Definitions;

/// <summary>A particle system and its spawners.</summary>
public sealed record ParticleSystem : Definition
{
    /// <summary>A system whose preset or spawners are still to be given.</summary>
    public ParticleSystem(string id) => Id = id;

    /// <summary>A ready-made spawner. With <c>spawners</c>, it is what each of them starts from.</summary>
    [Key(Shorthand = true)]
    public ParticlePreset? Preset
    {
        get => Get<ParticlePreset?>(null);
        init => Put(value);
    }

    /// <summary>The colour that presets derive theirs from, as <c>#RRGGBB</c>.</summary>
    [Key(Format = TextFormat.Color)]
    public string? Color
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The spawners, whose ids are the system's with <c>_1</c>, <c>_2</c> and so on.</summary>
    [Key(Alias = "spawner")]
    public IReadOnlyList<ParticleSpawner> Spawners
    {
        get => GetList<ParticleSpawner>();
        init => Put(value);
    }

    /// <summary>Seconds until the system ends; by default it lasts as long as its spawners.</summary>
    [Key(Min = 0)]
    public double? Duration
    {
        get => Get<double?>(null);
        init => Put(value);
    }

    /// <summary>Blocks beyond which it is not drawn.</summary>
    [Key(Min = 0)]
    public double? CullDistance
    {
        get => Get<double?>(null);
        init => Put(value);
    }

    /// <summary>Its subfolder of <c>Server/Particles/</c>. The game ignores subfolders.</summary>
    [Key(Format = TextFormat.Path)]
    [Names(NameSort.Nothing)]
    public string? Folder
    {
        get => Get<string?>(null);
        init => Put(value);
    }
}

/// <summary>A ready-made spawner that takes one colour.</summary>
public enum ParticlePreset
{
    /// <summary>Bright specks that fly up and fall.</summary>
    Sparks,

    /// <summary>Puffs that rise, grow and fade.</summary>
    Smoke,

    /// <summary>A soft light that pulses in place.</summary>
    Glow,

    /// <summary>One flash of specks in all directions.</summary>
    Burst,
}
