using AssetGen.Definitions.Keys;

namespace AssetGen.Definitions;

/// <summary>A named group of ids, for the TagCore library.</summary>
public sealed record Tag : Definition
{
    /// <summary>A tag such as <c>gemworks:bars</c>, whose values are still to be given.</summary>
    public Tag(string id) => Id = id;

    /// <summary>The id, as <c>namespace:path</c>. Without a namespace it is in <c>hytale</c>.</summary>
    [Key(Required = true)]
    public override string Id
    {
        get => Get("");
        init => Put(value);
    }

    /// <summary>What its values are ids of.</summary>
    public TagType Type
    {
        get => Get(TagType.Item);
        init => Put(value);
    }

    /// <summary>
    /// Ids; patterns with <c>*</c> or <c>?</c> over the pack's own ids; and the pack's other tags, each with <c>#</c>
    /// in front.
    /// </summary>
    [Key(Shorthand = true)]
    [Names(NameSort.TagValue)]
    public IReadOnlyList<string> Values
    {
        get => GetList<string>();
        init => Put(value);
    }

    /// <summary>Tags of other mods that it includes. They cannot be checked.</summary>
    public IReadOnlyList<string> External
    {
        get => GetList<string>();
        init => Put(value);
    }
}

/// <summary>What a tag holds.</summary>
public enum TagType
{
    /// <summary>Items.</summary>
    Item,

    /// <summary>Blocks.</summary>
    Block,

    /// <summary>Creatures and characters, by their role.</summary>
    Entity,

    /// <summary>Biomes.</summary>
    Biome,

    /// <summary>Entity effects.</summary>
    Effect,

    /// <summary>Fluids.</summary>
    Fluid,

    /// <summary>Causes of damage.</summary>
    DamageType,

    /// <summary>Sound events.</summary>
    Sound,

    /// <summary>Environments.</summary>
    Environment,

    /// <summary>Sections of the creative library.</summary>
    ItemCategory,

    /// <summary>Root interactions.</summary>
    RootInteraction,

    /// <summary>Emotes.</summary>
    Emote,

    /// <summary>Stats, such as health.</summary>
    EntityStatType,

    /// <summary>Particle systems.</summary>
    Particle,
}
