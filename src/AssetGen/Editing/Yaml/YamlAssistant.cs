using AssetGen.Diagnostics;
using AssetGen.Editing.Names;
using AssetGen.Editing.Yaml.Slots;
using AssetGen.Editing.Yaml.Syntax;
using AssetGen.Editing.Yaml.Words;
using AssetGen.KeyReference;
using AssetGen.Storage;

namespace AssetGen.Editing.Yaml;

/// <summary>Helps with <c>assetgen.yaml</c> and the YAML files under <c>definitions/</c>.</summary>
internal sealed class YamlAssistant(Cursor cursor, KnownNames names, Lazy<KeyDocs> docs) : FileAssistant(cursor, names)
{
    private YamlContext Context => field ??= new(Cursor.Snapshot, Names, docs);

    private SlotFinder Slots => field ??= new(Context);

    private YamlScalar? Scalar =>
        field ??= YamlOutline.Of(Cursor.Text).ScalarAt(Cursor.Offset) is { Text: not "" } found ? found : null;

    /// <summary>The entry whose key is under the cursor.</summary>
    private YamlEntry? Entry => Scalar is { IsKey: true } key ? key.Entry : null;

    private DefinedName? Defined =>
        Entry is { } entry && Slots.Of(entry.Map) is KindSlot slot
            ? new(Context, Cursor.Path, slot.Kind, entry.Key.Text)
            : null;

    /// <param name="path">From the project's folder.</param>
    public static bool Serves(string path) =>
        path.Equals(ProjectFolder.SettingsFile, StringComparison.OrdinalIgnoreCase)
        || (
            path.StartsWith("definitions/", StringComparison.OrdinalIgnoreCase)
            && Path.GetExtension(path).ToUpperInvariant() is ".YAML" or ".YML"
        );

    public override CompletionList Complete() => new YamlCompleter(Cursor, Context).Complete();

    public override Hover? Hover()
    {
        if (
            Entry is { } entry
            && (Defined?.Describe() ?? Slots.Of(entry.Map)?.FindKey(entry)?.Describe()) is { } markdown
        )
        {
            return new(markdown, entry.Key.Range);
        }

        return FindWords()
            .Select(word => word.Vocabulary.Describe(word.Text) is { } meaning ? new Hover(meaning, word.Range) : null)
            .FirstOrDefault(hover => hover is not null);
    }

    public override Place? FindDefinition()
    {
        if (Scalar is YamlAlias { Anchor.Range: var anchor })
        {
            return InThisFile(anchor);
        }

        if (Defined is { } defined && Entry is { } entry)
        {
            return defined.LocateOriginal() ?? InThisFile(entry.Key.Range);
        }

        return FindWords().Select(word => word.Vocabulary.Locate(word.Text)).FirstOrDefault(place => place is not null);
    }

    /// <summary>Where a key takes several sorts of name, the one that exists is meant.</summary>
    public override NameAtCursor? FindName()
    {
        if (Defined is { } defined && Entry is { } entry)
        {
            return new(defined.Subject, entry.Key.Range);
        }

        var words = FindWords().ToList();
        var meant = words.Count > 1 ? words.Find(word => word.Vocabulary.Describe(word.Text) is not null) : null;
        return (meant is null ? words : [meant])
            .Select(word =>
                word.Vocabulary.SubjectOf(word.Text) is { } subject ? new NameAtCursor(subject, word.Range) : null
            )
            .FirstOrDefault(name => name is not null);
    }

    private Place? InThisFile(TextRange range) =>
        Place.InFolder(Cursor.Snapshot, new SourceFile(Cursor.Path, Cursor.Text).Between(range.Start, range.End));

    /// <summary>The scalar under the cursor, read as each sort of word that its place takes.</summary>
    private IEnumerable<Word> FindWords()
    {
        if (Scalar is not { } scalar || scalar is YamlAlias)
        {
            yield break;
        }

        var vocabularies = Entry switch
        {
            null => Slots.Of(scalar)?.Values,
            { MayBeValue: true } lone => Slots.Of(lone.Map)?.Values,
            var entry => Slots.Of(entry.Map)?.FreeKeys,
        };
        foreach (var vocabulary in vocabularies ?? [])
        {
            if (vocabulary.FindStart(scalar.Text) is { } start && start < scalar.Text.Length)
            {
                yield return new(
                    vocabulary,
                    scalar.Text[start..],
                    scalar.Range with
                    {
                        Start = scalar.Range.Start + start,
                    }
                );
            }
        }
    }

    private sealed record Word(Vocabulary Vocabulary, string Text, TextRange Range);
}
