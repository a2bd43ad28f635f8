using AssetGen.Definitions.Keys;

namespace AssetGen.Definitions;

/// <summary>How an item looks and sounds while a stat of its holder is in a range.</summary>
public sealed record StatLook : Options
{
    /// <summary>The least and the most, such as <c>[100, 100]</c>.</summary>
    [Key(Game = "Condition", Required = true)]
    public IReadOnlyList<double> Range
    {
        get => GetList<double>();
        init => Put(value);
    }

    /// <summary>Whether <c>range</c> is in points, or in percent of the stat's most.</summary>
    [Key(Game = "ConditionValueType", Choices = ["Absolute", "Percent"])]
    public string? Unit
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The path under <c>Common/</c> of the model that it then has.</summary>
    [Key(Game = "Model", Format = TextFormat.Path, Extension = ".blockymodel")]
    public string? Model
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The path under <c>Common/</c> of the texture that it then has.</summary>
    [Key(Game = "Texture", Format = TextFormat.Path, Extension = ".png")]
    public string? Texture
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The id of an effect that is drawn over its model.</summary>
    [Key(Game = "ModelVFXId", Format = TextFormat.Id)]
    public string? ModelEffect
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>Particles on its model, as others see it.</summary>
    [Key(Game = "Particles")]
    public IReadOnlyList<ModelParticles> Particles
    {
        get => GetList<ModelParticles>();
        init => Put(value);
    }

    /// <summary>Particles on its model, as its holder sees it.</summary>
    [Key(Game = "FirstPersonParticles")]
    public IReadOnlyList<ModelParticles> FirstPersonParticles
    {
        get => GetList<ModelParticles>();
        init => Put(value);
    }

    /// <summary>The id of a sound that those nearby hear.</summary>
    [Key(Game = "WorldSoundEventId", Format = TextFormat.Id)]
    public string? Sound
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The id of a sound that its holder hears.</summary>
    [Key(Game = "LocalSoundEventId", Format = TextFormat.Id)]
    public string? LocalSound
    {
        get => Get<string?>(null);
        init => Put(value);
    }
}
