namespace AssetGen.Definitions;

/// <summary>What a piece of furniture is, which settles how it behaves.</summary>
public enum FurnitureForm
{
    /// <summary>One player can sit on it.</summary>
    Chair,

    /// <summary>One player can sit on it.</summary>
    Stool,

    /// <summary>Things can stand on it.</summary>
    Table,

    /// <summary>It hangs on a wall, and things can stand on it.</summary>
    Shelf,

    /// <summary>Its owner sleeps in it, and comes back to life at it.</summary>
    Bed,

    /// <summary>It stores 18 stacks. The model's node <c>Lid</c> opens.</summary>
    Chest,

    /// <summary>It gives light, and players can switch it off.</summary>
    Lamp,

    /// <summary>It is two blocks high. The model's node <c>Door</c> swings either way.</summary>
    Door,

    /// <summary>The model's node <c>Door</c> drops open.</summary>
    Trapdoor,

    /// <summary>It joins fences and walls. The model's node <c>Door</c> swings either way.</summary>
    Gate,

    /// <summary>It can be climbed.</summary>
    Ladder,

    /// <summary>It stands in the middle of its block.</summary>
    Window,
}
