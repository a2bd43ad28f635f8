using static AssetGen.Tests.Checks.Prefabs.PrefabText;

namespace AssetGen.Tests.Checks.Prefabs;

public sealed class PrefabChecksTests
{
    private const string Cell = "'x': 0, 'y': 0, 'z': 0";
    private const string Stone = Cell + ", 'name': 'Rock_Stone'";

    [Fact]
    public void A_missing_block_is_reported_once_at_its_first_place()
    {
        using var pack = WithGame()
            .Json(Hut, Of("Rock_Stone", "Rock_Stome", "25%Rock_Stome", "*Rock_Stome_State_Definitions_Off"));

        var found = pack.Only("warning AG3221", "Did you mean 'Rock_Stone'?", "--game", "game");

        Assert.Equal((Hut, 3, 35, 47), (found.File, found.Line, found.Column, found.EndColumn));
    }

    [Fact]
    public void The_game_takes_a_chance_any_case_and_its_own_blocks()
    {
        using var pack = WithGame().Json(Hut, Of("12.5%Rock_Stone", "rock_stone", "Empty", "Debug_Cube"));

        Assert.Empty(pack.All("--game", "game"));
    }

    [Fact]
    public void Without_the_game_only_a_near_miss_of_the_packs_own_block_warns()
    {
        using var pack = new TestPack().Item("Zed_Brick", "'BlockType': {}").Json(Hut, Of("Rock_Any", "Zed_Brik"));

        pack.Only("warning AG3222", "Zed_Brick");
    }

    [Theory]
    [InlineData(Head + ", 'fluids': [{ " + Cell + ", 'name': 'Zed', 'level': 1 }]", "no Fluid 'Zed'")]
    [InlineData(
        Head + ", 'entities': [{ 'Components': { 'Transform': {}, 'NPC': { 'RoleName': 'Zed' } } }]",
        "no NPCRole 'Zed'"
    )]
    [InlineData(
        Head
            + ", 'entities': [{ 'Components': { 'Transform': {}, 'SpawnMarkerComponent': { 'SpawnMarker': 'Zed' } } }]",
        "no SpawnMarker 'Zed'"
    )]
    [InlineData(
        Head
            + ", 'blocks': [{ "
            + Stone
            + ", 'components': { 'Components': { 'ItemContainerBlock': { 'Droplist': 'Zed' } } } }]",
        "no ItemDropList 'Zed'"
    )]
    [InlineData(
        Head
            + ", 'blocks': [{ "
            + Stone
            + ", 'components': { 'Components': { 'ItemContainerBlock': { 'ItemContainer': { 'Id': 'Simple', 'Items': { '3': { 'Id': 'Zed' } } } } } } }]",
        "no Item 'Zed'"
    )]
    public void Fluids_entities_and_components_are_looked_up(string members, string says)
    {
        using var pack = WithGame().Json(Hut, members);

        pack.Only("warning AG3221", says, "--game", "game");
    }

    [Theory]
    [InlineData("*Lamp_State_Definitions_Off", null)]
    [InlineData("*Lamp_Red_State_Definitions_Off", null)]
    [InlineData("*Odd_Lamp_State_Definitions_Any", null)]
    [InlineData("*Lamp_State_Definitions_Of", "has no state 'Of'")]
    [InlineData("*Rock_Stone_State_Definitions_Off", "It has no states")]
    [InlineData("Sword", "so it is no block")]
    public void A_state_and_a_block_are_looked_for_in_the_item_and_its_parents(string block, string? says)
    {
        using var pack = WithGame()
            .Beside("game/Server/Item/Items/Lamp.json", "'BlockType': { 'State': { 'Definitions': { 'Off': {} } } }")
            .Beside("game/Server/Item/Items/Lamp_Red.json", "'Parent': 'Lamp'")
            .Beside("game/Server/Item/Items/Odd_Lamp.json", "'Parent': 'Unseen'")
            .Beside("game/Server/Item/Items/Sword.json")
            .Json(Hut, Of(block));

        if (says is null)
        {
            Assert.Empty(pack.All("--game", "game"));
        }
        else
        {
            pack.Only("warning AG3723", says, "--game", "game");
        }
    }

