using System.Runtime.CompilerServices;

namespace AssetGen.Definitions;

/// <summary>
/// Declares a command. On a method, the signature gives its arguments, and further methods of the same path are its
/// variants; the method is never called. On a class, the commands inside become its subcommands.
/// </summary>
/// <param name="path">
/// One or more words, such as <c>warp go</c>; by default the member's name. An empty one is the enclosing class's command.
/// </param>
/// <param name="file">Filled in by the compiler.</param>
/// <param name="line">Filled in by the compiler.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Method, Inherited = false)]
public sealed class CommandAttribute(
    string? path = null,
    [CallerFilePath] string file = "",
    [CallerLineNumber] int line = 0
) : Attribute
{
    /// <inheritdoc cref="CommandForm.Description"/>
    public string? Description
    {
        get => Keys.Description?.ToString();
        init => Keys = Keys with { Description = value is null ? null : new Text(value) };
    }

    /// <inheritdoc cref="PluginCommand.Aliases"/>
    public string[] Aliases
    {
        get => [.. Keys.Aliases];
        init => Keys = Keys with { Aliases = value };
    }

    /// <inheritdoc cref="CommandForm.Sender"/>
    public Sender Sender
    {
        get => Keys.Sender;
        init => Keys = Keys with { Sender = value };
    }

    /// <inheritdoc cref="CommandForm.Permission"/>
    public string? Permission
    {
        get => Keys.Permission;
        init => Keys = Keys with { Permission = value };
    }

    /// <inheritdoc cref="PluginCommand.Groups"/>
    public string[] Groups
    {
        get => [.. Keys.Groups];
        init => Keys = Keys with { Groups = value };
    }

    /// <inheritdoc cref="CommandForm.Open"/>
    public bool Open
    {
        get => Keys.Open;
        init => Keys = Keys with { Open = value };
    }

    /// <inheritdoc cref="CommandForm.Confirm"/>
    public bool Confirm
    {
        get => Keys.Confirm;
        init => Keys = Keys with { Confirm = value };
    }

    internal string? Path { get; } = path;

    internal (string File, int Line) Place { get; } = (file, line);

    internal PluginCommand Keys { get; private init; } = new("");
}
