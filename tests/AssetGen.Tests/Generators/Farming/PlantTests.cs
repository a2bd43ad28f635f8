using System.Text.Json.Nodes;

namespace AssetGen.Tests.Generators.Farming;

public sealed class PlantTests
{
    [Fact]
    public Task A_wild_plant_can_be_picked_and_counts_as_obtainable()
    {
        using var project = new TestProject(
            """
            plants: { Bloom: { color: "#9BD7FF", wild: { zones: [Zone3, Zone1_Tier2], rarity: rare } } }
            items: { Dye: { color: "#9BD7FF", recipe: Bloom } }
            """
        ).Build("--strict");

        Assert.DoesNotContain(project.Findings(), found => found.Message.Contains("Bloom", StringComparison.Ordinal));
        return Verify(
            project.Read("dist/Server/Item/Items/Plants/Bloom.json")
                + project.Read("dist/Server/WorldGen/Modifier/Test_Wild_Bloom.json")
        );
    }

    [Fact]
    public void A_plant_that_grows_nowhere_cannot_be_obtained()
    {
        using var project = new TestProject(
            """
            defaults: { plants: { wild: Zone1 } }
            plants: { Bloom: { color: "#9BD7FF", wild: false } }
            items: { Dye: { color: "#9BD7FF", recipe: Bloom } }
            """
        ).Build();

        Assert.False(project.Has("dist/Server/WorldGen/Modifier/Test_Wild_Bloom.json"));
        Assert.Contains(project.Findings(), found => found.Message.Contains("'Bloom'", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("flower")]
    [InlineData("bush")]
    [InlineData("mushroom")]
    [InlineData("grass")]
    public void Each_form_has_a_model_of_its_own(string form)
    {
        using var project = new TestProject(
            $"plants: {{ Herb: {{ color: '#C22', form: {form}, wild: Zone1 }} }}"
        ).Build("--strict");

        var model = (string)project.Asset("Herb")["BlockType"]!["CustomModel"]!;

        Assert.Contains(form, model, StringComparison.OrdinalIgnoreCase);
        Assert.True(project.Has("dist/Common/" + model));
    }

    [Fact]
    public void A_wild_crop_stands_ripe_and_its_patch_is_for_the_plant_alone()
    {
        using var project = new TestProject(
            "crops: { Rye: { color: '#C92', wild: Zone1, set: { MaxStack: 3 } } }"
        ).Build("--strict");

        var modifier = project.Asset("Test_Wild_Plant_Crop_Rye_Block", "WorldGen");

        Assert.Equal(
            "*Plant_Crop_Rye_Block_State_Definitions_StageFinal",
            (string?)CoverOf(modifier)["Entries"]![0]!["Block"]
        );
        Assert.NotNull(project.Asset("Plant_Crop_Rye_Block")["BlockType"]!["State"]!["Definitions"]!["StageFinal"]);
        Assert.Null(modifier["MaxStack"]);
    }

    /// <summary>The figures of docs/world.md.</summary>
    [Theory]
    [InlineData("common", 8)]
    [InlineData("uncommon", 2)]
    [InlineData("rare", 0.5)]
    [InlineData("veryRare", 0.125)]
    public void A_rarity_gives_its_count_in_a_chunk(string rarity, double count)
    {
        using var project = new TestProject(
            $"plants: {{ Herb: {{ color: '#C22', wild: {{ zones: Zone1, rarity: {rarity} }} }} }}"
        ).Build();

        Assert.Equal(count, 32 * 32 * (double)CoverOf(project.Asset("Test_Wild_Herb", "WorldGen"))["Chance"]!);
    }

    [Theory]
    [InlineData("plants", "true", "no zone")]
    [InlineData("plants", "{ rarity: rare }", "no zone")]
    [InlineData("crops", "{ zones: [] }", "no zone")]
    [InlineData("plants", "{ zones: Zone9 }", "Zone9")]
    public void A_wild_plant_without_a_zone_is_an_error_at_its_line(string kind, string wild, string message)
    {
        using var project = new TestProject($"{kind}:\n  Herb:\n    color: '#C22'\n    wild: {wild}");

        var error = project.Error();

        Assert.Contains(message, error.Message, StringComparison.Ordinal);
        Assert.Contains("wild:", project.Read("assetgen.yaml").Split('\n')[error.Line - 1], StringComparison.Ordinal);
    }

    private static JsonNode CoverOf(JsonNode modifier) => modifier["Operations"]![0]!["Content"]!;
}
