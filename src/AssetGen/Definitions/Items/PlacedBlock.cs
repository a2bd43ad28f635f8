using AssetGen.Definitions.Keys;

namespace AssetGen.Definitions;

/// <summary>
/// The game's own settings of a block, or of one of its states. They win over what the block's other keys imply.
/// </summary>
public sealed record PlacedBlock : Options
{
    /// <summary>Whether it is drawn as a cube, a model or both.</summary>
    [Key(Game = "DrawType", Choices = ["Empty", "GizmoCube", "Cube", "Model", "CubeWithModel"])]
    public string? DrawType
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The path under <c>Common/</c> of its model.</summary>
    [Key(Game = "CustomModel", Format = TextFormat.Path, Extension = ".blockymodel")]
    public string? Model
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The path under <c>Common/</c> of its model's texture.</summary>
    [Key(Game = "CustomModelTexture", Form = GameForm.OnlyTexture, Format = TextFormat.Path, Extension = ".png")]
    public string? Texture
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>In place of <c>texture</c>, several. The game picks one for each block by weight.</summary>
    [Key(Game = "CustomModelTexture")]
    public IReadOnlyList<ModelTexture> Textures
    {
        get => GetList<ModelTexture>();
        init => Put(value);
    }

    /// <summary>
    /// The faces of its cube, each a path under <c>Common/</c>. Of several sets, the game picks one by weight.
    /// </summary>
    [Key(Game = "Textures")]
    public IReadOnlyList<BlockFaces> Faces
    {
        get => GetList<BlockFaces>();
        init => Put(value);
    }

    /// <summary>Multiplies the size of its model.</summary>
    [Key(Game = "CustomModelScale", Min = 0.001)]
    public double? Scale
    {
        get => Get<double?>(null);
        init => Put(value);
    }

    /// <summary>The path under <c>Common/</c> of the animation that its model plays.</summary>
    [Key(Game = "CustomModelAnimation", Format = TextFormat.Path, Extension = ".blockyanim")]
    public string? Animation
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>Whether its animation repeats.</summary>
    [Key(Game = "Looping")]
    public bool? Looping
    {
        get => Get<bool?>(null);
        init => Put(value);
    }

    /// <summary>How much light and sight it lets through.</summary>
    [Key(Game = "Opacity")]
    public Opacity? Opacity
    {
        get => Get<Opacity?>(null);
        init => Put(value);
    }

    /// <summary>Whether half-transparent pixels of its texture are blended, as for glass.</summary>
    [Key(Game = "RequiresAlphaBlending")]
    public bool? AlphaBlending
    {
        get => Get<bool?>(null);
        init => Put(value);
    }

    /// <summary>How a cube is shaded, such as <c>Flat</c> or <c>Fullbright</c>.</summary>
    [Key(Game = "CubeShadingMode", Format = TextFormat.Id)]
    public string? Shading
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>Effects that it is drawn with, such as <c>Wind</c> or <c>Ripple</c>.</summary>
    [Key(Game = "Effect", Format = TextFormat.Id)]
    public IReadOnlyList<string> Shaders
    {
        get => GetList<string>();
        init => Put(value);
    }

    /// <summary>The colour that its textures are multiplied by.</summary>
    [Key(Game = "Tint", Format = TextFormat.Color)]
    public IReadOnlyList<string> Tint
    {
        get => GetList<string>();
        init => Put(value);
    }

    /// <summary>The same for its top alone.</summary>
    [Key(Game = "TintUp", Format = TextFormat.Color)]
    public IReadOnlyList<string> TopTint
    {
        get => GetList<string>();
        init => Put(value);
    }

    /// <summary>The percentage of the biome's colour that it takes.</summary>
    [Key(Game = "BiomeTint", Min = 0, Max = 100)]
    public int? BiomeTint
    {
        get => Get<int?>(null);
        init => Put(value);
    }

    /// <summary>The average colour of its texture, which the game's editor works out.</summary>
    [Key(Game = "TextureComputedColor", Format = TextFormat.Color)]
    public string? AverageColor
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>
    /// The path under <c>Common/</c> of the texture that it spreads over the edges of its neighbours.
    /// </summary>
    [Key(Game = "TransitionTexture", Format = TextFormat.Path, Extension = ".png")]
    public string? TransitionTexture
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The groups of the neighbours that it spreads over.</summary>
    [Key(Game = "TransitionToGroups", Format = TextFormat.Id)]
    public IReadOnlyList<string> TransitionToGroups
    {
        get => GetList<string>();
        init => Put(value);
    }

