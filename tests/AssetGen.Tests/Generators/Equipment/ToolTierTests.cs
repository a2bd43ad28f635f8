using System.Text.Json.Nodes;

namespace AssetGen.Tests.Generators.Equipment;

public sealed class ToolTierTests
{
    private const string HardOre = "oreBlock: { set: { BlockType: { Gathering: { Breaking: { Quality: 7 } } } } }";
    private const string GoodPickaxe =
        "include: pickaxe, salvage: true, pickaxe: { set: { Tool: { Specs: [{ GatherType: Rocks, Power: 1, Quality: 7 }] } } }";

    [Theory]
    [InlineData("0.5")]
    [InlineData("0.7")]
    public void Only_pickaxes_of_the_tier_or_better_mine_each_ore_block_and_the_gem(string target)
    {
        var tiers = Enumerable.Range(1, 6).ToList();
        using var project = new TestProject(
            $$"""
            icons: false
            metals: { Tin: { color: "#CCC", toolTier: 4, block: true } }
            gems: { Jade: { color: "#0C6", toolTier: 6 } }
            defaults: { gear: { madeOf: Ore_Iron, color: "#CCC", include: pickaxe } }
            gear: { {{string.Join(", ", tiers.Select(tier => $"T{tier}: {tier}"))}} }
            """
        ).Build("--target", target);

        var ores = project.Ids().Where(id => id.StartsWith("Ore_Tin_", StringComparison.Ordinal)).ToList();

        Assert.Equal(6, ores.Count);
        Assert.All(ores, ore => Assert.Equal([4, 5, 6], Miners(ore)));
        Assert.Equal([6], Miners("Rock_Gem_Jade"));
        Assert.Equal(tiers, Miners("Block_Tin"));

        IEnumerable<int> Miners(string block) =>
            tiers.Where(tier => Mines(project.Asset($"Tool_Pickaxe_T{tier}"), project.Asset(block)));
    }

    [Theory]
    [InlineData("", "the pack has none")]
    [InlineData($"gear: {{ Tin: {{ {GoodPickaxe} }} }}", "'Tool_Pickaxe_Tin' cannot be made without one")]
    [InlineData($"gear: {{ Tin: {{ madeOf: Ore_Iron, {GoodPickaxe} }} }}", null)]
    [InlineData($"gear: {{ Tin: {{ {GoodPickaxe} }} }}\ndrops: {{ Loot: [Ore_Tin] }}", null)]
    public void Ore_beyond_the_games_pickaxes_needs_one_that_can_be_had_without_it(string more, string? reason)
    {
        using var project = new TestProject(
            $"icons: false\nmetals: {{ Tin: {{ color: '#CCC', veins: true, {HardOre} }} }}\n{more}"
        );

        var findings = project.Findings().Where(finding => finding.Code == "AG7630");

        Assert.Equal(
            reason is null ? [] : [(2, $"takes a pickaxe of tier 7; the game's best is 6, and {reason}")],
            findings.Select(finding =>
                (finding.Line, finding.Message[finding.Message.IndexOf("takes", StringComparison.Ordinal)..])
            )
        );
    }

    [Fact]
    public void Ore_of_the_highest_tier_is_left_to_the_games_best_pickaxe()
    {
        using var project = new TestProject(
            "icons: false\nmetals: { Tin: { color: '#CCC', veins: true, toolTier: 6, gear: 6 } }"
        );

        Assert.DoesNotContain(project.Findings(), finding => finding.Code == "AG7630");
    }

    /// <summary>The server takes the first spec of the block's gather type, and its quality must reach the block's.</summary>
    private static bool Mines(JsonNode tool, JsonNode block)
    {
        var breaking = block["BlockType"]!["Gathering"]!["Breaking"]!;
        var spec = tool["Tool"]!["Specs"]!
            .AsArray()
            .First(spec => (string?)spec!["GatherType"] == (string?)breaking["GatherType"])!;
        return ((int?)spec["Quality"] ?? 0) >= ((int?)breaking["Quality"] ?? 0);
    }
}
