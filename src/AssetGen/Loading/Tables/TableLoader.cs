using AssetGen.Definitions;
using AssetGen.Definitions.Nodes;
using AssetGen.Diagnostics;
using AssetGen.Storage;
using AssetGen.Tables;

namespace AssetGen.Loading.Tables;

/// <summary>Finds the tables in a file, and the kind that each is for.</summary>
internal sealed class TableLoader(ProjectFolder project, IReadOnlyList<OwnKind> ownKinds, DiagnosticBag diagnostics)
{
    public const string IdColumn = "id";

    private readonly string[] kinds = [.. ownKinds.Select(kind => kind.Id), .. Kinds.All.Select(kind => kind.Key)];

    /// <summary>For each table, the section that YAML would give.</summary>
    public IEnumerable<Entry> Read(string path) =>
        (TableFiles.IsWorkbook(path) ? ReadWorkbook(path) : [ReadText(path)]).OfType<Entry>();

    /// <summary>Google Sheets saves "Book - metals.csv", and a browser adds " (1)".</summary>
    public string? KindIn(string path) =>
        path.Split('/')
            .Reverse()
            .SelectMany(name => name.Split(' ', '-', '.', '_').Reverse().Prepend(name))
            .Select(word => kinds.FirstOrDefault(kind => kind.Equals(word, StringComparison.OrdinalIgnoreCase)))
            .FirstOrDefault(found => found is not null);

    private Entry? ReadText(string path)
    {
        if (KindIn(Path.ChangeExtension(path, null)) is { } kind)
        {
            return ToSection(kind, CsvReader.Read(project, path, IdColumn, diagnostics));
        }

        var meant = Spelling.Nearest(Path.GetFileNameWithoutExtension(path), kinds) ?? "metals";
        diagnostics.Report(
            Codes.BadTable,
            SourcePosition.Of(path),
            "neither the file nor its folder is named after a kind",
            $"Name it like {meant}.csv or rare-{meant}.csv."
        );
        return null;
    }

    private IEnumerable<Entry?> ReadWorkbook(string path) =>
        (Workbook.Read(project, path, diagnostics) ?? []).Select(ReadSheet);

    private Entry? ReadSheet(Sheet sheet)
    {
        var (name, hasIds) = (sheet.File.Sheet ?? "", Table.FindHeader(sheet.Rows, IdColumn) is not null);
        var named = kinds.FirstOrDefault(kind => Headings.Same(kind, name)) ?? KindIn(name);
        var meant = Spelling.Nearest(name, kinds);

        // In metals.xlsx, a sheet with ids needs no name of its own; a slip in one is not taken for that.
        if (
            (named ?? (hasIds && meant is null ? KindIn(Path.ChangeExtension(sheet.File.Path, null)) : null)) is
            { } kind
        )
        {
            return ToSection(kind, Table.Of(sheet, IdColumn, diagnostics));
        }

        diagnostics.Report(
            hasIds ? Codes.BadTable : Codes.TableNote,
            sheet.File.Start,
            hasIds
                ? "neither this sheet nor its file is named after a kind"
                : $"this sheet is passed over: it is named after no kind, and has no column '{IdColumn}'",
            $"Name it like '{(hasIds ? meant : null) ?? "metals"}', or start its name with # if it holds no definitions."
        );
        return null;
    }

    private Entry? ToSection(string kind, Table? table)
    {
        if (table is null)
        {
            return null;
        }

        var start = table.Sheet.File.Start;
        var headings = ownKinds.FirstOrDefault(own => own.Id == kind) is { } declared
            ? Headings.Of(declared)
            : Headings.Of(Kinds.All.First(known => known.Key == kind));
        return new Entry(
            kind,
            start,
            new MapNode([.. new TableReader(table, headings, diagnostics).ReadRows()], start)
        );
    }
}
