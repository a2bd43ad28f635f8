using System.IO.Compression;

namespace AssetGen.Tests.Checks.Mods;

public sealed class ModsFolderTests : IDisposable
{
    private const string Metal = "Server/Item/ResourceTypes/Metal.json";

    private readonly TestProject home = new();

    [Fact]
    public Task The_report_gives_the_order_the_conflicts_and_each_packs_errors()
    {
        AddMod("z-lib.jar", "Zed:Lib", "'IncludesAssetPack': true", (Metal, "{ 'Name': 'Of the library' }"));
        AddMod(
            "addon.zip",
            "Acme:Addon",
            "'Dependencies': { 'Zed:Lib': '^1.0.0' }",
            (Metal, "{ 'Name': 'Of the addon' }")
        );
        AddMod(
            "other",
            "Mid:Other",
            "",
            (Metal, "{ 'Name': 'Of the other' }"),
            ("Server/Drops/Bad.json", "{ 'Container': 1 }")
        );
        home.Write("mods/damaged.zip", "no zip");
        home.Write("mods/Zed_Lib/config.json", "{}");

        var outcome = home.Run("check", "mods");

        Assert.Equal(1, outcome.ExitCode);
        return Verify(outcome.Output + "\n-- standard error --\n" + outcome.Error.Split("damaged one:")[0]);
    }

    [Fact]
    public void Packs_load_in_rounds_by_id_after_those_that_they_wait_for()
    {
        AddMod("1", "A:First", "'OptionalDependencies': { 'Z:Last': '*', 'Not:There': '*' }");
        AddMod("2", "Z:Last", "");
        AddMod("3", "B:Early", "");
        AddMod("4", "Y:Before", "'LoadBefore': { 'B:Early': '*' }");

        var order = Assert.Single(Check(), found => found.Code == "AG9501");

        Assert.Equal(["4", "2", "1", "3"], order.Related.Select(place => place.File));
    }

