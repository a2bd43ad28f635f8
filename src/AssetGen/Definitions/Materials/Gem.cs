using System.Text.Json.Nodes;
using AssetGen.Definitions.Keys;

namespace AssetGen.Definitions;

/// <summary>A gem: a block whose light and sparks follow from its colour.</summary>
public sealed record Gem : TintedItem
{
    /// <summary>A part of a <see cref="Metal"/>, or defaults: the id and the colour come from elsewhere.</summary>
    public Gem() { }

    /// <summary>A gem of its own.</summary>
    public Gem(string id, string color) => (Id, Color) = (id, color);

    /// <summary>The lowest tier of pickaxe that breaks it; by default any does.</summary>
    [Key(Min = 1, Max = 6)]
    public int? ToolTier
    {
        get => Get<int?>(null);
        init => Put(value);
    }

    /// <summary>Puts the gem in the ground; <c>true</c> takes the usual options.</summary>
    [Key(Partial = true, Alias = "vein")]
    public Vein? Veins
    {
        get => Get<Vein?>(null);
        init => Put(value);
    }

    /// <summary>A block that stores nine gems; <c>true</c> takes the usual options.</summary>
    [Key(Partial = true)]
    public Block? Block
    {
        get => Get<Block?>(null);
        init => Put(value);
    }

    /// <summary>For each kind of your own that is part of every gem: its keys, or <c>false</c> to leave it out.</summary>
    [Names(NameSort.OwnParts)]
    public JsonObject? Parts
    {
        get => Get<JsonObject?>(null);
        init => Put(value);
    }
}
