using System.Text.Json.Nodes;
using AssetGen.Formats;

namespace AssetGen.Tests.Importing;

/// <summary>The keys that name their place in the game's file: what they write, and that an import finds them again.</summary>
public sealed class DirectKeyTests
{
    private const string Sword = """
        items:
          Blade:
            color: "#888"
            weapon: { stats: { SignatureEnergy: 20 } }
            actions:
              Swing_Damage: [{ damage: { Physical: 12 }, knockback: 5, gains: { SignatureEnergy: 2 } }]
              Stab_Damage: [{ parent: Stab, damage: { Physical: 9 }, next: { effect: Burn, on: Target } }, Other]
              Guard: Root_Guard
        """;

    [Fact]
    public void A_step_has_the_type_that_its_keys_imply_unless_it_has_a_parent()
    {
        using var project = new TestProject(Sword).Build();

        AssertJson(
            """
            {
              'Swing_Damage': { 'Interactions': [{
                'Type': 'DamageEntity',
                'DamageCalculator': { 'BaseDamage': { 'Physical': 12 } },
                'DamageEffects': { 'Knockback': { 'Force': 5, 'Type': 'Point' } },
                'EntityStatsOnHit': [{ 'EntityStatId': 'SignatureEnergy', 'Amount': 2 }] }] },
              'Stab_Damage': { 'Interactions': [{
                'Parent': 'Stab',
                'DamageCalculator': { 'BaseDamage': { 'Physical': 9 } },
                'Next': { 'Type': 'ApplyEffect', 'EffectId': 'Burn', 'Entity': 'Target' } }, 'Other'] },
              'Guard': 'Root_Guard'
            }
            """,
            project.Asset("Blade")["InteractionVars"]
        );
    }

    [Theory]
    [InlineData("damage: { Physical: 1 }, knockback: { force: 5, z: -1 }", "Force")]
    [InlineData("damage: { Physical: 1 }, knockback: { force: 5, type: Directional }", "Directional")]
    [InlineData("damage: { Physical: 1 }, angled: { angle: 180, within: 60, knockback: 5 }", "Point")]
    [InlineData("damage: { Physical: 1 }, targeted: { Head: { knockback: 5 } }", "Point")]
    [InlineData("parent: Stab, knockback: 5", null)]
    public void A_knockback_pushes_unless_it_has_a_type_or_a_parents(string step, string? type)
    {
        using var project = new TestProject(
            $$"""items: { Blade: { color: "#888", actions: { Hit: [{ {{step}} }] } } }"""
        ).Build();

        var knockback = project.Asset("Blade").AsObject().AllObjects().Single(map => map.ContainsKey("Force"));

        Assert.Equal(type, (string?)knockback["Type"]);
    }

    [Fact]
    public void A_default_of_the_game_that_would_defeat_a_key_is_overridden()
    {
        using var project = new TestProject(
            """
            items:
              Blade: { color: "#888", weapon: true, actions: { Guard: [{ parent: Wield, guardCost: 10 }] } }
              Pick: { color: "#888", tool: { powers: { Rocks: 0.5 } } }
              Dart: { color: "#888", weapon: true, maxStack: 100 }
            blocks:
              Bud: { color: "#888", placed: { growth: { stages: { Default: [{ state: default, minSeconds: 10 }] } } } }
            """
        ).Build();

        AssertJson(
            "{ 'Value': 10, 'CostType': 'Damage' }",
            project.Asset("Blade")["InteractionVars"]!["Guard"]!["Interactions"]![0]!["StaminaCost"]
        );
        AssertJson(
            "{ 'Min': 10, 'Max': 10 }",
            project.Asset("Bud")["BlockType"]!["Farming"]!["Stages"]!["Default"]![0]!["Duration"]
        );
        Assert.Null(project.Asset("Blade")["MaxStack"]);
        Assert.Null(project.Asset("Pick")["MaxStack"]);
        Assert.Equal(100, (int?)project.Asset("Dart")["MaxStack"]);
    }

    [Theory]
    [InlineData("damage: { Physical: 50 }", true)]
    [InlineData("damage: { Physical: 50 }, next: { effect: Burn, on: Target }", false)]
    public void An_attack_that_loses_its_effects_on_hit_is_reported(string keys, bool isReported)
    {
        using var project = new TestProject(
            $$"""
            gear:
              Gilded:
                color: "#888"
                madeOf: Ingredient_Bar_Gold
                include: sword
                onHit: Burn
                sword: { actions: { Swing_Left_Damage: [{ {{keys}} }] } }
            """
        );

        Assert.Equal(
            isReported,
            project.Findings().Any(found => found.Message.Contains("'onHit' has no effect", StringComparison.Ordinal))
        );
    }

