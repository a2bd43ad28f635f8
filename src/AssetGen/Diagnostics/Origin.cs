namespace AssetGen.Diagnostics;

/// <summary>Where an author wrote what stands at some place of a pack's file.</summary>
/// <param name="Position">In the file itself, or for a generated file in its definition.</param>
/// <param name="IsExact">
/// True where this very key or value is written there. Otherwise it was derived, and the position is the nearest key
/// that had a part in it.
/// </param>
internal readonly record struct Trace(SourcePosition Position, bool IsExact = false);

/// <summary>A key or a value of a generated JSON file.</summary>
/// <param name="Path">The keys and the lists' indexes that lead to it.</param>
/// <param name="Text">The key, or the value if it is a string, a number or a flag.</param>
/// <param name="IsKey">Whether the last key of the path is meant, and not its value.</param>
internal sealed record JsonPlace(IReadOnlyList<string> Path, string? Text, bool IsKey);

/// <summary>Leads from a generated file back to what its author wrote.</summary>
internal abstract class Origin
{
    /// <summary>The definition as a whole, which stands in wherever no closer place is known.</summary>
    public abstract SourcePosition Start { get; }

    /// <summary>For a file that comes from one place as a whole, such as a picture.</summary>
    public static Origin At(SourcePosition position) => new Fixed(position);

    public virtual Trace OfJson(JsonPlace place) => new(Start);

    /// <summary>For a .lang file, where the text with this key was written.</summary>
    public virtual SourcePosition OfText(string key) => Start;

    /// <summary>For a .ui file, the HTML that gave what stands at a place in it.</summary>
    public virtual SourcePosition OfMarkup(SourcePosition generated) => Start;

    private sealed class Fixed(SourcePosition position) : Origin
    {
        public override SourcePosition Start => position;
    }
}
