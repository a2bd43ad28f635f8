using AssetGen.Formats;

namespace AssetGen.Tests.Checks;

public sealed class RoleChecksTests
{
    private const string Body =
        "'Appearance': 'Sheep', 'MaxHealth': 20.0, 'NameTranslationKey': 'A sheep', 'MotionControllerList': [{ 'Type': 'Walk' }]";
    private const string Parameters =
        "'Parameters': { 'Sight': { 'Value': 8 }, 'Loot': { 'Value': '' }, 'Secret': { 'Value': 1, 'Private': true } }";
    private const string Idle = "{ 'Sensor': { 'Type': 'State', 'State': 'Idle' } }";

    [Theory]
    [InlineData("{ 'Sensor': { 'Type': 'Player' } }", "error AG3214", "'Range'")]
    [InlineData("{ 'Sensor': { 'Type': 'Playr', 'Range': 5 } }", "warning AG3222", "'Player'")]
    [InlineData("{ 'Sensor': { 'Type': 'Player', 'Range': 0 } }", "error AG3212", "more than 0")]
    [InlineData("{ 'Sensor': { 'Type': 'Player', 'Range': 'far' } }", "error AG3211", "must be a number")]
    [InlineData("{ 'Sensor': { 'Type': 'Player', 'Range': 5, 'MinRange': 6 } }", "error AG3229", "at most 5")]
    [InlineData(
        "{ 'Sensor': { 'Type': 'Player', 'Range': 5, 'LockOnTargt': true } }",
        "warning AG3210",
        "'LockOnTarget'"
    )]
    [InlineData(
        "{ 'Sensor': { 'Type': 'Player', 'Range': { 'Compute': 'max(Sigt, 2)' } } }",
        "error AG3602",
        "'Sight'"
    )]
    [InlineData(
        "{ 'Sensor': { 'Type': 'Player', 'Range': { 'Compute': '(Sight * 2' } } }",
        "error AG3601",
        "')' is missing"
    )]
    [InlineData(
        "{ 'Sensor': { 'Type': 'Player', 'Range': { 'Compute': 'Loot' } } }",
        "error AG3211",
        "'Loot' is a string"
    )]
    [InlineData("{ 'Sensor': { 'Type': 'HasInteracted' } }", "error AG3229", "'InteractionInstruction'")]
    [InlineData("{ 'Actions': [{ 'Type': 'Timeout', 'Delay': [2, 1] }] }", "error AG3212", "least to its most")]
    [InlineData(
        "{ 'BodyMotion': { 'Type': 'Nothing' }, 'Instructions': [{}] }",
        "error AG3229",
        "beside 'Instructions'"
    )]
    [InlineData("{ 'Actions': [{ 'Type': 'State', 'State': 'Idel' }] }", "error AG3604", "'Idle'")]
    [InlineData("{ 'Sensor': { 'Type': 'State', 'State': 'Flee.Far' } }", "error AG3604", "nothing sets it")]
    [InlineData("{ 'Reference': 'Rest', 'Local': true }", "error AG3603", "'Rest'")]
    [InlineData("{ 'Reference': 'Watch' }", "error AG3603", "imports 1")]
    [InlineData(
        "{ 'Reference': 'Watch', 'Modify': { '_ExportStates': ['Idle'], 'Rang': 2 } }",
        "error AG3602",
        "'Range'"
    )]
    public void An_instruction_is_held_to_its_builders_and_its_file(string instruction, string expected, string says)
    {
        using var pack = WithRole(instruction);

        pack.Only(expected, says);
    }

    [Theory]
    [InlineData("{ 'Sensor': { 'Type': 'Player', 'Range': { 'Compute': 'max(Sight * -2, PI) + random()' } } }")]
    [InlineData("{ 'Reference': 'Watch', 'Modify': { '_ExportStates': ['Idle'], 'Range': { 'Compute': 'Sight' } } }")]
    [InlineData(
        "{ 'Type': 'Reference', 'Name': 'Rest', 'Parameters': { 'Own': { 'Value': true } }, 'Enabled': { 'Compute': 'Own' } }, { 'Reference': 'Rest', 'Local': true }"
    )]
    [InlineData("{ 'Sensor': { 'Type': 'State', 'State': 'Outside', 'IgnoreMissingSetState': true } }")]
    [InlineData(
        "{ 'Actions': [{ 'Type': 'PlaySound', 'SoundEventId': '' }, { 'Type': 'OfANewerGame', 'Anything': 1 }] }"
    )]
    public void What_the_game_takes_passes(string instruction)
    {
        using var pack = WithRole(instruction);

        Assert.Empty(pack.Check());
    }

