namespace AssetGen.Diagnostics;

/// <summary>The edits that cure a finding.</summary>
/// <param name="Title">What they do, such as <c>Write 'Ore_Iron'</c>.</param>
/// <param name="IsSafe">True where they can only be what the author meant. A guess, such as a near miss, is not safe.</param>
/// <param name="Edits">No two of them overlap.</param>
internal sealed record Fix(string Title, bool IsSafe, IReadOnlyList<TextEdit> Edits)
{
    /// <summary>
    /// It changes what the checks can see: it makes a file readable, or decides the pack's target. So it goes before all
    /// others, and the errors that come to light are not held against it.
    /// </summary>
    public bool ComesFirst { get; init; }

    /// <summary>Null where there is no replacement, or the name cannot be edited at its place.</summary>
    public static Fix? Replacing(Trace place, string name, string? replacement, bool isSafe) =>
        replacement is not null && TextEdit.Replacing(place, name, replacement) is { } edit
            ? new($"Write '{replacement}'", isSafe, [edit])
            : null;
}
