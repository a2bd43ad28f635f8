namespace AssetGen.Tests.Tables;

/// <summary>Merged cells, and what a workbook hides.</summary>
public sealed class SheetViewTests
{
    private const string Filter = "<autoFilter ref='A1:C3'><filterColumn colId='0'/></autoFilter>";

    [Fact]
    public void A_merged_value_holds_for_every_row_and_column_that_it_spans()
    {
        using var csv = new TestProject("");
        csv.Write("definitions/gems.csv", "id,color,level,maxStack\nA,#112233,7,7\nB,#112233,7,7\nC,#445566,,");
        using var book = ProjectOf(
            new TestWorkbook()
                .Sheet(
                    "gems",
                    ["id", "color", "level", "maxStack"],
                    ["A", "#112233", 7],
                    ["B", "#FFFFFF"],
                    ["C", "#445566"]
                )
                .Merge("B2:B3", "C2:D3")
        );

        Assert.Equal(csv.Build().Fingerprint("dist"), book.Build("--strict").Fingerprint("dist"));
    }

    [Fact]
    public void Merges_that_only_lay_a_sheet_out_change_nothing()
    {
        using var plain = ProjectOf(Gems());
        using var laidOut = ProjectOf(
            new TestWorkbook()
                .Sheet(
                    "gems",
                    ["My gems"],
                    ["# group", "id", "color", null, "level"],
                    [],
                    ["Rare ones"],
                    [null, "A", "#112233", null, 7],
                    [],
                    [null, "B", "#445566", null, 8],
                    [null, "# C", "#778899"]
                )
                .Merge("A1:XFD1", "B2:B3", "C2:D3", "A4:E4", "B5:B6", "C5:D6", "E5:E6", "C7:D7", "F9:XFD1048576")
        );

        Assert.Equal(plain.Build().Fingerprint("dist"), laidOut.Build("--strict").Fingerprint("dist"));
    }

    [Fact]
    public void A_merged_id_over_two_rows_of_values_is_an_error()
    {
        using var project = ProjectOf(Gems().Merge("A2:A3"));

        Assert.Contains("this row has no id", project.Error().Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("hidden", "warning AG1025", "this sheet is hidden")]
    [InlineData("veryHidden", "warning AG1025", "this sheet is hidden")]
    [InlineData("row", "warning AG1025", "the row 'B' is hidden, and built all the same (sheet 'gems', cell A3)")]
    [InlineData("filter", "info AG1026", "the row 'B' is hidden by a filter")]
    [InlineData("column", "info AG1026", "the column 'level' is hidden")]
    public void What_is_hidden_is_built_and_named(string what, string code, string says)
    {
        using var shown = ProjectOf(Gems());
        using var project = ProjectOf(
            what switch
            {
                "row" => Gems().HideRow(3),
                "filter" => Gems().HideRow(3).AfterCells(Filter),
                "column" => Gems().HideColumn(3),
                _ => Gems().Hide(what),
            }
        );

        var finding = Assert.Single(AboutTheBook(project));

        Assert.Equal(code, $"{finding.Severity} {finding.Code}");
        Assert.Contains(says, finding.Message, StringComparison.Ordinal);
        Assert.Equal(shown.Build().Fingerprint("dist"), project.Fingerprint("dist"));
    }

    [Fact]
    public void Hidden_notes_are_not_named()
    {
        using var project = ProjectOf(
            new TestWorkbook()
                .Sheet("gems", ["id", "color", "# cost"], ["A", "#112233", 1], ["# B", "#445566"])
                .HideRow(3)
                .HideColumn(3)
                .Sheet("# old gems", ["id", "color"], ["C", "#778899"])
                .Hide("hidden")
        );

        Assert.Empty(AboutTheBook(project));
    }

    private static TestWorkbook Gems() =>
        new TestWorkbook().Sheet("gems", ["id", "color", "level"], ["A", "#112233", 7], ["B", "#445566", 8]);

    private static IEnumerable<Finding> AboutTheBook(TestProject project) =>
        project
            .Run("build", "--format", "json")
            .Findings.Where(found => found.Code.StartsWith("AG1", StringComparison.Ordinal));

    private static TestProject ProjectOf(TestWorkbook workbook)
    {
        var project = new TestProject("");
        project.Write("definitions/book.xlsx", workbook.ToBytes());
        return project;
    }
}
