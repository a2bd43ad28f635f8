namespace AssetGen.Tests.Queries;

public sealed class GameKeyTests
{
    [Fact]
    public async Task A_key_is_explained_with_the_keys_inside_it()
    {
        using var folder = new TestProject();

        await Verify(folder.Run("explain", "Item.BlockType.Seats").Output);
    }

    [Theory]
    [InlineData("item.maxstack", "minimum", "1")]
    [InlineData("Item.BlockType.DrawType", "choices", "CubeWithModel")]
    [InlineData("Interaction.DamageEntity.DamageCalculator", "key", "Interaction.DamageEntity.DamageCalculator")]
    [InlineData("ItemDropList.Container.DroplistId", "key", "ItemDropList.Container.Droplist.DroplistId")]
    [InlineData("NPCRole.Generic.MaxHealth", "required", "true")]
    [InlineData("Item.Ability", "inTarget", "false")]
    public void A_path_leads_through_lists_forms_and_versions(string path, string field, string value)
    {
        using var folder = new TestProject();

        var rows = folder.Run("explain", path, "--target", "0.5", "--format", "json").Rows();

        Assert.Contains(value, Assert.Single(rows.Show(field)), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Item.BlockType.Seets", "'Item.BlockType.Seats'")]
    [InlineData("Itme.MaxStack", "'Item.MaxStack'")]
    public void An_unknown_key_gets_its_near_misses(string path, string near)
    {
        using var folder = new TestProject();

        var outcome = folder.Run("explain", path);

        Assert.Equal(1, outcome.ExitCode);
        Assert.Contains(near, outcome.Error, StringComparison.Ordinal);
    }
}
