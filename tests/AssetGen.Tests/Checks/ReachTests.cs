namespace AssetGen.Tests.Checks;

public sealed class ReachTests
{
    private const string Relic = "items: { Relic: { color: '#123456' } }\n";
    private const string Loot = "drops: { Loot: { items: [Relic] } }\n";

    [Theory]
    [InlineData("metals: { Tin: { color: '#888888' } }", "nothing places 'Ore_Tin_")]
    [InlineData("gems: { Jade: { color: '#11AA55' } }", "nothing places 'Rock_Gem_Jade' in the world")]
    [InlineData(Relic + Loot, "nothing uses the drop list 'Loot', so 'Relic' cannot be obtained")]
    [InlineData(
        Relic + "shops: { Stall: { trades: [{ output: Relic, input: Ore_Iron, stock: 1 }] } }",
        "no role opens the shop 'Stall', so 'Relic' cannot be obtained"
    )]
    [InlineData(
        Relic + Loot + "creatures: { Wolf_Ash: { parent: Wolf_Black, drops: Loot } }",
        "nothing spawns 'Wolf_Ash', so 'Relic' cannot be obtained"
    )]
    [InlineData(
        """
            items: { Plate: { color: '#123456', recipe: { input: Ore_Iron, bench: Press } } }
            benches: { Press: { color: '#123456', type: processing, recipe: { input: Plate, bench: furnace } } }
            """,
        "can only be made with the bench that it is itself"
    )]
    public void A_broken_path_from_the_world_is_one_info_at_its_start(string yaml, string says)
    {
        using var project = new TestProject(yaml);

        var outcome = project.Run("check", "--strict", "--format", "json");

        Assert.True(outcome.ExitCode == 0, outcome.Output);
        var finding = Assert.Single(outcome.Findings, found => found.Code == "AG3314");
        Assert.Equal("info", finding.Severity);
        Assert.Contains(says, finding.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("metals: { Tin: { color: '#888888', veins: true, gear: true, block: true } }")]
    [InlineData("gems: { Jade: { color: '#11AA55', veins: true } }")]
    [InlineData(
        Relic + Loot + "creatures: { Wolf_Ash: { parent: Wolf_Black, drops: Loot, spawns: { in: Env_Zone1_Forests } } }"
    )]
    [InlineData("drops: { Loot: { items: [Ore_Iron] } }")]
    [InlineData(Relic + Loot + "manifest: { main: com.example.Plugin }")]
    [InlineData(Relic + Loot + "json: { Server/MyPlugin/Config: { Chest: Loot } }")]
    public void A_pack_that_can_be_played_has_none(string yaml)
    {
        using var project = new TestProject(yaml);

        var outcome = project.Run("check", "--format", "json");

        Assert.True(outcome.ExitCode == 0, outcome.Output);
        Assert.DoesNotContain(outcome.Findings, found => found.Code == "AG3314");
    }

    [Theory]
    [InlineData]
    [InlineData("--csharp")]
    public void The_starter_has_none(params string[] flags)
    {
        using var project = new TestProject();
        Assert.Equal(0, project.Run(["init", "pack", .. flags]).ExitCode);

        Assert.DoesNotContain(project.Run("check", "pack", "--format", "json").Findings, found =>
            found.Code is "AG3314" or "AG3311"
        );
    }

    [Fact]
    public void Without_the_games_names_a_hand_written_list_may_be_one_of_the_games()
    {
        using var pack = new TestPack()
            .Asset("Item/Items/Relic", "'TranslationProperties': { 'Name': 'server.relic' }")
            .File(TestPack.English, "relic = Relic")
            .Asset("Drops/Drop_Wolf", "'Container': { 'Type': 'Single', 'Item': { 'ItemId': 'Relic' } }")
            .Beside("game/Server/Drops/Other.json");

        Assert.DoesNotContain(pack.All(), found => found.Code == "AG3314");
        Assert.Contains(pack.All("--game", "game"), found => found.Code == "AG3314");
    }
}
