using System.Globalization;
using System.IO.Compression;
using System.Text;
using AssetGen.Diagnostics;
using AssetGen.Storage;
using MiniExcelLibs;
using MiniExcelLibs.OpenXml;

namespace AssetGen.Tables;

/// <summary>
/// An Excel workbook as the sheets that saving each as CSV would give. It is the only class that names MiniExcel, so
/// a project without a workbook never loads it.
/// </summary>
internal static class Workbook
{
    private const string Divider = " | ";

    /// <summary>Null for a file that is missing, or after a fault is reported. Empty sheets and those of notes are left out.</summary>
    public static IReadOnlyList<Sheet>? Read(ProjectFolder project, string path, DiagnosticBag diagnostics)
    {
        if (project.Read(path, Limits.WorkbookBytes) is not { } bytes || LfsPointer.Is(bytes))
        {
            return null;
        }

        try
        {
            using var archive = new ZipArchive(new MemoryStream(bytes));

            // An entry is never unpacked past the size that it declares, so the declared sizes can be trusted.
            if (archive.Entries.Sum(entry => (double)entry.Length) > Limits.WorkbookBytes)
            {
                throw new LimitException(
                    $"the workbook unpacks to more than {Limits.WorkbookBytes / Limits.Megabyte} MB"
                );
            }

            return
            [
                .. SheetSurvey.Of(archive).Where(sheet => sheet.Rows > 0).Select(sheet => Read(path, bytes, sheet)),
            ];
        }
        catch (LimitException limit)
        {
            diagnostics.Report(Codes.OverLimit, SourcePosition.Of(path), limit.Message);
        }
        catch (Exception failure) when (failure is not OutOfMemoryException)
        {
            // The library fails on a damaged part with whatever exception its parsing meets.
            var cause = bytes is [0xD0, 0xCF, 0x11, 0xE0, ..]
                ? "has a password, or is in the old .xls format"
                : "is damaged, or is no Excel workbook";
            diagnostics.Report(Codes.BadWorkbook, SourcePosition.Of(path), $"the file {cause}");
        }

        return null;
    }

    /// <summary>Every cell is text, and is formatted as text, so none is taken for a formula or a number.</summary>
    public static byte[] Write(string sheetName, IReadOnlyList<string> header, IEnumerable<IEnumerable<string>> rows)
    {
        const int Width = 50;
        using var content = new MemoryStream();
        using var table = new System.Data.DataTable { Locale = CultureInfo.InvariantCulture };
        table.Columns.AddRange([.. header.Select(name => new System.Data.DataColumn(name))]);
        foreach (var row in rows)
        {
            table.Rows.Add([.. row]);
        }

        OpenXmlConfiguration layout = new()
        {
            DynamicColumns =
            [
                .. header.Select(
                    (name, index) =>
                        new MiniExcelLibs.Attributes.DynamicExcelColumn(name)
                        {
                            Index = index,
                            Width = Width,
                            Format = "@",
                        }
                ),
            ],
        };
        content.SaveAs(table, sheetName: sheetName, configuration: layout);
        return content.ToArray();
    }

    private static Sheet Read(string path, byte[] bytes, SheetSurvey survey)
    {
        if ((long)survey.Rows * survey.Columns > Limits.SheetCells)
        {
            throw new LimitException(
                $"the sheet '{survey.Name}' spans more than {Limits.SheetCells} cells, up to {survey.LastCell}"
            );
        }

        survey.CoverMerged();
        using var content = new MemoryStream(bytes);
        IEnumerable<object> values = content.QueryRange(
            sheetName: survey.Name,
            excelType: ExcelType.XLSX,
            startCell: "A1",
            endCell: survey.LastCell,
            configuration: new OpenXmlConfiguration { EnableSharedStringCache = false, EnableConvertByteArray = false }
        );
        string[] columns = [.. Enumerable.Range(0, survey.Columns).Select(Cell.ColumnName)];

        // Findings show a line of text, so each row is laid out as one.
        var text = new StringBuilder();
        List<IReadOnlyList<Cell>> rows = [];
        var letters = 0;
        foreach (var row in values.Cast<IDictionary<string, object?>>().Take(survey.Rows))
        {
            List<Cell> cells = [];
            foreach (var column in columns)
            {
                var place = (rows.Count, cells.Count);

                // LibreOffice keeps the old value of a cell that a merged one covers, although nobody sees it.
                var isCovered = survey.View.Covered.ContainsKey(place);
                var lacksValue = !isCovered && survey.Unworked.Contains(place);
                var shown =
                    isCovered ? ""
                    : lacksValue ? "=…"
                    : Show(
                        row.TryGetValue(column, out var value) ? value : null,
                        survey.Formats.GetValueOrDefault(place)
                    );
                if ((letters += shown.Length) > Limits.TextFileBytes)
                {
                    throw new LimitException(
                        $"the sheet '{survey.Name}' holds more than {Limits.TextFileBytes / Limits.Megabyte} MB of text"
                    );
                }

                text.Append(cells.Count == 0 ? "" : Divider);
                cells.Add(new Cell(shown, text.Length) { LacksValue = lacksValue });
                text.Append(shown.Replace('\n', ' '));
            }

            text.Append('\n');
            rows.Add(cells);
        }

        return new Sheet(new SourceFile(path, text.ToString()), survey.Name, ',', rows) { View = survey.View };
    }

    /// <summary>A spreadsheet shows 15 digits, which hides the noise of binary fractions in a formula's value.</summary>
    private static string Show(object? value, string? format) =>
        value switch
        {
            bool truth => truth ? "TRUE" : "FALSE",
            double number when format is SheetSurvey.Percent => Show(number * 100, null) + "%",
            double number when format is not null && double.IsInteger(number) => number.ToString(
                format,
                CultureInfo.InvariantCulture
            ),
            double number => number.ToString("G15", CultureInfo.InvariantCulture),
            DateTime date => date.ToString(date == date.Date ? "yyyy-MM-dd" : "s", CultureInfo.InvariantCulture),
            _ => AsInCsv(Convert.ToString(value, CultureInfo.InvariantCulture) ?? ""),
        };

    /// <summary>In a CSV file, only a cell that needs quotes keeps the spaces at its edges.</summary>
    private static string AsInCsv(string text) =>
        text.AsSpan().ContainsAny(",\"\r\n") ? text.ReplaceLineEndings("\n") : text.Trim();

    private sealed class LimitException(string message) : Exception(message);
}
