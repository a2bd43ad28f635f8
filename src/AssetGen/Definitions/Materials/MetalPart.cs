namespace AssetGen.Definitions;

/// <summary>What a metal can include or exclude.</summary>
public enum MetalPart
{
    /// <summary>The ore item.</summary>
    Ore,

    /// <summary>The ore blocks in every rock.</summary>
    OreBlocks,

    /// <summary>The dust.</summary>
    Dust,

    /// <summary>The ingot.</summary>
    Ingot,

    /// <summary>The ore block in stone.</summary>
    Stone,

    /// <summary>The ore block in basalt.</summary>
    Basalt,

    /// <summary>The ore block in sandstone.</summary>
    Sandstone,

    /// <summary>The ore block in slate.</summary>
    Slate,

    /// <summary>The ore block in shale.</summary>
    Shale,

    /// <summary>The ore block in volcanic rock.</summary>
    Volcanic,
}
