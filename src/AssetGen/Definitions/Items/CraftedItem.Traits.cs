using AssetGen.Definitions.Keys;

namespace AssetGen.Definitions;

// Each of these keys settles one of the game's values, whatever the kind of item.
public abstract partial record CraftedItem
{
    /// <summary>
    /// Leaves out all that is only usual for its kind, such as a level, a tab, sounds and a made-up name. <c>import</c>
    /// uses it to give a file just as it was.
    /// </summary>
    public bool Bare
    {
        get => Get(false);
        init => Put(value);
    }

    /// <summary>
    /// Written into its file as it is, in place of <c>name</c>: the whole key of a text that it shares, or words that
    /// are never translated.
    /// </summary>
    public string? LiteralName
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>As <c>literalName</c>, in place of <c>description</c>.</summary>
    public string? LiteralDescription
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>Its tags in place of the usual ones, such as <c>{ Type: Weapon, Family: [Sword, Iron] }</c>.</summary>
    public IReadOnlyDictionary<string, IReadOnlyList<string>> Tags
    {
        get => GetMap<IReadOnlyList<string>>();
        init => Put(value);
    }

    /// <summary>Multiplies its size in the hand.</summary>
    [Key(Min = 0.001)]
    public double? HeldScale
    {
        get => Get<double?>(null);
        init => Put(value);
    }

    /// <summary>The light that it gives off in the hand and on the ground. A block gives off its own instead.</summary>
    public ItemLight? HeldLight
    {
        get => Get<ItemLight?>(null);
        init => Put(value);
    }

    /// <summary>The id of the animations of a player who holds it, such as <c>Item</c> or <c>Block</c>.</summary>
    [Key(Format = TextFormat.Id)]
    public string? Animations
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>Ids of root interactions by their cause, such as <c>{ Secondary: Block_Secondary }</c>.</summary>
    [Key(Format = TextFormat.Id)]
    public IReadOnlyDictionary<string, string> Interactions
    {
        get => GetMap<string>();
        init => Put(value);
    }

    /// <summary>Whether a player can lose it by dying.</summary>
    public bool? DropOnDeath
    {
        get => Get<bool?>(null);
        init => Put(value);
    }

    /// <summary>Multiplies how long it burns, if it counts as the resource type <c>Fuel</c>.</summary>
    [Key(Min = 0)]
    public double? FuelQuality
    {
        get => Get<double?>(null);
        init => Put(value);
    }

    /// <summary>The id of the set of items that it belongs to, which the game calls <c>Set</c>.</summary>
    [Key(Format = TextFormat.Id)]
    public string? ItemSet
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>Whether the creative library hides it as a variant of another item.</summary>
    public bool? Hidden
    {
        get => Get<bool?>(null);
        init => Put(value);
    }

    /// <summary>How it looks and behaves where it is placed, for an item that is a block.</summary>
    public PlacedBlock? Placed
    {
        get => Get<PlacedBlock?>(null);
        init => Put(value);
    }

    /// <summary>
    /// The path under <c>Common/</c> of the <c>.blockyanim</c> that it plays where it lies on the ground.
    /// </summary>
    [Key(Format = TextFormat.Path)]
    public string? DroppedAnimation
    {
        get => Get<string?>(null);
        init => Put(value);
    }
}
