using System.Globalization;
using System.IO.Compression;
using System.Xml;

namespace AssetGen.Tables;

/// <summary>
/// What MiniExcel does not tell of a sheet: where its values end, since formatting often runs to the millionth row;
/// which formulas have no value, which it reads as empty; which formats change what a number says; and what is hidden
/// or merged.
/// </summary>
internal sealed class SheetSurvey(string name, SheetView view)
{
    public const string Percent = "%";

    private const string Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private const string StrictLinks = "http://purl.oclc.org/ooxml/officeDocument/relationships";

    private readonly List<string> merges = [];

    public string Name { get; } = name;

    public SheetView View { get; } = view;

    public int Rows { get; private set; }

    public int Columns { get; private set; }

    public string LastCell => Cell.ColumnName(Columns - 1) + Rows.ToString(CultureInfo.InvariantCulture);

    /// <summary>Formulas without a stored value, by row and column from 0.</summary>
    public HashSet<(int Row, int Column)> Unworked { get; } = [];

    /// <summary><see cref="Percent"/>, or the zeros that pad a number such as 007.</summary>
    public Dictionary<(int Row, int Column), string> Formats { get; } = [];

    /// <summary>A sheet whose name starts with # holds notes, and is not even looked at.</summary>
    public static IEnumerable<SheetSurvey> Of(ZipArchive archive)
    {
        var parts = Elements(archive, "xl/_rels/workbook.xml.rels")
            .Where(link => link.LocalName == "Relationship")
            .ToDictionary(link => link["Id"] ?? "", link => link["Target"] ?? "");
        var formats = archive.GetEntry("xl/styles.xml") is null ? [] : ReadFormats(archive);
        var sheets = Elements(archive, "xl/workbook.xml")
            .Where(node => node.LocalName == "sheet" && node["name"] is not ['#', ..]);
        foreach (var sheet in sheets)
        {
            var survey = new SheetSurvey(
                sheet["name"] ?? "",
                new() { IsHidden = sheet["state"] is "hidden" or "veryHidden" }
            );

            // Each part is taken once, so that the work is bound by the unpacked size.
            var link = sheet["id", Links] ?? sheet["id", StrictLinks] ?? "";
            var part = parts.Remove(link, out var target)
                ? target
                : throw new InvalidDataException($"{link} is missing.");
            part = part.StartsWith('/') ? part[1..] : "xl/" + part;
            survey.Scan(Elements(archive, part), formats);
            survey.View.IsFiltered |= survey.View.HiddenRows.Count > 0 && HasFilteredTable(archive, part);
            yield return survey;
        }
    }

    /// <summary>Lists the cells that merged ones cover. The sheet's size must have been found to be within the limit.</summary>
    public void CoverMerged()
    {
        foreach (var corners in merges.Select(range => range.Split(':')))
        {
            var (first, last) = (PlaceOf(corners[0]), PlaceOf(corners[^1]));
            var lastColumn = Math.Min(last.Column, Columns - 1);
            for (var row = first.Row; row <= Math.Min(last.Row, Rows - 1) && first.Column <= lastColumn; row++)
            {
                for (var column = first.Column; column <= lastColumn; column++)
                {
                    // Excel refuses ranges that overlap too, and refusing them bounds the work by the sheet's size.
                    if ((row, column) != first && !View.Covered.TryAdd((row, column), first))
                    {
                        throw new InvalidDataException("Merged cells overlap.");
                    }
                }
            }
        }
    }

    /// <summary>The one reader, at each opening tag in turn.</summary>
    private static IEnumerable<XmlReader> Elements(ZipArchive archive, string path)
    {
        using var content = (archive.GetEntry(path) ?? throw new InvalidDataException($"{path} is missing.")).Open();
        using var reader = XmlReader.Create(content);
        while (reader.Read())
        {
            if (reader.NodeType == XmlNodeType.Element)
            {
                yield return reader;
            }
        }
    }

