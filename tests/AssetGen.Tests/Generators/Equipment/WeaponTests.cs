using System.Text.Json.Nodes;

namespace AssetGen.Tests.Generators.Equipment;

public sealed class WeaponTests
{
    [Theory]
    [InlineData("mace", "Groundslam", 93)]
    [InlineData("battleaxe", "Swing_Down", 36)]
    [InlineData("daggers", "Pounce_Stab", 39)]
    public void A_weapon_comes_when_it_is_named_with_the_figures_of_the_games_iron(
        string weapon,
        string attack,
        int damage
    )
    {
        using var project = Forged($"{weapon}: true, include: head");

        var id = Assert.Single(project.Ids().Except(["Armor_Tin_Head"]));

        Assert.Equal(damage, DamageOf(project, id, attack));
    }

    [Fact]
    public void Damage_is_exact_and_a_hit_in_the_back_follows_it()
    {
        using var project = Forged("include: daggers, daggers: { damage: 4.5, attacks: { pounce_stab: 100 } }");

        Assert.Equal(
            [4.5, 6, 100],
            ((string[])["Swing_Left", "Stab_Left", "Pounce_Stab"]).Select(attack =>
                DamageOf(project, "Weapon_Daggers_Tin", attack)
            )
        );
        Assert.Equal(
            150,
            (int)
                Hit(project, "Weapon_Daggers_Tin", "Pounce_Stab")["AngledDamage"]![0]!["DamageCalculator"]![
                    "BaseDamage"
                ]!["Physical"]!
        );
    }

    [Theory]
    [InlineData("Sword", "Vortexstrike_Spin Vortexstrike_Stab")]
    [InlineData("Battleaxe", "Signature_Whirlwind")]
    [InlineData("Daggers", "Razorstrike_Slash Razorstrike_Sweep Razorstrike_Lunge")]
    public void A_signature_attack_leaves_the_list_that_gives_mana_to_its_parent(string weapon, string attacks)
    {
        using var project = Forged($"include: {weapon}");

        Assert.All(attacks.Split(' '), attack =>
            Assert.False(Hit(project, $"Weapon_{weapon}_Tin", attack).AsObject().ContainsKey("EntityStatsOnHit"))
        );
    }

    [Theory]
    [InlineData("0.6", "[]")]
    [InlineData("0.7", "[{ 'EntityStatId': 'Mana', 'Amount': 25 }]")]
    public void The_groundslam_gives_the_targets_mana_and_does_not_recharge_itself(string target, string gains)
    {
        using var project = Forged("include: mace").Build("--target", target);

        JsonAssert.Equal(gains, Hit(project, "Weapon_Mace_Tin", "Groundslam")["EntityStatsOnHit"]);
    }

    [Fact]
    public void Daggers_keep_their_effects_and_their_damage_class_from_behind()
    {
        using var project = Forged("include: daggers");

        var lunge = Hit(project, "Weapon_Daggers_Tin", "Razorstrike_Lunge")["AngledDamage"]![0]!;

        Assert.False(Hit(project, "Weapon_Daggers_Tin", "Stab_Left").AsObject().ContainsKey("AngledDamage"));
        Assert.Equal("Signature", (string?)lunge["DamageCalculator"]!["Class"]);
        Assert.Equal("Impact_Critical", (string?)lunge["DamageEffects"]!["WorldParticles"]![0]!["SystemId"]);
        Assert.Equal("SFX_Daggers_T2_Slash_Impact", (string?)lunge["DamageEffects"]!["WorldSoundEventId"]);
        Assert.Equal(12, (int)lunge["DamageEffects"]!["Knockback"]!["Force"]!);
    }

