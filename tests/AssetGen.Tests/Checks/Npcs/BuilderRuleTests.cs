namespace AssetGen.Tests.Checks.Npcs;

/// <summary>The rules that the server's NPC builders have in their code.</summary>
public sealed class BuilderRuleTests
{
    private const string Body = "'Appearance': 'Sheep', 'MaxHealth': 20, 'NameTranslationKey': 'A sheep'";
    private const string Walks = "'MotionControllerList': [{ 'Type': 'Walk' }]";
    private const string Player = "'Sensor': { 'Type': 'Player', 'Range': 5 }";
    private const string Sees = "'Sensor': { 'Type': 'Player', 'Range': 5, 'Filters': ";
    private const string Sight = "{ 'Type': 'LineOfSight' }";
    private const string TakeOff = "'BodyMotion': { 'Type': 'TakeOff' }";
    private const string Melee = "'Tags': { 'Attack': ['Melee'] }";
    private const string Aims = "'Tags': { 'AimingReference': [] }";

    [Theory]
    [InlineData(TakeOff, "error AG3606", "controller Fly")]
    [InlineData("'HeadMotion': { 'Type': 'Watch' }", "error AG3607", "Watch needs a target")]
    [InlineData(
        Player + ", 'Instructions': [{ 'HeadMotion': { 'Type': 'Aim' } }]",
        "error AG3607",
        "its own instruction"
    )]
    [InlineData(
        "'Sensor': { 'Type': 'Leash', 'Range': 5 }, 'Actions': [{ 'Type': 'Remove' }]",
        "error AG3607",
        "\"UseTarget\": false"
    )]
    [InlineData(Player + ", 'BodyMotion': { 'Type': 'Seek' }", "error AG3229", "10 by default")]
    [InlineData(
        "'Sensor': { 'Type': 'Any', 'Once': true }, 'BodyMotion': { 'Type': 'Wander' }",
        "error AG3229",
        "'Once'"
    )]
    [InlineData($"{Sees}[{Sight}, {Sight}] }}", "error AG3608", "LineOfSight stands twice")]
    [InlineData($"{Sees}[{Sight}, {{ 'Type': 'Not', 'Filter': {Sight} }}] }}", "error AG3608", "inside a Not")]
    [InlineData(
        Sees
            + "[{ 'Type': 'Attitude', 'Attitudes': ['Hostile'] }], 'Prioritiser': { 'Type': 'Attitude', 'AttitudesByPriority': ['Hostile'] } }",
        "error AG3608",
        "'Prioritiser'"
    )]
    [InlineData(Sees + "[{ 'Type': 'NPCGroup' }] }", "error AG3214", "'IncludeGroups' or 'ExcludeGroups'")]
    [InlineData($"'Sensor': {{ 'Type': 'Self', 'Filters': [{Sight}] }}", "error AG3229", "Self sensor")]
    [InlineData("'Sensor': { 'Type': 'And', 'Sensors': [] }", "error AG3212", "cannot be empty")]
    [InlineData("'Sensor': { 'Type': 'Path', 'PathType': 'WorldPath' }", "error AG3214", "'Path' is needed")]
    [InlineData(
        "'Sensor': { 'Type': 'CombatActionEvaluator', 'TargetInRange': true }",
        "error AG3229",
        "within a state"
    )]
    [InlineData("'Sensor': { 'Type': 'ChargeState', 'States': ['Aiming'] }", "error AG3229", "a Charge motion")]
    [InlineData("'Sensor': { 'Type': 'Flag', 'Name': '' }", "warning AG3610", "cannot be empty")]
    [InlineData("'Sensor': { 'Type': 'Age', 'AgeRange': ['PT12H', 'P2D'] }", "warning AG3610", "whole days")]
    [InlineData("'Sensor': { 'Type': 'Age', 'AgeRange': ['1 day', 'P2D'] }", "warning AG3610", "no span of time")]
    [InlineData(
        Player + ", 'BodyMotion': { 'Type': 'Charge', 'ChargeDistanceRange': [2, 4], 'ChargeAbsoluteSpeed': 9 }",
        "error AG3229",
        "must be 0"
    )]
    [InlineData(
        "'BodyMotion': { 'Type': 'Wander', 'RelaxedConstraints': [], 'AvoidBlockDamage': false }",
        "error AG3229",
        "replaces it"
    )]
    [InlineData(
        "'Actions': [{ 'Type': 'Attack', 'SkipAiming': true }]",
        "error AG3229",
        "\"AvoidFriendlyFire\": false"
    )]
    [InlineData("'Actions': [{ 'Type': 'DropItem', 'Item': 'Egg' }]", "error AG3229", "more than 5.66")]
    [InlineData(
        "'Actions': [{ 'Type': 'Inventory', 'UseTarget': false, 'Operation': 'EquipHotbar', 'Slot': 3 }]",
        "error AG3229",
        "no slot 3"
    )]
    [InlineData("'Actions': [{ 'Type': 'ParentState', 'State': 'Idle' }]", "error AG3229", "only in a component")]
    [InlineData("'Actions': [{ 'Type': 'Despawn', 'Force': true }]", "warning AG3611", "crash")]
    public void An_instruction_that_the_server_refuses_is_reported(string instruction, string expected, string says)
    {
        using var pack = WithRole($"'Instructions': [{{ {instruction} }}]");

        pack.Only(expected, says);
    }

