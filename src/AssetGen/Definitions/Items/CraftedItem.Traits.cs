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
    [Names(NameSort.Text)]
    public string? LiteralName
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>As <c>literalName</c>, in place of <c>description</c>.</summary>
    [Names(NameSort.Text)]
    public string? LiteralDescription
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>Its tags in place of the usual ones, such as <c>{ Type: Weapon, Family: [Sword, Iron] }</c>.</summary>
    [Key(Game = "Tags")]
    public IReadOnlyDictionary<string, IReadOnlyList<string>> Tags
    {
        get => GetMap<IReadOnlyList<string>>();
        init => Put(value);
    }

    /// <summary>Multiplies its size in the hand.</summary>
    [Key(Game = "Scale", Min = 0.001)]
    public double? HeldScale
    {
        get => Get<double?>(null);
        init => Put(value);
    }

    /// <summary>The light that it gives off in the hand and on the ground. A block gives off its own instead.</summary>
    [Key(Game = "Light")]
    public ItemLight? HeldLight
    {
        get => Get<ItemLight?>(null);
        init => Put(value);
    }

    /// <summary>
    /// The path under <c>Common/</c> of the model that a block shows in the hand, in place of the placed one.
    /// </summary>
    [Key(Game = "Model", Format = TextFormat.Path, Extension = ".blockymodel")]
    public string? HeldModel
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The path under <c>Common/</c> of the texture of <c>heldModel</c>.</summary>
    [Key(Game = "Texture", Format = TextFormat.Path, Extension = ".png")]
    public string? HeldTexture
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The path under <c>Common/</c> of the animation that its model plays in the hand.</summary>
    [Key(Game = "Animation", Format = TextFormat.Path, Extension = ".blockyanim")]
    public string? HeldAnimation
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The id of a sound that plays while it is held.</summary>
    [Key(Game = "SoundEventId", Format = TextFormat.Id)]
    public string? HeldSound
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The particles on its model in the hand, as others see it.</summary>
    [Key(Game = "Particles")]
    public IReadOnlyList<ModelParticles> HeldParticles
    {
        get => GetList<ModelParticles>();
        init => Put(value);
    }

    /// <summary>The particles on its model as its holder sees it.</summary>
    [Key(Game = "FirstPersonParticles")]
    public IReadOnlyList<ModelParticles> FirstPersonParticles
    {
        get => GetList<ModelParticles>();
        init => Put(value);
    }

    /// <summary>The trails that its model draws as it moves.</summary>
    [Key(Game = "Trails")]
    public IReadOnlyList<ModelTrail> Trails
    {
        get => GetList<ModelTrail>();
        init => Put(value);
    }

    /// <summary>
    /// How it looks while a stat of its holder is in a range, by stat, such as <c>SignatureEnergy</c>.
    /// </summary>
    [Key(Game = "ItemAppearanceConditions")]
    public IReadOnlyDictionary<string, IReadOnlyList<StatLook>> StatLooks
    {
        get => GetMap<IReadOnlyList<StatLook>>();
        init => Put(value);
    }

    /// <summary>
    /// The animations of a player who holds it: the id of a set, such as <c>Item</c> or <c>Block</c>, or a set of its
    /// own.
    /// </summary>
    [Key(Game = "PlayerAnimationsId")]
    public HeldAnimations? Animations
    {
        get => Get<HeldAnimations?>(null);
        init => Put(value);
    }

    /// <summary>Whether its model is moved by its holder's animations.</summary>
    [Key(Game = "UsePlayerAnimations")]
    public bool? UsesPlayerAnimations
    {
        get => Get<bool?>(null);
        init => Put(value);
    }

    /// <summary>What it does, by cause, such as <c>{ Secondary: Block_Secondary }</c>.</summary>
    [Key(Game = "Interactions", Form = GameForm.Entries)]
    public IReadOnlyDictionary<string, ItemAction> Interactions
    {
        get => GetMap<ItemAction>();
        init => Put(value);
    }

    /// <summary>
    /// The parts of its interactions that are its own, by the name that they ask for: an attack such as
    /// <c>Swing_Left_Damage</c>, or a food's <c>Effect</c>.
    /// </summary>
    [Key(Game = "InteractionVars", Form = GameForm.Entries)]
    public IReadOnlyDictionary<string, ItemAction> Actions
    {
        get => GetMap<ItemAction>();
        init => Put(value);
    }

    /// <summary>Makes it a weapon; <c>true</c> is enough. It replaces all of a parent's.</summary>
    [Key(Game = "Weapon", Form = GameForm.Merged)]
    public ItemWeapon? Weapon
    {
        get => Get<ItemWeapon?>(null);
        init => Put(value);
    }

    /// <summary>Makes it a tool. It replaces all of a parent's.</summary>
    [Key(Game = "Tool")]
    public ItemTool? Tool
    {
        get => Get<ItemTool?>(null);
        init => Put(value);
    }

    /// <summary>Whether it can be used from the utility slot, as a torch or a shield is.</summary>
    [Key(Game = "Utility.Usable")]
    public bool? IsUtility
    {
        get => Get<bool?>(null);
        init => Put(value);
    }

    /// <summary>Whether an item in the utility slot can be held beside it.</summary>
    [Key(Game = "Utility.Compatible")]
    public bool? AllowsUtility
    {
        get => Get<bool?>(null);
        init => Put(value);
    }

    /// <summary>Whether the game counts it as something to consume.</summary>
    [Key(Game = "Consumable")]
    public bool? Consumable
    {
        get => Get<bool?>(null);
        init => Put(value);
    }

    /// <summary>Makes it a key to the portal type of this id.</summary>
    [Key(Game = "PortalKey.PortalType", Format = TextFormat.Id)]
    public string? Portal
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>How long the world behind its <c>portal</c> stays open.</summary>
    [Key(Game = "PortalKey.TimeLimitSeconds", Min = 0)]
    public int? PortalSeconds
    {
        get => Get<int?>(null);
        init => Put(value);
    }

    /// <summary>The id of the crosshair that its holder sees.</summary>
    [Key(Game = "Reticle", Format = TextFormat.Id)]
    public string? Reticle
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>
    /// From how many blocks away its holder can use a block, by game mode, such as <c>{ Adventure: 4 }</c>. The game's
    /// own are 5, and 6 in <c>Creative</c>.
    /// </summary>
    [Key(Game = "InteractionConfig.UseDistance", Min = 0)]
    public IReadOnlyDictionary<string, double> Reach
    {
        get => GetMap<double>();
        init => Put(value);
    }

    /// <summary>Whether what its holder aims at is outlined.</summary>
    [Key(Game = "InteractionConfig.DisplayOutlines")]
    public bool? Outlines
    {
        get => Get<bool?>(null);
        init => Put(value);
    }

    /// <summary>
    /// Its rank by cause and hand, such as <c>{ Secondary: { MainHand: 1, OffHand: -1 } }</c>. Of two held items, the
    /// higher one acts.
    /// </summary>
    [Key(Game = "InteractionConfig.Priorities")]
    public IReadOnlyDictionary<string, IReadOnlyDictionary<string, int>> Priorities
    {
        get => GetMap<IReadOnlyDictionary<string, int>>();
        init => Put(value);
    }

    /// <summary>The stats that are shown while it is held, such as <c>Ammo</c>.</summary>
    [Key(Game = "DisplayEntityStatsHUD", Format = TextFormat.Id)]
    [Names("EntityStatType")]
    public IReadOnlyList<string> HudStats
    {
        get => GetList<string>();
        init => Put(value);
    }

    /// <summary>Whether a player can lose it by dying.</summary>
    [Key(Game = "DropOnDeath")]
    public bool? DropOnDeath
    {
        get => Get<bool?>(null);
        init => Put(value);
    }

    /// <summary>Multiplies how long it burns, if it counts as the resource type <c>Fuel</c>.</summary>
    [Key(Game = "FuelQuality", Min = 0)]
    public double? FuelQuality
    {
        get => Get<double?>(null);
        init => Put(value);
    }

    /// <summary>The id of the set of items that it belongs to, which the game calls <c>Set</c>.</summary>
    [Key(Game = "Set", Format = TextFormat.Id)]
    public string? ItemSet
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The heading that it stands under in its tab of the creative library.</summary>
    [Key(Game = "SubCategory", Format = TextFormat.Id)]
    public string? SubCategory
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>Whether the creative library hides it as a variant of another item.</summary>
    [Key(Game = "Variant")]
    public bool? Hidden
    {
        get => Get<bool?>(null);
        init => Put(value);
    }

    /// <summary>How it looks and behaves where it is placed, for an item that is a block.</summary>
    [Key(Game = "BlockType", Form = GameForm.Merged)]
    public PlacedBlock? Placed
    {
        get => Get<PlacedBlock?>(null);
        init => Put(value);
    }

    /// <summary>
    /// The path under <c>Common/</c> of the <c>.blockyanim</c> that it plays where it lies on the ground.
    /// </summary>
    [Key(Game = "DroppedItemAnimation", Format = TextFormat.Path, Extension = ".blockyanim")]
    public string? DroppedAnimation
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The id of the particles around it on the ground, in place of its quality's glow.</summary>
    [Key(Game = "ItemEntity.ParticleSystemId", Format = TextFormat.Id)]
    public string? DroppedParticles
    {
        get => Get<string?>(null);
        init => Put(value);
    }
}