    [Fact]
    public void A_figure_on_a_piece_with_a_parent_changes_nothing_else_of_that_parent()
    {
        using var project = SmallGame.Beside(
            "gear: { Tin: { madeOf: Bar, include: [sword, chest], sword: { parent: Relic, attacks: { Thrust: 70 } }, chest: { parent: Relic, health: 40 } } }"
        );
        const string Thrust = "'Parent': 'Weapon_Sword_Primary_Thrust_Damage', 'Next': 'Chill'";
        const string Ward =
            "'ArmorSlot': 'Chest', 'DamageResistance': { 'Ice': [{ 'Amount': 0.5, 'CalculationType': 'Percent' }] }";
        project.Write(
            $"{SmallGame.Folder}/Server/Item/Items/Relic.json",
            (
                $"{{ 'Parent': 'Bar', 'Armor': {{ {Ward} }}, 'InteractionVars': {{ 'Swing_Left_Damage': {{ 'Interactions': ['Chill'] }}, "
                + $"'Thrust_Damage': {{ 'Interactions': [{{ {Thrust} }}] }} }} }}"
            ).Replace('\'', '"')
        );
        Assert.Equal(0, project.Run("game", "take", SmallGame.Folder).ExitCode);
        project.Build();

        JsonAssert.Equal(
            $"{{ {Thrust}, 'DamageCalculator': {{ 'BaseDamage': {{ 'Physical': 70 }} }} }}",
            Hit(project, "Weapon_Sword_Tin", "Thrust")
        );
        Assert.Null(project.Asset("Weapon_Sword_Tin")["InteractionVars"]!["Swing_Left_Damage"]);
        JsonAssert.Equal(
            $"{{ {Ward}, 'StatModifiers': {{ 'Health': [{{ 'Amount': 40, 'CalculationType': 'Additive' }}] }} }}",
            project.Asset("Armor_Tin_Chest")["Armor"]
        );
    }

    [Fact]
    public void A_finished_texture_needs_no_colour_and_gets_no_tinted_one()
    {
        using var project = new TestProject(
            "gear: { Chair: { madeOf: Ore_Iron, include: sword, model: 'Blocks/{id}', texture: 'Blocks/{id}' } }"
        )
            .WithChair()
            .Build("--strict");

        Assert.Equal("Blocks/Chair.png", (string?)project.Asset("Weapon_Sword_Chair")["Texture"]);
        Assert.False(project.Has("dist/Common/Resources"));

        project.Define(
            "gear: { Chair: { madeOf: Ore_Iron, color: '#123', include: sword, sword: { model: Blocks/Chair, texture: Blocks/Chair } } }"
        );
        Assert.False(project.Build().Has("dist/Common/Resources"));
    }

    [Fact]
    public void A_piece_with_a_parent_keeps_that_ones_figures()
    {
        using var project = new TestProject(
            "gear: { Tin: { madeOf: Ore_Iron, include: sword, sword: { parent: Weapon_Shortbow_Iron } } }"
        ).Build("--strict");

        Assert.Equal(
            ["Parent", "TranslationProperties", "Quality"],
            project.Asset("Weapon_Sword_Tin").AsObject().Select(entry => entry.Key)
        );
    }

    [Theory]
    [InlineData(
        "true",
        "[{ 'ItemId': 'Ore_Iron', 'Quantity': 5 }, { 'ItemId': 'Ingredient_Leather_Light', 'Quantity': 2 }]"
    )]
    [InlineData("{ recipe: [$Rock, 2x Ore_Gold, Ore_Iron] }", "[{ 'ItemId': 'Ore_Gold', 'Quantity': 1 }]")]
    public void Salvage_gives_a_third_of_the_items_back(string chest, string output)
    {
        using var project = Forged($"include: chest, salvage: true, chest: {chest}");

        JsonAssert.Equal(output, project.Asset("Salvage_Armor_Tin_Chest", "Item/Recipes")["Output"]);
    }

    [Fact]
    public void An_attack_that_the_weapon_lacks_is_an_error()
    {
        using var project = new TestProject(
            "gear: { Tin: { madeOf: Ore_Iron, color: '#123', sword: { attacks: { Thrsut: 3 } } } }"
        );

        Assert.Equal("Did you mean 'Thrust'?", project.Error().Hint);
    }

    private static TestProject Forged(string keys) =>
        new TestProject($"gear: {{ Tin: {{ madeOf: Ore_Iron, color: '#CCC', {keys} }} }}").Build("--strict");

    private static JsonNode Hit(TestProject project, string id, string attack) =>
        project.Asset(id)["InteractionVars"]![$"{attack}_Damage"]!["Interactions"]![0]!;

    private static double DamageOf(TestProject project, string id, string attack) =>
        (double)Hit(project, id, attack)["DamageCalculator"]!["BaseDamage"]!["Physical"]!;
}
