using AssetGen.Definitions.Keys;
using AssetGen.Imaging;

namespace AssetGen.Definitions;

/// <summary>
/// A pickaxe, hatchet, shovel, sword, four pieces of armour and any other weapon that it names, with their recipes.
/// Its keys hold for each piece, except that its name is their base name.
/// </summary>
public sealed record Gear : ItemDefinition
{
    /// <summary>A part of a <see cref="Metal"/>, or defaults.</summary>
    public Gear() { }

    /// <summary>The gear of the pack's metal, alloy or gem of this id, or of any item given as <see cref="MadeOf"/>.</summary>
    public Gear(string id) => Id = id;

    /// <summary>
    /// What all figures follow from: 1 is like crude gear, 2 copper, 3 iron, 4 thorium, 5 adamantite and 6 mithril.
    /// </summary>
    [Key(Shorthand = true, Min = 1, Max = 6)]
    public int Tier
    {
        get => Get(3);
        init => Put(value);
    }

    /// <summary>
    /// The id of the item that it is forged from; by default the pack's ingot, alloy or gem of the gear's id.
    /// </summary>
    [Key(Format = TextFormat.Id)]
    [Names("Item")]
    public string? MadeOf
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The colour, as <c>#RRGGBB</c>; by default that of the pack's ingot, alloy or gem.</summary>
    [Key(Format = TextFormat.Color)]
    public string? Color
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The outline of the built-in pieces.</summary>
    public GearStyle Style
    {
        get => Get(GearStyle.Plain);
        init => Put(value);
    }

    /// <summary>A second colour for guards, bands and borders, as <c>#RRGGBB</c>; by default the style's.</summary>
    [Key(Format = TextFormat.Color)]
    public string? Trim
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary><c>full</c> gives the pieces the colour's lightness too; <c>hue</c> keeps their masks'.</summary>
    public TintMode Tint
    {
        get => Get(TintMode.Full);
        init => Put(value);
    }

    /// <summary>The id of a quality; by default the tier's.</summary>
    [Key(Format = TextFormat.Id)]
    [Names("ItemQuality")]
    public new string? Quality
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>Multiplies the tier's mining power, damage and protection.</summary>
    [Key(Min = 0.1, Max = 10)]
    public double Strength
    {
        get => Get(1.0);
        init => Put(value);
    }

    /// <summary>Multiplies how fast every piece wears out with use; 0 is never.</summary>
    [Key(Min = 0, Max = 100)]
    public double Wear
    {
        get => Get(1.0);
        init => Put(value);
    }

    /// <summary>The ids of effects that every weapon applies to whoever it hits.</summary>
    [Key(Format = TextFormat.Id)]
    [Names("EntityEffect")]
    public IReadOnlyList<string> OnHit
    {
        get => GetList<string>();
        init => Put(value);
    }

    /// <summary>Changes to the recipe of every piece; <c>false</c> for no recipes.</summary>
    public ItemRecipe? Recipe
    {
        get => Get<ItemRecipe?>(null);
        init => Put(value);
    }

    /// <summary>The only pieces to make.</summary>
    public IReadOnlyList<GearSlot> Include
    {
        get => GetList<GearSlot>();
        init => Put(value);
    }

    /// <summary>Pieces to leave out.</summary>
    public IReadOnlyList<GearSlot> Exclude
    {
        get => GetList<GearSlot>();
        init => Put(value);
    }

    /// <summary>Options for the pickaxe.</summary>
    [Key(Partial = true)]
    public GearPiece? Pickaxe
    {
        get => Get<GearPiece?>(null);
        init => Put(value);
    }

    /// <summary>Options for the hatchet.</summary>
    [Key(Partial = true)]
    public GearPiece? Hatchet
    {
        get => Get<GearPiece?>(null);
        init => Put(value);
    }

    /// <summary>Options for the shovel.</summary>
    [Key(Partial = true)]
    public GearPiece? Shovel
    {
        get => Get<GearPiece?>(null);
        init => Put(value);
    }

    /// <summary>Options for the sword.</summary>
    [Key(Partial = true)]
    public GearPiece? Sword
    {
        get => Get<GearPiece?>(null);
        init => Put(value);
    }

    /// <summary>Options for the helm.</summary>
    [Key(Partial = true)]
    public GearPiece? Head
    {
        get => Get<GearPiece?>(null);
        init => Put(value);
    }

    /// <summary>Options for the cuirass.</summary>
    [Key(Partial = true)]
    public GearPiece? Chest
    {
        get => Get<GearPiece?>(null);
        init => Put(value);
    }

    /// <summary>Options for the gauntlets.</summary>
    [Key(Partial = true)]
    public GearPiece? Hands
    {
        get => Get<GearPiece?>(null);
        init => Put(value);
    }

    /// <summary>Options for the greaves.</summary>
    [Key(Partial = true)]
    public GearPiece? Legs
    {
        get => Get<GearPiece?>(null);
        init => Put(value);
    }

    /// <summary>Asks for a mace, and gives options for it.</summary>
    [Key(Partial = true)]
    public GearPiece? Mace
    {
        get => Get<GearPiece?>(null);
        init => Put(value);
    }

    /// <summary>Asks for a battleaxe, and gives options for it.</summary>
    [Key(Partial = true)]
    public GearPiece? Battleaxe
    {
        get => Get<GearPiece?>(null);
        init => Put(value);
    }

    /// <summary>Asks for daggers, and gives options for them.</summary>
    [Key(Partial = true)]
    public GearPiece? Daggers
    {
        get => Get<GearPiece?>(null);
        init => Put(value);
    }

    /// <summary>Asks for a shield, and gives options for it.</summary>
    [Key(Partial = true)]
    public GearPiece? Shield
    {
        get => Get<GearPiece?>(null);
        init => Put(value);
    }

    /// <summary>Asks for a bow, which shoots the game's arrows, and gives options for it.</summary>
    [Key(Partial = true)]
    public GearPiece? Bow
    {
        get => Get<GearPiece?>(null);
        init => Put(value);
    }

    /// <summary>Asks for spears, which stab and are thrown, and gives options for them.</summary>
    [Key(Partial = true)]
    public GearPiece? Spear
    {
        get => Get<GearPiece?>(null);
        init => Put(value);
    }

    /// <summary>
    /// The finished texture of each piece, in which <c>{piece}</c> stands for its name, such as <c>Sword</c>.
    /// </summary>
    [Key(Format = TextFormat.Path)]
    [Names("Item.Texture")]
    public string? Texture
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The model of each piece, written as <c>texture</c> is.</summary>
    [Key(Format = TextFormat.Path)]
    [Names("Item.Model")]
    public string? Model
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>
    /// Adds a recipe for each piece, by which the salvage bench gives a third of its ingredients back.
    /// </summary>
    public bool Salvage
    {
        get => Get(false);
        init => Put(value);
    }

    /// <summary><c>true</c> for gear with the usual options, and <c>false</c> for none.</summary>
    public static implicit operator Gear(bool isOn) => new() { IsOff = !isOn };

    /// <summary>Gear of this tier.</summary>
    public static implicit operator Gear(int tier) => new() { Tier = tier };
}
