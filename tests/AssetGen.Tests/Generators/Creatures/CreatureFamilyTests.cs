namespace AssetGen.Tests.Generators.Creatures;

public sealed class CreatureFamilyTests
{
    [Fact]
    public void Without_the_game_a_child_has_its_parents_look_and_drops_and_its_own_name_flock_and_spawns()
    {
        using var project = new TestProject(
            """
            drops: { Loot: [Ore_Gold] }
            creatures:
              Wolf_Pup: { parent: Wolf_Ash }
              Wolf_Ash: { parent: Wolf_Black, name: Ash Wolf, size: 2, drops: Loot, spawns: Env_A }
            """
        ).Build("--strict");

        var role = project.Asset("Wolf_Pup", "NPC/Roles");

        Assert.Equal("Wolf_Black", (string?)role["Reference"]);
        JsonAssert.Equal(
            "{ 'Appearance': 'Wolf_Ash', 'DropList': 'Loot', 'FlockArray': ['Wolf_Pup'], 'NameTranslationKey': { 'Compute': 'NameTranslationKey' } }",
            role["Modify"]
        );
        Assert.Equal(
            "server.npcRoles.Test.Wolf_Pup.name",
            (string?)role["Parameters"]!["NameTranslationKey"]!["Value"]
        );
        Assert.Equal("Wolf Pup", project.Texts()["npcRoles.Test.Wolf_Pup.name"]);
        Assert.Equal(["Spawns_Wolf_Ash"], project.Ids("NPC/Spawn"));
    }

    [Fact]
    public void A_child_recolours_the_texture_that_its_parent_was_given()
    {
        using var project = Wildlife
            .Taken(
                "creatures: { Pup: { parent: Ash, color: '#A22' }, Ash: { parent: Wolf, color: '#555', health: 7 } }"
            )
            .Build("--strict");

        JsonAssert.Equal("{ 'Parent': 'Ash', 'Texture': 'NPC/Test/Pup.png' }", project.Asset("Pup", "Models"));
        Assert.True(project.Has("dist/Common/NPC/Test/Pup.png"));
        Assert.Equal(7, (int)project.Asset("Pup", "NPC/Roles")["Modify"]!["MaxHealth"]!);
    }

    [Fact]
    public void A_creature_takes_its_parents_place_in_a_mixed_flock()
    {
        using var project = Wildlife.Taken("creatures: { Chick2: Hen }").Build("--strict");

        JsonAssert.Equal("['Chick2', 'Elk_Red']", project.Asset("Chick2", "NPC/Roles")["Modify"]!["FlockArray"]);
    }

    [Fact]
    public void A_long_line_of_parents_is_no_cycle()
    {
        var line = Enumerable.Range(1, 20).Select(generation => $"W{generation}: W{generation - 1}");
        using var project = Wildlife.Taken($"creatures: {{ {string.Join(", ", line)}, W0: Wolf }}").Build("--strict");

        Assert.Equal("W19", (string?)project.Asset("W20", "NPC/Roles")["Reference"]);
    }

    [Theory]
    [InlineData("C: A, A: B, B: A, D: C", "AG7526", "A > B > A")]
    [InlineData("B: A, A: Yeti", "AG7501", "role 'Yeti'")]
    [InlineData(
        "Wolf_B: { parent: Wolf_A, color: '#555' }, Wolf_A: { parent: Wolf_Black, size: 2 }",
        "AG7501",
        "model 'Wolf_Black'"
    )]
    public void A_fault_in_a_line_of_parents_is_reported_once(string creatures, string code, string words)
    {
        using var project = new TestProject($"creatures: {{ {creatures} }}");

        var found = Assert.Single(project.Findings());

        Assert.Equal(code, found.Code);
        Assert.Contains(words, found.Message, StringComparison.Ordinal);
    }
}
