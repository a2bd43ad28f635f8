using AssetGen.Definitions.Keys;

namespace AssetGen.Definitions;

/// <summary>An entry of a group's <c>allow</c> or <c>deny</c>.</summary>
public sealed record PermissionRule : Options
{
    /// <summary>A rule that holds everywhere.</summary>
    public PermissionRule(string node) => Node = node;

    /// <summary>
    /// A node; a wildcard like <c>gemworks.*</c>; or <c>/warp go</c>, <c>/warp *</c> or <c>/heal --player</c>.
    /// </summary>
    [Key(Required = true, Shorthand = true)]
    public string Node
    {
        get => Get("");
        init => Put(value);
    }

    /// <summary>Where the rule holds, such as <c>{ world: arena }</c>, in EtherealPerms.</summary>
    public IReadOnlyDictionary<string, string> Context
    {
        get => GetMap<string>();
        init => Put(value);
    }

    /// <summary>A rule that holds everywhere.</summary>
    public static implicit operator PermissionRule(string node) => new(node);
}