    [Theory]
    [InlineData("'Enabled': false, " + TakeOff)]
    [InlineData("'Type': 'Reference', 'Name': 'Unused', " + TakeOff)]
    [InlineData("'Sensor': { 'Type': 'OfAPlugin' }, 'HeadMotion': { 'Type': 'Watch' }")]
    [InlineData("'Sensor': { 'Reference': 'Unseen' }, 'HeadMotion': { 'Type': 'Watch' }")]
    [InlineData($"'Sensor': {{ 'Type': 'Not', {Player} }}, 'HeadMotion': {{ 'Type': 'Watch' }}")]
    [InlineData("'Actions': [{ 'Type': 'Remove', 'UseTarget': false }]")]
    [InlineData($"{Sees}[{Sight}, {{ 'Type': 'And', 'Filters': [{Sight}] }}] }}")]
    [InlineData(
        $"{Sees}[{{ 'Type': 'Not', 'Filter': {Sight} }}, {{ 'Type': 'Not', 'Filter': {{ 'Type': 'SpotsMe' }} }}] }}"
    )]
    [InlineData(
        "'Instructions': [{ 'Sensor': { 'Type': 'Any', 'Once': true } }, { 'BodyMotion': { 'Type': 'Wander' } }]"
    )]
    [InlineData(
        "'Instructions': [{ 'Reference': 'Unseen' }, { 'Sensor': { 'Type': 'ChargeState', 'States': ['Aiming'] } }]"
    )]
    [InlineData("'Sensor': { 'Type': 'Age', 'AgeRange': ['T12H', 'P1DT0.5S'] }")]
    public void What_the_server_takes_or_may_take_is_no_fault(string instruction)
    {
        using var pack = WithRole($"'Instructions': [{{ {instruction} }}]");

        Assert.Empty(pack.Check());
    }

    [Theory]
    [InlineData("'InitialMotionController': 'Dive'", "error AG3606", "controller Dive")]
    [InlineData("'HotbarItems': ['A', 'B', 'C', 'D']", "error AG3229", "'HotbarSize' is 3")]
    [InlineData("'OffHandItems': ['A']", "error AG3229", "'OffHandSlots' is 0")]
    [InlineData("'BreathesInAir': false", "error AG3214", "'BreathesInWater'")]
    [InlineData("'FlockAllowedNPC': ['Grazre']", "warning AG3222", "'Grazer'")]
    [InlineData("'DeathInstruction': { 'BodyMotion': { 'Type': 'Nothing' } }", "error AG3229", "'DeathInstruction'")]
    [InlineData(
        "'StateTransitions': [{ 'States': [{ 'From': ['A'], 'To': ['A'] }], 'Actions': [] }]",
        "error AG3229",
        "to itself"
    )]
    [InlineData(
        "'StateTransitions': [{ 'States': [{ 'From': [], 'To': ['A'] }, { 'From': ['B'], 'To': ['A'] }], 'Actions': [] }]",
        "error AG3608",
        "from 'B' to 'A'"
    )]
    [InlineData(
        "'StateTransitions': [{ 'States': [], 'Actions': [{ 'Type': 'JoinFlock' }] }]",
        "error AG3607",
        "JoinFlock"
    )]
    public void A_role_that_the_server_refuses_is_reported(string members, string expected, string says)
    {
        using var pack = WithRole(members);

        pack.Only(expected, says);
    }

