using System.Text;
using AssetGen.Definitions;
using AssetGen.Diagnostics;
using AssetGen.Formats.Lang;
using AssetGen.Generators.Texts;
using AssetGen.Output;
using AssetGen.Storage;
using AssetGen.Tables;
using AssetGen.Workspace;

namespace AssetGen.Translating;

/// <summary>What a project's locales lack, and the table that a translator fills in.</summary>
internal sealed class Translations
{
    private const string KeyColumn = "key";

    private readonly string root;
    private readonly ProjectFolder project;
    private readonly TextTable texts;
    private readonly HandWrittenTexts handWritten;

    public Translations(string root, BuildOptions options)
    {
        var loaded = new PackWorkspace(root, options).Load();
        var built = PackGenerator.Generate(loaded);
        (this.root, texts, Diagnostics) = (root, built.Texts, loaded.Findings.MergedWith(built.Findings));
        handWritten = new HandWrittenTexts(loaded.Existing, texts);
        project = loaded.Folder.ReportingTo(Diagnostics);
        Diagnostics.SetSeverity(Codes.IconNotDrawn, Severity.Off);
    }

    public DiagnosticBag Diagnostics { get; }

    /// <summary>The files that <see cref="Import"/> has written, from the project's root.</summary>
    public List<string> Written { get; } = [];

    /// <summary>For the given locales, or else all that the project has but English.</summary>
    public IReadOnlyList<Coverage> Measure(IReadOnlyList<string> locales) =>
        [
            .. (
                locales is []
                    ? texts.Locales.Union(handWritten.Locales).Where(locale => locale != Text.DefaultLocale)
                    : locales.Distinct()
            ).Select(texts.Measure),
        ];

    /// <summary>Writes a row for each wording that a locale lacks, and gives their number.</summary>
    public int Export(IReadOnlyList<Coverage> locales, string path, bool force)
    {
        var missing = locales.SelectMany(locale => locale.Missing).DistinctBy(wording => wording.Key).ToList();
        string[] header = [KeyColumn, Text.DefaultLocale, .. locales.Select(locale => locale.Locale)];
        var rows = missing.Select(wording =>
            locales
                .Select(locale => texts.FindWritten(locale.Locale, wording.Key)?.Text ?? "")
                .Prepend(wording.English)
                .Prepend(wording.Key)
        );
        new WriteGuard(root, Diagnostics) { Force = force }.Write(
            path,
            TableFiles.IsWorkbook(path)
                ? Workbook.Write("Texts", header, rows)
                : SpreadsheetText.ToCsv(rows.Prepend(header)),
            isOurs: _ => false,
            "It may hold someone's translations. Choose another name, or run again with --force to lose it."
        );
        return missing.Count;
    }

    /// <summary>Merges a filled table into <c>lang/</c> and the hand-written pack, all or nothing, and gives the number of texts.</summary>
    public int Import(string path)
    {
        OrderedDictionary<string, OrderedDictionary<string, string>> locales = [];
        foreach (var table in ReadTables(OutputFolder.At(path, root).Label).OfType<Table>())
        {
            new TranslationTable(table, texts, handWritten, Diagnostics).ReadInto(locales);
        }

        var files = ByFile(locales);
        var merged = files.ToDictionary(
            file => file.Key,
            file => LangWriter.Merge(LangFile.WithPlainSpaces(project.ReadText(file.Key)?.Text ?? ""), file.Value)
        );
        foreach (var (file, content) in Diagnostics.HasFailed ? [] : merged)
        {
            if (new WriteGuard(root, Diagnostics).Update(file, Encoding.UTF8.GetBytes(content)))
            {
                Written.Add(file);
            }
        }

        return files.Sum(file => file.Value.Count);
    }

    private OrderedDictionary<string, OrderedDictionary<string, string>> ByFile(
        OrderedDictionary<string, OrderedDictionary<string, string>> locales
    )
    {
        OrderedDictionary<string, OrderedDictionary<string, string>> files = [];
        foreach (var (locale, lines) in locales)
        {
            var ownFile = FileOf(locale);
            foreach (var (key, text) in lines)
            {
                var (file, keyThere) = handWritten.HomeOf(locale, key) ?? (ownFile, key);
                files.TryAdd(file, []);
                files[file][keyThere] = text;
            }
        }

        return files;
    }

    /// <summary>A workbook gives each sheet that has the key column. If none has, the first is given so that it is reported.</summary>
    private IEnumerable<Table?> ReadTables(string path)
    {
        if (!TableFiles.IsWorkbook(path) && !TableFiles.IsForeign(path))
        {
            return [CsvReader.Read(project, path, KeyColumn, Diagnostics)];
        }

        var sheets = Workbook.Read(project, path, Diagnostics) ?? [];
        var headed = sheets.Where(sheet => Table.FindHeader(sheet.Rows, KeyColumn) is not null).ToList();
        return (headed is [] ? sheets.Take(1) : headed).Select(sheet => Table.Of(sheet, KeyColumn, Diagnostics));
    }

    private string FileOf(string locale) =>
        project
            .List("lang")
            .FirstOrDefault(path =>
                path.EndsWith(LangPath.Extension, StringComparison.OrdinalIgnoreCase)
                && Locales.Normalize(Path.GetFileNameWithoutExtension(path)) == locale
            )
        ?? $"lang/{locale}{LangPath.Extension}";
}
