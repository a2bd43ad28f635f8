using AssetGen.Diagnostics;

namespace AssetGen.Pages.Css;

/// <summary>The state or part of an element that a rule is for. The first three are spelt as the game spells them.</summary>
internal enum CssTarget
{
    Element,
    Hovered,
    Pressed,
    Disabled,
    Before,
    After,
    Placeholder,

    /// <summary>The filled part of a progress bar.</summary>
    Bar,
}

/// <summary>A CSS property with its value.</summary>
/// <param name="Name">In lower case, unless it is a custom property.</param>
/// <param name="Value">Without <c>!important</c>.</param>
/// <param name="Position">Where it is written.</param>
internal sealed record CssDeclaration(string Name, string Value, SourcePosition Position)
{
    /// <summary>The name that the author wrote, which for a part of a shorthand is the shorthand's.</summary>
    public string Written { get; init; } = Name;

    public CssTarget Target { get; init; }

    public bool IsImportant { get; init; }

    /// <summary>It comes with the tag, and the author did not write it.</summary>
    public bool IsDefault { get; init; }

    public bool IsCustom => Name is ['-', '-', ..];
}
