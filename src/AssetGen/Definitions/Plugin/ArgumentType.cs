using System.Diagnostics.CodeAnalysis;

namespace AssetGen.Definitions;

/// <summary>What an argument takes. Each but <c>flag</c> is the constant of that name in the game's <c>ArgTypes</c>.</summary>
[SuppressMessage("Naming", "CA1720:Identifier contains type name", Justification = "These are the game's names.")]
public enum ArgumentType
{
    /// <summary>A word, or a text in quotes.</summary>
    String,

    /// <summary>The rest of the line.</summary>
    GreedyString,

    /// <summary>A switch with no value, typed as <c>--name</c>.</summary>
    Flag,

    /// <summary><c>true</c> or <c>false</c>.</summary>
    Boolean,

    /// <summary>A whole number.</summary>
    Integer,

    /// <summary>A number, as a Java <c>float</c>.</summary>
    Float,

    /// <summary>A number, as a Java <c>double</c>.</summary>
    Double,

    /// <summary>A UUID.</summary>
    Uuid,

    /// <summary>A UUID, or an online player's name.</summary>
    PlayerUuid,

    /// <summary>An online player.</summary>
    PlayerRef,

    /// <summary>Any player's profile, by name or UUID.</summary>
    GameProfileLookup,

    /// <summary>Any player's profile, as a future.</summary>
    GameProfileLookupAsync,

    /// <summary>An entity's UUID.</summary>
    EntityId,

    /// <summary>A world.</summary>
    World,

    /// <summary>A game mode.</summary>
    GameMode,

    /// <summary>A category of sounds.</summary>
    SoundCategory,

    /// <summary>A colour, like <c>#FF0000</c>.</summary>
    Color,

    /// <summary>A rate, like <c>30tps</c> or <c>33ms</c>.</summary>
    TickRate,

    /// <summary>A whole number, which <c>~</c> makes relative.</summary>
    RelativeInteger,

    /// <summary>A number, which <c>~</c> makes relative.</summary>
    RelativeFloat,

    /// <summary>One coordinate of a block.</summary>
    RelativeIntCoord,

    /// <summary>One coordinate.</summary>
    RelativeDoubleCoord,

    /// <summary>Three coordinates.</summary>
    RelativePosition,

    /// <summary>The three coordinates of a block.</summary>
    RelativeBlockPosition,

    /// <summary>The two coordinates of a chunk.</summary>
    RelativeChunkPosition,

    /// <summary>Two whole numbers.</summary>
    Vector2i,

    /// <summary>Three whole numbers.</summary>
    Vector3i,

    /// <summary>Three whole numbers, each of which <c>~</c> makes relative.</summary>
    RelativeVector3i,

    /// <summary>Pitch, yaw and roll.</summary>
    Rotation,

    /// <summary>A least and a greatest whole number.</summary>
    IntRange,

    /// <summary>A range, which <c>~</c> makes relative.</summary>
    RelativeIntRange,

    /// <summary>A sign of comparison, like <c>&gt;=</c>.</summary>
    IntegerComparisonOperator,

    /// <summary>A sign of arithmetic, like <c>+</c>.</summary>
    IntegerOperation,

    /// <summary>An item.</summary>
    ItemAsset,

    /// <summary>A block type.</summary>
    BlockTypeAsset,

    /// <summary>A block type's id.</summary>
    BlockTypeKey,

    /// <summary>A block type's index.</summary>
    BlockId,

    /// <summary>Blocks with weights.</summary>
    BlockPattern,

    /// <summary>A filter of blocks.</summary>
    BlockMask,

    /// <summary>A weight and a block type.</summary>
    WeightedBlockType,

    /// <summary>A thickness and a pattern of blocks.</summary>
    LayerEntryType,

    /// <summary>A model.</summary>
    ModelAsset,

    /// <summary>A weather.</summary>
    WeatherAsset,

    /// <summary>An environment.</summary>
    EnvironmentAsset,

    /// <summary>An entity effect.</summary>
    EffectAsset,

    /// <summary>An interaction.</summary>
    InteractionAsset,

    /// <summary>A root interaction.</summary>
    RootInteractionAsset,

    /// <summary>A particle system.</summary>
    ParticleSystem,

    /// <summary>A sound event.</summary>
    SoundEventAsset,

    /// <summary>An ambience.</summary>
    AmbienceFxAsset,

    /// <summary>A music container.</summary>
    MusicContainerAsset,

    /// <summary>An audio state.</summary>
    AudioStateAsset,

    /// <summary>A configuration of hitbox collisions.</summary>
    HitboxCollisionConfig,

    /// <summary>A configuration of repulsion.</summary>
    RepulsionConfig,
}