    [Theory]
    [InlineData("'Dependencies': { 'Acme:Bee': '*' }", "error AG9502", "Did you mean 'Acme:B'?")]
    [InlineData("'Dependencies': { 'Acme:B': '^2.0.0' }", "warning AG9503", "is at 1.0.0")]
    [InlineData("'Dependencies': { 'Acme:Code': '^2.0.0' }", "error AG3022", "is at 1.0.0")]
    [InlineData("'OptionalDependencies': { 'Acme:C': '*' }", "error AG3019", "Acme:A > Acme:C > Acme:B > Acme:A")]
    public void A_dependency_that_cannot_be_met_is_reported_at_its_manifest(string demand, string expected, string says)
    {
        var isCycle = expected.EndsWith("AG3019", StringComparison.Ordinal);
        AddMod("a", "Acme:A", demand);
        AddMod("b", "Acme:B", isCycle ? "'Dependencies': { 'Acme:A': '*', 'Hytale:NPC': '*' }" : "");
        AddMod("c", "Acme:C", "'Dependencies': { 'Acme:B': '*' }");
        AddMod("code.jar", "Acme:Code", "'Main': 'acme.Main'", ("acme/Main.class", ""));

        var finding = Assert.Single(Check(), found => found.File == "a/manifest.json" && found.Severity != "info");

        Assert.Equal(expected, $"{finding.Severity} {finding.Code}");
        Assert.Contains(says, $"{finding.Message} {finding.Hint}", StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(
        Metal,
        "{ 'Name': 'One thing' }",
        "{ 'Name': 'Another thing' }",
        "that of Acme:B wins, since it loads later"
    )]
    [InlineData("Common/Fonts/A.txt", "one", "two", "that of Acme:B wins, since it loads later")]
    [InlineData(TestPack.English, "a = One", "a = Two", "that of Acme:A wins, since it loads first")]
    public void What_two_mods_both_bring_is_reported_once_with_the_winner(
        string path,
        string first,
        string second,
        string says
    )
    {
        AddMod("a.zip", "Acme:A", "", (path, first));
        AddMod("b", "Acme:B", "", (path, second));

        var conflict = Assert.Single(Check(), found => found.Severity != "info");

        Assert.Equal(("AG9504", "b/" + path), (conflict.Code, conflict.File));
        Assert.EndsWith(says, conflict.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("", "{\r\n'Name':'One thing'}")]
    [InlineData("", "{ 'Parent': 'super' }")]
    [InlineData("'Dependencies': { 'Acme:A': '*' }", "{ 'Name': 'Another thing' }")]
    [InlineData("'OptionalDependencies': { 'Acme:Between': '*' }", "{ 'Name': 'Another thing' }")]
    public void Equal_contents_and_a_dependency_are_quiet(string demand, string content)
    {
        AddMod("a", "Acme:A", "", (Metal, "{ 'Name': 'One thing' }"));
        AddMod("between", "Acme:Between", "'Dependencies': { 'Acme:A': '*' }");
        AddMod("c", "Acme:C", demand, (Metal, content));

        Assert.DoesNotContain(Check(), found => found.Severity != "info");
    }

    [Fact]
    public void A_parent_in_a_pack_that_loads_later_is_missing()
    {
        home.Write("game/manifest.json", "{}");
        home.Write("game/Common/A.txt", "");
        AddMod("a", "Acme:A", "", ("Server/Item/ResourceTypes/Child.json", "{ 'Parent': 'Metal' }"));
        AddMod("b", "Acme:B", "", (Metal, "{}"));
        AddMod("c", "Acme:C", "", ("Server/Item/ResourceTypes/Other.json", "{ 'Parent': 'Metal' }"));

        var finding = Assert.Single(Check("--game", "game"), found => found.Severity != "info");

        Assert.Equal(("error", "a/Server/Item/ResourceTypes/Child.json"), (finding.Severity, finding.File));
        Assert.Contains("loads after this pack", finding.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void With_takes_a_folder_and_reports_conflicts_but_none_with_the_packs_own_release()
    {
        AddMod("mine-0.9.zip", "Acme:Pack", "", (Metal, "{ 'Name': 'Mine of old' }"));
        AddMod("theirs.zip", "Zed:Theirs", "", (Metal, "{ 'Name': 'Their metal' }"));
        home.Write("pack/manifest.json", Manifest("Acme:Pack", ""));
        home.Write("pack/" + Metal, """{ "Name": "My metal" }""");
        home.Write("game/" + Metal, "{}");

        var findings = home.Run("check", "pack", "--with", "mods", "--game", "game", "--format", "json").Findings;

        Assert.Equal(
            ["AG3203", "AG9504"],
            findings.Where(found => found.Severity != "info").Select(found => found.Code)
        );
        Assert.Contains(findings, found =>
            found.Message.EndsWith("that of Zed:Theirs wins, since it loads later", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void A_folder_of_mods_is_not_fixed()
    {
        AddMod("a.zip", "Acme:A", "");

        Assert.Equal(2, home.Run("check", "mods", "--fix").ExitCode);
    }

    public void Dispose() => home.Dispose();

    private static string Manifest(string id, string more) =>
        $"{{ 'Group': '{id.Split(':')[0]}', 'Name': '{id.Split(':')[1]}', 'Version': '1.0.0', 'ServerVersion': '*'{(more == "" ? "" : ", " + more)} }}".Replace(
            '\'',
            '"'
        );

    private Finding[] Check(params string[] args) => home.Run(["check", "mods", "--format", "json", .. args]).Findings;

    private void AddMod(string name, string id, string more, params (string Path, string Text)[] files)
    {
        var folder = Path.HasExtension(name) ? "unpacked/" + name : "mods/" + name;
        foreach (var (path, text) in files.Append(("manifest.json", Manifest(id, more))))
        {
            home.Write($"{folder}/{path}", text.Replace('\'', '"'));
        }

        if (Path.HasExtension(name))
        {
            Directory.CreateDirectory(home.PathOf("mods"));
            ZipFile.CreateFromDirectory(home.PathOf(folder), home.PathOf("mods/" + name));
        }
    }
}
