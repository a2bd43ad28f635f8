using AssetGen.Game;

namespace AssetGen.Tests.Plugin.Commands;

public sealed class GroupTests
{
    private const string ServerFile = "generated/server/permissions.json";
    private const string EtherealFile = "generated/server/mods/EtherealLabs_EtherealPerms/groups.json";
    private const string Commands =
        "\ncommands: { warp: { aliases: [w], subcommands: { go: null, wipe: { confirm: true } } }, heal: { sender: targetPlayer }, ping: { open: true } }";

    [Fact]
    public void Groups_are_written_for_the_server_and_for_EtherealPerms()
    {
        using var project = new TestProject(CommandTests.Warps).Build("--strict");

        JsonAssert.Equal(
            """
            { 'users': {}, 'groups': {
              'hytale:Adventurer': { 'permissions': ['example.gemworks.command.warp', 'example.gemworks.command.warp.go'] },
              'admin': { 'parent': 'hytale:Adventurer', 'permissions': ['example.gemworks.*', '-gemworks.glow'] } } }
            """,
            project.Json(ServerFile)
        );
        JsonAssert.Equal(
            """
            { 'name': 'admin', 'weight': 10, 'nodes': [
              { 'key': 'group.default', 'value': true, 'context': {} },
              { 'key': 'prefix.10.<red>Admin', 'value': true, 'context': {} },
              { 'key': 'example.gemworks.*', 'value': true, 'context': {} },
              { 'key': 'gemworks.glow', 'value': false, 'context': {} }] }
            """,
            project.Json(EtherealFile)["admin"]
        );
        Assert.Equal("etherealperms.default", (string?)project.Json(EtherealFile)["default"]!["nodes"]![0]!["key"]);
    }

    [Fact]
    public void A_context_never_widens_what_the_server_grants()
    {
        using var project = new TestProject(
            "groups: { g: { allow: [{ node: a.fly, context: { world: hub } }], deny: [{ node: a.pvp, context: { world: hub } }] } }"
        );

        Assert.Equal(["AG5015", "AG5015"], project.Findings().Select(found => found.Code));
        JsonAssert.Equal("{ 'permissions': ['-a.pvp'] }", project.Json(ServerFile)["groups"]!["g"]);
        JsonAssert.Equal(
            "{ 'key': 'a.fly', 'value': true, 'context': { 'world': 'hub' } }",
            project.Json(EtherealFile)["g"]!["nodes"]![0]
        );
    }

    [Fact]
    public void Several_parents_become_one_chain_with_the_heavier_first()
    {
        using var project = new TestProject(
            "groups: { light: { inherits: [default], allow: [a.x, a.y] }, heavy: { weight: 5, deny: [a.x] }, both: { inherits: [light, heavy] }, default: { allow: [a.z] } }"
        );

        Assert.Equal("AG5015", Assert.Single(project.Findings()).Code);
        JsonAssert.Equal(
            "{ 'parent': 'both:via:heavy', 'permissions': [] }",
            project.Json(ServerFile)["groups"]!["both"]
        );
        JsonAssert.Equal(
            "{ 'parent': 'light', 'permissions': ['-a.x'] }",
            project.Json(ServerFile)["groups"]!["both:via:heavy"]
        );
        Assert.Equal((1, 0, 0), (Can("a.x"), Can("a.y"), Can("a.z")));

        int Can(string node) => project.Run("can", "both", node).ExitCode;
    }

    [Theory]
    [InlineData("g: { allow: [a.b] }", "a.b", 0, "allowed by 'a.b' of g, at assetgen.yaml(1,24)")]
    [InlineData("g: { allow: [a.b] }", "a.B", 1, "no rule matches")]
    [InlineData("g: { allow: [a.b] }", "a.b.c", 1, "no rule matches")]
    [InlineData("g: { allow: [a.b.*] }", "a.b", 0, "'a.b.*'")]
    [InlineData("g: { allow: [a.b.*] }", "a.bc", 1, "no rule matches")]
    [InlineData("g: { allow: [a.b], deny: [a.b] }", "a.b", 1, "denied by 'a.b'")]
    [InlineData("g: { allow: [a.b], deny: [a.*] }", "a.b", 0, "allowed by 'a.b'")]
    [InlineData("g: { allow: [a.b.*], deny: [a.*] }", "a.b.c", 1, "denied by 'a.*'")]
    [InlineData("p: { deny: [a.b] }, g: { inherits: p, allow: [a.*] }", "a.b", 0, "'a.*' of g")]
    [InlineData("p: { allow: [a.b] }, g: { inherits: p, deny: [a.*] }", "a.b", 1, "'a.*' of g")]
    [InlineData("default: { allow: [a.b] }, g: null", "a.b", 1, "no rule matches")]
    [InlineData("default: { allow: [a.b] }, g: { inherits: 'hytale:Builder' }", "a.b", 0, "of default")]
    [InlineData("g: { inherits: op }", "a.b", 0, "built into the server")]
    [InlineData("g: { allow: ['*'], deny: [a.c] }", "a.b", 0, "built into the server")]
    [InlineData("g: { allow: ['*'], deny: [a.b] }", "a.b", 1, "denied by 'a.b'")]
    [InlineData("g: { allow: [/w go] }", "/warp go", 0, "test.test.command.warp: allowed by '/w go'")]
    [InlineData("g: { allow: [test.test.command.warp.go] }", "/warp go", 1, "test.test.command.warp: no rule")]
    [InlineData("g: { allow: [/warp *], deny: [/warp wipe] }", "/warp go", 0, "'/warp *'")]
    [InlineData("g: { allow: [/heal] }", "/heal --player", 1, "test.test.command.heal.other: no rule")]
    [InlineData("g: null", "/ping", 0, "open to all")]
    public void Can_answers_by_the_order_of_the_server(string groups, string node, int exitCode, string reason)
    {
        using var project = new TestProject($"groups: {{ {groups} }}{Commands}");

        var outcome = project.Run("can", "g", node);

        Assert.Equal(exitCode, outcome.ExitCode);
        Assert.StartsWith(exitCode == 0 ? "yes\n" : "no\n", outcome.Output);
        Assert.Contains(reason, outcome.Output);
        Assert.False(project.Has("dist"));
    }

