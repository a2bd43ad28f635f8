using AssetGen.Analysis;
using AssetGen.Editing.Names;
using AssetGen.Formats.Lang;
using AssetGen.Queries;

namespace AssetGen.Editing.Lang;

/// <summary>Helps with the keys of a .lang file.</summary>
internal sealed class LangAssistant(Cursor cursor, KnownNames names, LangPath place) : FileAssistant(cursor, names)
{
    private readonly LangLines lines = new(cursor.Text);

    /// <summary>Offers the keys that another locale has, and then those that the pack names and lacks.</summary>
    public override CompletionList Complete()
    {
        if (lines.KeyAt(Cursor.Offset) is not { } key)
        {
            return CompletionList.Empty;
        }

        var written = lines.Keys.Where(other => other != key).Select(other => other.Range.In(Cursor.Text)).ToHashSet();
        var lists = OfOtherLocales()
            .Append(new("has no text yet", FindLacking()))
            .Select(list => list with { Names = list.Names.Where(name => !written.Contains(name)) });
        return Names.Complete(
            lists,
            Cursor.Text[key.Range.Start..Cursor.Offset],
            name => new(name, CompletionKind.Text, key.Range) { Insert = key.HasEquals ? name : name + " = " },
            SubjectOf
        );
    }

    public override NameAtCursor? FindName() =>
        lines.KeyAt(Cursor.Offset) is { Range: var range } && range.End > range.Start
            ? new(SubjectOf(range.In(Cursor.Text)), range)
            : null;

    private Subject SubjectOf(string key) => new(NameTypes.Text, place.Prefix + key);

    private IEnumerable<string> FindLacking()
    {
        var analysis = Names.Analysis;
        return analysis
            .References.All.Where(reference => reference.Type == NameTypes.Text)
            .Select(reference => reference.Name)
            .Where(key => key.StartsWith(place.Prefix, StringComparison.Ordinal) && !key.AsSpan().ContainsAny(" =\r\n"))
            .Where(key =>
                !analysis.Texts.Has(key)
                && !analysis.Surroundings.Neighbours.Any(neighbour => neighbour.TextKeys.Contains(key))
            )
            .Select(key => key[place.Prefix.Length..]);
    }

    private IEnumerable<NameList> OfOtherLocales() =>
        Names
            .Analysis.Texts.Files.Where(file => file.Place.Prefix == place.Prefix && file.Place.Locale != place.Locale)
            .OrderBy(file => file.Place.Locale != PackTexts.English)
            .Select(file => new NameList($"in {file.Place.Locale}", file.Lang.Entries.Select(entry => entry.Key)));
}
