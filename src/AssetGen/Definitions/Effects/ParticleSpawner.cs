using System.Text.Json.Nodes;
using AssetGen.Definitions.Keys;

namespace AssetGen.Definitions;

/// <summary>One source of particles. A range is one number, or the least and the most.</summary>
public sealed record ParticleSpawner : Options
{
    /// <summary>The preset that supplies the keys left out here; by default the system's.</summary>
    [Key(Shorthand = true)]
    public ParticlePreset? Preset
    {
        get => Get<ParticlePreset?>(null);
        init => Put(value);
    }

    /// <summary>The colour, as <c>#RRGGBB</c>; by default the system's, or white.</summary>
    [Key(Format = TextFormat.Color)]
    public string Color
    {
        get => Get("#FFFFFF");
        init => Put(value);
    }

    /// <summary>
    /// A picture's name in <c>assets/particle/</c>, yours or <c>glow</c>, <c>spark</c> or <c>smoke</c>; or a path under
    /// <c>Common/</c>.
    /// </summary>
    [Key(Format = TextFormat.Path)]
    [Names(NameSort.ParticlePicture)]
    [Names("Particle.Texture")]
    public string Texture
    {
        get => Get("glow");
        init => Put(value);
    }

    /// <summary>
    /// <c>true</c> adds its light to the scene, as fire does; <c>false</c> covers it and is lit by it, as smoke is.
    /// </summary>
    public bool Glows
    {
        get => Get(true);
        init => Put(value);
    }

    /// <summary>The range of particles a second.</summary>
    [Key(Min = 0)]
    [Figures(FigureList.Range)]
    public IReadOnlyList<double> Rate
    {
        get => Get<IReadOnlyList<double>>([10]);
        init => Put(value);
    }

    /// <summary>The range of particles in all; by default there is no end.</summary>
    [Key(Min = 1, Max = 10000)]
    [Figures(FigureList.Range)]
    public IReadOnlyList<int> Count
    {
        get => GetList<int>();
        init => Put(value);
    }

    /// <summary>All of <c>count</c> appear at once.</summary>
    public bool Burst
    {
        get => Get(false);
        init => Put(value);
    }

    /// <summary>The range of seconds that a particle lives.</summary>
    [Key(Min = 0)]
    [Figures(FigureList.Range)]
    public IReadOnlyList<double> Life
    {
        get => Get<IReadOnlyList<double>>([1]);
        init => Put(value);
    }

    /// <summary>The range of a particle's scale.</summary>
    [Key(Min = 0)]
    [Figures(FigureList.Range)]
    public IReadOnlyList<double> Size
    {
        get => Get<IReadOnlyList<double>>([0.2]);
        init => Put(value);
    }

    /// <summary>The range of its speed at the start.</summary>
    [Figures(FigureList.Range)]
    public IReadOnlyList<double> Speed
    {
        get => GetList<double>();
        init => Put(value);
    }

    /// <summary>The range of its direction around the vertical, in degrees.</summary>
    [Key(Min = -360, Max = 360)]
    [Figures(FigureList.Range)]
    public IReadOnlyList<double> Yaw
    {
        get => Get<IReadOnlyList<double>>([-180, 180]);
        init => Put(value);
    }

    /// <summary>The range of its direction above the horizontal, in degrees.</summary>
    [Key(Min = -360, Max = 360)]
    [Figures(FigureList.Range)]
    public IReadOnlyList<double> Pitch
    {
        get => Get<IReadOnlyList<double>>([-90, 90]);
        init => Put(value);
    }

    /// <summary>How far from the spawner particles appear, as one number or <c>[x, y, z]</c>.</summary>
    [Key(Min = 0)]
    [Figures(FigureList.Size)]
    public IReadOnlyList<double> Area
    {
        get => GetList<double>();
        init => Put(value);
    }

    /// <summary>The spawner's place in the system, as <c>[x, y, z]</c>.</summary>
    [Figures(FigureList.Point)]
    public IReadOnlyList<double> Offset
    {
        get => GetList<double>();
        init => Put(value);
    }