    [Theory]
    [InlineData("'Reference': 'Base', 'Modify': { 'Sight': 'far' }", "error AG3211", "must be a number")]
    [InlineData("'Reference': 'Base', 'Modify': { 'Secret': 2 }", "error AG3602", "private")]
    [InlineData("'Reference': 'Base', 'Modify': { 'MaxHealth': 2 }", "error AG3602", "no parameter 'MaxHealth'")]
    [InlineData("'Reference': 'Base', 'Modify': { 'Loot': 'Drop_Woool' }", "warning AG3222", "'Drop_Wool'")]
    [InlineData("'Reference': 'Wolf', 'Modify': { 'DropList': 'Drop_Woool' }", "warning AG3222", "'Drop_Wool'")]
    [InlineData("'Reference': 'Watch'", "error AG3603", "is a component")]
    [InlineData("'Reference': 'Lamb'", "error AG3603", "Lamb > Lamb")]
    [InlineData("'Reference': 'Base', 'Parameters': { 'Foods': { 'Value': [] } }", "error AG3214", "TypeHint")]
    public void A_variant_is_held_to_the_role_that_it_refers_to(string members, string expected, string says)
    {
        using var pack = WithRole("{}")
            .Asset("Drops/Drop_Wool", "")
            .Asset("NPC/Roles/Lamb", "'Type': 'Variant', " + members);

        pack.Only(expected, says);
    }

    [Fact]
    public void A_long_ring_of_references_is_one_finding()
    {
        using var pack = new TestPack();
        for (var i = 0; i < 300; i++)
        {
            pack.Asset($"NPC/Roles/R{i}", $"'Type': 'Variant', 'Reference': 'R{(i + 1) % 300}'");
        }

        pack.Only("error AG3603", "R0 > R1 >");
    }

    [Theory]
    [InlineData(
        "NPC/Spawn/Markers/M",
        "'RealtimeRespawn': true, 'NPCs': [{ 'Name': 'Sheep', 'Weight': 1 }]",
        "error AG3214",
        "'RealtimeRespawnTime'"
    )]
    [InlineData(
        "NPC/Spawn/World/W",
        "'Environments': ['Env_A'], 'NPCs': [{ 'Id': 'Base', 'Weight': 0 }]",
        "error AG3212",
        "'Weight'"
    )]
    [InlineData("NPC/Groups/G", "'IncludeRoles': ['Sheep*', 'Wattch']", "warning AG3222", "'Watch'")]
    [InlineData("NPC/Attitude/Roles/A", "'Groups': { 'Hostil': ['G'] }", "warning AG3219", "'Hostile'")]
    public void Spawns_groups_and_attitudes_are_checked(string path, string members, string expected, string says)
    {
        using var pack = WithRole("{}").Asset(path, members);

        pack.Only(expected, says);
    }

    [Theory]
    [InlineData("!isEmpty(Name) && Range >= 2.5", "isEmpty Name Range", null)]
    [InlineData("['a \\' b', \"c\"]", "", null)]
    [InlineData("Range Range", "Range", "'Range' is out of place")]
    [InlineData("Range *", "Range", "a value is missing at its end")]
    [InlineData("'open", "", "a string does not end")]
    public void An_expression_is_read_for_its_names(string text, string names, string? fault)
    {
        var expression = RoleExpression.Parse(text);

        Assert.Equal((names, fault), (string.Join(' ', expression.Names), expression.Fault));
    }

    private static TestPack WithRole(string instruction) =>
        new TestPack()
            .Asset(
                "NPC/Roles/Base",
                $"'Type': 'Generic', 'StartState': 'Idle', {Body}, {Parameters}, 'DropList': {{ 'Compute': 'Loot' }}, 'Instructions': [{Idle}, {instruction}]"
            )
            .Asset(
                "NPC/Roles/Watch",
                "'Type': 'Component', 'Class': 'Instruction', 'Parameters': { '_ImportStates': ['Main'], 'Range': { 'Value': 5 } }, 'Content': { 'Actions': [{ 'Type': 'ParentState', 'State': 'Main' }] }"
            );
}
