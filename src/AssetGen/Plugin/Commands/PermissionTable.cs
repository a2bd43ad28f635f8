using AssetGen.Definitions;
using AssetGen.Diagnostics;
using AssetGen.Formats.Permissions;

namespace AssetGen.Plugin.Commands;

/// <summary>A node, with all that is known of it.</summary>
internal sealed class ResolvedPermission(string node)
{
    public string Node { get; } = node;

    /// <summary>Null for a node that only follows from a command.</summary>
    public PermissionNode? Source { get; set; }

    /// <summary>What the first command that uses it says of it.</summary>
    public string? ImpliedDescription { get; set; }

    public string? Parent { get; set; }

    public string Description => Source?.Description?.ToString() ?? ImpliedDescription ?? "";

    public List<ResolvedCommand> Commands { get; } = [];
}

/// <summary>Every node that the project declares or that follows from its commands.</summary>
internal sealed class PermissionTable
{
    private readonly SortedDictionary<string, ResolvedPermission> permissions = new(StringComparer.Ordinal);
    private readonly DiagnosticBag diagnostics;

    public PermissionTable(
        IEnumerable<ResolvedCommand> commands,
        IEnumerable<PermissionNode> declared,
        DiagnosticBag diagnostics
    )
    {
        this.diagnostics = diagnostics;
        foreach (var command in commands)
        {
            AddCommand(command);
        }

        Declare(declared, parent: null, command: null);
    }

    public IReadOnlyCollection<ResolvedPermission> All => permissions.Values;

    private void AddCommand(ResolvedCommand command)
    {
        var source = command.Source;
        if (source.Permission is { } chosen)
        {
            Check(chosen, source.PositionOf(nameof(source.Permission)));
        }

        Use(command.Node, command, source.Description?.ToString() ?? $"Run /{command.Path}");
        Use(command.OtherNode, command, $"Run /{command.Path} on another player");
        foreach (var argument in command.Args.Select(argument => argument.Source))
        {
            if (argument.Permission is { } node && Check(node, argument.PositionOf(nameof(argument.Permission))))
            {
                Use(node, command, $"Give --{argument.Id} to /{command.Path}");
            }
        }

        Declare(source.ChildPermissions, command.Stem, command);
    }

    private void Declare(IEnumerable<PermissionNode> nodes, string? parent, ResolvedCommand? command)
    {
        foreach (var source in nodes.Where(node => node.Id.Length > 0 && Check(node.Id, node.Position)))
        {
            source.ReportUnused(diagnostics, nameof(source.Replaces));
            var permission = Entry(parent is null ? source.Id : $"{parent}.{source.Id}");
            if (permission.Source is { } first)
            {
                diagnostics.ReportTwice($"the node '{permission.Node}'", first.Position, source.Position);
                continue;
            }

            (permission.Source, permission.Parent) = (source, parent);
            if (command is not null)
            {
                permission.Commands.Add(command);
            }

            Declare(source.Children, permission.Node, command);
        }
    }

    private void Use(string? node, ResolvedCommand command, string description)
    {
        if (node is not null)
        {
            var permission = Entry(node);
            permission.ImpliedDescription ??= description;
            permission.Commands.Add(command);
        }
    }

    private ResolvedPermission Entry(string node) =>
        permissions.TryGetValue(node, out var known) ? known : permissions[node] = new(node);

    private bool Check(string node, SourcePosition position)
    {
        var isNode = NodeSyntax.IsNode(node);
        if (!isNode)
        {
            diagnostics.Report(Codes.IllegalNode, position, $"'{node}' cannot be a permission node");
        }

        return isNode;
    }
}
