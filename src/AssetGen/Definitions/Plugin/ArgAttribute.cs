using System.Runtime.CompilerServices;

namespace AssetGen.Definitions;

/// <summary>What a parameter of a <see cref="CommandAttribute"/> method cannot say by its type and default.</summary>
/// <param name="description">The help text.</param>
/// <param name="file">Filled in by the compiler.</param>
/// <param name="line">Filled in by the compiler.</param>
[AttributeUsage(AttributeTargets.Parameter)]
public sealed class ArgAttribute(
    string? description = null,
    [CallerFilePath] string file = "",
    [CallerLineNumber] int line = 0
) : Attribute
{
    /// <summary>A type of the game's, for a parameter that is declared as a <c>string</c>.</summary>
    public ArgumentType Type
    {
        get => Keys.Type;
        init => Keys = Keys with { Type = value };
    }

    /// <inheritdoc cref="CommandArgument.Min"/>
    public double Min
    {
        get => Keys.Min ?? double.NegativeInfinity;
        init => Keys = Keys with { Min = value };
    }

    /// <inheritdoc cref="CommandArgument.Max"/>
    public double Max
    {
        get => Keys.Max ?? double.PositiveInfinity;
        init => Keys = Keys with { Max = value };
    }

    /// <inheritdoc cref="CommandArgument.Aliases"/>
    public string[] Aliases
    {
        get => [.. Keys.Aliases];
        init => Keys = Keys with { Aliases = value };
    }

    /// <inheritdoc cref="CommandArgument.Permission"/>
    public string? Permission
    {
        get => Keys.Permission;
        init => Keys = Keys with { Permission = value };
    }

    internal (string File, int Line) Place { get; } = (file, line);

    internal CommandArgument Keys { get; private init; } =
        new("") { Description = description is null ? null : new Text(description) };
}
