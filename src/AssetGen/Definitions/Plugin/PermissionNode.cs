using AssetGen.Definitions.Keys;

namespace AssetGen.Definitions;

/// <summary>A permission that your code checks, or the description of one that a command needs.</summary>
public sealed record PermissionNode : Definition
{
    /// <summary>A permission by its node.</summary>
    public PermissionNode(string id) => Id = id;

    /// <summary>The node, such as <c>gemworks.glow</c>; for a child, what follows its parent's node.</summary>
    [Key(Required = true)]
    public override string Id
    {
        get => Get("");
        init => Put(value);
    }

    /// <summary>What it lets a player do.</summary>
    [Key(Shorthand = true)]
    public Text? Description
    {
        get => Get<Text?>(null);
        init => Put(value);
    }

    /// <summary>Nodes beneath it. Holding a node does not grant them; its wildcard does.</summary>
    public IReadOnlyList<PermissionNode> Children
    {
        get => GetList<PermissionNode>();
        init => Put(value);
    }
}
