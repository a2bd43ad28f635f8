using System.Text.Json.Nodes;
using AssetGen.Game;
using AssetGen.Imaging;

namespace AssetGen.Tests.Generators.Equipment;

public sealed class GearTests
{
    [Fact]
    public void One_short_metal_gives_veins_gear_and_a_storage_block_with_icons()
    {
        using var project = new TestProject(
            "metals: { Tin: { color: '#CCC9C6', veins: true, gear: true, block: true } }"
        ).Build("--strict");

        string[] made =
        [
            "Armor_Tin_Chest",
            "Armor_Tin_Hands",
            "Armor_Tin_Head",
            "Armor_Tin_Legs",
            "Block_Tin",
            "Tool_Hatchet_Tin",
            "Tool_Pickaxe_Tin",
            "Tool_Shovel_Tin",
            "Weapon_Sword_Tin",
        ];
        var outputs = project
            .Ids("Item/Recipes")
            .Select(id => (string?)project.Asset(id, "Item/Recipes")["PrimaryOutput"]!["ItemId"]);
        Assert.Empty(made.Except(outputs));
        Assert.All(made, id => Assert.True(project.Has($"dist/Common/{project.Asset(id)["Icon"]}"), id));
        Assert.Equal(6, project.Asset("Test_Tin", "WorldGen")["Operations"]!.AsArray().Count);
    }

    [Theory]
    [InlineData(1, "Common", 150, 0.25, 0.15, 6, 0.054)]
    [InlineData(2, "Common", 200, 0.35, 0.2, 8, 0.072)]
    [InlineData(3, "Uncommon", 250, 0.5, 0.3, 10, 0.09)]
    [InlineData(4, "Rare", 325, 0.5, 0.5, 12, 0.1125)]
    [InlineData(5, "Rare", 400, 1, 0.5, 14, 0.135)]
    [InlineData(6, "Epic", 400, 1, 0.5, 18, 0.162)]
    public void All_figures_follow_from_the_tier(
        int tier,
        string quality,
        int durability,
        double rocks,
        double woods,
        int swing,
        double resistance
    )
    {
        using var project = WithGear($"{tier}", "0.6");

        var pickaxe = project.Asset("Tool_Pickaxe_Tin");
        Assert.Equal((quality, durability), ((string?)pickaxe["Quality"], (int)pickaxe["MaxDurability"]!));
        Assert.Equal((rocks, tier), Spec(project, "Tool_Pickaxe_Tin", "Rocks"));
        Assert.Equal((woods, null), Spec(project, "Tool_Hatchet_Tin", "Woods"));
        Assert.Equal(swing, (int)Attack(project, "Swing_Left")["DamageCalculator"]!["BaseDamage"]!["Physical"]!);
        Assert.Equal(resistance, Resistance(project, "Armor_Tin_Chest"));
    }

    [Theory]
    [InlineData("0.5", 250, 9, 14)]
    [InlineData("0.6", 250, 10, 14)]
    [InlineData("0.7", 500, 10, 16)]
    public void Iron_gear_is_that_of_the_target(string target, int durability, int leftSwing, int specs)
    {
        using var project = WithGear("3", target);

        var pickaxe = project.Asset("Tool_Pickaxe_Tin");
        Assert.Equal(durability, (int)pickaxe["MaxDurability"]!);
        Assert.Equal(specs, pickaxe["Tool"]!["Specs"]!.AsArray().Count);
        JsonAssert.Equal(
            $$$"""
            {'Parent':'Weapon_Sword_Primary_Swing_Left_Damage','DamageCalculator':{'BaseDamage':{'Physical':{{{leftSwing}}} }},
              'DamageEffects':{'WorldSoundEventId':'SFX_Sword_T2_Impact','LocalSoundEventId':'SFX_Sword_T2_Impact'}}
            """,
            Attack(project, "Swing_Left")
        );
        JsonAssert.Equal(
            """
            {'Physical':[{'Amount':0.09,'CalculationType':'Percent'}],
              'Projectile':[{'Amount':0.09,'CalculationType':'Percent'}]}
            """,
            project.Asset("Armor_Tin_Chest")["Armor"]!["DamageResistance"]
        );
    }

