using System.Text;
using AssetGen.Diagnostics;
using AssetGen.Storage;
using AssetGen.Tables;
using AssetGen.Tests.Tables;

namespace AssetGen.Tests.Translating;

public sealed class TranslationTests
{
    private const string Yaml =
        "ingots: { Tin: { color: '#111' }, Lead: { color: '#222', description: '=1+1, \"heavy\"' } }";

    [Fact]
    public void Coverage_counts_whole_texts_and_lists_the_wordings_that_are_missing()
    {
        using var project = new TestProject(Yaml);
        project.Write("lang/de-DE.lang", "assetgen.pattern.ingot.name = {0}barren\nassetgen.name.Tin = Zinn");

        Assert.Equal(
            "de-DE: 1 of 3 texts (33%), 2 wordings to translate\n  assetgen.name.Lead = Lead\n  items.Test.Ingredient_Bar_Lead.description = =1+1, \"heavy\"\n",
            project.Run("lang").Output.ReplaceLineEndings("\n")
        );
    }

    [Theory]
    [InlineData("--game")]
    [InlineData("--with")]
    public void A_project_that_needs_a_file_from_outside_is_given_it_as_a_build_is(string flag)
    {
        using var project = new TestProject("drops: { Loot: { extends: true, items: Ore_Iron } }");
        project.Write("other/manifest.json", """{ "Group": "G", "Name": "Other" }""");
        project.Write("other/Server/Drops/Loot.json", """{ "Container": { "Type": "Empty" } }""");

        Assert.Contains("AG7501", project.Run("lang").Error, StringComparison.Ordinal);
        Assert.Equal(0, project.Run("lang", flag, "other", "--target", "0.6").ExitCode);
    }

    [Fact]
    public void The_export_holds_each_pattern_once_and_no_formula()
    {
        using var project = new TestProject(Yaml);

        project.Run("lang", "--locale", "de_de", "--export", "de.csv");

        Assert.Equal(
            "\uFEFF\"key\",\"en-US\",\"de-DE\"\r\n\"assetgen.pattern.ingot.name\",\"{0} Ingot\",\r\n\"assetgen.name.Tin\",\"Tin\",\r\n\"assetgen.name.Lead\",\"Lead\",\r\n\"items.Test.Ingredient_Bar_Lead.description\",\"'=1+1, \"\"heavy\"\"\",\r\n",
            Encoding.UTF8.GetString(project.ReadBytes("de.csv"))
        );
        Assert.Equal(1, project.Run("lang", "--locale", "de-DE", "--export", "de.csv").ExitCode);
    }

    [Fact]
    public void A_filled_table_translates_the_whole_family_and_keeps_the_files_own_lines()
    {
        using var project = new TestProject(Yaml);
        project.Write("lang/de-DE.lang", "# mine\nassetgen.name.Tin = Zinn\n");
        project.Write(
            "de.csv",
            Encoding.Unicode.GetBytes(
                "\uFEFFkey;en-US;de-DE\r\nassetgen.pattern.ingot.name;{0} Ingot;{0}barren\r\nassetgen.name.Lead;Lead;Blei\r\nitems.Test.Ingredient_Bar_Lead.description;x;\"'=1+1\r\nschwer\""
            )
        );

        Assert.Equal(0, project.Run("lang", "--import", "de.csv").ExitCode);

        Assert.Equal(["Zinnbarren", "Bleibarren", "=1+1\nschwer"], project.Build().Texts("de-DE").Values);
        Assert.StartsWith("# mine\n", project.Read("lang/de-DE.lang"), StringComparison.Ordinal);
        Assert.StartsWith("de-DE: 3 of 3 texts (100%)", project.Run("lang").Output, StringComparison.Ordinal);
    }

    [Fact]
    public void An_exported_workbook_holds_texts_as_they_are_and_a_filled_one_is_imported()
    {
        using var project = new TestProject(Yaml);
        var workbook = new TestWorkbook()
            .Sheet("Read me", ["Thank you"])
            .Sheet("Texts", ["key", "en-US", "pl-PL"], ["assetgen.name.Lead", "Lead", "'=Ołów"]);
        project.Write("filled.xlsx", workbook.ToBytes());

        Assert.Equal(0, project.Run("lang", "--locale", "pl-PL", "--export", "pl.xlsx").ExitCode);
        Assert.Equal(0, project.Run("lang", "--import", "filled.xlsx").ExitCode);

        var faults = new DiagnosticBag();
        var rows = Assert.Single(Workbook.Read(new ProjectFolder(project.Root, faults), "pl.xlsx", faults)!).Rows;
        Assert.Equal(["key", "en-US", "pl-PL"], rows[0].Select(cell => cell.Text));
        Assert.Equal(
            ["items.Test.Ingredient_Bar_Lead.description", "=1+1, \"heavy\"", ""],
            rows[^1].Select(cell => cell.Text)
        );
        Assert.Equal("assetgen.name.Lead = '=Ołów\n", project.Read("lang/pl-PL.lang"));
    }

    [Fact]
    public void An_import_says_which_translation_it_replaces()
    {
        using var project = new TestProject(Yaml);
        project.Write("lang/de-DE.lang", "assetgen.name.Lead = Blei\nassetgen.name.Tin\u00A0= Zinn\n");
        project.Write("de.csv", "key,de-DE\nassetgen.name.Lead,Blei\nassetgen.name.Tin,Blech");

        var report = project.Run("lang", "--import", "de.csv").Error;

        Assert.StartsWith(
            "de.csv(3,19): warning AG1021: 'Blech' replaces 'Zinn' at lang/de-DE.lang(2,1)",
            report,
            StringComparison.Ordinal
        );
        Assert.Equal("assetgen.name.Lead = Blei\nassetgen.name.Tin = Blech\n", project.Read("lang/de-DE.lang"));
    }

    [Theory]
    [InlineData("assetgen.pattern.ingot.name,Barren", "warning AG2008", true)]
    [InlineData("assetgen.name.Tim,Zinn", "Did you mean 'assetgen.name.Tin'?", true)]
    [InlineData("assetgen.name.Tin,Zinn\nassetgen.name.Tin,Blech", "error AG1009", false)]
    [InlineData("assetgen.name.Tin,Zinn, weich", "error AG1201", false)]
    public void A_row_that_does_not_fit_is_reported(string rows, string report, bool isImported)
    {
        using var project = new TestProject(Yaml);
        project.Write("de.csv", "key,de-DE\nassetgen.name.Lead,Blei\n" + rows);

        Assert.Contains(report, project.Run("lang", "--import", "de.csv").Error, StringComparison.Ordinal);
        Assert.Equal(isImported, project.Has("lang/de-DE.lang"));
    }
}
