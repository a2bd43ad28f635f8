using AssetGen.Plugin.Commands;

namespace AssetGen.Tests.Plugin.Commands;

/// <summary>Nodes follow the target, and a manifest that admits more is told so.</summary>
public sealed class NodeVersionTests
{
    private const string Heal = "commands: { heal: { sender: targetPlayer } }";
    private const string Former = "hytale.command.test.test.command.heal.other";
    private const string Present = "test.test.command.heal.other";
    private const string OpenJava = "java: p\ncommands: { a: { open: true }, b: { open: true } }";

    [Theory]
    [InlineData("0.5", Former)]
    [InlineData("0.6", Present)]
    [InlineData("0.7", Present)]
    public void The_node_for_another_player_is_the_same_in_every_output(string target, string node)
    {
        using var project = new TestProject(
            $"{Heal}\ngroups: {{ g: {{ allow: [/heal --player] }} }}\ntarget: {target}"
        );

        var commands = project.Build("--strict").Json("dist/Manifests/commands.json");

        Assert.Equal((1, target), ((int?)commands["formatVersion"], (string?)commands["target"]));
        Assert.Equal(node, (string?)commands["commands"]![0]!["otherPermission"]);
        Assert.Equal(["test.test.command.heal", node], RulesOf(project));
        Assert.Contains($"\"node\": \"{node}\"", project.Read("dist/Manifests/permissions.json"));
        Assert.Contains($"\"key\": \"{node}\"", project.Read("generated/server/" + EtherealTarget.Path));
        Assert.Contains($"`--player` needs: `{node}`", project.Read("generated/commands.md"));
        Assert.Contains($"  {node}: allowed", project.Run("can", "g", "/heal --player").Output);
    }

    [Theory]
    [InlineData("target: 0.5", null, 1)]
    [InlineData("target: 0.5", "0.6", 0)]
    [InlineData("", null, 0)]
    [InlineData("", "0.5", 1)]
    [InlineData("manifest: { serverVersion: ^0.5.0 }", null, 1)]
    [InlineData("json: { manifest: { Group: Test, Name: Test, Version: 1.0.0, ServerVersion: ^0.5.0 } }", null, 1)]
    public void Can_answers_for_the_version_that_a_build_is_for(string yaml, string? asked, int exitCode)
    {
        using var project = new TestProject($"{Heal}\ngroups: {{ g: {{ allow: [test.test.*] }} }}\n{yaml}");

        var outcome = project.Run(["can", "g", "/heal --player", .. asked is null ? [] : new[] { "--target", asked }]);

        Assert.Equal((exitCode, exitCode == 0 ? "yes" : "no"), (outcome.ExitCode, outcome.Output.Split('\n')[0]));
    }

    [Theory]
    [InlineData($"allow: [{Former}]", Present, 0)]
    [InlineData("allow: [hytale.command.test.*]", Present, 0)]
    [InlineData($"deny: [{Former}]", "-" + Present, 1)]
    [InlineData($"allow: [{Former}], deny: [hytale.command.test.*]", Present, 0)]
    [InlineData("allow: [hytale.command.test.test.*], deny: [hytale.command.test.*]", "-" + Present, 1)]
    public void A_rule_for_the_former_node_keeps_its_meaning(string rules, string written, int exitCode)
    {
        using var project = new TestProject($"{Heal}\ngroups: {{ g: {{ {rules} }} }}\ndiagnostics: {{ AG5016: off }}");

        var findings = project.Run("build", "--strict", "--format", "json").Findings;

        Assert.Contains(findings, found => found is { Code: "AG5023", Severity: "info", Line: 2 });
        Assert.Equal([written], RulesOf(project));
        Assert.Equal(exitCode, project.Run("can", "g", Former).ExitCode);
        Assert.Equal(exitCode, project.Run("can", "g", Former, "--target", "0.5").ExitCode);
    }

    [Fact]
    public void A_wildcard_over_the_commands_of_the_game_is_left_as_it_is()
    {
        using var project = new TestProject($"{Heal}\ngroups: {{ g: {{ allow: [hytale.command.*] }} }}").Build(
            "--strict"
        );

        Assert.Equal(["hytale.command.*"], RulesOf(project));
    }

    [Theory]
    [InlineData("0.5", Present, $"Did you mean '{Former}'?")]
    [InlineData("0.7", "hytale.command.test.test.command.hurt.other", "nothing declares")]
    public void A_rule_for_a_node_that_the_target_never_asks_for_is_reported(string target, string node, string words)
    {
        using var project = new TestProject($"{Heal}\ngroups: {{ g: {{ allow: [{node}] }} }}");

        var finding = Assert.Single(project.Findings("--target", target));

        Assert.Equal("AG5012", finding.Code);
        Assert.Contains(words, $"{finding.Message} {finding.Hint}");
    }

