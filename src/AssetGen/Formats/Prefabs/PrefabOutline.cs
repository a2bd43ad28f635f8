using AssetGen.Diagnostics;

namespace AssetGen.Formats.Prefabs;

/// <summary>A string of a prefab that may name something, at the first place where it stands.</summary>
/// <param name="Key"><c>blocks</c>, <c>fluids</c>, or a path through components such as <c>NPC.RoleName</c>.</param>
/// <param name="Text">The string. A block's has no chance before it.</param>
/// <param name="Place">The whole string with its quotes.</param>
internal sealed record PrefabName(string Key, string Text, SourcePosition Place)
{
    public const string Blocks = "blocks";
    public const string Fluids = "fluids";
}

/// <summary>A reason why the game cannot load a prefab.</summary>
/// <param name="Place">The first place with this fault.</param>
/// <param name="Message">What is wrong.</param>
/// <param name="Cure">Null where the general advice holds.</param>
internal sealed record PrefabFault(SourcePosition Place, string Message, string? Cure = null);

/// <summary>All that is kept of a prefab once it is read: its versions, its distinct names and its faults.</summary>
internal sealed class PrefabOutline
{
    /// <summary>Null where it is not stated as a whole number.</summary>
    public int? Version { get; set; }

    public SourcePosition VersionPlace { get; set; }

    public int? BlockIdVersion { get; set; }

    /// <summary>Whether the file has an anchor or a list of blocks, which a plugin's own JSON would not have.</summary>
    public bool LooksLikeOne { get; set; }

    /// <summary>False where it has more distinct names than are kept.</summary>
    public bool HasAllNames { get; set; } = true;

    /// <summary>The file could not be opened or unpacked, so nothing is known of its content.</summary>
    public bool IsUnreadable { get; set; }

    /// <summary>The fault of syntax or encoding at which reading ended. The names that follow it are not known.</summary>
    public PrefabFault? BreaksOffAt { get; set; }

    public List<PrefabName> Names { get; } = [];

    /// <summary>The first fault of each kind.</summary>
    public List<PrefabFault> Faults { get; } = [];
}
