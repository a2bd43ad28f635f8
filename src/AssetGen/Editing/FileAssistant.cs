using AssetGen.Editing.Names;

namespace AssetGen.Editing;

/// <summary>Answers for one cursor in one format of file. No text, however broken, makes it throw.</summary>
internal abstract class FileAssistant(Cursor cursor, KnownNames names)
{
    protected Cursor Cursor => cursor;

    protected KnownNames Names => names;

    public abstract CompletionList Complete();

    public abstract NameAtCursor? FindName();

    /// <summary>Describes the name under the cursor. A format adds what it knows of its own keys.</summary>
    public virtual Hover? Hover() =>
        FindName() is { } name && names.Describe(name.Subject) is { } markdown ? new(markdown, name.Range) : null;

    public virtual Place? FindDefinition() => FindName() is { } name ? names.Locate(name.Subject) : null;
}
