using System.Text.Json.Nodes;
using AssetGen.Definitions.Keys;
using AssetGen.Imaging;

namespace AssetGen.Definitions;

/// <summary>
/// Six ore blocks, an ore, a dust, an ingot and their recipes. The metal's keys hold for each part, except that its
/// name is their base name.
/// </summary>
public sealed record Metal : ItemDefinition
{
    /// <summary>A metal with all its parts.</summary>
    public Metal(string id, string color) => (Id, Color) = (id, color);

    /// <summary>The colour, as <c>#RRGGBB</c>.</summary>
    [Key(Required = true, Format = TextFormat.Color)]
    public string Color
    {
        get => Get("#808080");
        init => Put(value);
    }

    /// <summary><c>full</c> carries the colour's lightness too; <c>hue</c> keeps the mask's.</summary>
    public TintMode Tint
    {
        get => Get(TintMode.Full);
        init => Put(value);
    }

    /// <summary>The lowest tier of pickaxe that breaks its ore blocks; by default any does.</summary>
    [Key(Min = 1, Max = 6)]
    public int? ToolTier
    {
        get => Get<int?>(null);
        init => Put(value);
    }

    /// <summary>The only parts to make.</summary>
    public IReadOnlyList<MetalPart> Include
    {
        get => GetList<MetalPart>();
        init => Put(value);
    }

    /// <summary>Parts to leave out.</summary>
    public IReadOnlyList<MetalPart> Exclude
    {
        get => GetList<MetalPart>();
        init => Put(value);
    }

    /// <summary><c>false</c> leaves out the recipes of its parts, gear and block, except where one gives its own.</summary>
    public bool Recipes
    {
        get => Get(true);
        init => Put(value);
    }

    /// <summary>Options for both the ore and the ore blocks.</summary>
    [Key(Partial = true)]
    public Ore? Ores
    {
        get => Get<Ore?>(null);
        init => Put(value);
    }

    /// <summary>Options for the ore alone.</summary>
    [Key(Partial = true)]
    public Ore? Ore
    {
        get => Get<Ore?>(null);
        init => Put(value);
    }

    /// <summary>Options for the ore blocks alone.</summary>
    [Key(Partial = true, Alias = "oreBlocks")]
    public OreBlock? OreBlock
    {
        get => Get<OreBlock?>(null);
        init => Put(value);
    }

    /// <summary>For each kind of your own that is part of every metal: its keys, or <c>false</c> to leave it out.</summary>
    [Names(NameSort.OwnParts)]
    public JsonObject? Parts
    {
        get => Get<JsonObject?>(null);
        init => Put(value);
    }

    /// <summary>Options for the dust.</summary>
    [Key(Partial = true)]
    public Dust? Dust
    {
        get => Get<Dust?>(null);
        init => Put(value);
    }

    /// <summary>Options for the ingot.</summary>
    [Key(Partial = true)]
    public Ingot? Ingot
    {
        get => Get<Ingot?>(null);
        init => Put(value);
    }

    /// <summary>Puts the ore blocks in the ground; <c>true</c> takes the usual options.</summary>
    [Key(Partial = true, Alias = "vein")]
    public Vein? Veins
    {
        get => Get<Vein?>(null);
        init => Put(value);
    }

    /// <summary>Tools, a sword and armour, forged from the ingot; <c>true</c> takes the usual options.</summary>
    [Key(Partial = true)]
    public Gear? Gear
    {
        get => Get<Gear?>(null);
        init => Put(value);
    }

    /// <summary>A block that stores nine ingots; <c>true</c> takes the usual options.</summary>
    [Key(Partial = true)]
    public Block? Block
    {
        get => Get<Block?>(null);
        init => Put(value);
    }
}