    [Fact]
    public void A_table_and_CSharp_give_what_YAML_gives()
    {
        using var yaml = new TestProject(
            """
            blocks:
              Lamp: { color: "#888", placed: { needs: { Down: Full }, states: { Lit: { light: "#FA6" } } } }
            """
        ).Build();
        using var table = new TestProject("");
        table.Write(
            "definitions/blocks.csv",
            "id,color,placed.needs.Down,placed.states.Lit.light\nLamp,#888,Full,#FA6\n"
        );
        using var code = new TestProject("");
        code.Write(
            "definitions/Lamp.cs",
            """
            using AssetGen.Definitions;

            public sealed class Lamps : IPackDefinition
            {
                public void Define(PackBuilder pack) =>
                    pack.Add(new Block("Lamp", "#888")
                    {
                        Placed = new()
                        {
                            Needs = new Dictionary<string, IReadOnlyList<SupportRule>> { ["Down"] = ["Full"] },
                            States = new Dictionary<string, PlacedBlock> { ["Lit"] = new() { Light = new() { Color = "#FA6" } } },
                        },
                    });
            }
            """
        );

        var expected = yaml.Asset("Lamp");
        AssertJson("{ 'Definitions': { 'Lit': { 'Light': { 'Color': '#FA6' } } } }", expected["BlockType"]!["State"]);
        Assert.Equal(expected.ToJsonString(), table.Build().Asset("Lamp").ToJsonString());
        Assert.Equal(expected.ToJsonString(), code.Build().Asset("Lamp").ToJsonString());
    }

    [Fact]
    public void A_state_adds_to_the_one_that_a_form_gives()
    {
        using var project = new TestProject(
            """furniture: { Box: { color: "#888", form: chest, placed: { states: { OpenWindow: { without: light } } } } }"""
        ).Build();

        var state = project.Asset("Box")["BlockType"]!["State"]!["Definitions"]!["OpenWindow"]!.AsObject();

        Assert.NotNull(state["InteractionSoundEventId"]);
        Assert.True(state.TryGetPropertyValue("Light", out var light) && light is null);
    }

    [Fact]
    public void A_shape_names_the_block_itself_a_state_or_another_block()
    {
        using var project = new TestProject(
            """
            blocks:
              Gate: { color: "#888" }
              Wall:
                color: "#888"
                placed:
                  joins: { template: WallConnectedBlockTemplate, shapes: { Straight: default, Corner: Bent, Gate: Gate } }
                  states: { Bent: { model: "Blocks/{id}_Bent" } }
            """
        ).Build();

        var block = project.Asset("Wall")["BlockType"]!;

        AssertJson(
            "{ 'Straight': 'Wall', 'Corner': '*Wall_State_Definitions_Bent', 'Gate': 'Gate' }",
            block["ConnectedBlockRuleSet"]!["TemplateShapeBlockPatterns"]
        );
        AssertJson("{ 'Bent': { 'CustomModel': 'Blocks/Wall_Bent.blockymodel' } }", block["State"]!["Definitions"]);
    }

    [Fact]
    public void A_recipe_of_its_own_file_shows_the_item_whatever_the_order_of_its_outputs()
    {
        using var project = new TestProject(
            """items: { Cheese: { color: "#EE8", recipe: { input: Ore_Iron, output: [Container_Bucket, 2x Cheese] } } }"""
        ).Build();

        var recipe = project.Asset("Cheese_Recipe", "Item/Recipes");

        AssertJson("{ 'ItemId': 'Cheese', 'Quantity': 2 }", recipe["PrimaryOutput"]);
        Assert.Equal(2, recipe["Output"]!.AsArray().Count);
    }

