using AssetGen.Definitions;
using AssetGen.Diagnostics;
using AssetGen.Formats.Lang;

namespace AssetGen.Generators.Texts;

/// <summary>All the texts of <c>server.lang</c>. A line that the author wrote out wins over a generated text.</summary>
internal sealed class TextTable(DiagnosticBag diagnostics)
{
    private readonly OrderedDictionary<string, GeneratedText> generated = [];
    private readonly OrderedDictionary<string, List<LangLine>> written = [];
    private readonly SortedSet<string> locales = new(StringComparer.Ordinal);

    public IReadOnlyCollection<string> Locales => locales;

    /// <summary>Every key that reaches the game, without <c>server.</c> in front.</summary>
    public IEnumerable<string> Keys => generated.Keys.Union(WrittenKeys);

    private IEnumerable<string> WrittenKeys =>
        written.Keys.Where(key => !key.StartsWith(Phrase.SharedPrefix, StringComparison.Ordinal));

    /// <summary>The <see cref="Keys"/> at this moment, whenever they are listed. Nothing is copied.</summary>
    public IEnumerable<string> KeysSoFar() => generated.Keys.Take(generated.Count).Union(WrittenKeys);

    public void AddWritten(LangLine line)
    {
        locales.Add(line.Locale);
        written.TryAdd(line.Key, []);
        if (FindWritten(line.Locale, line.Key) is not { } first)
        {
            written[line.Key].Add(line);
        }
        else if (first.Text != line.Text)
        {
            diagnostics.ReportTwice($"the {line.Locale} text '{line.Key}'", first.Position, line.Position);
        }
    }

    /// <summary>Gives what JSON calls the text; null where there is no such text, so that nothing refers to it.</summary>
    public string? Add(string key, Phrase? phrase, Origin origin)
    {
        if (phrase is not null && generated.TryAdd(key, new(phrase, origin)))
        {
            locales.Add(Text.DefaultLocale);
            NoteLocales(phrase);
        }

        return phrase is not null || FindWritten(Text.DefaultLocale, key) is not null
            ? LangPath.ServerPrefix + key
            : null;
    }

    /// <summary>A locale's lines. A text with nothing translated in it is left to the game's fallback.</summary>
    public IEnumerable<LangLine> Lines(string locale)
    {
        foreach (var key in Keys)
        {
            if (FindWritten(locale, key) is { } line)
            {
                yield return line;
            }
            else if (generated.TryGetValue(key, out var source))
            {
                var isTranslated = locale == Text.DefaultLocale;
                var text = Compose(source.Phrase, locale, ref isTranslated);
                if (isTranslated)
                {
                    yield return new LangLine(locale, key, text, source.Origin.Start);
                }
            }
        }
    }

    public LangLine? FindWritten(string locale, string key) =>
        written.TryGetValue(key, out var lines) ? lines.Find(line => line.Locale == locale) : null;

    /// <summary>The keys of a locale's lines that still have English in them, as "Zinn Dust" has.</summary>
    public IEnumerable<string> PartlyEnglish(string locale) =>
        Lines(locale).Select(line => line.Key).Where(key => MissingFrom(key, locale).Any());

    public Coverage Measure(string locale)
    {
        var gaps = Keys.Select(key => MissingFrom(key, locale).ToList()).ToList();
        return new(
            locale,
            gaps.Count(gap => gap.Count == 0),
            gaps.Count,
            [.. gaps.SelectMany(gap => gap).DistinctBy(wording => wording.Key)]
        );
    }

    /// <summary>The English of every key that a .lang file can translate: whole texts and their parts.</summary>
    public IReadOnlyDictionary<string, string> AllWordings() =>
        Lines(Text.DefaultLocale)
            .Select(line => new Wording(line.Key, line.Text))
            .Concat(Measure(locale: "").Missing)
            .DistinctBy(wording => wording.Key)
            .ToDictionary(wording => wording.Key, wording => wording.English);

    private IEnumerable<Wording> MissingFrom(string key, string locale) =>
        FindWritten(locale, key) is not null ? []
        : FindWritten(Text.DefaultLocale, key) is { } english ? [new(key, english.Text)]
        : generated.TryGetValue(key, out var source) ? MissingFrom(source.Phrase, key, locale)
        : [];

    /// <summary>A part with no key of its own, such as a field's value, is not for a translator.</summary>
    private IEnumerable<Wording> MissingFrom(Phrase phrase, string? wholeKey, string locale)
    {
        var (own, english) = (WordingOf(phrase, locale), WordingOf(phrase, Text.DefaultLocale));
        if ((own ?? english) is null && phrase.Fallback is { } fallback)
        {
            return MissingFrom(fallback, wholeKey, locale);
        }

        english ??= phrase.Wording.ToString();
        var hasWords = Placeholders.Fill(english, name => phrase.Find(name) is not null ? "" : null).Any(char.IsLetter);
        var parts = phrase.Arguments.SelectMany(inner => MissingFrom(inner.Value, null, locale));
        return own is null && hasWords && (phrase.SharedKey ?? wholeKey) is { } key
            ? parts.Prepend(new(key, english))
            : parts;
    }

    private string? WordingOf(Phrase phrase, string locale) =>
        phrase.SharedKey is { } key && FindWritten(locale, key) is { } line ? line.Text : phrase.Wording.In(locale);

    private string Compose(Phrase phrase, string locale, ref bool isTranslated)
    {
        var own = WordingOf(phrase, locale);
        var english = own ?? WordingOf(phrase, Text.DefaultLocale);
        if (english is null && phrase.Fallback is { } fallback)
        {
            return Compose(fallback, locale, ref isTranslated);
        }

        isTranslated |= own is not null;
        english ??= phrase.Wording.ToString();
        return phrase.Arguments is [] ? english : Fill(english, phrase, locale, ref isTranslated);
    }

    private string Fill(string wording, Phrase phrase, string locale, ref bool isTranslated)
    {
        var anyTranslated = false;
        var text = Placeholders.Fill(wording, name =>
            phrase.Find(name) is { } inner ? Compose(inner, locale, ref anyTranslated) : null
        );
        isTranslated |= anyTranslated;
        return text;
    }

    private void NoteLocales(Phrase phrase)
    {
        if (!phrase.Wording.IsEnglishOnly)
        {
            locales.UnionWith(
                phrase.Wording.ByLocale.Keys.Where(locale => Definitions.Locales.Normalize(locale) == locale)
            );
        }

        foreach (var argument in phrase.Arguments)
        {
            NoteLocales(argument.Value);
        }

        if (phrase.Fallback is { } fallback)
        {
            NoteLocales(fallback);
        }
    }

    private sealed record GeneratedText(Phrase Phrase, Origin Origin);
}
