namespace AssetGen.Definitions;

/// <summary>A block that is cut from a cube.</summary>
public enum BlockShape
{
    /// <summary>They turn corners. The id ends in <c>_Stairs</c>.</summary>
    Stairs,

    /// <summary>Two make a whole block. The id ends in <c>_Half</c>.</summary>
    Slab,

    /// <summary>It joins its neighbours. The id ends in <c>_Wall</c>.</summary>
    Wall,

    /// <summary>It turns corners. The id ends in <c>_Roof</c>.</summary>
    Roof,

    /// <summary>It joins fences, gates and walls. The id ends in <c>_Fence</c>.</summary>
    Fence,

    /// <summary>It swings open in a fence. The id ends in <c>_Gate</c>.</summary>
    Gate,

    /// <summary>Two side by side open together. The id ends in <c>_Door</c>.</summary>
    Door,

    /// <summary>It drops open, and can be climbed. The id ends in <c>_Trapdoor</c>.</summary>
    Trapdoor,

    /// <summary>It can be climbed. The id ends in <c>_Ladder</c>.</summary>
    Ladder,

    /// <summary>A frame with a pane. The id ends in <c>_Window</c>.</summary>
    Window,
}
