using System.Globalization;
using System.IO.Compression;
using System.Security;
using AssetGen.Tables;

namespace AssetGen.Tests.Tables;

/// <summary>Writes a workbook part by part, so that a test does not lean on the library that reads it.</summary>
internal sealed class TestWorkbook
{
    public const string Percent = "s='1'";
    public const string ThreeDigits = "s='2'";

    private const string Main = "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
    private const string Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private readonly List<Part> sheets = [];
    private readonly List<string> texts = [];

    /// <summary>A cell is a text, a number, a truth value, or <see cref="Raw"/>; null is none.</summary>
    public TestWorkbook Sheet(string name, params object?[][] rows) =>
        Sheet(name, string.Concat(rows.Select((cells, row) => cells is [] ? "" : Row(cells, row + 1))));

    public TestWorkbook Sheet(string name, string rows)
    {
        sheets.Add(new(name, rows, sheets.Count + 1));
        return this;
    }

    /// <summary>Merges ranges such as <c>B2:B3</c> in the last sheet.</summary>
    public TestWorkbook Merge(params string[] ranges) =>
        AfterCells($"<mergeCells>{string.Concat(ranges.Select(range => $"<mergeCell ref='{range}'/>"))}</mergeCells>");

    public TestWorkbook AfterCells(string xml) => Change(sheet => sheet with { After = sheet.After + xml });

    public TestWorkbook Hide(string state) => Change(sheet => sheet with { State = state });

    public TestWorkbook HideRow(int number) =>
        Change(sheet =>
            sheet with
            {
                Rows = sheet.Rows.Replace(
                    $"<row r='{number}'",
                    $"<row r='{number}' hidden='1'",
                    StringComparison.Ordinal
                ),
            }
        );

    public TestWorkbook HideColumn(int number) =>
        Change(sheet => sheet with { Before = $"<cols><col min='{number}' max='{number}' hidden='true'/></cols>" });

    public string Row(object?[] cells, int number) =>
        $"<row r='{number}'>{string.Concat(cells.Select((cell, column) => CellOf(cell, Cell.ColumnName(column) + number)))}</row>";

    public byte[] ToBytes(int paddingBytes = 0)
    {
        using var content = new MemoryStream();
        using (var archive = new ZipArchive(content, ZipArchiveMode.Create))
        {
            Add(
                "xl/workbook.xml",
                $"<workbook {Main} xmlns:r='{Links}'><sheets>{string.Concat(sheets.Select(sheet => $"<sheet name='{sheet.Name}' state='{sheet.State}' sheetId='{sheet.Number}' r:id='rId{sheet.Number}'/>"))}</sheets></workbook>"
            );
            Add(
                "xl/_rels/workbook.xml.rels",
                $"<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>{string.Concat(sheets.Select(sheet => $"<Relationship Id='rId{sheet.Number}' Type='{Links}/worksheet' Target='worksheets/sheet{sheet.Number}.xml'/>"))}</Relationships>"
            );
            Add(
                "xl/sharedStrings.xml",
                $"<sst {Main}>{string.Concat(texts.Select(text => $"<si><t xml:space='preserve'>{SecurityElement.Escape(text)}</t></si>"))}</sst>"
            );
            Add(
                "xl/styles.xml",
                $"<styleSheet {Main}><numFmts><numFmt numFmtId='164' formatCode='000'/></numFmts><cellXfs><xf numFmtId='0'/><xf numFmtId='9'/><xf numFmtId='164'/></cellXfs></styleSheet>"
            );
            sheets.ForEach(sheet =>
                Add(
                    $"xl/worksheets/sheet{sheet.Number}.xml",
                    $"<worksheet {Main}>{sheet.Before}<sheetData>{sheet.Rows}</sheetData>{sheet.After}</worksheet>"
                )
            );
            Add("xl/media/padding.bin", new string(' ', paddingBytes));

            void Add(string path, string text)
            {
                using var writer = new StreamWriter(archive.CreateEntry(path, CompressionLevel.Fastest).Open());
                writer.Write(text);
            }
        }

        return content.ToArray();
    }

    private TestWorkbook Change(Func<Part, Part> change)
    {
        sheets[^1] = change(sheets[^1]);
        return this;
    }

    private string CellOf(object? cell, string place)
    {
        if (cell is string text)
        {
            texts.Add(text);
        }

        return cell switch
        {
            null => "",
            string => $"<c r='{place}' t='s'><v>{texts.Count - 1}</v></c>",
            bool truth => $"<c r='{place}' t='b'><v>{(truth ? 1 : 0)}</v></c>",
            Raw raw => $"<c r='{place}' {raw.Attributes}>{raw.Content}</c>",
            _ => string.Create(CultureInfo.InvariantCulture, $"<c r='{place}'><v>{cell}</v></c>"),
        };
    }

    internal sealed record Raw(string Attributes, string Content);

    private sealed record Part(
        string Name,
        string Rows,
        int Number,
        string State = "visible",
        string Before = "",
        string After = ""
    );
}