    [Theory]
    [InlineData("admn", "a.b", "Did you mean 'admin'?")]
    [InlineData("admin", "/warp og", "Did you mean '/warp go'?")]
    [InlineData("admin", "a b", "neither a node nor a command")]
    public void A_question_about_nothing_is_a_wrong_call(string group, string node, string words)
    {
        using var project = new TestProject(CommandTests.Warps);

        var outcome = project.Run("can", group, node);

        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(words, outcome.Error);
    }

    [Fact]
    public void A_faulty_project_gets_no_answer()
    {
        using var project = new TestProject("groups: { g: { allow: [a.b], inherits: [g] } }");

        var outcome = project.Run("can", "g", "a.b");

        Assert.Equal((1, ""), (outcome.ExitCode, outcome.Output));
        Assert.Contains("AG5008", outcome.Error);
    }

    [Theory]
    [InlineData("a: { inherits: b }, b: { inherits: c }, c: { inherits: a }", "error AG5008", "c -> a -> b -> c")]
    [InlineData("staff: null, a: { inherits: staf }", "error AG5009", "Did you mean 'staff'?")]
    [InlineData("a: { allow: [/warp og] }", "error AG5010", "Did you mean '/warp go'?")]
    [InlineData("a: { allow: [a.*.b] }", "error AG5007", "neither a node nor a wildcard")]
    [InlineData("a: { allow: [-a.b] }", "error AG5007", "under 'deny'")]
    [InlineData("a b: null", "error AG5011", "cannot be the name of a group")]
    [InlineData("default: null, adventure: null", "error AG1009", "hytale:Adventurer")]
    [InlineData("a: { allow: [test.test.command.wrap] }", "warning AG5012", "Did you mean 'test.test.command.warp'?")]
    [InlineData("a: { allow: [test.shop.*] }", "warning AG5012", "a node under")]
    [InlineData("a: { allow: [test.test.command.warp.go] }", "warning AG5013", "lacks 'test.test.command.warp'")]
    [InlineData("default: { allow: [test.test.*] }", "warning AG5014", "/warp wipe")]
    [InlineData("default: { allow: [/warp *] }", "warning AG5014", "/warp wipe")]
    [InlineData("p: { allow: [a.b] }, default: { inherits: p }", "warning AG5015", "cannot change the parent")]
    [InlineData("a: { allow: ['*'] }", "warning AG5015", "inherits from hytale:Admin")]
    [InlineData("a: { allow: [x.*], deny: [x.y] }", "warning AG5016", "holds 'x.y' through 'x.*'")]
    [InlineData("p: { allow: [x.y] }, a: { inherits: p, deny: [x.*] }", "warning AG5016", "holds 'x.y' through 'x.y'")]
    [InlineData("a: { allow: [group.admin] }", "warning AG5016", "leaves it out")]
    [InlineData("a: { deny: [/ping] }", "warning AG5017", "open to all")]
    public void A_fault_is_reported_with_its_cure(string groups, string code, string words)
    {
        using var project = new TestProject($"groups: {{ {groups} }}{Commands}");

        var finding = Assert.Single(project.Findings());

        Assert.Equal((code, 1), ($"{finding.Severity} {finding.Code}", finding.Line));
        Assert.Contains(words, $"{finding.Message} {finding.Hint}");
    }

    [Theory]
    [InlineData("a: { allow: [other.plugin.node, hytale.command.spawn] }")]
    [InlineData("default: { allow: [/warp wipe] }")]
    [InlineData("default: { allow: [/warp *], deny: [/warp wipe] }")]
    [InlineData("p: { allow: [/warp] }, a: { inherits: p, allow: [test.test.command.warp.go] }")]
    [InlineData("default: null, p: { inherits: default }, a: { inherits: [default, p] }")]
    [InlineData("op: { allow: ['*'] }")]
    public void Sound_rules_raise_nothing(string groups)
    {
        using var project = new TestProject($"groups: {{ {groups} }}{Commands}");

        Assert.Empty(project.Findings());
    }
}
