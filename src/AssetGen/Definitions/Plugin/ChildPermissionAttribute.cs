using System.Runtime.CompilerServices;

namespace AssetGen.Definitions;

/// <summary>A node beneath that of the <see cref="CommandAttribute"/> beside it.</summary>
/// <param name="id">What follows the command's node.</param>
/// <param name="description">What it lets a player do.</param>
/// <param name="file">Filled in by the compiler.</param>
/// <param name="line">Filled in by the compiler.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Method, AllowMultiple = true, Inherited = false)]
public sealed class ChildPermissionAttribute(
    string id,
    string? description = null,
    [CallerFilePath] string file = "",
    [CallerLineNumber] int line = 0
) : Attribute
{
    internal (string File, int Line) Place { get; } = (file, line);

    internal PermissionNode Keys { get; } =
        new(id) { Description = description is null ? null : new Text(description) };
}
