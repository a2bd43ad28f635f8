namespace AssetGen.Definitions;

/// <summary>The pieces of a set of gear.</summary>
public enum GearSlot
{
    /// <summary>The tool for rock and ore.</summary>
    Pickaxe,

    /// <summary>The tool for wood.</summary>
    Hatchet,

    /// <summary>The tool for soil.</summary>
    Shovel,

    /// <summary>The sword.</summary>
    Sword,

    /// <summary>The helm.</summary>
    Head,

    /// <summary>The cuirass.</summary>
    Chest,

    /// <summary>The gauntlets.</summary>
    Hands,

    /// <summary>The greaves.</summary>
    Legs,
}
