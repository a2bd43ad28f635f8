using System.Text.Json.Nodes;
using AssetGen.Formats;

namespace AssetGen.Tests.Generators.Creatures;

public sealed class CreatureDamageTests
{
    [Fact]
    public void A_wolf_keeps_its_wind_up_and_knockback()
    {
        using var project = new TestProject("creatures: { Wolf_A: { parent: Wolf_Black, damage: 14 } }").Build(
            "--strict"
        );

        JsonAssert.Equal(
            """
            { 'Melee_Start': { 'Interactions': [{ 'Parent': 'Wolf_Bite', 'RunTime': 0.167,
                'Effects': { 'ItemPlayerAnimationsId': 'Wolf_Black_Default', 'ItemAnimationId': 'Bite' } }] },
              'Bite_Damage': { 'Interactions': [{ 'Parent': 'Wolf_Bite_Damage',
                'DamageCalculator': { 'Type': 'Absolute', 'BaseDamage': { 'Physical': 14 }, 'RandomPercentageModifier': 0.1 },
                'DamageEffects': { 'Knockback': { 'Force': 1 } } }] } }
            """,
            project.Asset("Wolf_A", "NPC/Roles")["Modify"]!["_InteractionVars"]
        );
    }

    [Fact]
    public void Weaker_attacks_keep_their_share_through_a_line_of_children()
    {
        using var project = new TestProject(
            "creatures: { Bear_A: { parent: Bear_Grizzly, damage: 19 }, Bear_B: { parent: Bear_A, damage: 76 }, Bear_C: Bear_A }"
        ).Build();

        Assert.Equal([17, 18, 19], DamageOf(project.Asset("Bear_A", "NPC/Roles")));
        Assert.Equal([68, 72, 76], DamageOf(project.Asset("Bear_B", "NPC/Roles")));
        Assert.Equal("Bear_A", (string?)project.Asset("Bear_C", "NPC/Roles")["Reference"]);
    }

    [Fact]
    public void A_poisonous_bite_needs_the_roles_file()
    {
        using var project = new TestProject("creatures: { Spider_A: { parent: Spider, damage: 3 } }");

        Assert.Contains(project.Findings(), found => found.Code == "AG7501");
    }

    [Fact]
    public void A_role_without_figures_is_an_error()
    {
        using var project = Wildlife.Taken("creatures: { Chick2: Hen }");
        project.Define("creatures: { Chick2: { parent: Hen, damage: 3 } }");

        Assert.Equal("AG7651", project.Error().Code);
    }

    private static IEnumerable<double> DamageOf(JsonNode role) =>
        role.AllObjects().Where(part => part.ContainsKey("Physical")).Select(part => (double)part["Physical"]!);
}
