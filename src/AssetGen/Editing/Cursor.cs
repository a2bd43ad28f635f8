using AssetGen.Diagnostics;
using AssetGen.Queries;
using AssetGen.Workspace;

namespace AssetGen.Editing;

/// <summary>Where an author is in a file, whose text may be unsaved and half typed.</summary>
/// <param name="Snapshot">The last good one, which may be a keystroke older than the text.</param>
/// <param name="Path">From the folder that was opened, with forward slashes, as findings name the file.</param>
/// <param name="Text">All of the file, as the editor has it now.</param>
/// <param name="Offset">In UTF-16 code units, from 0 to the length of the text.</param>
internal sealed record Cursor(Snapshot Snapshot, string Path, string Text, int Offset)
{
    /// <summary>Whether the editor leaves what follows the cursor as it is, whatever a completion says that it replaces.</summary>
    public bool KeepsRestOfLine { get; init; }

    /// <summary>The text with its lines, for places in it.</summary>
    public SourceFile File => new(Path, Text);
}

/// <summary>A stretch of a cursor's text, in UTF-16 code units. <paramref name="End"/> is just after its last character.</summary>
internal readonly record struct TextRange(int Start, int End)
{
    /// <summary>A cursor just after the last character still counts as being on the stretch.</summary>
    public bool Touches(int offset) => Start <= offset && offset <= End;

    public string In(string text) => text[Start..End];
}

/// <summary>What to show for the text under the cursor. All that users wrote is escaped in <paramref name="Markdown"/>.</summary>
internal sealed record Hover(string Markdown, TextRange Range);

/// <summary>The asset, file or text that is named under the cursor.</summary>
/// <param name="Subject">As <c>refs</c> and <c>rename</c> take it. It need not exist.</param>
/// <param name="Range">The name as it is written, without quotes. A path or a text's key may be shorter than the subject's.</param>
internal sealed record NameAtCursor(Subject Subject, TextRange Range);