    /// <summary>Seconds before the spawner starts.</summary>
    [Key(Min = 0)]
    public double? Delay
    {
        get => Get<double?>(null);
        init => Put(value);
    }

    /// <summary>Forces on its particles.</summary>
    public IReadOnlyList<ParticleAttractor> Attractors
    {
        get => GetList<ParticleAttractor>();
        init => Put(value);
    }

    /// <summary>How a particle changes over its life; by default it fades out.</summary>
    public IReadOnlyList<ParticleFrame> Frames
    {
        get => GetList<ParticleFrame>();
        init => Put(value);
    }

    /// <summary>Any of the game's own JSON keys, merged into the spawner's file last.</summary>
    [Names(NameSort.GameKeys)]
    public JsonObject? Set
    {
        get => Get<JsonObject?>(null);
        init => Put(value);
    }

    /// <summary>
    /// The id of a finished spawner, the game's or the pack's. Only <c>offset</c> and <c>delay</c> go with it.
    /// </summary>
    [Key(Format = TextFormat.Id)]
    [Names("ParticleSpawner")]
    public string? Use
    {
        get => Get<string?>(null);
        init => Put(value);
    }
}

/// <summary>A force on particles.</summary>
public sealed record ParticleAttractor : Options
{
    /// <summary>A steady acceleration as <c>[x, y, z]</c>, such as <c>[0, -5, 0]</c> for gravity.</summary>
    [Figures(FigureList.Point)]
    public IReadOnlyList<double> Acceleration
    {
        get => GetList<double>();
        init => Put(value);
    }

    /// <summary>Acceleration away from the centre; a negative one pulls towards it.</summary>
    public double? Radial
    {
        get => Get<double?>(null);
        init => Put(value);
    }

    /// <summary>Acceleration around the vertical through the centre.</summary>
    public double? Swirl
    {
        get => Get<double?>(null);
        init => Put(value);
    }

    /// <summary>The centre as <c>[x, y, z]</c>; by default the spawner.</summary>
    [Figures(FigureList.Point)]
    public IReadOnlyList<double> Center
    {
        get => GetList<double>();
        init => Put(value);
    }

    /// <summary>How far from the centre it acts.</summary>
    [Key(Min = 0)]
    public double? Radius
    {
        get => Get<double?>(null);
        init => Put(value);
    }

    /// <summary>The game's damping multiplier, as one number or <c>[x, y, z]</c>.</summary>
    [Key(Min = 0)]
    [Figures(FigureList.Size)]
    public IReadOnlyList<double> Damping
    {
        get => GetList<double>();
        init => Put(value);
    }
}

/// <summary>A key frame of a particle's life.</summary>
public sealed record ParticleFrame : Options
{
    /// <summary>A frame at this percentage of the particle's life.</summary>
    public ParticleFrame(int at) => At = at;

    /// <summary>The percentage of the particle's life.</summary>
    [Key(Required = true, Min = 0, Max = 100)]
    public int At
    {
        get => Get(0);
        init => Put(value);
    }

    /// <summary>Its colour then, as <c>#RRGGBB</c>.</summary>
    [Key(Format = TextFormat.Color)]
    public string? Color
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>Its opacity then.</summary>
    [Key(Min = 0, Max = 1)]
    public double? Opacity
    {
        get => Get<double?>(null);
        init => Put(value);
    }

    /// <summary>The range of its scale then, where 1 is its <c>size</c>.</summary>
    [Key(Min = 0)]
    [Figures(FigureList.Range)]
    public IReadOnlyList<double> Scale
    {
        get => GetList<double>();
        init => Put(value);
    }

    /// <summary>The range of its turn then, in degrees.</summary>
    [Figures(FigureList.Range)]
    public IReadOnlyList<double> Rotation
    {
        get => GetList<double>();
        init => Put(value);
    }
}