    [Theory]
    [InlineData("recipe: { input: Ore_Iron, output: Container_Bucket }", "it lacks 'Thing'")]
    [InlineData("recipe: { input: Ore_Iron, alsoAt: Furnace }", "'alsoAt' has no effect")]
    [InlineData("interactions: { Primary: { use: Block_Primary, cooldown: 1 } }", "'cooldown' has no effect")]
    [InlineData("placed: { states: { Lit: { soft: true } } }", "'soft' has no effect")]
    [InlineData("placed: { soft: true, gathering: { harvest: true } }", "'soft' has no effect")]
    [InlineData("placed: { states: { Lit: { flip: Symetric } } }", "Symetric")]
    [InlineData("placed: { needs: { Dwon: Full } }", "Dwon")]
    [InlineData(
        "placed: { joins: { template: WallConnectedBlockTemplate, shapes: { Corner: Bnet } }, states: { Bent: {} } }",
        "Bnet"
    )]
    [InlineData("actions: { Hit: [{ damage: { Physical: 1 }, effect: Burn }] }", "'effect' has no effect")]
    [InlineData("placed: { gathering: { harvest: { gatherType: Rocks } } }", "'gatherType' has no effect")]
    [InlineData("placed: { states: { Lit: {} }, interactions: { Use: [{ changes: { default: Litt } }] } }", "Litt")]
    [InlineData("actions: { Hit: [{ damage: { Physical: 1 }, angled: { angle: 180 } }] }", "without 'within'")]
    [InlineData("actions: { Hit: [{ damage: { Physical: 1 }, damageType: Dps }] }", "without 'seconds'")]
    [InlineData(
        "actions: { Hit: [{ damage: { Physical: 1 }, knockback: { type: Point, y: 1 } }] }",
        "'y' has no effect"
    )]
    [InlineData("actions: { Hit: [{ damage: { Physical: 1 }, on: User }] }", "'on' has no effect")]
    [InlineData("actions: { Hit: [{ effect: Burn, knockback: 5 }] }", "'knockback' has no effect")]
    [InlineData("actions: { Hit: [{ steps: [Other], next: Other }] }", "'next' has no effect")]
    public void A_fault_is_reported_at_its_line(string keys, string words)
    {
        using var project = new TestProject($"blocks:\n  Thing:\n    color: \"#888\"\n    {keys}");

        Assert.Contains(project.Findings(), found =>
            found.Line == 4 && found.Message.Contains(words, StringComparison.Ordinal)
        );
    }

    [Fact]
    public void An_import_says_with_keys_all_that_those_keys_wrote()
    {
        var yaml = File.ReadAllText(Repository.PathOf("tests/AssetGen.Tests/Game/every-key.yaml"));
        using var source = new TestProject(yaml).Build();
        using var home = new TestProject();
        string[] ids = ["ZzBlade", "ZzPick", "ZzWall", "ZzHat"];
        foreach (var id in ids)
        {
            home.Write($"pack/Server/Item/Items/{id}.json", source.Asset(id).ToJsonString());
        }

        var definitions = Import(home);

        Assert.False(home.Has("project/overlay/Server"));
        Assert.DoesNotContain(
            "set:",
            definitions.Replace("Set:", "", StringComparison.Ordinal),
            StringComparison.Ordinal
        );
        Assert.All(ids, id => AssertSame(home, id));
    }

    [Theory]
    [InlineData(
        "'Recipe': { 'Input': [{ 'ItemId': 'A' }, { 'ItemId': 'B', 'Quantity': 1 }], 'BenchRequirement': [{ 'Id': 'X' }, { 'Id': 'Y', 'Type': 'Processing' }] }",
        "input: [A, 1x B]"
    )]
    [InlineData("'BlockType': { 'CustomModel': 'Blocks/A.blockymodel', 'Light': null }", "without: light")]
    [InlineData(
        "'BlockType': { 'Gathering': { 'Soft': { 'DropList': { 'Container': { 'Type': 'Single', 'Item': { 'ItemId': 'A' } } } } } }",
        "soft: { drops: A }"
    )]
    [InlineData("'Recipe': { 'Input': [{ 'ItemId': '*A_State_Full' }], 'Output': [{ 'ItemId': 'B' }] }", "output: B")]
    [InlineData("'Weapon': {}", "weapon: true")]
    [InlineData("'InteractionConfig': { 'UseDistance': { 'Adventure': 4.0 } }", "reach: { Adventure: 4 }")]
    [InlineData("'InteractionConfig': { 'Priorities': { 'Secondary': { 'OffHand': -1 } } }", "priorities:")]
    [InlineData(
        "'Recipe': { 'Input': [{ 'ItemId': 'A', 'Quantity': 1 }], 'BenchRequirement': [{ 'Id': 'X', 'Type': 'Crafting', 'RequiredTierLevel': 0 }] }",
        "tier: 0"
    )]
    public void A_published_way_of_writing_needs_no_set(string members, string said)
    {
        using var home = PackWith(members);

        var definitions = Import(home);

        Assert.Contains(said, definitions, StringComparison.Ordinal);
        Assert.DoesNotContain("set:", definitions, StringComparison.Ordinal);
        AssertSame(home, "Thing");
    }