    [Theory]
    [InlineData(1, null, "'Power':0.001,'IsIncorrect':true", "'Power':0.001,'IsIncorrect':true")]
    [InlineData(3, null, "'Power':0.68", "'Power':0.001,'IsIncorrect':true")]
    [InlineData(4, 4, "'Power':1", "'Power':0.001,'IsIncorrect':true")]
    [InlineData(6, 4, "'Power':1", "'Power':1")]
    public void The_tier_decides_what_a_pickaxe_can_mine_and_strength_only_how_fast(
        int tier,
        int? adamantite,
        string goblinMetal,
        string metals
    )
    {
        using var project = WithGear($"{{ tier: {tier}, strength: 2 }}");

        Assert.Equal(adamantite, Spec(project, "Tool_Pickaxe_Tin", "OreAdamantite").Quality);
        var specs = project.Asset("Tool_Pickaxe_Tin")["Tool"]!["Specs"]!.AsArray();
        JsonAssert.Equal($"{{'GatherType':'GoblinMetal',{goblinMetal}}}", specs[^2]);
        JsonAssert.Equal($"{{'GatherType':'Metals',{metals}}}", specs[^1]);
    }

    [Fact]
    public void Every_attack_sounds_and_the_signature_does_not_charge_itself()
    {
        using var project = WithGear("3");

        string[] attacks =
        [
            "Swing_Left",
            "Swing_Right",
            "Swing_Down",
            "Thrust",
            "Vortexstrike_Spin",
            "Vortexstrike_Stab",
        ];
        Assert.All(attacks, name =>
            Assert.Equal("SFX_Sword_T2_Impact", (string?)Attack(project, name)["DamageEffects"]!["WorldSoundEventId"])
        );
        JsonAssert.Equal(
            "[{'EntityStatId':'SignatureEnergy','Amount':3}]",
            Attack(project, "Thrust")["EntityStatsOnHit"]
        );
        JsonAssert.Equal("[]", Attack(project.Build("--target", "0.6"), "Vortexstrike_Stab")["EntityStatsOnHit"]);
    }

    [Theory]
    [InlineData("0")]
    [InlineData("7")]
    [InlineData("{ tier: -1 }")]
    public void A_tier_that_the_tables_lack_is_one_error(string gear)
    {
        using var project = new TestProject($"ingots: {{ Tin: {{ color: '#CCC' }} }}\ngear: {{ Tin: {gear} }}");

        Assert.Equal(2, project.Error().Line);
    }

    [Fact]
    public void The_strongest_armour_still_lets_damage_through()
    {
        using var project = WithGear("{ tier: 6, strength: 10 }");

        var pieces = project.Ids().Where(id => id.StartsWith("Armor_", StringComparison.Ordinal));
        Assert.Equal(0.9, pieces.Sum(id => Resistance(project, id)), precision: 6);
    }

    [Fact]
    public void A_pieces_keys_win_over_the_gears()
    {
        using var project = WithGear(
            """
            { name: Tinny, exclude: [head, chest, hands, legs], shovel: false, set: { Scale: 2 }, recipe: { time: 9 },
              sword: { name: "Blade of {0}", durability: 7, set: { Scale: 3 }, recipe: false } }
            """
        );

        Assert.Equal(["Ingredient_Bar_Tin", "Tool_Hatchet_Tin", "Tool_Pickaxe_Tin", "Weapon_Sword_Tin"], project.Ids());
        Assert.Equal(["Tool_Hatchet_Tin_Recipe", "Tool_Pickaxe_Tin_Recipe"], project.Ids("Item/Recipes"));
        Assert.Equal(9, (int?)project.Asset("Tool_Hatchet_Tin_Recipe", "Item/Recipes")["TimeSeconds"]);
        var sword = project.Asset("Weapon_Sword_Tin");
        Assert.Equal((7, 3), ((int)sword["MaxDurability"]!, (int)sword["Scale"]!));
        Assert.Equal(2, (int?)project.Asset("Tool_Pickaxe_Tin")["Scale"]);
        Assert.Equal("Blade of Tinny", project.Texts()["items.Test.Weapon_Sword_Tin.name"]);
        Assert.Equal("Tinny Pickaxe", project.Texts()["items.Test.Tool_Pickaxe_Tin.name"]);
    }

