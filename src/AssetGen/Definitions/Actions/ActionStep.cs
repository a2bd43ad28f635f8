using AssetGen.Definitions.Keys;

namespace AssetGen.Definitions;

/// <summary>
/// One step of an action. It changes a <c>parent</c>, or else is of the <c>type</c> that its keys imply.
/// </summary>
public sealed record ActionStep : Options
{
    /// <summary>The id of a finished interaction, in place of the other keys.</summary>
    [Key(Form = GameForm.Reference, Shorthand = true, Format = TextFormat.Id)]
    public string? Use
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The id of the interaction that gives all that this one does not say.</summary>
    [Key(Game = "Parent", Format = TextFormat.Id)]
    public string? Parent
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>
    /// The type of interaction, the game's or a plugin's, such as <c>EquipItem</c>, where no other key implies it.
    /// </summary>
    [Key(Game = "Type", Format = TextFormat.Id)]
    public string? Type
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The damage that it deals, by cause, such as <c>{ Physical: 12 }</c>.</summary>
    [Key(Game = "DamageCalculator.BaseDamage", Implies = "DamageEntity")]
    public IReadOnlyDictionary<string, double> Damage
    {
        get => GetMap<double>();
        init => Put(value);
    }

    /// <summary>Whether <c>damage</c> is for each hit, or is multiplied by <c>seconds</c>.</summary>
    [Key(Game = "DamageCalculator.Type", Choices = ["Absolute", "Dps"])]
    public string? DamageType
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The class of the attack, which armour can strengthen.</summary>
    [Key(Game = "DamageCalculator.Class", Choices = ["Light", "Charged", "Signature"])]
    public string? DamageClass
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>How far the damage varies by chance; 0.1 is a tenth either way.</summary>
    [Key(Game = "DamageCalculator.RandomPercentageModifier", Min = 0)]
    public double? Spread
    {
        get => Get<double?>(null);
        init => Put(value);
    }

    /// <summary>How a hit throws its target.</summary>
    [Key(Game = "DamageEffects.Knockback")]
    public Knockback? Knockback
    {
        get => Get<Knockback?>(null);
        init => Put(value);
    }

    /// <summary>The id of the sound of a hit, for those nearby.</summary>
    [Key(Game = "DamageEffects.WorldSoundEventId", Format = TextFormat.Id)]
    public string? HitSound
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The id of the sound of a hit, for the attacker.</summary>
    [Key(Game = "DamageEffects.LocalSoundEventId", Format = TextFormat.Id)]
    public string? HitLocalSound
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The particles where a hit lands.</summary>
    [Key(Game = "DamageEffects.WorldParticles")]
    public IReadOnlyList<ModelParticles> HitParticles
    {
        get => GetList<ModelParticles>();
        init => Put(value);
    }

    /// <summary>What a hit from a certain side does instead, such as a stab in the back.</summary>
    [Key(Game = "AngledDamage")]
    public IReadOnlyList<HitZone> Angled
    {
        get => GetList<HitZone>();
        init => Put(value);
    }

    /// <summary>What a hit on a certain part does instead, by part, such as <c>Head</c>.</summary>
    [Key(Game = "TargetedDamage")]
    public IReadOnlyDictionary<string, HitZone> Targeted
    {
        get => GetMap<HitZone>();
        init => Put(value);
    }

    /// <summary>What each hit adds to the attacker's stats, such as <c>{ SignatureEnergy: 2 }</c>.</summary>
    [Key(Game = "EntityStatsOnHit", KeyedBy = "EntityStatId", Under = "Amount")]
    public IReadOnlyDictionary<string, double> Gains
    {
        get => GetMap<double>();
        init => Put(value);
    }

    /// <summary>
    /// On a guard, the damage that it stops for each point of stamina, in the unit of <c>guardCostType</c>.
    /// </summary>
    [Key(Game = "StaminaCost.Value", Min = 0)]
    public double? GuardCost
    {
        get => Get<double?>(null);
        init => Put(value);
    }

    /// <summary>
    /// Whether <c>guardCost</c> is in points of damage, as it is by default, or a share of the most health, such as 0.04.
    /// </summary>
    [Key(Game = "StaminaCost.CostType", Choices = ["Damage", "MaxHealthPercentage"])]
    public string? GuardCostType
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The id of an effect that it applies.</summary>
    [Key(Game = "EffectId", Implies = "ApplyEffect", Format = TextFormat.Id)]
    public string? Effect
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>Who gets the <c>effect</c> or the <c>stats</c>.</summary>
    [Key(Game = "Entity", Choices = ["User", "Owner", "Target"])]
    public string? On
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>What it adds to stats, such as <c>{ Mana: -10 }</c>.</summary>
    [Key(Game = "StatModifiers", Implies = "ChangeStat")]
    public IReadOnlyDictionary<string, double> Stats
    {
        get => GetMap<double>();
        init => Put(value);
    }

    /// <summary>
    /// The stats that it needs to go on to <c>next</c>, such as <c>{ Mana: 10 }</c>. It takes none away.
    /// </summary>
    [Key(Game = "Costs", Implies = "StatsCondition")]
    public IReadOnlyDictionary<string, double> Costs
    {
        get => GetMap<double>();
        init => Put(value);
    }

    /// <summary>Whether <c>stats</c> and <c>costs</c> are in points, or in percent of the stat's most.</summary>
    [Key(Game = "ValueType", Choices = ["Absolute", "Percent"])]
    public string? Unit
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>Whether the stats must be below <c>costs</c> instead.</summary>
    [Key(Game = "LessThan")]
    public bool? LessThan
    {
        get => Get<bool?>(null);
        init => Put(value);
    }