    /// <summary>A tag of the neighbours that it spreads over, such as <c>Fluid=Water</c>.</summary>
    [Key(Game = "TransitionToTag")]
    public string? TransitionToTag
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The light that it gives off, with its radius.</summary>
    [Key(Game = "Light")]
    public ItemLight? Light
    {
        get => Get<ItemLight?>(null);
        init => Put(value);
    }

    /// <summary>The particles that it gives off.</summary>
    [Key(Game = "Particles")]
    public IReadOnlyList<ModelParticles> Particles
    {
        get => GetList<ModelParticles>();
        init => Put(value);
    }

    /// <summary>The colour of its debris.</summary>
    [Key(Game = "ParticleColor", Format = TextFormat.Color)]
    public string? ParticleColor
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The id of its debris, such as <c>Stone</c>.</summary>
    [Key(Game = "BlockParticleSetId", Format = TextFormat.Id)]
    public string? ParticleSetId
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The id of the cracks that it shows as it is broken, such as <c>Breaking_Decals_Rock</c>.</summary>
    [Key(Game = "BlockBreakingDecalId", Format = TextFormat.Id)]
    public string? Cracks
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The id of its sounds when it is walked on, hit and broken, such as <c>Stone</c>.</summary>
    [Key(Game = "BlockSoundSetId", Format = TextFormat.Id)]
    public string? BlockSoundSetId
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The id of its physical material, such as <c>Wood</c>.</summary>
    [Key(Game = "PhysicalMaterialId", Format = TextFormat.Id)]
    public string? PhysicalMaterialId
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The id of a looping sound that it makes.</summary>
    [Key(Game = "AmbientSoundEventId", Format = TextFormat.Id)]
    public string? AmbientSound
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The id of the sound that it makes when a player's use brings it to this state.</summary>
    [Key(Game = "InteractionSoundEventId", Format = TextFormat.Id)]
    public string? UseSound
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>Whether it stops players and creatures.</summary>
    [Key(Game = "Material", Form = GameForm.Solidity)]
    public bool? Solid
    {
        get => Get<bool?>(null);
        init => Put(value);
    }

    /// <summary>The id of its hitbox.</summary>
    [Key(Game = "HitboxType", Format = TextFormat.Id)]
    public string? Hitbox
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The id of the hitbox that a player aims at to use it.</summary>
    [Key(Game = "InteractionHitboxType", Format = TextFormat.Id)]
    public string? UseHitbox
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>How players move on it. It replaces all of a parent's.</summary>
    [Key(Game = "MovementSettings")]
    public BlockMovement? Movement
    {
        get => Get<BlockMovement?>(null);
        init => Put(value);
    }

    /// <summary>The ways in which a player can turn it, such as <c>NESW</c>, <c>Wall</c> or <c>Pipe</c>.</summary>
    [Key(Game = "VariantRotation", Format = TextFormat.Id)]
    public string? VariantRotation
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The ways in which it turns by chance, such as <c>YawStep90</c>.</summary>
    [Key(Game = "RandomRotation", Format = TextFormat.Id)]
    public string? RandomRotation
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>How it is mirrored in a prefab, such as <c>Symmetric</c>.</summary>
    [Key(Game = "FlipType", Format = TextFormat.Id)]
    public string? Flip
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>A further turn that it gets as it is placed.</summary>
    [Key(Game = "RotationYawPlacementOffset", Choices = ["None", "Ninety", "OneEighty", "TwoSeventy"])]
    public string? PlacementTurn
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>How a player places it. It replaces all of a parent's.</summary>
    [Key(Game = "PlacementSettings")]
    public BlockPlacing? Placing
    {
        get => Get<BlockPlacing?>(null);
        init => Put(value);
    }

    /// <summary>
    /// What it needs beside it to stay, by side, such as <c>{ Down: Full }</c>. One rule that is met is enough.
    /// </summary>
    [Key(Game = "Support")]
    public IReadOnlyDictionary<string, IReadOnlyList<SupportRule>> Needs
    {
        get => GetMap<IReadOnlyList<SupportRule>>();
        init => Put(value);
    }

    /// <summary>Whether <c>needs</c> is ignored for one that a player has placed.</summary>
    [Key(Game = "IgnoreSupportWhenPlaced")]
    public bool? PlacedAnywhere
    {
        get => Get<bool?>(null);
        init => Put(value);
    }

    /// <summary>How many blocks away its support may be.</summary>
    [Key(Game = "MaxSupportDistance", Min = 0, Max = 14)]
    public int? SupportReach
    {
        get => Get<int?>(null);
        init => Put(value);
    }

    /// <summary>The faces that hold other blocks up, such as <c>Up</c>.</summary>
    [Key(Game = "Supporting", Form = GameForm.WholeFaces, Format = TextFormat.Id)]
    public IReadOnlyList<string> Supports
    {
        get => GetList<string>();
        init => Put(value);
    }

