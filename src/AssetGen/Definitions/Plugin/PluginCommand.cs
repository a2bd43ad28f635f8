using AssetGen.Definitions.Keys;

namespace AssetGen.Definitions;

/// <summary>
/// A chat command. One with subcommands only lists them, unless it has <c>args</c>, <c>sender</c>, <c>confirm</c> or
/// <c>async</c> of its own.
/// </summary>
public sealed record PluginCommand : CommandForm
{
    /// <summary>A command by its name, without the slash.</summary>
    public PluginCommand(string id) => Id = id;

    /// <summary>The name, without the slash: letters, digits, <c>_</c> and <c>-</c>.</summary>
    [Key(Required = true)]
    public override string Id
    {
        get => Get("");
        init => Put(value);
    }

    /// <summary>Other names for it.</summary>
    public IReadOnlyList<string> Aliases
    {
        get => GetList<string>();
        init => Put(value);
    }

    /// <summary>
    /// The groups that may run it with no entry in <c>permissions.json</c>, such as <c>default</c>. Its subcommands take
    /// them too, unless they have <c>groups</c> or a <c>permission</c> of their own.
    /// </summary>
    [Names(NameSort.Group)]
    public IReadOnlyList<string> Groups
    {
        get => GetList<string>();
        init => Put(value);
    }

    /// <summary>Commands that follow its name.</summary>
    public IReadOnlyList<PluginCommand> Subcommands
    {
        get => GetList<PluginCommand>();
        init => Put(value);
    }

    /// <summary>Other forms of it, which the server tells apart by the number of words that they require.</summary>
    public IReadOnlyList<CommandVariant> Variants
    {
        get => GetList<CommandVariant>();
        init => Put(value);
    }
}