    [Fact]
    public void A_metals_stack_and_patch_do_not_reach_its_gear_but_its_name_does()
    {
        using var project = new TestProject(
            "metals: { Sn: { color: '#CCC', name: Tin, maxStack: 25, set: { Scale: 2 }, gear: { include: sword } } }"
        ).Build();

        var sword = project.Asset("Weapon_Sword_Sn");
        Assert.Equal((1, null), ((int)sword["MaxStack"]!, sword["Scale"]));
        Assert.Equal("Tin Sword", project.Texts()["items.Test.Weapon_Sword_Sn.name"]);
    }

    [Theory]
    [InlineData("alloys: { X: { color: '#CCC', inputs: Ore_Iron } }\ngear: { X: }", "Ingredient_Bar_X")]
    [InlineData("gems: { X: { color: '#CCC' } }\ngear: { X: }", "Rock_Gem_X")]
    [InlineData("gear: { X: { color: '#CCC', madeOf: Ingredient_Bar_Gold } }", "Ingredient_Bar_Gold")]
    public void Gear_is_made_of_an_alloy_a_gem_or_any_item(string yaml, string material)
    {
        using var project = new TestProject(yaml).Build("--strict");

        JsonAssert.Equal(
            $"{{'ItemId':'{material}','Quantity':16}}",
            project.Asset("Armor_X_Chest_Recipe", "Item/Recipes")["Input"]![0]
        );
    }

    [Fact]
    public void The_handle_keeps_its_colours_while_the_blade_takes_the_metals()
    {
        using var project = new TestProject(
            """
            defaults: { gear: { include: sword, madeOf: Ore_Iron } }
            gear: { Red: { color: "#F00" }, Blue: { color: "#00F" } }
            """
        ).Build();

        var details = Decode(File.ReadAllBytes(Repository.PathOf("assets/gear/sword-details.png")));
        var red = Decode(project.ReadBytes("dist/Common/Resources/Gear/Red_Sword.png"));
        var blue = Decode(project.ReadBytes("dist/Common/Resources/Gear/Blue_Sword.png"));
        var texels = details.Pixels.Zip(red.Pixels, blue.Pixels).ToLookup(texel => texel.First.A > 0);
        Assert.NotEmpty(texels[true]);
        Assert.All(texels[true], texel => Assert.Equal((texel.First, texel.First), (texel.Second, texel.Third)));
        Assert.Contains(texels[false], texel => texel.Second.R > 200 && texel.Third.R < 50);

        static Picture Decode(byte[] png) =>
            Png.TryDecode(png, out var picture, out var fault) ? picture : throw new InvalidDataException(fault);
    }

    private static TestProject WithGear(string gear, string target = "0.7") =>
        new TestProject($"ingots: {{ Tin: {{ color: '#CCC' }} }}\ngear:\n  Tin: {gear.ReplaceLineEndings(" ")}").Build(
            "--target",
            target
        );

    private static JsonNode Attack(TestProject project, string name) =>
        project.Asset("Weapon_Sword_Tin")["InteractionVars"]![$"{name}_Damage"]!["Interactions"]![0]!;

    private static (double Power, int? Quality) Spec(TestProject project, string id, string gatherType)
    {
        var spec = project.Asset(id)["Tool"]!["Specs"]!
            .AsArray()
            .Single(spec => (string?)spec!["GatherType"] == gatherType)!;
        return ((double)spec["Power"]!, (int?)spec["Quality"]);
    }

    private static double Resistance(TestProject project, string id) =>
        (double)project.Asset(id)["Armor"]!["DamageResistance"]!["Physical"]![0]!["Amount"]!;
}
