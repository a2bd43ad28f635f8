using AssetGen.Editing.Yaml.Slots;
using AssetGen.Editing.Yaml.Syntax;
using AssetGen.Editing.Yaml.Words;

namespace AssetGen.Editing.Yaml;

/// <summary>Lists what can be written at a cursor in a file of definitions.</summary>
internal sealed class YamlCompleter
{
    /// <summary>A private-use character. It stands in for the word to come where nothing is typed yet.</summary>
    private const string Placeholder = "\uF8F1";

    private readonly Cursor cursor;
    private readonly SlotFinder slots;
    private readonly YamlOutline outline;
    private readonly YamlScalar? scalar;

    /// <summary>The word's place in the editor's text, which has no placeholder.</summary>
    private readonly TextRange word;

    public YamlCompleter(Cursor cursor, YamlContext context)
    {
        (this.cursor, slots, outline) = (cursor, new(context), YamlOutline.Of(cursor.Text));
        scalar = outline.ScalarAt(cursor.Offset);
        word = scalar?.Range ?? default;
        if (scalar is null)
        {
            outline = YamlOutline.Of(cursor.Text.Insert(cursor.Offset, Placeholder));
            scalar = outline.ScalarAt(cursor.Offset) is { } made && made.Range.End > cursor.Offset ? made : null;
            word = new(scalar?.Range.Start ?? 0, cursor.Offset);
        }
    }

    private string Typed => cursor.Text[word.Start..cursor.Offset];

    public CompletionList Complete()
    {
        if (scalar is null || word.In(cursor.Text).AsSpan().ContainsAny('\n', '\r'))
        {
            return CompletionList.Empty;
        }

        return scalar switch
        {
            YamlAlias => CompleteAnchor(),
            { IsKey: true, Entry: { } entry } => CompleteKey(entry),
            _ => CompleteWord(slots.Of(scalar)?.Values ?? []),
        };
    }

    /// <summary>A plain word ends at a comma, a bracket or a comment, and some signs cannot start one.</summary>
    private static bool NeedsQuotes(string text) =>
        text is [var first, ..] && "!&*|>'\"%@`#".Contains(first)
        || text.AsSpan().ContainsAny(",[]{}")
        || text.Contains(": ", StringComparison.Ordinal)
        || text.Contains(" #", StringComparison.Ordinal);

    private CompletionList CompleteAnchor() =>
        CompletionList.Of(
            outline
                .Anchors.Where(anchor => anchor.Range.End < word.Start)
                .Select(anchor => new Completion(anchor.Name, CompletionKind.Variable, word)),
            Typed
        );

    private CompletionList CompleteKey(YamlEntry entry)
    {
        if (slots.Of(entry.Map) is not { } slot)
        {
            return CompletionList.Empty;
        }

        var written = entry
            .Map.Entries.Where(other => other != entry)
            .Select(other => other.Key.Text)
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
        var fixedKeys = slot.KeysOf(entry.Map)
            .Where(key => !written.Contains(key.Name) && !key.OtherNames.Any(written.Contains))
            .OrderBy(key => !key.IsRequired && !IsKindOfFile(key))
            .SelectMany(OffersOf);
        var freeKeys = CompleteWord(slot.FreeKeys);
        freeKeys = freeKeys with { Items = [.. freeKeys.Items.Where(key => !written.Contains(key.Label))] };

        // The placeholder may have run into a key that follows the cursor, whose colon is not this key's.
        var hasColon =
            entry.HasColon
            && (entry.Key.Range == word || entry.Key.Text.EndsWith(Placeholder, StringComparison.Ordinal));
        var ending = hasColon || entry.Key.IsQuoted ? "" : ": ";
        var keys = CompletionList
            .Join([CompletionList.Of(fixedKeys, Typed), freeKeys])
            .With(key => key with { Insert = key.Insert + ending });
        return entry.MayBeValue ? CompletionList.Join([keys, CompleteWord(ValuesBesideKeys(slot))]) : keys;
    }

    /// <summary>Below a key, an author means the map's keys, and would have written a switch on the key's own line.</summary>
    private static IEnumerable<Vocabulary> ValuesBesideKeys(Slot slot) =>
        slot.Values.Where(values => values != WordList.Switch);

    /// <summary>In <c>gems.yaml</c> and in <c>rare-gems.yaml</c>, the kind <c>gems</c> comes first.</summary>
    private bool IsKindOfFile(SlotKey key) =>
        key.IsKind && Path.GetFileName(cursor.Path).Contains(key.Name, StringComparison.OrdinalIgnoreCase);

    /// <summary>Another name of a key is offered only to an author who has begun to type it.</summary>
    private IEnumerable<Completion> OffersOf(SlotKey key) =>
        key
            .OtherNames.Where(name => Typed is not "" && StartsAsTyped(name) && !StartsAsTyped(key.Name))
            .Prepend(key.Name)
            .Select(name => new Completion(name, key.IsKind ? CompletionKind.Element : CompletionKind.Key, word)
            {
                Detail = key.IsRequired ? $"{key.Takes} (required)" : key.Takes,
                Documentation = key.Describe,
            });

    private bool StartsAsTyped(string name) => name.StartsWith(Typed, StringComparison.OrdinalIgnoreCase);

    private CompletionList CompleteWord(IEnumerable<Vocabulary> vocabularies)
    {
        List<CompletionList> lists = [];
        foreach (var vocabulary in vocabularies)
        {
            if (vocabulary.FindStart(Typed) is { } start)
            {
                var list = vocabulary.Complete(Typed[start..], word with { Start = word.Start + start });
                lists.Add(start == 0 && scalar is { IsQuoted: false } ? list.With(Quote) : list);
            }
        }

        return CompletionList.Join(lists);

        static Completion Quote(Completion offer) =>
            NeedsQuotes(offer.Insert) ? offer with { Insert = $"'{offer.Insert.Replace("'", "''")}'" } : offer;
    }
}
