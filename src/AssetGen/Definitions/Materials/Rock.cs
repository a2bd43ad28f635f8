namespace AssetGen.Definitions;

/// <summary>A rock that ore is found in.</summary>
public enum Rock
{
    /// <summary>The game's <c>Rock_Stone</c>.</summary>
    Stone,

    /// <summary>The game's <c>Rock_Basalt</c>.</summary>
    Basalt,

    /// <summary>The game's <c>Rock_Sandstone</c>.</summary>
    Sandstone,

    /// <summary>The game's <c>Rock_Slate</c>.</summary>
    Slate,

    /// <summary>The game's <c>Rock_Shale</c>.</summary>
    Shale,

    /// <summary>The game's <c>Rock_Volcanic</c>.</summary>
    Volcanic,
}
