using System.ComponentModel;
using AssetGen.Definitions.Keys;

namespace AssetGen.Definitions;

/// <summary>One way to call a command: the command itself, or a variant of it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract record CommandForm : Definition
{
    private protected CommandForm() { }

    /// <summary>The help text.</summary>
    [Key(Shorthand = true)]
    public Text? Description
    {
        get => Get<Text?>(null);
        init => Put(value);
    }

    /// <summary>Who may send it, and what it acts on.</summary>
    public Sender Sender
    {
        get => Get(Sender.Any);
        init => Put(value);
    }

    /// <summary>The arguments; the required ones are typed in this order.</summary>
    public IReadOnlyList<CommandArgument> Args
    {
        get => GetList<CommandArgument>();
        init => Put(value);
    }

    /// <summary>A node of your choice, in place of the one that the server derives.</summary>
    public string? Permission
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>Everyone may run it, with no node.</summary>
    public bool Open
    {
        get => Get(false);
        init => Put(value);
    }

    /// <summary>Nodes for your code to check. Each id is appended to the command's node.</summary>
    public IReadOnlyList<PermissionNode> ChildPermissions
    {
        get => GetList<PermissionNode>();
        init => Put(value);
    }

    /// <summary>It runs only with <c>--confirm</c>.</summary>
    public bool Confirm
    {
        get => Get(false);
        init => Put(value);
    }

    /// <summary>Its Java method returns a future.</summary>
    public bool Async
    {
        get => Get(false);
        init => Put(value);
    }
}