    /// <summary>A range that is formatted as a table keeps its filter in a part of its own.</summary>
    private static bool HasFilteredTable(ZipArchive archive, string sheet)
    {
        var links = sheet.Insert(sheet.LastIndexOf('/') + 1, "_rels/") + ".rels";
        return archive.GetEntry(links) is not null
            && Elements(archive, links)
                .Select(link => "xl/tables/" + Path.GetFileName(link["Target"]))
                .Distinct()
                .Where(table => archive.GetEntry(table) is not null)
                .Any(table => Elements(archive, table).Any(node => node.LocalName == "filterColumn"));
    }

    /// <summary>For each style of a cell, its format if that is one of those in <see cref="Formats"/>.</summary>
    private static List<string?> ReadFormats(ZipArchive archive)
    {
        // These two are built in, and so are not spelled out in the file.
        Dictionary<string, string> codes = new() { ["9"] = Percent, ["10"] = Percent };
        List<string?> formats = [];
        var section = "";
        foreach (var node in Elements(archive, "xl/styles.xml"))
        {
            section = node.Depth == 1 ? node.LocalName : section;
            if ((section, node.LocalName) is ("numFmts", "numFmt"))
            {
                codes[node["numFmtId"] ?? ""] = node["formatCode"] ?? "";
            }
            else if ((section, node.LocalName) is ("cellXfs", "xf"))
            {
                formats.Add(
                    codes.GetValueOrDefault(node["numFmtId"] ?? "") switch
                    {
                        [.., '\\', '%'] => null,
                        [.., '%'] => Percent,
                        ['0', '0', ..] code when !code.AsSpan().ContainsAnyExcept('0') => code,
                        _ => null,
                    }
                );
            }
        }

        return formats;
    }

    private static int ColumnOf(string reference) =>
        reference.TakeWhile(char.IsAsciiLetterUpper).Aggregate(0, (sum, letter) => checked(sum * 26 + letter - 'A' + 1))
        - 1;

    private static (int Row, int Column) PlaceOf(string reference) =>
        (XmlConvert.ToInt32(string.Concat(reference.Where(char.IsAsciiDigit))) - 1, ColumnOf(reference));

    private static bool IsHidden(XmlReader node) => node["hidden"] is "1" or "true";

    private void Scan(IEnumerable<XmlReader> nodes, List<string?> formats)
    {
        // A writer may leave out the number of a row or a cell that follows the last.
        var (row, column, isText) = (-1, -1, false);
        string? format = null;
        foreach (var node in nodes)
        {
            switch (node.LocalName)
            {
                case "row":
                    (row, column) = (node["r"] is { } number ? XmlConvert.ToInt32(number) - 1 : row + 1, -1);
                    if (IsHidden(node))
                    {
                        View.HiddenRows.Add(row);
                    }

                    break;
                case "col" when IsHidden(node) && node["min"] is { } first && node["max"] is { } last:
                    View.HiddenColumns.Add((XmlConvert.ToInt32(first) - 1, XmlConvert.ToInt32(last) - 1));
                    break;
                case "filterColumn":
                    View.IsFiltered = true;
                    break;
                case "mergeCell" when node["ref"] is { } range:
                    merges.Add(range);
                    break;
                case "c":
                    column = node["r"] is { } reference ? ColumnOf(reference) : column + 1;
                    format = node["s"] is { } style ? formats.ElementAtOrDefault(XmlConvert.ToInt32(style)) : null;
                    isText = node["t"] == "str";
                    break;

                // Extensions after the cells have tags of the same names, but deeper or in another namespace.
                case "f" when node.Depth == 4 && !isText && node.NamespaceURI.Contains("spreadsheetml"):
                    Unworked.Add((row, column));
                    Reach(row, column);
                    break;
                case "v" or "is" when !node.IsEmptyElement && node.Read() && node.NodeType != XmlNodeType.EndElement:
                    Unworked.Remove((row, column));
                    Reach(row, column);
                    if (format is not null)
                    {
                        Formats[(row, column)] = format;
                    }

                    break;
            }
        }
    }

    private void Reach(int row, int column) =>
        (Rows, Columns) = (Math.Max(Rows, row + 1), Math.Max(Columns, column + 1));
}
