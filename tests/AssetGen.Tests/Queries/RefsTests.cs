using System.IO.Compression;

namespace AssetGen.Tests.Queries;

public sealed class RefsTests
{
    [Fact]
    public async Task An_item_is_shown_with_what_makes_takes_drops_and_inherits_it()
    {
        using var folder = new QueriedPack()
            .With("Server/Item/Items/Gem.json", "{ 'Recipe': { 'Input': [{ 'ItemId': 'Rock' }] } }")
            .With("Server/Item/Items/Big_Gem.json", "{ 'Parent': 'gem', 'Recipe': { 'Input': [{ 'ItemId': 'Gem' }] } }")
            .With("Server/Item/Items/Tagged.json", "{ 'Tags': { 'Type': ['Gem'] }, 'Set': 'Gem', '$Comment': 'Gem' }")
            .With("Server/MyPlugin/Gifts.json", "{ 'Gifts': ['Gem', 'Gemstone'] }")
            .InGame("Server/Drops/Chest.json", "{ 'Container': { 'Type': 'Single', 'Item': { 'ItemId': 'Gem' } } }");

        await Verify(folder.Ask("refs", "Gem").Output);
    }

    [Theory]
    [InlineData("'BlockTypeToPlace': 'Crop'", "places")]
    [InlineData("'ItemToAdd': { 'Id': 'Crop' }", "gives")]
    [InlineData("'ItemToRemove': { 'Id': 'Crop' }", "takes")]
    public void An_interaction_whose_parent_is_not_at_hand_still_says_what_it_does(string keys, string relation)
    {
        using var folder = new QueriedPack()
            .With("Server/Item/Items/Crop.json", "{ 'BlockType': { } }")
            .With(
                "Server/Item/Items/Seed.json",
                $$"""{ 'InteractionVars': { 'Use': { 'Interactions': [{ 'Parent': 'Seed_Place', {{keys}} }] } } }"""
            );

        Assert.Equal([$"{relation} Seed"], folder.Rows("refs", "Crop").Show("relation", "id"));
    }

    [Theory]
    [InlineData("Items/Gem.png")]
    [InlineData("Common/Items/Gem.png")]
    [InlineData(@"Common\Items\Gem.png")]
    [InlineData("pack/Common/Items/Gem.png")]
    [InlineData("Gem.png")]
    [InlineData("server.gem.title")]
    [InlineData("gem.title")]
    public void A_file_or_a_text_is_found_however_it_is_typed(string name)
    {
        using var folder = new QueriedPack()
            .With("Common/Items/Gem.png", "")
            .With(QueriedPack.English, "gem.title = Gem")
            .With(
                "Server/Item/Items/Gem.json",
                "{ 'Texture': 'Items/Gem.png', 'TranslationProperties': { 'Name': 'server.gem.title' } }"
            );

        Assert.Equal(["Item Gem"], folder.Rows("refs", name).Show("type", "id"));
    }

    [Fact]
    public void A_pattern_counts_also_in_the_games_archive()
    {
        using var folder = new QueriedPack()
            .With("Server/NPC/Roles/Wolf_Red.json", "{ 'Type': 'Generic' }")
            .InGame("Server/NPC/Groups/Wolves.json", "{ 'IncludeRoles': ['Bear*', 'Wolf*'] }")
            .InGame("Server/NPC/Groups/Bears.json", "{ 'IncludeRoles': ['Bear*'] }");
        ZipFile.CreateFromDirectory(folder.PathOf("game"), folder.PathOf("Assets.zip"));

        var rows = folder.Run("refs", "Wolf_Red", "pack", "--game", "Assets.zip", "--format", "json").Rows();

        Assert.Equal(["lists Wolves Wolf* game"], rows.Show("relation", "id", "pattern", "pack"));
    }

    [Fact]
    public void What_the_pack_replaces_names_nothing_any_more()
    {
        using var folder = new QueriedPack()
            .InGame("Server/Item/Items/Pebble.json", "{ 'Parent': 'Rock' }")
            .InGame("Server/Item/Items/Boulder.json", "{ 'Parent': 'Rock' }")
            .With("Server/Item/Items/Mine/Pebble.json", "{}");

        Assert.Equal(["Boulder"], folder.Rows("refs", "Rock").Show("id"));
    }

    [Fact]
    public void A_parameter_has_the_type_that_it_is_handed_on_to()
    {
        using var folder = new QueriedPack()
            .With(
                "Server/NPC/Roles/Likes.json",
                "{ 'Type': 'Component', 'Class': 'Sensor', 'Content': { 'Type': 'DroppedItem', 'Items': { 'Compute': 'Liked' } } }"
            )
            .With(
                "Server/NPC/Roles/Goat.json",
                "{ 'Type': 'Generic', 'Parameters': { 'Food': { 'Value': ['Rock'] } }, 'Instructions': "
                    + "[{ 'Sensor': { 'Reference': 'Likes', 'Modify': { 'Liked': { 'Compute': 'Food' } } } }] }"
            );

        Assert.Equal(["Goat true"], folder.Rows("refs", "Rock").Show("id", "sure"));
    }

    [Theory]
    [InlineData("Bite", "mentions Cub")]
    [InlineData("Hills", "uses Valley")]
    public void A_name_without_a_file_is_known_from_those_who_name_it(string name, string use)
    {
        using var folder = new QueriedPack()
            .With(
                "Server/NPC/Roles/Cub.json",
                "{ 'Type': 'Variant', 'Reference': 'Unseen', 'Modify': { 'Attack': 'Bite' } }"
            )
            .With("Server/HytaleGenerator/Density/Valley.json", "{ 'Type': 'Imported', 'Name': 'Hills' }");

        Assert.Equal([use], folder.Rows("refs", name).Show("relation", "id"));
    }

    [Fact]
    public void In_a_project_with_an_error_the_place_is_the_definitions()
    {
        using var project = new TestProject(
            """
            items:
              Coin: { color: "#F2C230" }
              Purse:
                parent: Coin
              Odd: { colr: red }
            """
        );

        var outcome = project.Run("refs", "Coin", "--format", "json");

        Assert.Equal(0, outcome.ExitCode);
        Assert.Contains("inherits assetgen.yaml 4", outcome.Rows().Show("relation", "file", "line"));
        Assert.Contains("assetgen.yaml(5,", outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_broken_file_is_named_and_searched_for_the_word()
    {
        using var folder = new QueriedPack()
            .With("Server/Item/Items/Good.json", "{ 'Parent': 'Rock' }")
            .With("Server/Item/Items/Bad.json", "{ 'Parent': 'Rock', ");

        var outcome = folder.Ask("refs", "Rock", "--format", "json");

        Assert.Equal(["inherits", "mentions"], outcome.Rows().Show("relation"));
        Assert.StartsWith("Server/Item/Items/Bad.json(1,", outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void An_unknown_name_gets_its_near_misses()
    {
        using var folder = new QueriedPack();

        Assert.Equal(
            new(1, "", "assetgen: there is no id, file or text 'Rokc'. Did you mean 'Rock'?\n"),
            folder.Ask("refs", "Rokc")
        );
    }

    [Fact]
    public void Outside_any_pack_the_game_alone_is_asked()
    {
        using var folder = new QueriedPack().InGame("Server/Item/Items/Pebble.json", "{ 'Parent': 'Rock' }");

        Assert.Equal(["Pebble"], folder.Run("refs", "Rock", "--game", "game", "--format", "json").Rows().Show("id"));
    }
}
