namespace AssetGen.Tests.Checks.World;

public sealed class ModifierTests
{
    [Theory]
    [InlineData("'Type': 'BiomeCover', 'Entries': [{ 'Block': 'NAME' }]")]
    [InlineData("'Type': 'CaveCover', 'Placement': 'Ceiling', 'ParentMask': { 'Include': { 'Blocks': ['NAME'] } }")]
    [InlineData("'Type': 'BiomeFluid', 'Block': 'NAME', 'MaxY': { 'Min': 90, 'Max': 90 }")]
    [InlineData("'Type': 'BiomeDynamicLayer', 'Entries': [{ 'Blocks': [{ 'Block': 'NAME' }] }]")]
    [InlineData("'Type': 'BiomeStaticLayer', 'Entries': [{ 'Blocks': [{ 'Block': 'NAME' }], 'MinY': { 'Min': 1 } }]")]
    [InlineData(
        "'Type': 'BiomePrefab', 'Prefabs': [{ 'Path': 'Huts.*' }], 'ParentMask': { 'Exclude': { 'Blocks': ['NAME'] } }"
    )]
    [InlineData(
        "'Type': 'CavePrefab', 'Rotations': ['Rotation90'], 'BlockMask': { 'Exclude': { 'Blocks': ['NAME'] } }"
    )]
    [InlineData("'Type': 'CaveType', 'Generator': { 'Type': 'OreCluster', 'Blocks': [{ 'Block': 'NAME' }] }")]
    public void Every_content_names_blocks_that_exist(string content)
    {
        using var good = Adding(content.Replace("NAME", "Rock_Stone", StringComparison.Ordinal));
        using var bad = Adding(content.Replace("NAME", "Rock_Cheese", StringComparison.Ordinal));

        Assert.Empty(good.Check("--game", "game"));
        bad.Only("warning AG3221", "'Rock_Cheese'", "--game", "game");
    }

    [Theory]
    [InlineData("'Type': 'BiomeCover', 'Chance': 5", "error AG3212", "from 0 to 1")]
    [InlineData("'Type': 'BiomeTint', 'Entries': [{ 'Color': 'green' }]", "error AG3211", "a colour")]
    [InlineData("'Type': 'File', 'ContentType': 'BiomeCovers'", "warning AG3219", "'BiomeCover'")]
    [InlineData("'Type': 'BiomeCovr'", "warning AG3222", "'BiomeCover'")]
    [InlineData("'Entries': []", "error AG3214", "'Type'")]
    public void A_contents_values_are_held_to_its_own_shape(string content, string expected, string says)
    {
        using var pack = Adding(content);

        pack.Only(expected, says);
    }

    private static TestPack Adding(string content) =>
        new TestPack()
            .Beside("game/manifest.json", "'Group': 'Hytale', 'Name': 'Hytale'")
            .Beside("game/Server/Item/Items/Rock_Stone.json")
            .Asset("WorldGen/Modifier/Change", $"'Operations': [{{ 'Type': 'Add', 'Content': {{ {content} }} }}]");
}
