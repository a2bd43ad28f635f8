using AssetGen.Definitions.Keys;

namespace AssetGen.Definitions;

// The keys that say in the game's own terms what `material` and `texture` would otherwise settle.
public sealed partial record Block
{
    /// <summary>The faces of a cube, one by one. Of several sets, the game picks one for each block by weight.</summary>
    [Names("BlockType.Textures")]
    public IReadOnlyList<BlockFaces> Textures
    {
        get => GetList<BlockFaces>();
        init => Put(value);
    }

    /// <summary>Its group, which transitions and block sets name; by default its material.</summary>
    [Key(Format = TextFormat.Id)]
    [Names(NameSort.Nothing)]
    public string? Group
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>What a tool must have power over to break it, such as <c>Rocks</c> or <c>OreIron</c>.</summary>
    [Key(Format = TextFormat.Id)]
    [Names(NameSort.GatherType)]
    public string? GatherType
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The colour of its debris; by default its own.</summary>
    [Key(Format = TextFormat.Color)]
    public string? ParticleColor
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The id of its debris, such as <c>Stone</c>.</summary>
    [Key(Format = TextFormat.Id)]
    [Names("BlockParticleSet")]
    public string? ParticleSetId
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The id of its sounds when it is walked on, hit and broken, such as <c>Stone</c>.</summary>
    [Key(Format = TextFormat.Id)]
    [Names("BlockSoundSet")]
    public string? BlockSoundSetId
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The texture that it spreads over the edges of its neighbours, named as <c>texture</c> is.</summary>
    [Key(Format = TextFormat.Path)]
    [Names("BlockType.TransitionTexture")]
    public string? TransitionTexture
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The groups of the neighbours that it spreads over.</summary>
    [Key(Format = TextFormat.Id)]
    [Names(NameSort.Nothing)]
    public IReadOnlyList<string> TransitionToGroups
    {
        get => GetList<string>();
        init => Put(value);
    }
}