    /// <summary>
    /// In place of <c>supports</c>, the types of face that it offers on each side, such as <c>{ Up: Shelf }</c>.
    /// </summary>
    [Key(Game = "Supporting", Under = "FaceType", Format = TextFormat.Id)]
    public IReadOnlyDictionary<string, IReadOnlyList<string>> Offers
    {
        get => GetMap<IReadOnlyList<string>>();
        init => Put(value);
    }

    /// <summary>How it changes its shape to join its neighbours, as a wall does.</summary>
    [Key(Game = "ConnectedBlockRuleSet")]
    public BlockJoining? Joins
    {
        get => Get<BlockJoining?>(null);
        init => Put(value);
    }

    /// <summary>The whole key of the text that a player sees who can use it.</summary>
    [Key(Game = "InteractionHint")]
    public string? Hint
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>What it does, by cause, such as <c>{ Use: Open_Container }</c>.</summary>
    [Key(Game = "Interactions", Form = GameForm.Entries)]
    public IReadOnlyDictionary<string, ItemAction> Interactions
    {
        get => GetMap<ItemAction>();
        init => Put(value);
    }

    /// <summary>Whether the game counts it as a door.</summary>
    [Key(Game = "IsDoor")]
    public bool? IsDoor
    {
        get => Get<bool?>(null);
        init => Put(value);
    }

    /// <summary>The flags that are on, such as <c>IsStackable</c>.</summary>
    [Key(Game = "Flags", Form = GameForm.Switches, Format = TextFormat.Id)]
    public IReadOnlyList<string> Flags
    {
        get => GetList<string>();
        init => Put(value);
    }

    /// <summary>Whether its flag <c>IsStackable</c> is on, which it is unless it is turned off.</summary>
    [Key(Game = "Flags.IsStackable")]
    public bool? Stackable
    {
        get => Get<bool?>(null);
        init => Put(value);
    }

    /// <summary>
    /// The components of its entity that take no settings, such as <c>FarmingBlock</c> or a plugin's.
    /// </summary>
    [Key(Game = "BlockEntity.Components", Form = GameForm.Markers, Format = TextFormat.Id)]
    public IReadOnlyList<string> Components
    {
        get => GetList<string>();
        init => Put(value);
    }

    /// <summary>The stages that it grows through. For a whole crop, see <c>crops</c>.</summary>
    [Key(Game = "Farming")]
    public BlockGrowth? Growth
    {
        get => Get<BlockGrowth?>(null);
        init => Put(value);
    }

    /// <summary>Its group, which transitions and block sets name.</summary>
    [Key(Game = "Group", Format = TextFormat.Id)]
    public string? Group
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>Other names that commands take for it.</summary>
    [Key(Game = "Aliases")]
    public IReadOnlyList<string> Aliases
    {
        get => GetList<string>();
        init => Put(value);
    }

    /// <summary>On a block or furniture, what a tool must have power over to break it, such as <c>Woods</c>.</summary>
    [Key(Format = TextFormat.Id)]
    [Names(NameSort.GatherType)]
    public string? GatherType
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>Whether any hit breaks it.</summary>
    public bool? Soft
    {
        get => Get<bool?>(null);
        init => Put(value);
    }

    /// <summary>Whether a player can pick it up by hand.</summary>
    public bool? Pickable
    {
        get => Get<bool?>(null);
        init => Put(value);
    }

    /// <summary>
    /// In place of <c>gatherType</c>, <c>soft</c>, <c>pickable</c> and <c>drops</c>, every way in which it goes, and
    /// what each leaves.
    /// </summary>
    [Key(Game = "Gathering")]
    public Gathering? Gathering
    {
        get => Get<Gathering?>(null);
        init => Put(value);
    }

    /// <summary>
    /// Its other states by name. Each takes these same keys, and has the block's values for the rest.
    /// </summary>
    [Key(Game = "State.Definitions", Form = GameForm.Merged)]
    public IReadOnlyDictionary<string, PlacedBlock> States
    {
        get => GetMap<PlacedBlock>();
        init => Put(value);
    }

    /// <summary>What it does not get from its parent, or a state from its block.</summary>
    [Key(Form = GameForm.Cleared, Choices = ["light", "particles", "ambientSound", "joins"])]
    public IReadOnlyList<string> Without
    {
        get => GetList<string>();
        init => Put(value);
    }
}

/// <summary>How much light and sight a block lets through.</summary>
public enum Opacity
{
    /// <summary>None, as stone.</summary>
    Solid,

    /// <summary>Some, as glass.</summary>
    Semitransparent,

    /// <summary>What the holes in its texture let through, as leaves.</summary>
    Cutout,

    /// <summary>All, as around a model.</summary>
    Transparent,
}
