using AssetGen.Definitions.Keys;

namespace AssetGen.Definitions;

/// <summary>The animations of a player who holds an item.</summary>
public sealed record HeldAnimations : Options
{
    /// <summary>The id of a finished set, in place of the other keys.</summary>
    [Key(Form = GameForm.Reference, Shorthand = true, Format = TextFormat.Id)]
    public string? Use
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The id of the set that gives every animation that <c>clips</c> does not.</summary>
    [Key(Game = "Parent", Format = TextFormat.Id)]
    public string? Parent
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>Animations by name, such as <c>Consume</c>.</summary>
    [Key(Game = "Animations")]
    public IReadOnlyDictionary<string, AnimationClip> Clips
    {
        get => GetMap<AnimationClip>();
        init => Put(value);
    }

    /// <summary>Lets the value of <c>use</c> stand for the whole.</summary>
    public static implicit operator HeldAnimations(string use) => new() { Use = use };
}

/// <summary>One animation of a player. Each file is a path under <c>Common/</c>.</summary>
public sealed record AnimationClip : Options
{
    /// <summary>As the player sees it.</summary>
    [Key(Game = "FirstPerson", Format = TextFormat.Path, Extension = ".blockyanim")]
    public string? FirstPerson
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>As others see it.</summary>
    [Key(Game = "ThirdPerson", Format = TextFormat.Path, Extension = ".blockyanim")]
    public string? ThirdPerson
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>As others see it while the player moves.</summary>
    [Key(Game = "ThirdPersonMoving", Format = TextFormat.Path, Extension = ".blockyanim")]
    public string? ThirdPersonMoving
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>Multiplies its speed.</summary>
    [Key(Game = "Speed", Min = 0)]
    public double? Speed
    {
        get => Get<double?>(null);
        init => Put(value);
    }

    /// <summary>Whether it repeats.</summary>
    [Key(Game = "Looping")]
    public bool? Looping
    {
        get => Get<bool?>(null);
        init => Put(value);
    }
}
