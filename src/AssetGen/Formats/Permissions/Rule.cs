using AssetGen.Diagnostics;

namespace AssetGen.Formats.Permissions;

/// <summary>A grant or denial of one node or wildcard.</summary>
/// <param name="Group">The group that states it.</param>
/// <param name="Node">A node or a wildcard.</param>
/// <param name="Allows">False for a denial.</param>
/// <param name="Written">What the author wrote, which may be a command that stands for several nodes.</param>
/// <param name="Position">Null for a rule that is built into the server.</param>
internal sealed record Rule(string Group, string Node, bool Allows, string Written, SourcePosition? Position)
{
    public IReadOnlyDictionary<string, string> Context { get; init; } =
        System.Collections.ObjectModel.ReadOnlyDictionary<string, string>.Empty;

    /// <summary>The command in <see cref="Written"/> makes this grant by naming the group, so no file has to.</summary>
    public bool IsFromCommand { get; init; }

    public bool IsWildcard => Node.EndsWith('*');

    /// <summary>As the server's file spells it.</summary>
    public string Signed => Allows ? Node : "-" + Node;
}
