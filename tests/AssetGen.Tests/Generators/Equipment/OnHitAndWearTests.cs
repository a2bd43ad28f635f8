using System.Text.Json.Nodes;

namespace AssetGen.Tests.Generators.Equipment;

public sealed class OnHitAndWearTests
{
    private const string Newest = "manifest: { serverVersion: '>=0.7.0' }";
    private const string Burn = "{ 'Type': 'ApplyEffect', 'EffectId': 'Burn', 'Entity': 'Target' }";

    [Theory]
    [InlineData("Sword")]
    [InlineData("Mace")]
    [InlineData("Battleaxe")]
    [InlineData("Daggers")]
    public void An_effect_is_added_to_every_attack_and_changes_nothing_else(string weapon)
    {
        using var plain = Forged($"include: {weapon}, tier: 5, strength: 1.5");
        using var burning = Forged($"include: {weapon}, tier: 5, strength: 1.5, onHit: Burn");

        var variables = burning.Asset($"Weapon_{weapon}_Tin")["InteractionVars"]!.AsObject();
        foreach (var (_, attack) in variables.Where(variable => variable.Key != "Guard_Wield"))
        {
            var hit = attack!["Interactions"]!.AsArray().Single()!.AsObject();
            JsonAssert.Equal(
                $"{{ 'Type': 'Serial', 'Interactions': ['DamageEntityParent_Hit_Interrupt_On_Hit', {Burn}] }}",
                hit["Next"]
            );
            hit.Remove("Next");
        }

        Assert.True(JsonNode.DeepEquals(plain.Asset($"Weapon_{weapon}_Tin")["InteractionVars"], variables));
    }

    [Fact]
    public void Before_the_game_named_its_steps_after_a_hit_they_are_repeated()
    {
        using var project = Lined("onHit: Burn").Build("--target", "0.5");

        var steps = Hit(project, "Thrust")["Next"]!["Interactions"]!.AsArray();

        Assert.Equal("Red_Flash", (string?)steps[0]!["EffectId"]);
        Assert.Equal(6, steps.Count(step => (string?)step!["Type"] == "ClearEntityEffect"));
        JsonAssert.Equal(Burn, steps[^1]);
    }

    [Fact]
    public void A_headshot_takes_the_branch_that_applies_the_effect()
    {
        using var project = Forged("include: bow, onHit: Burn");

        var parts = project.Asset("Weapon_Bow_Tin")["InteractionVars"]!["Primary_Shoot_Damage_Strength_4"]![
            "Interactions"
        ]![0]!["TargetedDamage"]!;

        // The server runs the branch whose number is the part's place among the sorted names, and Next is number 1.
        Assert.Equal(
            1,
            parts.AsObject().Select(part => part.Key).Order(StringComparer.Ordinal).ToList().IndexOf("Head")
        );
    }

    [Fact]
    public void A_piece_overrules_its_gear_and_only_weapons_say_what_they_apply()
    {
        using var project = Forged("onHit: [Burn, Slow], sword: { onHit: [] }, mace: true, spear: { onHit: Stun }");

        var described = project.Texts().Where(text => text.Key.EndsWith(".description", StringComparison.Ordinal));

        Assert.Null(Hit(project, "Thrust")["Next"]);
        Assert.Equal(
            ["Applies <b>Burn and Slow</b> on hit", "Applies <b>Stun</b> with a stab"],
            described.Select(text => text.Value)
        );
    }

    [Fact]
    public void A_piece_with_a_parent_keeps_that_parents_damage_effects_and_wear()
    {
        using var project = SmallGame.Beside(
            "gear: { Tin: { madeOf: Bar, include: [sword, pickaxe], sword: { parent: Relic, onHit: Burn }, pickaxe: { parent: Relic, wear: 0.5 } } }"
        );
        const string Thrust =
            "'Parent': 'Weapon_Sword_Primary_Thrust_Damage', 'DamageCalculator': { 'BaseDamage': { 'Ice': 70 } }";
        project.Write(
            $"{SmallGame.Folder}/Server/Item/Items/Relic.json",
            (
                "{ 'Parent': 'Bar', 'DurabilityLossOnHit': 2, 'Tool': { 'Speed': 3, 'DurabilityLossBlockTypes': [{ 'DurabilityLossOnHit': 4 }] }, "
                + $"'InteractionVars': {{ 'Thrust_Damage': {{ 'Interactions': [{{ {Thrust}, 'Next': 'Chill' }}] }} }} }}"
            ).Replace('\'', '"')
        );
        Assert.Equal(0, project.Run("game", "take", SmallGame.Folder).ExitCode);
        project.Build();

        var pickaxe = project.Asset("Tool_Pickaxe_Tin");

        JsonAssert.Equal(
            $"{{ {Thrust}, 'Next': {{ 'Type': 'Serial', 'Interactions': ['Chill', {Burn}] }} }}",
            Hit(project, "Thrust")
        );
        Assert.Null(project.Asset("Weapon_Sword_Tin")["DurabilityLossOnHit"]);
        JsonAssert.Equal("{ 'Speed': 3, 'DurabilityLossBlockTypes': [{ 'DurabilityLossOnHit': 2 }] }", pickaxe["Tool"]);
        Assert.Equal(1, (double)pickaxe["DurabilityLossOnHit"]!);
    }