    [Fact]
    public void An_open_command_has_a_node_for_another_player_only_in_the_oldest_version()
    {
        using var project = new TestProject(
            "commands: { look: { sender: targetPlayer, open: true } }\ngroups: { g: { allow: [/look --player] } }"
        );

        Assert.Equal("AG5018", Assert.Single(project.Findings("--target", "0.5")).Code);
        Assert.Equal(["hytale.command.null.other"], RulesOf(project));

        Assert.Empty(project.Findings("--target", "0.6"));
        Assert.Empty(RulesOf(project));
        Assert.Null(project.Json("dist/Manifests/commands.json")["commands"]![0]!["otherPermission"]);
        Assert.Contains("`--player` needs: no permission", project.Read("generated/commands.md"));
        Assert.Contains("open to all", project.Run("can", "g", "/look --player").Output);
    }

    [Fact]
    public void A_subcommand_that_shares_the_node_for_another_player_is_reported()
    {
        using var project = new TestProject(
            "commands: { heal: { sender: targetPlayer, subcommands: { other: null } } }"
        );

        Assert.Contains("also allows /heal --player", Assert.Single(project.Findings()).Message);
        Assert.Empty(project.Findings("--target", "0.5"));
    }

    [Theory]
    [InlineData("manifest: { group: Big Co, name: My Pack }")]
    [InlineData("pluginId: 'Big Co:My Pack'")]
    [InlineData("json: { manifest: { Group: Big Co, Name: My Pack, Version: 1.0.0, ServerVersion: '*' } }")]
    public void Spaces_in_the_names_of_a_plugin_become_underscores_where_the_target_does_that(string manifest)
    {
        const string Node = "big_co.my_pack.command.a";
        using var project = new TestProject(
            $"java: p\ncommands: {{ a: null }}\ngroups: {{ g: {{ allow: [/a] }} }}\n{manifest}"
        );

        project.Build("--strict", "--target", "0.6");

        Assert.Equal([Node], RulesOf(project));
        Assert.Contains($"requirePermission(\"{Node}\");", project.Read("generated/java/p/ACommandBase.java"));
        Assert.Equal(0, project.Run("can", "g", Node).ExitCode);
        var error = project.Error("--target", "0.5");
        Assert.Equal("AG5007", error.Code);
        Assert.EndsWith("Spaces need a target of 0.6 or later.", error.Hint);
    }

    [Theory]
    [InlineData("0.5", 0, "")]
    [InlineData("0.6", 1, "AG5015")]
    public void A_long_chain_of_parents_ends_where_the_server_stops_asking(string target, int exitCode, string codes)
    {
        var links = Enumerable.Range(1, 33).Select(at => $"g{at}: {{ inherits: g{at - 1} }}");
        using var project = new TestProject(
            $"groups: {{ g0: {{ allow: [a.b] }}, {string.Join(", ", links)} }}\ntarget: {target}"
        );

        Assert.Equal(codes, string.Concat(project.Findings().Select(found => found.Code)));
        Assert.Equal(
            (0, exitCode),
            (project.Run("can", "g32", "a.b").ExitCode, project.Run("can", "g33", "a.b").ExitCode)
        );
    }

    [Theory]
    [InlineData(OpenJava, "open command /a is for 0.6 and 0.7, but the manifest admits 0.5", ">=0.6.0")]
    [InlineData(OpenJava + "\ntarget: 0.5", "is for 0.5, but the manifest admits 0.6 and 0.7", ">=0.5.0 <0.6.0")]
    [InlineData(Heal, "/heal --player is for 0.6 and 0.7", ">=0.6.0")]
    [InlineData("commands: { a: null }\npluginId: 'A:B C'", "'a.b_c.command.a'", ">=0.6.0")]
    [InlineData("java: p\nlisteners: { a: RespawnEvent }", "listener of RespawnEvent", ">=0.6.0")]
    [InlineData(
        "java: p\nlisteners: { a: { event: PlayerConnectEvent, async: true } }",
        "admits 0.5 and 0.6",
        ">=0.7.0"
    )]
    public void A_manifest_that_admits_more_than_the_output_serves_gets_an_info_whose_cure_works(
        string yaml,
        string words,
        string range
    )
    {
        using var project = new TestProject(yaml);

        var info = Assert.Single(project.Run("build", "--strict", "--format", "json").Findings);

        Assert.Equal(("info", "AG5022"), (info.Severity, info.Code));
        Assert.Contains(words, info.Message);
        Assert.Contains($"serverVersion: \"{range}\"", info.Hint);
        project.Define($"{yaml}\nmanifest: {{ serverVersion: \"{range}\" }}");
        Assert.Empty(project.Run("build", "--format", "json").Findings);
    }

    [Theory]
    [InlineData("commands: { a: { open: true } }")]
    [InlineData("java: p\ncommands: { a: { sender: player } }\nlisteners: { a: PlayerConnectEvent }")]
    [InlineData("java: p\ncommands: { a: null }\npluginId: 'A:B C'")]
    [InlineData(Heal + "\nmanifest: false\npluginId: A:B")]
    public void Output_that_serves_every_admitted_version_gets_none(string yaml)
    {
        using var project = new TestProject(yaml);

        Assert.DoesNotContain(project.Run("build", "--format", "json").Findings, found => found.Code == "AG5022");
        Assert.True(project.Has("generated/commands.md"));
    }

    private static IEnumerable<string> RulesOf(TestProject project) =>
        project.Json("generated/server/permissions.json")["groups"]!["g"]!["permissions"]!
            .AsArray()
            .Select(rule => rule!.ToString());
}
