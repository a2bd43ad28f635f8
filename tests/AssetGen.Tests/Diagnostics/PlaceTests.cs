using AssetGen.Tests.Checks;
using AssetGen.Workspace;

namespace AssetGen.Tests.Diagnostics;

/// <summary>A finding marks the very text that is wrong, in a pack's own file and through a definition.</summary>
public sealed class PlaceTests
{
    [Theory]
    [InlineData("'MaxStack': 0", "0")]
    [InlineData("'MaxStak': 10", "\"MaxStak\"")]
    [InlineData("'Set': 'é😀', 'MaxStack': 'many'", "\"many\"")]
    [InlineData("'MaxStack': [1, 2]", "[1, 2]")]
    [InlineData("'Interactions': { 'Primari': 'X' }", "\"Primari\"")]
    [InlineData("'': 1", "\"\"")]
    public void In_a_pack_a_finding_spans_its_key_or_value(string members, string marked)
    {
        using var pack = new TestPack().Item("Thing", members);

        var finding = Assert.Single(pack.Check());

        Assert.Equal(marked, TextOf(finding, pack.Home.Read("pack/" + finding.File)));
    }

    [Theory]
    [InlineData("items: { Coin: { level: 0, set: { MaxStack: «0» } } }")]
    [InlineData("items: { Coin: { level: 1, set: { Scale: 1, «MaxStak»: 1 } } }")]
    [InlineData("items: { Coin: { set: { ItemLevel: 0, Tool: { Specs: [{ Power: 0 }, { Power: «no» }] } } } }")]
    [InlineData("defaults: { items: { set: { MaxStack: «0» } } }\nitems: { Coin: { level: 0, set: { Scale: 1 } } }")]
    [InlineData("json: { Server/Item/ResourceTypes/A: { Name: x y, Icon: «Icons/a.png» } }")]
    [InlineData("items: { Coin: { name: Workbenc, recipe: { input: Ore_Iron, bench: «Workbenc» } } }")]
    [InlineData("items: { Coin: { level: 9, recipe: { input: Ore_Iron, bench: furnace, time: 9, tier: «9» } } }")]
    public void In_a_project_a_finding_spans_the_key_or_value_that_gave_the_fault(string marked)
    {
        var yaml = marked.Replace("«", "", StringComparison.Ordinal).Replace("»", "", StringComparison.Ordinal);
        using var project = new TestProject(yaml);

        // The items are left without a look, to keep each case to what it is about.
        var finding = Assert.Single(project.Findings(), found => found.Code != "AG1008");

        var lines = yaml.Split('\n');
        lines[finding.Line - 1] = lines[finding.Line - 1]
            .Insert(finding.EndColumn - 1, "»")
            .Insert(finding.Column - 1, "«");
        Assert.Equal(marked, string.Join('\n', lines));
    }

    [Theory]
    [InlineData("recipe: { input: 2x Ore_Gold, bench: furnace }", "Ore_Gold", true)]
    [InlineData("set: { ItemSoundSetId: Clink }", "Clink", true)]
    [InlineData("recipe: { input: [Ore_Gold, Ore_Gold], bench: furnace }", "Ore_Gold", false)]
    [InlineData("color: '#123456'", "Common/Resources/Items/Coin.png", false)]
    public void An_origin_says_whether_the_value_is_written_there(string keys, string name, bool isExact)
    {
        using var project = new TestProject($"items: {{ Coin: {{ {keys} }} }}");

        var index = new PackWorkspace(project.Root, new() { Variable = _ => null }).Open().Analysis.References;

        Assert.Equal(isExact, index.Spelled(name).First().Place.IsExact);
    }

    [Fact]
    public void A_line_of_the_authors_own_lang_file_keeps_its_place_when_texts_are_merged_in()
    {
        using var project = new TestProject("items: { Coin: {} }");
        project.Write("overlay/" + TestPack.English, "# Mine\ngeneral.ok = Fine\n");
        project.Write("game/" + TestPack.English, "general.ok = OK\n");

        var finding = Assert.Single(project.Findings("--game", "game"), found =>
            found.Message.Contains("general.ok", StringComparison.Ordinal)
        );

        Assert.Equal($"overlay/{TestPack.English}(2,1)", finding.Place);
    }

    private static string TextOf(Finding finding, string file) =>
        file.Split('\n')[finding.Line - 1][(finding.Column - 1)..(finding.EndColumn - 1)];
}
