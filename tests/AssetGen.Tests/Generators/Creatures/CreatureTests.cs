namespace AssetGen.Tests.Generators.Creatures;

public sealed class CreatureTests
{
    private const string Name = "'NameTranslationKey': { 'Compute': 'NameTranslationKey' }";

    [Theory]
    [InlineData("name: Ashen", "Wolf", "")]
    [InlineData("health: 140", "Template_Beast", "'Appearance': 'Wolf', 'MaxHealth': 140,")]
    [InlineData("size: 2", "Template_Beast", "'Appearance': 'Ash', 'MaxHealth': 103,")]
    public void A_creature_varies_its_parent_where_that_takes_its_keys_and_else_copies_it(
        string keys,
        string reference,
        string modified
    )
    {
        using var project = Wildlife.Taken($"creatures: {{ Ash: {{ parent: Wolf, {keys} }} }}").Build("--strict");

        var role = project.Asset("Ash", "NPC/Roles");

        Assert.Equal(reference, (string?)role["Reference"]);
        JsonAssert.Equal($"{{ {modified} {Name} }}", role["Modify"]);
        Assert.Equal("server.npcRoles.Test.Ash.name", (string?)role["Parameters"]!["NameTranslationKey"]!["Value"]);
    }

    [Fact]
    public void A_creature_is_recoloured_and_may_be_the_parent_of_an_earlier_one()
    {
        using var project = Wildlife
            .Taken("creatures: { Pup: { parent: Ash, size: [0.4, 0.6] }, Ash: { parent: Wolf, color: '#555' } }")
            .Build("--strict");

        JsonAssert.Equal("{ 'Parent': 'Wolf', 'Texture': 'NPC/Test/Ash.png' }", project.Asset("Ash", "Models"));
        JsonAssert.Equal("{ 'Parent': 'Ash', 'MinScale': 0.4, 'MaxScale': 0.6 }", project.Asset("Pup", "Models"));
    }

    [Fact]
    public void Each_spawn_is_a_file_of_its_own()
    {
        using var project = new TestProject(
            "creatures: { Wolf_Ash: { parent: Wolf_Black, spawns: [Env_A, { in: [Env_B, Env_C], on: Soil, hours: [19, 5], flock: [2, 3] }] } }"
        ).Build("--strict");

        Assert.Equal(["Spawns_Wolf_Ash", "Spawns_Wolf_Ash_2"], project.Ids("NPC/Spawn"));
        JsonAssert.Equal(
            "{ 'Environments': ['Env_B', 'Env_C'], 'DayTimeRange': [19, 5], 'NPCs': [{ 'Id': 'Wolf_Ash', 'Weight': 5, 'SpawnBlockSet': 'Soil', 'Flock': { 'Size': [2, 3] } }] }",
            project.Asset("Spawns_Wolf_Ash_2", "NPC/Spawn")
        );
    }

    [Theory]
    [InlineData("parent: Wolf_Black, health: 9", "AG7521", "(1,54)")]
    [InlineData("parent: Wolf", "AG7501", "(1,34)")]
    [InlineData("parent: Wolf_Ash", "AG7512", "(1,34)")]
    public void What_cannot_be_done_without_the_roles_file_is_said(string keys, string code, string place)
    {
        using var project = new TestProject($"creatures: {{ Wolf_Ash: {{ {keys} }} }}");

        var found = Assert.Single(project.Findings());

        Assert.Equal((code, "assetgen.yaml" + place), (found.Code, found.Place));
    }

    [Fact]
    public void A_key_that_the_template_has_no_parameter_for_is_an_error()
    {
        using var project = SmallGame.Beside("creatures: { Ash: { parent: Wolf, drops: Drop_Wolf } }");

        Assert.Contains(project.Findings("--game", SmallGame.Folder), found => found is { Code: "AG7522", Column: 42 });
    }
}
