using System.Reflection;

namespace AssetGen.Definitions.Keys;

/// <summary>
/// Says what a key's value names, so that an editor can offer, describe and find it. On a map it is the keys that
/// name something, and on a record it is the definition's id. A key whose format is an item or an ingredient needs none,
/// and neither does one whose <see cref="KeyAttribute.Game"/> leads to a type that says it.
/// </summary>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Class, AllowMultiple = true)]
internal sealed class NamesAttribute : Attribute
{
    /// <param name="target">
    /// A type of asset, such as <c>Item</c>. Or the game's key that the value is written to, such as <c>Item.Icon</c>,
    /// whose ids, choices or folders then follow from <c>game/shapes/</c>.
    /// </param>
    public NamesAttribute(string target) => Target = target;

    public NamesAttribute(NameSort sort) => Sort = sort;

    public string? Target { get; }

    /// <summary>Counts only where there is no <see cref="Target"/>.</summary>
    public NameSort Sort { get; }

    public static IReadOnlyList<NamesAttribute> On(MemberInfo member) =>
        [.. member.GetCustomAttributes<NamesAttribute>()];
}

/// <summary>What a key can name that the game's shapes do not describe.</summary>
internal enum NameSort
{
    /// <summary>The author coins the name, or there is no list of such names.</summary>
    Nothing,
    Bench,

    /// <summary>A tab of the bench that the key <c>bench</c> beside it names.</summary>
    BenchTab,

    /// <summary>A tab of the creative library.</summary>
    LibraryTab,
    GatherType,

    /// <summary>One of the project's metals, ore blocks or gems.</summary>
    Material,

    /// <summary>A group of players.</summary>
    Group,

    /// <summary>One of the project's <c>positions</c>.</summary>
    Positions,

    /// <summary>An id of the type that the key <c>type</c> beside it names, or another tag.</summary>
    TagValue,

    /// <summary>One of the server's events.</summary>
    Event,

    /// <summary>A version of the game.</summary>
    Version,

    /// <summary>The whole key of a text.</summary>
    Text,

    /// <summary>The word that asks for a hitbox that follows the block's model.</summary>
    ModelHitbox,

    /// <summary>A finding's code.</summary>
    Code,

    /// <summary>The last part of a mask's name in the kind's folder under <c>assets/</c>.</summary>
    Variant,

    /// <summary>A model in the kind's folder under <c>assets/</c>.</summary>
    KindModel,

    /// <summary>A picture in the project, or one under <c>Common/</c> after <c>game:</c>.</summary>
    Mask,
    ProjectPicture,

    /// <summary>A picture in <c>assets/particle/</c>.</summary>
    ParticlePicture,
    EffectIcon,

    /// <summary>A sound file in the project.</summary>
    Sound,
    Template,

    /// <summary>The keys of the type that <c>game/kinds/patches.tsv</c> gives for the record.</summary>
    GameKeys,

    /// <summary>The author's own kinds that are part of this material.</summary>
    OwnParts,
}