    [Theory]
    [InlineData("'blockIdVersion': 11", "Old_Rock", 0)]
    [InlineData("'blockIdVersion': 12", "Old_Rock", 1)]
    [InlineData("'blockIdVersion': 10", "Ore_Cobalt_Stone", 0)]
    [InlineData("'blockIdVersion': 11", "Ore_Cobalt_Stone", 1)]
    [InlineData("'other': 0", "Ore_Cobalt_Stone", 0)]
    [InlineData("'blockIdVersion': 3", "Renamed_By_An_Unseen_Step", 0)]
    public void Blocks_are_renamed_from_the_prefabs_own_version_on(string version, string block, int warnings)
    {
        using var pack = WithGame()
            .Beside("game/Server/Item/Items/Ore_Cobalt_Shale.json", "'BlockType': {}")
            .Beside("game/Server/Item/Block/Migrations/11.json", "'NameMigrations': { 'Old_Rock': 'Rock_Stone' }")
            .Json(Hut, Of(block).Replace("'blockIdVersion': 11", version, StringComparison.Ordinal));

        Assert.Equal(warnings, pack.Check("--game", "game").Length);
    }

    [Theory]
    [InlineData("'version': 8, 'anchorY': 0", "has no 'anchorX', 'anchorZ'")]
    [InlineData(Head + ", 'blocks': {}", "'blocks' must be a list")]
    [InlineData(Head + ", 'fluids': null", "'fluids' must be a list")]
    [InlineData(Head + ", 'blocks': [1, [2]]", "a list of objects")]
    [InlineData(Head + ", 'blocks': [{ " + Cell + " }]", "has no 'name'")]
    [InlineData(Head + ", 'blocks': [{ 'x': 1.0, 'y': 0, 'z': 0, 'name': 'Empty' }]", "'x' must be a whole number")]
    [InlineData(Head + ", 'blocks': [{ " + Stone + ", 'rotation': 'North' }]", "'rotation' must be a whole number")]
    [InlineData(Head + ", 'blocks': [{ " + Stone + " }, { " + Stone + " }]", "the second at 0, 0, 0")]
    [InlineData(Head + ", 'blocks': [{ " + Cell + ", 'name': '101%Empty' }]", "no number from 0 to 100")]
    [InlineData(Head + ", 'fluids': [{ " + Cell + ", 'name': 'Water' }]", "has no 'level'")]
    [InlineData(Head + ", 'entities': [{ 'type': 'Sheep', " + Cell + " }]", "no 'Transform'")]
    [InlineData(
        "'blocks': [{ " + Stone + " }], 'version': 8, 'anchorX': 0, 'anchorY': 40000, 'anchorZ': 0",
        "its y runs"
    )]
    [InlineData(Head + " // A hut", "cannot have comments")]
    [InlineData(Head + ", 'blocks': [", "a value is expected")]
    public void What_the_server_throws_on_is_a_warning(string members, string says)
    {
        using var pack = new TestPack().Json(Hut, members);

        pack.Only("warning AG3720", says);
    }

    [Theory]
    [InlineData(7)]
    [InlineData(9)]
    public void Another_version_is_the_only_finding(int version)
    {
        using var pack = WithGame().Json(Hut, $"{Blocks("Rock_Stone|Yaw=90")}, 'version': {version}");

        pack.Only("warning AG3721", $"version is {version}", "--game", "game");
    }

    [Fact]
    public void Other_json_among_the_prefabs_is_one_only_if_it_looks_like_one()
    {
        using var pack = new TestPack()
            .Json("Server/Prefabs/Zed/Settings.json", "/* A plugin's own. */ 'version': 2")
            .Json("Server/Prefabs/Zed/Hut.json", Of("Empty"));

        var found = Assert.Single(pack.Check());

        Assert.Equal(("Server/Prefabs/Zed/Hut.json", "A prefab must end in .prefab.json."), (found.File, found.Hint));
    }

    [Theory]
    [InlineData("Server/Prefab/Hut.prefab.json", ", 'Main': 'a.B', 'IncludesAssetPack': true", true)]
    [InlineData("Server/Zed/Hut.prefab.json", ", 'Main': 'a.B', 'IncludesAssetPack': true", false)]
    [InlineData("Server/Zed/Hut.prefab.json", "", true)]
    [InlineData("Prefabs/Hut.prefab.json", "", true)]
    public void A_prefab_outside_its_folder_warns_unless_a_plugin_may_load_it(string path, string code, bool warns)
    {
        using var pack = new TestPack(TestPack.SoundManifest + code).Json(path, Of("Empty"));

        Assert.Equal(warns ? ["Move it to Server/Prefabs/."] : [], pack.Check().Select(found => found.Hint));
    }
}
