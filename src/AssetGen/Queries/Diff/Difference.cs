using System.Text.Json.Nodes;
using AssetGen.Packs;

namespace AssetGen.Queries.Diff;

internal enum Change
{
    Added,
    Removed,
    Changed,
}

/// <summary>One value that differs between two versions of a file or a text.</summary>
/// <param name="Change">Whether its key is new, is gone or has another value.</param>
/// <param name="Path">The keys that lead to it, with a list's index as <c>[0]</c>. Empty for a text.</param>
/// <param name="Old">Null where there was none, or JSON's null.</param>
/// <param name="New">Null where there is none, or JSON's null.</param>
internal sealed record ValueChange(Change Change, IReadOnlyList<string> Path, JsonNode? Old, JsonNode? New)
{
    /// <summary>Like <c>Recipe.Input[0].Quantity</c>.</summary>
    public string Key =>
        string.Concat(Path.Select((step, index) => index == 0 || step is ['[', ..] ? step : "." + step));
}

/// <summary>An asset, a text or a file that differs between two packs.</summary>
/// <param name="Change">What became of it.</param>
/// <param name="Type">A type of asset, <c>Text</c> or <c>File</c>.</param>
/// <param name="Id">An asset's id, a text's key or a file's path.</param>
/// <param name="Path">The file that holds it: in the new pack, unless it was removed.</param>
internal sealed record Difference(Change Change, string Type, string Id, string Path)
{
    /// <summary>Null for all but a text.</summary>
    public string? Locale { get; init; }

    /// <summary>Empty where the content has no values, or cannot be read.</summary>
    public IReadOnlyList<ValueChange> Values { get; init; } = [];

    public Asset? Old { get; init; }

    public Asset? New { get; init; }

    /// <summary>The new id of an asset that is now only kept for those who have it.</summary>
    public string? RenamedTo => Old is { KeptFor: null } ? New?.KeptFor : null;
}