    [Theory]
    [InlineData("'Interactions': ['Plain']", "no tag 'Attack'")]
    [InlineData("'Parent': 'Bite', 'Tags': { 'Attack': ['Ranged'] }", "both Melee and Ranged")]
    [InlineData(
        Melee + ", 'Interactions': [{ 'Type': 'Simple', 'Failed': { 'Type': 'BreakBlock' } }]",
        "a BreakBlock step"
    )]
    [InlineData(
        Melee + ", 'Interactions': ['Aim', { 'Type': 'Charging', 'Next': { '0': { 'Parent': 'Aim' } } }]",
        "2 of its steps"
    )]
    [InlineData("'Parent': 'Bite'", null)]
    [InlineData("'Parent': 'Unseen'", null)]
    [InlineData(Melee + ", 'Interactions': ['Aim', 'Aim', 'Loop']", null)]
    public void An_attack_is_held_to_its_tags_and_its_steps(string root, string? says)
    {
        using var pack = WithRole("'Instructions': [{ 'Actions': [{ 'Type': 'Attack', 'Attack': 'Nip' }] }]")
            .Asset("Item/RootInteractions/Nip", root)
            .Asset("Item/RootInteractions/Bite", Melee + ", 'Interactions': ['Plain']")
            .Asset("Item/Interactions/Plain", "'Type': 'Simple'")
            .Asset("Item/Interactions/Loop", "'Type': 'Simple', 'Next': 'Loop'")
            .Asset("Item/Interactions/Aim", "'Type': 'Simple', " + Aims);

        if (says is null)
        {
            Assert.Empty(pack.Check());
        }
        else
        {
            pack.Only("error AG3605", says);
        }
    }

    [Theory]
    [InlineData("'Attack': 'Nip'", "error AG3605", "no tag")]
    [InlineData("'Flies': true", "error AG3606", "in 'Flight', TakeOff needs")]
    [InlineData("'Sight': 0", "error AG3212", "'Sight' is 0")]
    [InlineData("'Sight': 1", "error AG3229", "'MinRange' is 2")]
    public void A_variant_is_put_together_from_the_files_of_the_game(string modify, string expected, string says)
    {
        using var pack = WithVariant(modify);

        Assert.Equal("Imp.json", Path.GetFileName(pack.Only(expected, says, "--game", "game").File));
    }

    [Fact]
    public void A_variant_that_switches_a_part_off_is_not_held_to_it()
    {
        using var pack = WithVariant("'Attack': 'Nip', 'Sight': 20");

        Assert.Empty(pack.Check("--game", "game"));
    }

    [Fact]
    public void Without_the_template_an_untagged_attack_is_only_likely_to_fail()
    {
        using var pack = WithVariant("'Attack': 'Nip'");

        pack.Only("warning AG3610", "no tag");
    }

    [Theory]
    [InlineData("'Sensor': { 'Type': 'HasInteracted' }", "warning AG3611", "fails to spawn")]
    [InlineData("'Sensor': { 'Type': 'State', 'State': 'Idle' }", "warning AG3610", "main state")]
    [InlineData("'Sensor': { 'Type': 'State', 'State': '.Calm' }", "warning AG3610", "'DefaultState'")]
    public void A_component_is_held_to_its_place_and_its_states(string content, string expected, string says)
    {
        using var pack = WithRole("'Instructions': [{ 'Reference': 'Part' }]")
            .Asset("NPC/Roles/Part", Component(content));

        pack.Only(expected, says);
    }

    [Theory]
    [InlineData(
        "'Sensor': { 'Reference': 'Always' }, 'HeadMotion': { 'Type': 'Watch' }",
        "error AG3607",
        "Watch needs"
    )]
    [InlineData("'Actions': [{ 'Reference': 'Mark' }]", "error AG3607", "SetMarkedTarget needs")]
    [InlineData("'Sensor': { 'Reference': 'Mark' }", "error AG3603", "of the class Action")]
    [InlineData("'Sensor': { 'Reference': { 'Compute': 'Slot' } }", "error AG3603", "needs 'Interfaces'")]
    [InlineData(
        "'Sensor': { 'Reference': { 'Compute': 'Slot' }, 'Interfaces': ['Sight'] }",
        "error AG3603",
        "'Interface' Sight"
    )]
    public void A_component_must_suit_its_reference(string instruction, string expected, string says)
    {
        using var pack = WithRole(
                $"'Parameters': {{ 'Slot': {{ 'Value': 'Always' }} }}, 'Instructions': [{{ {instruction} }}]"
            )
            .Asset("NPC/Roles/Always", "'Type': 'Component', 'Class': 'Sensor', 'Content': { 'Type': 'Any' }")
            .Asset(
                "NPC/Roles/Mark",
                "'Type': 'Component', 'Class': 'Action', 'Content': { 'Type': 'SetMarkedTarget' }"
            );

        pack.Only(expected, says);
    }

    [Fact]
    public void A_variant_is_not_blamed_for_what_a_template_of_the_game_does_by_itself()
    {
        using var pack = new TestPack()
            .Asset("NPC/Roles/Imp", "'Type': 'Variant', 'Reference': 'Base'")
            .Beside(
                "game/Server/NPC/Roles/Base.json",
                $"'Type': 'Abstract', {Body}, {Walks}, 'Instructions': [{{ {Sees}[{Sight}, {Sight}] }} }}]"
            );

        Assert.Empty(pack.Check("--game", "game"));
    }