    [Theory]
    [InlineData("'Interactions': { 'Primary': { 'Interactions': [{ 'Type': 'Plugin', 'Own': 1 }] } }")]
    [InlineData("'Interactions': { 'Primary': { 'Interactions': [{ 'EffectId': 'Burn' }] } }")]
    [InlineData(
        "'Weapon': { 'StatModifiers': { 'Health': [{ 'Amount': 1.1, 'CalculationType': 'Multiplicative' }] } }"
    )]
    [InlineData("'Particles': [{ 'SystemId': 'A', 'PositionOffset': {} }]")]
    [InlineData("'Scale': -1")]
    [InlineData(
        "'InteractionVars': { 'Guard': { 'Interactions': [{ 'Parent': 'A', 'StaminaCost': { 'Value': 0.04 } }] } }"
    )]
    [InlineData(
        "'InteractionVars': { 'Hit': { 'Interactions': [{ 'Type': 'DamageEntity', 'DamageEffects': { 'Knockback': { 'Force': 1 } } }] } }"
    )]
    public void What_a_key_cannot_give_exactly_stays_under_set_and_the_rest_does_not(string members)
    {
        using var home = PackWith(members + ", 'Consumable': true");

        var definitions = Import(home);

        Assert.Contains("set:", definitions, StringComparison.Ordinal);
        Assert.Contains("consumable: true", definitions, StringComparison.Ordinal);
        AssertSame(home, "Thing");
    }

    [Fact]
    public void The_children_of_a_block_with_states_become_definitions()
    {
        using var home = new TestProject();
        const string texture = "'CustomModelTexture': [{ 'Texture': 'Blocks/A.png', 'Weight': 1 }]";
        Write(
            "Sign",
            $"'BlockType': {{ 'DrawType': 'Model', 'CustomModel': 'Blocks/A.blockymodel', {texture}, 'State': {{ 'Definitions': {{ 'Lit': {{ 'Looping': true }} }} }} }}"
        );
        Write("Child", $"'Parent': 'Sign', 'BlockType': {{ {texture} }}");
        Write("Grandchild", $"'Parent': 'Child', 'BlockType': {{ {texture} }}");

        Import(home);

        Assert.False(home.Has("project/overlay/Server"));
        AssertSame(home, "Child");
        AssertSame(home, "Grandchild");

        void Write(string id, string members) =>
            home.Write(
                $"pack/Server/Item/Items/{id}.json",
                $"{{ 'TranslationProperties': {{ 'Name': 'server.items.{id}.name' }}, 'ItemLevel': 1, {members} }}".Replace(
                    '\'',
                    '"'
                )
            );
    }

    private static TestProject PackWith(string members)
    {
        var home = new TestProject();
        var json = $$"""
            {
              'Parent': 'Other', 'ItemSoundSetId': 'S', 'PlayerAnimationsId': 'Item', 'ItemLevel': 1,
              'TranslationProperties': { 'Name': 'server.items.Thing.name' }, {{members}}
            }
            """;
        home.Write("pack/Server/Item/Items/Thing.json", json.Replace('\'', '"'));
        return home;
    }

    private static string Import(TestProject home)
    {
        var outcome = home.Run("import", "pack", "project");
        Assert.True(outcome.ExitCode == 0, outcome.Error);
        home.Build("project");
        return string.Concat(
            home.Files("project/definitions").Select(name => home.Read($"project/definitions/{name}"))
        );
    }

    private static void AssertSame(TestProject home, string id) =>
        AssertJson(
            home.Read($"pack/Server/Item/Items/{id}.json"),
            home.Json($"project/dist/Server/Item/Items/{id}.json")
        );

    private static void AssertJson(string expected, JsonNode? actual) =>
        Assert.True(JsonNode.DeepEquals(JsonNode.Parse(expected.Replace('\'', '"')), actual), actual?.ToJsonString());
}
