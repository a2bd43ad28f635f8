namespace AssetGen.Tests.Generators.Items;

public sealed class ChangeTests
{
    private const string Smelting =
        "'Input': [{ 'ItemId': 'Ore_Iron', 'Quantity': 1 }], 'BenchRequirement': [{ 'Type': 'Processing', 'Id': 'Furnace'";

    private const string AtNoBench = "'Recipe': { 'Input': [{ 'ItemId': 'Bar', 'Quantity': 1 }] }";

    [Theory]
    [InlineData("maxStack: 5", $"'MaxStack': 5, 'Quality': 'Rare', 'Recipe': {{ 'TimeSeconds': 14, {Smelting} }}] }}")]
    [InlineData("quality: Epic, recipe: false", $"'Quality': 'Epic', {AtNoBench}")]
    [InlineData(
        "recipe: { time: 3, tier: 2 }",
        $"'Quality': 'Rare', 'Recipe': {{ 'TimeSeconds': 3, {Smelting}, 'RequiredTierLevel': 2 }}] }}"
    )]
    [InlineData(
        "name: Rod, recipe: false",
        $"'Quality': 'Rare', 'TranslationProperties': {{ 'Name': 'server.items.Test.Bar.name' }}, {AtNoBench}"
    )]
    public void A_change_keeps_the_recipe_and_quality_that_it_does_not_name(string keys, string expected)
    {
        using var project = SmallGame.Taken($"changes: {{ Bar: {{ {keys} }} }}").Build("--strict");

        JsonAssert.Equal($"{{ 'Parent': 'super', {expected} }}", project.Asset("Bar"));
    }

    [Fact]
    public void Without_the_games_file_it_builds_and_warns()
    {
        using var project = new TestProject("changes: { Bar: { maxStack: 5 } }").Build();

        JsonAssert.Equal("{ 'Parent': 'super', 'MaxStack': 5 }", project.Asset("Bar"));
        Assert.Equal("AG7502", Assert.Single(project.Findings()).Code);
    }

    [Fact]
    public void A_change_that_gives_a_quality_loses_nothing_without_the_games_file()
    {
        using var project = new TestProject("changes: { Bar: { quality: Rare } }").Build("--strict");

        JsonAssert.Equal("{ 'Parent': 'super', 'Quality': 'Rare' }", project.Asset("Bar"));
    }

    [Fact]
    public void Turning_off_a_recipe_that_the_item_lacks_is_reported()
    {
        using var project = SmallGame.Taken("changes: { Slab: { recipe: false } }").Build();

        Assert.Null(project.Asset("Slab")["Recipe"]);
        Assert.Contains("holds no recipe", Assert.Single(project.Findings()).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Changing_both_an_item_and_its_child_is_a_race()
    {
        using var project = SmallGame.Taken("changes:\n  Slab: { maxStack: 5 }\n  Dark_Slab: { maxStack: 6 }");

        var race = Assert.Single(project.Findings());

        Assert.Equal(("AG3231", "assetgen.yaml(3,3)"), (race.Code, race.Place));
    }

    [Theory]
    [InlineData("maxStack: 5", 1)]
    [InlineData("quality: Epic", 0)]
    [InlineData("set: { BlockType: { Group: Mine } }", 1)]
    [InlineData("set: { BlockType: { ParticleColor: '#222222' } }", 0)]
    public void A_change_reaches_the_children_that_inherit_its_keys(string keys, int count)
    {
        using var project = SmallGame.Beside($"changes: {{ Slab: {{ {keys} }} }}");

        var notes = project.Run("check", "--game", SmallGame.Folder, "--format", "json").Findings;

        Assert.Equal(
            Enumerable.Repeat("the change to 'Slab' reaches 1 other item, which inherits from it: Dark_Slab", count),
            notes.Where(note => note.Code == "AG3232").Select(note => note.Message)
        );
    }

    [Fact]
    public void A_changed_block_is_whole_since_the_game_gives_it_no_super()
    {
        using var project = SmallGame
            .Taken("changes: { Dark_Slab: { set: { BlockType: { Group: Mine } } } }")
            .Build("--strict");

        JsonAssert.Equal(
            "{ 'Parent': 'super', 'BlockType': { 'Parent': 'Slab', 'ParticleColor': '#111111', 'Group': 'Mine' } }",
            project.Asset("Dark_Slab")
        );
    }

    [Fact]
    public void A_recoloured_item_replaces_none_of_the_games_pictures()
    {
        using var project = SmallGame.Taken("changes: { Bar: { color: '#C33' } }").Build("--strict");

        Assert.Equal(
            ["Icons/ItemsGenerated/Test/Bar.png", "Resources/Test/Changes/Bar.png"],
            project.Files("dist/Common")
        );
    }

    [Fact]
    public void An_item_that_the_game_lacks_cannot_be_changed()
    {
        using var project = SmallGame.Beside("changes: { Dark_Slap: { maxStack: 5 } }");

        var error = project.Error("--game", SmallGame.Folder);

        Assert.Equal(
            ("AG7503", "assetgen.yaml(1,12)", "Did you mean 'Dark_Slab'?"),
            (error.Code, error.Place, error.Hint)
        );
    }

    [Fact]
    public void An_extended_drop_list_still_drops_the_games_items_every_time()
    {
        using var project = SmallGame
            .Taken("drops: { Drop_Wolf: { extends: true, items: { item: Ore_Gold, chance: 10 } } }")
            .Build("--strict");

        JsonAssert.Equal(
            "[{ 'Type': 'Single', 'Item': { 'ItemId': 'Bar' } }, { 'Type': 'Single', 'Weight': 10, 'Item': { 'ItemId': 'Ore_Gold' } }]",
            project.Asset("Drop_Wolf", "Drops")["Container"]!["Containers"]
        );
    }
}
