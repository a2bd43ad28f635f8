using AssetGen.Definitions;
using AssetGen.Diagnostics;
using AssetGen.Formats.Lang;
using AssetGen.Generators.Texts;
using AssetGen.Tables;

namespace AssetGen.Translating;

/// <summary>Reads the table that a translator gives back: a row for each key, and a column for each locale.</summary>
internal sealed class TranslationTable(
    Table table,
    TextTable texts,
    HandWrittenTexts handWritten,
    DiagnosticBag diagnostics
)
{
    private readonly IReadOnlyDictionary<string, string> english = texts.AllWordings();

    /// <summary>Adds to each locale its filled cells, by key.</summary>
    public void ReadInto(OrderedDictionary<string, OrderedDictionary<string, string>> locales)
    {
        var columns = table
            .Header.Index()
            .Select(cell => (cell.Index, Locale: Locales.Normalize(cell.Item.Text.Trim()) ?? Text.DefaultLocale))
            .Where(column => column.Locale != Text.DefaultLocale)
            .ToList();
        if (columns is [])
        {
            diagnostics.Report(
                Codes.BadTable,
                table.PositionOf(table.Header[0]),
                "no column is headed by a locale to translate into",
                Locales.Cure
            );
        }

        var headed = table.Sheet.File.Sheet is null
            ? table.Header.Count
            : table.Header.ToList().FindLastIndex(cell => cell.Text.Length > 0) + 1;
        foreach (var row in table.Rows)
        {
            if (row.Skip(headed).FirstOrDefault(cell => cell.Text.Length > 0) is { } stray)
            {
                table.ReportStray(stray, diagnostics);
            }

            var key = TextOf(row.ElementAtOrDefault(table.KeyIndex)?.Text.Trim() ?? "");
            foreach (
                var (index, locale) in columns.Where(column =>
                    row.ElementAtOrDefault(column.Index) is { Text.Length: > 0 } cell
                    && table.HasValue(cell, diagnostics)
                )
            )
            {
                locales.TryAdd(locale, []);
                Take(locales[locale], new LangLine(locale, key, TextOf(row[index].Text), table.PositionOf(row[index])));
            }
        }
    }

    private static string PlaceholdersOf(string text) =>
        string.Join(' ', Enumerable.Range(0, 10).Select(digit => $"{{{digit}}}").Where(text.Contains));

    /// <summary>A workbook marks a cell as text by its type, so an apostrophe there is the translator's own.</summary>
    private string TextOf(string cell) => table.Sheet.File.Sheet is null ? SpreadsheetText.FromCell(cell) : cell;

    private void Take(OrderedDictionary<string, string> taken, LangLine line)
    {
        var (locale, key, text, position) = line;
        if (!english.TryGetValue(key, out var source))
        {
            diagnostics.Report(
                Codes.OddTranslation,
                position,
                $"the project has no text '{key}', so this one is left out",
                Spelling.DidYouMean(key, english.Keys)
            );
        }
        else if (LangWriter.FindFault(key, text) is { } fault)
        {
            diagnostics.Report(Codes.UnwritableText, position, fault);
        }
        else if (
            texts.FindWritten(locale, key) is { } other
            && other.Text != text
            && !other.Position.File.Path.StartsWith("lang/", StringComparison.Ordinal)
            && other.Position.File.Path != handWritten.HomeOf(locale, key)?.Path
        )
        {
            diagnostics.ReportTwice($"the {locale} text '{key}'", other.Position, position);
        }
        else if (!taken.TryAdd(key, text) && taken[key] != text)
        {
            diagnostics.Report(Codes.DefinedTwice, position, $"an earlier row gives '{key}' another {locale} text");
        }
        else
        {
            Compare(line, source);
        }
    }

    private void Compare(LangLine line, string source)
    {
        if (PlaceholdersOf(line.Text) != PlaceholdersOf(source))
        {
            diagnostics.Report(
                Codes.OddTranslation,
                line.Position,
                $"the placeholders differ from those of '{source}'"
            );
        }

        if (texts.FindWritten(line.Locale, line.Key) is { } old && old.Text != line.Text)
        {
            diagnostics.Report(
                Codes.TranslationReplaced,
                line.Position,
                $"'{line.Text}' replaces '{old.Text}' at {old.Position}"
            );
        }
    }
}