    [Fact]
    public void Wear_multiplies_what_a_use_costs_a_tool_a_weapon_and_armour()
    {
        using var project = Forged("wear: 0.5, head: { wear: 0 }, shield: true");

        var byBlocks = project.Asset("Tool_Pickaxe_Tin")["Tool"]!["DurabilityLossBlockTypes"]![0]!;

        Assert.Equal(0.125, (double)byBlocks["DurabilityLossOnHit"]!);
        Assert.Equal(
            [0.065, 0.25, 0, null],
            ((string[])["Weapon_Sword_Tin", "Armor_Tin_Chest", "Armor_Tin_Head", "Weapon_Shield_Tin"]).Select(id =>
                (double?)project.Asset(id)["DurabilityLossOnHit"]
            )
        );
    }

    [Theory]
    [InlineData("pickaxe: { onHit: Burn }", "AG7003", "'onHit' has no effect on the piece 'pickaxe'")]
    [InlineData("onHit: Burn\n    exclude: sword", "AG7003", "'onHit' has no effect on gear without a weapon")]
    [InlineData("shield: { wear: 2 }", "AG7003", "'wear' has no effect on the piece 'shield', which does not wear")]
    [InlineData(
        "spear: { durability: 9 }",
        "AG7003",
        "'durability' has no effect on the piece 'spear', which does not wear"
    )]
    [InlineData(
        "onHit: Frostbite",
        "AG3221",
        "no EntityEffect 'Frostbite' is in the pack or in version 0.7 of the game"
    )]
    [InlineData(
        "sword: { onHit: Frostbite }",
        "AG3221",
        "no EntityEffect 'Frostbite' is in the pack or in version 0.7 of the game"
    )]
    public void A_key_that_cannot_work_gets_one_finding_at_its_line(string keys, string code, string message)
    {
        using var project = Lined($"{keys}\n{Newest}");

        var finding = Assert.Single(project.Findings());

        Assert.Equal((code, 5, message), (finding.Code, finding.Line, finding.Message));
    }

    [Theory]
    [InlineData("onHit: Burn\n    bow: true\n    mace: true", "0.5 and 0.6")]
    [InlineData("bow: { onHit: Burn }", "0.5 and 0.6")]
    [InlineData("onHit: Burn\nmanifest: { serverVersion: '>=0.6.0' }", "0.6")]
    public void A_manifest_that_admits_a_version_without_the_steps_gets_one_warning(string keys, string versions)
    {
        using var project = Lined(keys);

        var finding = Assert.Single(project.Findings());

        Assert.Equal(("warning", "AG7631", 5), (finding.Severity, finding.Code, finding.Line));
        Assert.EndsWith($"the manifest admits {versions}", finding.Message);
        Assert.Contains("serverVersion: \">=0.7.0\"", finding.Hint);
    }

    [Theory]
    [InlineData("mace: true", "0.7")]
    [InlineData("spear: { onHit: Burn }", "0.7")]
    [InlineData("onHit: Burn", "0.5")]
    [InlineData("onHit: Burn", "0.6")]
    [InlineData("onHit: Stoneskin", "0.5")]
    [InlineData("onHit: Wither", "0.6")]
    public void Gear_that_may_load_on_every_version_gets_no_finding(string keys, string target)
    {
        using var project = Lined(keys);

        Assert.Empty(project.Findings("--target", target));
    }

    [Theory]
    [InlineData("0.5")]
    [InlineData("0.6")]
    public void An_effect_that_the_game_had_neither_before_nor_after_the_target_is_a_warning(string target)
    {
        using var project = Lined("onHit: Nosuch");

        var finding = Assert.Single(project.Findings("--target", target));

        Assert.Equal(("warning", "AG3221", 5), (finding.Severity, finding.Code, finding.Line));
    }

    private static TestProject Forged(string keys) =>
        new TestProject($"gear: {{ Tin: {{ madeOf: Ore_Iron, color: '#CCC', {keys} }} }}\n{Newest}").Build("--strict");

    /// <summary>The keys start on line 5.</summary>
    private static TestProject Lined(string keys) =>
        new($"gear:\n  Tin:\n    madeOf: Ore_Iron\n    color: '#CCC'\n    {keys}");

    private static JsonNode Hit(TestProject project, string attack) =>
        project.Asset("Weapon_Sword_Tin")["InteractionVars"]![$"{attack}_Damage"]!["Interactions"]![0]!;
}
