namespace AssetGen.Tests.Generators.Farming;

public sealed class FarmingTests
{
    [Theory]
    [InlineData("pie", "Template_Food")]
    [InlineData("loaf", "Template_Food")]
    [InlineData("stew", "Template_Food")]
    [InlineData("drink", "Potion_Template")]
    public void A_colour_is_enough_for_a_food_that_heals_and_applies_effects(string form, string template)
    {
        using var project = new TestProject(
            $"foods: {{ Dish: {{ color: '#B5485D', form: {form}, heals: 15, effects: Slow }} }}"
        ).Build("--strict");

        var dish = project.Asset("Dish");

        Assert.Equal(template, (string?)dish["Parent"]);
        JsonAssert.Equal(
            "[{ 'Type': 'ApplyEffect', 'EffectId': 'Dish_Heal' }, { 'Type': 'ApplyEffect', 'EffectId': 'Slow' }]",
            dish["InteractionVars"]!["Effect"]!["Interactions"]
        );
        JsonAssert.Equal("{ 'Health': 15 }", project.Asset("Dish_Heal", "Entity/Effects")["StatModifiers"]);
        Assert.Equal(
            "Restores <b>15%</b> of health\nApplies <b>Slow</b>",
            project.Texts()["items.Test.Dish.description"]
        );
    }

    [Theory]
    [InlineData(2)]
    [InlineData(4)]
    [InlineData(12)]
    public void A_crop_passes_through_each_of_its_stages_in_its_days(int stages)
    {
        using var project = new TestProject(
            $"crops: {{ Bean: {{ color: '#6B3E26', stages: {stages}, days: 2 }} }}"
        ).Build("--strict");

        var block = project.Asset("Plant_Crop_Bean_Block")["BlockType"]!;
        var steps = block["Farming"]!["Stages"]!["Default"]!.AsArray();

        Assert.Equal(stages + 1, steps.Count);
        Assert.Equal(
            block["State"]!["Definitions"]!.AsObject().Select(state => state.Key),
            steps.Skip(1).Select(step => (string?)step!["State"])
        );
        Assert.InRange(
            steps.Sum(step => (double?)step!["Duration"]?["Min"] ?? 0),
            2 * 86_400 - stages,
            2 * 86_400 + stages
        );
        Assert.Null(steps[^1]!["Duration"]);
    }

    [Fact]
    public void A_crop_may_regrow_and_yield_an_item_that_exists()
    {
        using var project = new TestProject(
            "crops: { Ore: { color: '#888', item: Ore_Iron, yields: [1, 3], drops: [], regrows: true } }"
        ).Build("--strict");

        Assert.Equal(["Plant_Crop_Ore_Block", "Plant_Seeds_Ore"], project.Ids());
        Assert.Equal(
            "Harvested",
            (string?)project.Asset("Plant_Crop_Ore_Block")["BlockType"]!["Farming"]!["StageSetAfterHarvest"]
        );
        JsonAssert.Equal(
            "[{ 'Type': 'Single', 'Item': { 'ItemId': 'Ore_Iron', 'QuantityMin': 1, 'QuantityMax': 3 } }]",
            project.Asset("Drops_Plant_Crop_Ore_StageFinal", "Drops")["Container"]!["Containers"]
        );
    }

    [Theory]
    [InlineData("color: '#123', stages: 1", "(1,41)")]
    [InlineData("color: '#123', models: Blocks/Chair", "(1,41)")]
    [InlineData("texture: Blocks/Chair", "(1,10)")]
    public void A_crop_needs_two_stages_and_a_colour(string keys, string place)
    {
        using var project = new TestProject($"crops: {{ Bean: {{ {keys} }} }}").WithChair();

        Assert.Equal("assetgen.yaml" + place, project.Error().Place);
    }
}