    [Fact]
    public void Components_that_multiply_without_end_are_given_up()
    {
        using var pack = WithRole("'Instructions': [{ 'Reference': 'Part' }]")
            .Asset("NPC/Roles/Part", Component("'Instructions': [{ 'Reference': 'Part' }, { 'Reference': 'Part' }]"));

        Assert.Equal(["AG3603"], pack.Check().Select(found => found.Code).Distinct());
    }

    [Fact]
    public void A_template_cannot_spawn()
    {
        using var pack = new TestPack()
            .Asset("NPC/Roles/Base", $"'Type': 'Abstract', {Body}, {Walks}")
            .Asset("Item/Interactions/Summon", "'Type': 'SpawnNPC', 'EntityId': 'Base'");

        pack.Only("error AG3603", "cannot spawn");
    }

    [Fact]
    public void A_creature_triggers_only_a_manual_marker()
    {
        const string Marker =
            "'Model': 'Sheep', 'NPCs': [{ 'Name': 'Grazer', 'Weight': 1, 'SpawnAfterGameTime': 'P1D' }]";
        using var pack = WithRole(
            "'Instructions': [{ 'Actions': [{ 'Type': 'TriggerSpawners', 'Range': 9, 'SpawnMarker': 'Nest' }] }]"
        );

        pack.Asset("NPC/Spawn/Markers/Nest", Marker).Only("error AG3229", "ManualTrigger");
        Assert.Empty(pack.Asset("NPC/Spawn/Markers/Nest", Marker + ", 'ManualTrigger': true").Check());
    }

    [Theory]
    [InlineData("'EyeHeight': 3", "at least 14.32")]
    [InlineData("'EyeHeight': 2, 'MaxScale': 2", "at least 16.08")]
    [InlineData("'Parent': 'Giant'", "at least 16.08")]
    [InlineData("'EyeHeight': 3, 'MaxScale': 1", null)]
    [InlineData("'Parent': 'Unseen', 'EyeHeight': 3", null)]
    public void A_tall_creature_must_throw_faster(string model, string? hint)
    {
        const string Box = "'HitBox': { 'Min': { 'X': 0, 'Y': 0, 'Z': 0 }, 'Max': { 'X': 1, 'Y': 4, 'Z': 1 } }";
        using var pack = WithRole(
                "'Instructions': [{ 'Actions': [{ 'Type': 'DropItem', 'Item': 'Egg', 'Distance': [0.8, 0.8], 'ThrowSpeed': 14 }] }]"
            )
            .Asset("Models/Giant", $"{Box}, 'EyeHeight': 4, 'MaxScale': 1")
            .Asset("Models/Sheep", $"{Box}, {model}");

        if (hint is null)
        {
            Assert.Empty(pack.Check());
        }
        else
        {
            pack.Only("error AG3229", hint);
        }
    }

    private static string Component(string content) =>
        $"'Type': 'Component', 'Class': 'Instruction', 'Content': {{ {content} }}";

    private static TestPack WithRole(string members) =>
        new TestPack().Asset("NPC/Roles/Grazer", $"'Type': 'Generic', {Body}, {Walks}, {members}");

    private static TestPack WithVariant(string modify) =>
        new TestPack()
            .Asset("NPC/Roles/Imp", $"'Type': 'Variant', 'Reference': 'Base', 'Modify': {{ {modify} }}")
            .Asset("Item/RootInteractions/Nip", "'Interactions': [{ 'Type': 'Simple' }]")
            .Beside(
                "game/Server/NPC/Roles/Base.json",
                $$"""
                'Type': 'Abstract', {{Body}}, {{Walks}},
                'Parameters': { 'Attack': { 'Value': '' }, 'Flies': { 'Value': false }, 'Sight': { 'Value': 8 } },
                'Instructions': [
                  { 'Reference': 'Flight', 'Modify': { 'On': { 'Compute': 'Flies' } } },
                  { 'Enabled': { 'Compute': 'Sight > 0' }, 'Sensor': { 'Type': 'Mob', 'MinRange': 2, 'Range': { 'Compute': 'Sight' } } },
                  { 'Sensor': { 'Type': 'Leash', 'Range': { 'Compute': 'Sight' } } },
                  {
                    'Enabled': { 'Compute': '!isEmpty(Attack) && Sight < 10' },
                    'Actions': [{ 'Type': 'Attack', 'Attack': { 'Compute': 'Attack' } }]
                  }
                ]
                """
            )
            .Beside(
                "game/Server/NPC/Roles/Flight.json",
                "'Parameters': { 'On': { 'Value': true } }, " + Component("'Enabled': { 'Compute': 'On' }, " + TakeOff)
            );
}
