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

    /// <summary>The mace, made only where it is named.</summary>
    Mace,

    /// <summary>The battleaxe, made only where it is named.</summary>
    Battleaxe,

    /// <summary>The daggers, made only where they are named.</summary>
    Daggers,

    /// <summary>The shield, made only where it is named.</summary>
    Shield,

    /// <summary>The bow, made only where it is named.</summary>
    Bow,

    /// <summary>The spear, made only where it is named.</summary>
    Spear,
}
