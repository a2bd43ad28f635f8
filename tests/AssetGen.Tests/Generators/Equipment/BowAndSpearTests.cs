using System.Text.Json.Nodes;

namespace AssetGen.Tests.Generators.Equipment;

public sealed class BowAndSpearTests
{
    private const string Bow = "Weapon_Bow_Tin";
    private const string Spear = "Weapon_Spear_Tin";

    [Fact]
    public Task A_bow_and_a_spear_are_written_in_full()
    {
        using var project = Forged("include: [bow, spear], onHit: Burn, salvage: true");

        var files = project.Files("dist").Where(path => path.StartsWith("Server/", StringComparison.Ordinal));

        return Verify(string.Concat(files.Select(path => $"{path}\n{project.Read($"dist/{path}")}\n")));
    }

    [Fact]
    public void Neither_is_made_unless_it_is_named()
    {
        using var project = Forged("tier: 3");

        Assert.Empty(project.Ids().Intersect([Bow, Spear]));
    }

    [Theory]
    [InlineData("0.5", 3, "6 9 12 16 19", 120, 0.58)]
    [InlineData("0.6", 6, "11 17 23 31 37", 220, 0.58)]
    [InlineData("0.7", 3, "1 2 4 7 19", 250, 0.35)]
    public void A_bow_has_the_targets_figures(string target, int tier, string draws, int durability, double wear)
    {
        using var project = Forged($"include: bow, tier: {tier}", target);

        var bow = project.Asset(Bow);

        Assert.Equal(draws, string.Join(' ', Enumerable.Range(0, 5).Select(draw => DamageOf(Draw(bow, draw)))));
        Assert.Equal((durability, wear), ((int)bow["MaxDurability"]!, (double)bow["DurabilityLossOnHit"]!));
    }

    [Fact]
    public void A_bows_damage_is_that_of_its_full_draw_and_the_headshot_follows_it()
    {
        using var project = Forged("include: bow, bow: { damage: 38, attacks: { draw_0: 5 } }");

        var bow = project.Asset(Bow);

        Assert.Equal([5, 14, 38], ((int[])[0, 3, 4]).Select(draw => DamageOf(Draw(bow, draw))));
        Assert.Equal(51, DamageOf(Draw(bow, 4)["TargetedDamage"]!["Head"]!));
    }

    [Fact]
    public void A_bow_keeps_its_look_while_the_volley_is_ready()
    {
        using var project = Forged("include: bow");

        var ready = project.Asset(Bow)["ItemAppearanceConditions"]!["SignatureCharges"]![0]!.AsObject();

        Assert.DoesNotContain(ready, key => key.Key is "Model" or "Texture");
    }

    [Fact]
    public void A_thrown_spear_has_the_items_look_and_a_whole_damage()
    {
        using var project = Forged("include: spear, spear: { damage: 7, set: { Scale: 2 } }");

        var (item, model) = (project.Asset(Spear), project.Asset(Spear, "Models")["DefaultAttachments"]![0]!);

        JsonAssert.Equal(
            $"{{ 'Parent': 'Spear_Iron', 'Appearance': '{Spear}', 'Damage': 18 }}",
            project.Asset(Spear, "Projectiles")
        );
        Assert.Equal(
            ((string?)item["Model"], (string?)item["Texture"]),
            ((string?)model["Model"], (string?)model["Texture"])
        );
    }

    [Theory]
    [InlineData("true", 10)]
    [InlineData("{ recipe: { quantity: 4 } }", 4)]
    public void Salvage_takes_a_whole_batch_of_spears_so_that_it_gains_no_ingot(string spear, int batch)
    {
        using var project = Forged($"include: spear, salvage: true, spear: {spear}");

        var salvage = project.Asset($"Salvage_{Spear}", "Item/Recipes");

        Assert.Equal(
            (batch, 2),
            ((int)salvage["Input"]![0]!["Quantity"]!, (int)salvage["PrimaryOutput"]!["Quantity"]!)
        );
    }

    private static TestProject Forged(string keys, string target = "0.7") =>
        new TestProject(
            $"gear: {{ Tin: {{ madeOf: Ore_Iron, color: '#CCC', {keys} }} }}\nmanifest: {{ serverVersion: ^{target}.0 }}"
        ).Build("--strict", "--target", target);

    private static JsonNode Draw(JsonNode bow, int draw) =>
        bow["InteractionVars"]![$"Primary_Shoot_Damage_Strength_{draw}"]!["Interactions"]![0]!;

    private static int DamageOf(JsonNode hit) => (int)hit["DamageCalculator"]!["BaseDamage"]!["Projectile"]!;
}
