namespace AssetGen.Tests.Checks.Java;

/// <summary>What plugins' packs do that other packs do not: manifests that a build fills in, and benches of their own.</summary>
public sealed class PluginPackTests
{
    [Theory]
    [InlineData("'IncludesAssetPack': ${assets}, 'DisabledByDefault':$off")]
    [InlineData("'IncludesAssetPack': @has.assets@, 'Description': 'é ${a} \\' ${b}'")]
    [InlineData("'Authors': ${authors}, 'Dependencies': ${needs}, 'Website': ${site}")]
    [InlineData("'Authors': [${authors}], 'Dependencies': { ${needs}, 'Hytale:NPC': '*', ${more} }")]
    public void A_placeholder_may_stand_outside_quotes_until_the_jar_is_built(string members)
    {
        using var pack = new TestPack($"{TestPack.SoundManifest}, 'Main': 'B', {members}").File("B.class", [0]);

        Assert.Empty(pack.Check());
        Assert.Equal("error", Assert.Single(pack.Check(pack.Zip("pack.jar"))).Severity);
    }

    [Fact]
    public void The_rest_of_such_a_manifest_is_checked_in_its_place()
    {
        using var pack = new TestPack().File(
            "manifest.json",
            """{ "IncludesAssetPack": ${assets}, "Version": "one", "Group": "A", "Name": "B", "ServerVersion": "*" }"""
        );

        Assert.Equal("manifest.json(1,46)", pack.Only("error AG3011", "'one'").Place);
        Assert.Contains(pack.All(), found => found.Message.Contains("'${assets}'", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("'Own_Page'", false)]
    [InlineData("{ 'Interactions': [{ 'Type': 'Simple' }] }", false)]
    [InlineData("'Open_Processing_Bench'", true)]
    [InlineData("{ 'Interactions': [{ 'Type': 'OpenProcessingBench' }] }", true)]
    public void A_bench_needs_its_component_only_to_open_as_one(string use, bool warns)
    {
        using var pack = new TestPack().Item(
            "Kiln",
            $"'BlockType': {{ 'Bench': {{ 'Type': 'Processing', 'Id': 'Kiln' }}, 'Interactions': {{ 'Use': {use} }} }}"
        );

        Assert.Equal(warns, pack.Check().Any(found => found.Message.Contains("BenchBlock", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData("{ 'UpgradeRequirement': { 'Material': [{ 'ItemId': 'Ore_Iron' }] } }", 2)]
    [InlineData("{ 'UpgradeRequirement': { 'Material': [{ 'ItemId': 'Ore_Iron' }] } }, {}", 2)]
    [InlineData("{}", 1)]
    public void The_last_upgrade_buys_one_more_tier(string tiers, int highest)
    {
        using var pack = new TestPack().Item(
            "Kiln",
            $"'BlockType': {{ 'Bench': {{ 'Type': 'Processing', 'Id': 'Kiln', 'TierLevels': [{tiers}] }} }}"
        );

        Assert.False(IsRefused(highest));
        Assert.True(IsRefused(highest + 1));

        bool IsRefused(int tier) =>
            pack.Asset(
                    "Item/Recipes/R",
                    TestPack.Recipe(
                        "Ore_Iron",
                        "Ore_Gold",
                        $"'Type': 'Processing', 'Id': 'Kiln', 'RequiredTierLevel': {tier}"
                    )
                )
                .Check()
                .Any(found => found.Code == "AG3301");
    }
}
