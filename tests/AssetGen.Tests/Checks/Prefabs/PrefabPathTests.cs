using static AssetGen.Tests.Checks.Prefabs.PrefabText;

namespace AssetGen.Tests.Checks.Prefabs;

public sealed class PrefabPathTests
{
    [Theory]
    [InlineData("Zed", null)]
    [InlineData("Zed/", null)]
    [InlineData("./Zed//Hut.prefab.json", null)]
    [InlineData("Trees/Of_The_Game", null)]
    [InlineData("Unheard_Of", null)]
    [InlineData("Prefabs/Zed", "Write 'Zed'.")]
    [InlineData("Server/Prefabs/Trees/Birch", "Write 'Trees/Birch'.")]
    [InlineData("Zed/Hut", "Write 'Zed/Hut.prefab.json'.")]
    [InlineData("Zed/Hut.json", "Write 'Zed/Hut.prefab.json'.")]
    [InlineData("Zed.Hut", "Write 'Zed/Hut.prefab.json'.")]
    [InlineData("zed", "Write 'Zed'.")]
    [InlineData("Zed/Towers", "no prefab is at 'Zed/Towers'")]
    [InlineData("Trees/Zedwod", "Did you mean 'Trees/Zedwood'?")]
    public void A_props_path_is_judged_as_far_as_it_can_be_without_the_game(string path, string? says)
    {
        using var pack = Prop(new TestPack(), path).Json("Server/Prefabs/Trees/Zedwood/A.prefab.json", Head);

        Expect(pack, says);
    }

    [Theory]
    [InlineData("Trees/Oak", "", null)]
    [InlineData("Trees/Birch", "", "no prefab is at 'Trees/Birch'")]
    [InlineData("Trees/Birch", "'Skip': true, ", null)]
    [InlineData("Caves", "'LegacyPath': true, ", null)]
    [InlineData("Caves", "", "in Server/Prefabs/")]
    [InlineData("Zed", "'LegacyPath': true, ", "in Server/World/Default/Prefabs/")]
    public void With_the_games_prefabs_every_path_is_judged(string path, string keys, string? says)
    {
        using var pack = Prop(WithGame(), path, keys)
            .Beside("game/Server/Prefabs/Trees/Oak/A.prefab.json.lpf")
            .Beside("game/Server/World/Default/Prefabs/Caves/A.prefab.json");

        Expect(pack, says, "--game", "game");
    }

    [Theory]
    [InlineData("Asset", "Zed/", null)]
    [InlineData("Asset", "Zed/Hut", null)]
    [InlineData("Asset", "Zed", "Write 'Zed/'.")]
    [InlineData("Server", "Zed/Towers/", null)]
    public void A_list_needs_a_slash_after_a_folder(string root, string path, string? says)
    {
        using var pack = new TestPack()
            .Json(Hut, Head)
            .Asset("PrefabList/Huts", $"'Prefabs': [{{ 'RootDirectory': '{root}', 'Path': '{path}' }}]");

        Expect(pack, says);
    }

    [Theory]
    [InlineData("Zed.*", null)]
    [InlineData("Zed.Hut", null)]
    [InlineData("Zed.Tower", "no prefab is at 'Zed.Tower'")]
    [InlineData("Zed/Hut.prefab.json", "Write 'Zed.Hut'.")]
    public void A_spawner_in_a_prefab_names_others_with_dots(string path, string? says)
    {
        var spawner = $"'components': {{ 'Components': {{ 'PrefabSpawner': {{ 'PrefabPath': '{path}' }} }} }}";
        using var pack = new TestPack().Json(
            Hut,
            $"{Head}, 'blocks': [{{ 'x': 0, 'y': 0, 'z': 0, 'name': 'Empty', {spawner} }}]"
        );

        Expect(pack, says);
    }

    [Theory]
    [InlineData("Zed/Hut.prefab.json", null)]
    [InlineData("Zed/Hut", "Write 'Zed/Hut.prefab.json'.")]
    [InlineData("Zed", "no prefab is at 'Zed'")]
    public void An_interaction_names_one_file_with_its_ending(string path, string? says)
    {
        using var pack = new TestPack()
            .Json(Hut, Head)
            .Asset("Item/Interactions/Build", $"'Type': 'SpawnPrefab', 'PrefabPath': '{path}'");

        Expect(pack, says);
    }

    [Theory]
    [InlineData("Zed.*", null)]
    [InlineData("Ruins.Arch", null)]
    [InlineData("Zed", "Write 'Zed.*'.")]
    public void A_modifier_finds_the_prefabs_of_a_world_too(string path, string? says)
    {
        var content = $"'Type': 'BiomePrefab', 'Prefabs': [{{ 'Path': '{path}', 'Weight': 1 }}]";
        using var pack = new TestPack()
            .Json(Hut, Head)
            .Json("Server/World/Default/Prefabs/Ruins/Arch.prefab.json", Head)
            .Asset(
                "WorldGen/Modifier/Huts",
                $"'Target': {{ 'Rules': ['*'] }}, 'Operations': [{{ 'Type': 'Add', 'Content': {{ {content} }} }}]"
            );

        Expect(pack, says);
    }

    private static TestPack Prop(TestPack pack, string path, string keys = "") =>
        pack.Json(Hut, Head)
            .Asset(
                "HytaleGenerator/Assignments/Huts",
                $"'Type': 'Constant', 'Prop': {{ 'Type': 'Prefab', {keys}'WeightedPrefabPaths': [{{ 'Path': '{path}', 'Weight': 1 }}] }}"
            );

    private static void Expect(TestPack pack, string? says, params string[] args)
    {
        if (says is null)
        {
            Assert.Empty(pack.Check(args));
        }
        else
        {
            pack.Only("warning AG3724", says, args);
        }
    }
}
