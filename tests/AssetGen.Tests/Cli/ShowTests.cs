using System.Text.Json.Nodes;

namespace AssetGen.Tests.Cli;

public sealed class ShowTests
{
    private const string Heavy = "items: { Heavy: { parent: Bar, maxStack: 5 } }";

    [Fact]
    public async Task Each_value_comes_with_its_file_and_what_is_not_handed_down_is_missing()
    {
        using var project = SmallGame.Beside(Heavy);

        await Verify(project.Run("show", "heavy", "--game", SmallGame.Folder).Output);
    }

    [Fact]
    public void The_games_own_asset_is_shown_as_json_outside_any_project()
    {
        using var folder = SmallGame.Beside("");
        File.Delete(folder.PathOf("assetgen.yaml"));

        var shown = JsonNode.Parse(folder.Run("show", "Bar", "--game", SmallGame.Folder, "--format", "json").Output)![
            "Item"
        ]!;

        Assert.Equal((40, "Rare"), ((int)shown["MaxStack"]!, (string?)shown["Quality"]));
    }

    [Fact]
    public void A_parent_that_is_not_at_hand_is_named()
    {
        using var project = new TestProject(Heavy);

        var outcome = project.Run("show", "Heavy");

        Assert.Equal(0, outcome.ExitCode);
        Assert.StartsWith("The values of 'Bar' are missing", outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void An_unknown_id_gets_a_hint()
    {
        using var project = new TestProject(Heavy);

        Assert.Equal(
            new(2, "", "assetgen: no asset 'Haevy' was found. Did you mean 'Heavy'?\n"),
            project.Run("show", "Haevy")
        );
    }
}
