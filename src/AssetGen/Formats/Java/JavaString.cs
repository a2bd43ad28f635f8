namespace AssetGen.Formats.Java;

/// <summary>A string constant of a class or of a source file.</summary>
internal sealed record JavaString(string Text)
{
    /// <summary>The code joins something to its front, as in <c>id + "_Broken"</c>.</summary>
    public bool IsOpenBefore { get; init; }

    /// <summary>The code joins something to its end, as in <c>"Gem_" + colour</c>.</summary>
    public bool IsOpenAfter { get; init; }

    /// <summary>Its offsets in the source, with the quotes. A class has none.</summary>
    public (int Start, int End)? Span { get; init; }

    /// <summary>In source, the method whose argument starts with this string.</summary>
    public string? Method { get; init; }

    /// <summary>Which argument of <see cref="Method"/> it starts, counted from 0.</summary>
    public int Argument { get; init; }

    /// <summary>In source, whether a comma follows it.</summary>
    public bool HasNextArgument { get; init; }

    public bool IsWhole => !IsOpenBefore && !IsOpenAfter;
}
