using AssetGen.Definitions.Keys;

namespace AssetGen.Definitions;

/// <summary>A group of players on a server. <c>default</c> is the group of those who have no other.</summary>
public sealed record PermissionGroup : Definition
{
    /// <summary>A group by its name.</summary>
    public PermissionGroup(string id) => Id = id;

    /// <summary>The name: letters, digits, <c>_</c>, <c>:</c> and <c>-</c>.</summary>
    [Key(Required = true)]
    public override string Id
    {
        get => Get("");
        init => Put(value);
    }

    /// <summary>Of several parents, the heavier decides first. It also ranks the prefix and suffix.</summary>
    public int Weight
    {
        get => Get(0);
        init => Put(value);
    }

    /// <summary>Its parents: groups of yours, or the server's, such as <c>hytale:Builder</c>.</summary>
    [Names(NameSort.Group)]
    public IReadOnlyList<string> Inherits
    {
        get => GetList<string>();
        init => Put(value);
    }

    /// <summary>What it is granted: a node, a wildcard, or a command like <c>/warp go</c> with its parents.</summary>
    public IReadOnlyList<PermissionRule> Allow
    {
        get => GetList<PermissionRule>();
        init => Put(value);
    }

    /// <summary>What it is refused: a node, a wildcard, or a command without its parents.</summary>
    public IReadOnlyList<PermissionRule> Deny
    {
        get => GetList<PermissionRule>();
        init => Put(value);
    }

    /// <summary>Shown before a member's name, by EtherealPerms.</summary>
    public string? Prefix
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>Shown after a member's name, by EtherealPerms.</summary>
    public string? Suffix
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>Values for other plugins to read, in EtherealPerms.</summary>
    public IReadOnlyDictionary<string, string> Meta
    {
        get => GetMap<string>();
        init => Put(value);
    }
}
