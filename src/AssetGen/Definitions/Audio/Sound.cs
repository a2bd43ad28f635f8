using AssetGen.Definitions.Keys;

namespace AssetGen.Definitions;

/// <summary>A sound event: one or more layers that play together.</summary>
public sealed record Sound : Definition
{
    /// <summary>An event whose files or layers are still to be given.</summary>
    public Sound(string id) => Id = id;

    /// <summary>
    /// The files of its first layer, of which one is picked each time: Ogg Vorbis, WAV, MP3 or FLAC files in the
    /// project, or paths under <c>Common/</c> that start with <c>Sounds/</c>.
    /// </summary>
    [Key(Shorthand = true, Alias = "file", Format = TextFormat.Path)]
    [Names(NameSort.Sound)]
    [Names("SoundEventLayer.Files")]
    public IReadOnlyList<string> Files
    {
        get => GetList<string>();
        init => Put(value);
    }

    /// <summary>More layers, each with its own files.</summary>
    public IReadOnlyList<SoundLayer> Layers
    {
        get => GetList<SoundLayer>();
        init => Put(value);
    }

    /// <summary>Decibels added to every layer.</summary>
    [Key(Min = -100, Max = 10)]
    public double? Volume
    {
        get => Get<double?>(null);
        init => Put(value);
    }

    /// <summary>Semitones added to every layer.</summary>
    [Key(Min = -12, Max = 12)]
    public double? Pitch
    {
        get => Get<double?>(null);
        init => Put(value);
    }

    /// <summary>For layers that do not say: the decibels by which each play may differ.</summary>
    [Key(Min = -100, Max = 10)]
    [Figures(FigureList.Spread)]
    public IReadOnlyList<double> RandomVolume
    {
        get => GetList<double>();
        init => Put(value);
    }

    /// <summary>For layers that do not say: the semitones by which each play may differ.</summary>
    [Key(Min = -12, Max = 12)]
    [Figures(FigureList.Spread)]
    public IReadOnlyList<double> RandomPitch
    {
        get => GetList<double>();
        init => Put(value);
    }

    /// <summary>For layers that do not say: whether they repeat until stopped.</summary>
    public bool Looping
    {
        get => Get(false);
        init => Put(value);
    }

    /// <summary>
    /// It comes from a place in the world, so converted files become mono. <c>false</c> makes them stereo.
    /// </summary>
    public bool Positional
    {
        get => Get(true);
        init => Put(value);
    }

    /// <summary>
    /// Blocks at which it starts to fade, and beyond which it is not heard. One number is the latter.
    /// </summary>
    [Key(Min = 0)]
    [Figures(FigureList.Range)]
    public IReadOnlyList<double> Distance
    {
        get => Get<IReadOnlyList<double>>([2, 16]);
        init => Put(value);
    }

    /// <summary>The most copies of it that play at once.</summary>
    [Key(Min = 1, Max = 100)]
    public int? MaxInstances
    {
        get => Get<int?>(null);
        init => Put(value);
    }

    /// <summary>The id of an audio category, such as <c>AudioCat_UI</c>.</summary>
    [Key(Format = TextFormat.Id)]
    [Names("AudioCategory")]
    public string? Category
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>Leaves out the usual <c>distance</c>, as <c>import</c> does for a file that has none.</summary>
    public bool Bare
    {
        get => Get(false);
        init => Put(value);
    }

    /// <summary>Its subfolder of <c>Server/Audio/SoundEvents/</c>. The game ignores subfolders.</summary>
    [Key(Format = TextFormat.Path)]
    [Names(NameSort.Nothing)]
    public string? Folder
    {
        get => Get<string?>(null);
        init => Put(value);
    }
}

/// <summary>One voice of a sound event.</summary>
public sealed record SoundLayer : Options
{
    /// <summary>Its files, named as the sound's are. One is picked each time.</summary>
    [Key(Required = true, Shorthand = true, Alias = "file", Format = TextFormat.Path)]
    [Names(NameSort.Sound)]
    [Names("SoundEventLayer.Files")]
    public IReadOnlyList<string> Files
    {
        get => GetList<string>();
        init => Put(value);
    }

    /// <summary>Decibels added to this layer.</summary>
    [Key(Min = -100, Max = 10)]
    public double? Volume
    {
        get => Get<double?>(null);
        init => Put(value);
    }

    /// <summary>Decibels by which each play may differ: one number for both ways, or <c>[down, up]</c>.</summary>
    [Key(Min = -100, Max = 10)]
    [Figures(FigureList.Spread)]
    public IReadOnlyList<double> RandomVolume
    {
        get => GetList<double>();
        init => Put(value);
    }

    /// <summary>Semitones by which each play may differ: one number for both ways, or <c>[down, up]</c>.</summary>
    [Key(Min = -12, Max = 12)]
    [Figures(FigureList.Spread)]
    public IReadOnlyList<double> RandomPitch
    {
        get => GetList<double>();
        init => Put(value);
    }

    /// <summary>It repeats until stopped.</summary>
    public bool Looping
    {
        get => Get(false);
        init => Put(value);
    }

    /// <summary>Seconds before it starts.</summary>
    [Key(Min = 0)]
    public double? Delay
    {
        get => Get<double?>(null);
        init => Put(value);
    }

    /// <summary>The percentage of plays in which it is heard.</summary>
    [Key(Min = 0, Max = 100)]
    public int? Chance
    {
        get => Get<int?>(null);
        init => Put(value);
    }

    /// <summary>How many other files play before one can come again.</summary>
    [Key(Min = 0, Max = 32)]
    public int? NoRepeat
    {
        get => Get<int?>(null);
        init => Put(value);
    }
}