    /// <summary>The id of a projectile that it launches.</summary>
    [Key(Game = "ProjectileId", Implies = "LaunchProjectile", Format = TextFormat.Id)]
    public string? Projectile
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The id of a projectile's config that it fires, as a bow does.</summary>
    [Key(Game = "Config", Implies = "Projectile", Format = TextFormat.Id)]
    public string? ProjectileConfig
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The id of a block that it places.</summary>
    [Key(Game = "BlockTypeToPlace", Implies = "PlaceBlock", Format = TextFormat.Id)]
    public string? Places
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The id of a creature that it spawns on the block that the player aims at.</summary>
    [Key(Game = "EntityId", Implies = "SpawnNPC", Format = TextFormat.Id)]
    public string? Spawns
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>Moves what it <c>spawns</c> along x from the block's centre, in blocks.</summary>
    [Key(Game = "SpawnOffset.X")]
    public double? SpawnX
    {
        get => Get<double?>(null);
        init => Put(value);
    }

    /// <summary>Moves what it <c>spawns</c> up, in blocks.</summary>
    [Key(Game = "SpawnOffset.Y")]
    public double? SpawnY
    {
        get => Get<double?>(null);
        init => Put(value);
    }

    /// <summary>Moves what it <c>spawns</c> along z, in blocks.</summary>
    [Key(Game = "SpawnOffset.Z")]
    public double? SpawnZ
    {
        get => Get<double?>(null);
        init => Put(value);
    }

    /// <summary>
    /// The state that a block goes to from each state, such as <c>{ default: Lit, Lit: default }</c>.
    /// </summary>
    [Key(Game = "Changes", Implies = "ChangeState")]
    public IReadOnlyDictionary<string, string> Changes
    {
        get => GetMap<string>();
        init => Put(value);
    }

    /// <summary>What it adds to the stack in the hand; -1 uses one up.</summary>
    [Key(Game = "AdjustHeldItemQuantity", Implies = "ModifyInventory")]
    public int? Quantity
    {
        get => Get<int?>(null);
        init => Put(value);
    }

    /// <summary>What it adds to the durability of the item in the hand; -1 wears it.</summary>
    [Key(Game = "AdjustHeldItemDurability", Implies = "ModifyInventory")]
    public double? Durability
    {
        get => Get<double?>(null);
        init => Put(value);
    }

    /// <summary>
    /// The game mode that a <c>Condition</c> asks for. Beside <c>quantity</c>, it spares the items of players in the
    /// other.
    /// </summary>
    [Key(Game = "RequiredGameMode", Choices = ["Adventure", "Creative"])]
    public string? GameMode
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>Whether the player must be crouching for it to succeed, or must not be.</summary>
    [Key(Game = "Crouching", Implies = "Condition")]
    public bool? Crouching
    {
        get => Get<bool?>(null);
        init => Put(value);
    }

    /// <summary>Steps that it runs in order.</summary>
    [Key(Game = "Interactions", Implies = "Serial")]
    public IReadOnlyList<ActionStep> Steps
    {
        get => GetList<ActionStep>();
        init => Put(value);
    }

    /// <summary>How long it lasts.</summary>
    [Key(Game = "RunTime", Min = 0)]
    public double? Seconds
    {
        get => Get<double?>(null);
        init => Put(value);
    }

    /// <summary>The name of the holder's animation that it plays, such as <c>Interact</c>.</summary>
    [Key(Game = "Effects.ItemAnimationId", Format = TextFormat.Id)]
    public string? Animation
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The id of the set that <c>animation</c> is in; by default the item's.</summary>
    [Key(Game = "Effects.ItemPlayerAnimationsId", Format = TextFormat.Id)]
    public string? AnimationSet
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The id of a shake of the camera.</summary>
    [Key(Game = "Effects.CameraEffect", Format = TextFormat.Id)]
    public string? CameraEffect
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>Whether it lasts until its animation ends.</summary>
    [Key(Game = "Effects.WaitForAnimationToFinish")]
    public bool? WaitsForAnimation
    {
        get => Get<bool?>(null);
        init => Put(value);
    }

    /// <summary>The id of a sound that those nearby hear.</summary>
    [Key(Game = "Effects.WorldSoundEventId", Format = TextFormat.Id)]
    public string? Sound
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The id of a sound that the player who does it hears.</summary>
    [Key(Game = "Effects.LocalSoundEventId", Format = TextFormat.Id)]
    public string? LocalSound
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The particles that it shows, such as crumbs at the mouth.</summary>
    [Key(Game = "Effects.Particles")]
    public IReadOnlyList<ModelParticles> Particles
    {
        get => GetList<ModelParticles>();
        init => Put(value);
    }

    /// <summary>The trails that it draws.</summary>
    [Key(Game = "Effects.Trails")]
    public IReadOnlyList<ModelTrail> Trails
    {
        get => GetList<ModelTrail>();
        init => Put(value);
    }

    /// <summary>The step that follows where it succeeds.</summary>
    [Key(Game = "Next")]
    public ActionStep? Next
    {
        get => Get<ActionStep?>(null);
        init => Put(value);
    }

    /// <summary>The step that follows where it fails.</summary>
    [Key(Game = "Failed")]
    public ActionStep? Failed
    {
        get => Get<ActionStep?>(null);
        init => Put(value);
    }

    /// <summary>Lets the value of <c>use</c> stand for the whole.</summary>
    public static implicit operator ActionStep(string use) => new() { Use = use };
}
