using AssetGen.Game;

namespace AssetGen.Tests.Loading;

public sealed class BadInputTests
{
    [Theory]
    [InlineData("gems:\n  A: { color: '#123', varient: dark }", "AG1004", 2, 23, "Did you mean 'variant'?")]
    [InlineData("metal:\n  A: { color: '#123' }", "AG1004", 1, 1, "Did you mean 'metals'?")]
    [InlineData("gems:\n  A: { color: '#123', symbol: Sn }", "AG1004", 2, 23, "'assetgen explain gems' lists the keys")]
    [InlineData("gems:\n  A: { color: '#zzzzzz' }", "AG1006", 2, 15, "#C21833")]
    [InlineData("gems:\n  A:\n    color: #C21833", "AG1003", 3, 12, "\"#C21833\"")]
    [InlineData("gems:\n  A: { color: #C21833, level: 2 }", "AG1003", 2, 15, "\"#C21833\"")]
    [InlineData(
        "recipes:\n  A: { bench: furnace, input: [Ore_Iron, 2x #Ore], output: B }",
        "AG1003",
        2,
        42,
        "\"2x #Ore\""
    )]
    [InlineData("gems:\n  A: { color: '#123', mask: assets/none.png }", "AG2001", 2, 29, "Add the file")]
    [InlineData("gems:\n  A: { color: '#123', variant: drak }", "AG2001", 2, 32, "Did you mean 'dark'?")]
    [InlineData("gems:\n  A: { color: '#123', model: Gem_Spier }", "AG2001", 2, 30, "Did you mean 'Gem_Spire'?")]
    [InlineData("gems:\n  A: { color: '#123', mask: assetgen.yaml }", "AG2002", 2, 29, "PNG")]
    [InlineData("gems:\n  A: { level: 3 }", "AG1008", 2, 3, "Add 'color'")]
    [InlineData("gems:\n  A: { color: '#123', maxStack: 0 }", "AG1005", 2, 33, "")]
    [InlineData("gems:\n  A: { color: '#123', level: 1.5 }", "AG1005", 2, 30, "")]
    [InlineData("gems:\n  A: { color: '#123', tint: hew }", "AG1005", 2, 29, "full, hue")]
    [InlineData("gems:\n  A: { color: '#123', name: { german: B } }", "AG1005", 2, 31, "de-DE")]
    [InlineData("gems:\n  A: { color: '#123', name: 'C:\\new' }", "AG2006", 2, 23, "")]
    [InlineData("gems:\n  CON: { color: '#123' }", "AG1010", 2, 3, "")]
    [InlineData("gems:\n  'A?': { color: '#123' }", "AG1010", 2, 3, "")]
    [InlineData("gems:\n  A.: { color: '#123' }", "AG1010", 2, 3, "")]
    [InlineData("gems:\n  ../A: { color: '#123' }", "AG1010", 2, 3, "")]
    [InlineData("json:\n  ../../outside: { A: 1 }", "AG1010", 2, 3, "")]
    [InlineData("json:\n  /etc/outside: { A: 1 }", "AG1010", 2, 3, "")]
    [InlineData("json:\n  .assetgen-ledger: { A: 1 }", "AG1010", 2, 3, "")]
    [InlineData("gems:\n  A: { color: '#123', textureOut: ../x.png }", "AG1010", 2, 35, "")]
    [InlineData("json:\n  Data/a: { A: 1 }\n  Data/A: { A: 2 }", "AG2003", 3, 3, "")]
    [InlineData("json:\n  Data/a: { A: 1 }\n  data/b: { A: 2 }", "AG2003", 3, 3, "")]
    [InlineData("json:\n  Data/a: { A: 1 }\n  Data/a.json/b: { A: 2 }", "AG2003", 3, 3, "")]
    [InlineData("manifest: { serverVersion: 0.7.7 }", "AG3011", 1, 28, "^0.7.7")]
    [InlineData("manifest: { dependencies: { 'A:B': '>= 1.0.0' } }", "AG3011", 1, 36, ">=0.7.0")]
    [InlineData("recipes:\n  A: { bench: furnace, input: 0x Thing, output: B }", "AG1007", 2, 31, "3x Ore_Iron")]
    [InlineData("recipes:\n  A: { bench: furnace, input: 3xThing, output: B }", "AG1007", 2, 31, "")]
    [InlineData("recipes:\n  A: { bench: furnace, input: C, output: $Rock }", "AG1007", 2, 42, "")]
    [InlineData(
        "recipes:\n  A: { bench: weapon, category: Swords, input: C, output: B }",
        "AG3301",
        2,
        33,
        "Weapon_Sword"
    )]
    [InlineData("recipes:\n  A: { bench: furnace, tier: 3, input: C, output: B }", "AG3301", 2, 30, "2")]
    [InlineData("gems:\n\tA: { color: '#123' }", "AG1002", 2, 1, "spaces")]
    [InlineData("commands:\n  '': { description: x }", "AG1010", 2, 3, "")]
    [InlineData("gems:\n  A: *missing", "AG1002", 2, 6, "")]
    public void A_fault_has_its_code_position_and_cure(string yaml, string code, int line, int column, string cure)
    {
        using var project = new TestProject(yaml);

        var error = project.Error();

        Assert.Equal((code, $"assetgen.yaml({line},{column})"), (error.Code, error.Place));
        Assert.Contains(cure, error.Hint, StringComparison.Ordinal);
        Assert.Equal(["assetgen.yaml"], project.Files());
    }

    [Fact]
    public async Task One_run_reports_every_fault_and_changes_no_file()
    {
        using var project = new TestProject("gems: { Garnet: { color: '#C21833' } }").Build();
        project.Write(
            "definitions/more.yaml",
            """
            metals:
              Tin: { color: #CCC9C6, ingto: { time: 3 } }
              Lead: { color: "#zzzzzz", ingot: { mask: assets/lead.png } }
            gems:
              garnet: { color: "#FFFFFF" }
            recipes:
              Foil: { bench: furnace, input: 0x Thing, output: Ingredient_Bar_Tin }
            manifest: { serverVersion: 0.7.7 }
            """
        );
        var before = project.Fingerprint();

        var outcome = project.Run("build", "--quiet");

        Assert.Equal(1, outcome.ExitCode);
        Assert.Equal(before, project.Fingerprint());
        await Verify(outcome.Error);
    }

    [Theory]
    [InlineData("metals: { Tin: { color: '#123' } }\ningots: { Tin: { color: '#123' } }")]
    [InlineData("ingots: { Tin: { color: '#123' } }\nalloys: { Tin: { color: '#123', inputs: A } }")]
    [InlineData("ores: { Tin_Stone: { color: '#123' } }\noreBlocks: { Tin: { color: '#123' } }")]
    public void Two_kinds_that_make_one_id_are_reported_with_both_places(string yaml)
    {
        using var project = new TestProject(yaml);

        var twice = Assert.Single(project.Findings(), found => found.Code == "AG1009");

        Assert.Equal(2, twice.Line);
        Assert.Contains("assetgen.yaml(1,", twice.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_code_that_guards_the_output_cannot_be_turned_off()
    {
        using var project = new TestProject("diagnostics: { AG1006: off }\ngems: { A: { color: red } }");

        Assert.Equal(["AG1015", "AG1006"], project.Findings().Select(found => found.Code));
    }

    [Fact]
    public void A_text_that_a_hash_cuts_short_is_warned_of()
    {
        using var project = new TestProject("gems:\n  A:\n    color: '#123'\n    name: Gem #1");

        Assert.Equal("AG1013", Assert.Single(project.Findings()).Code);
    }
}
