using System.Text.Json;
using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Game;
using AssetGen.Plugin.Commands;
using CsCheck;
using Json.Schema;

namespace AssetGen.Tests.Plugin.Commands;

public sealed class CommandTests
{
    public const string Warps = """
        modId: Gemworks
        manifest: { group: Example, name: Gemworks }
        commands:
          warp:
            description: Travel between saved places
            aliases: [w]
            subcommands:
              go:
                description: Go to a place
                sender: player
                args:
                  name: { type: string, description: The place }
                  delay: { type: integer, default: 0 }
                  silent: { type: flag }
              wipe: { description: Forget every place, permission: gemworks.admin.wipe, confirm: true, async: true }
        permissions:
          gemworks.glow: { description: Gems glow in the hand }
        groups:
          default: { allow: [/warp go] }
          admin: { weight: 10, inherits: [default], allow: ["example.gemworks.*"], deny: [gemworks.glow], prefix: "<red>Admin" }
        """;

    [Fact]
    public void A_subcommand_is_described_with_its_usage_nodes_and_texts()
    {
        using var project = new TestProject(Warps).Build("--strict");

        JsonAssert.Equal(
            """
            { 'path': 'warp go', 'kind': 'command', 'usage': '/warp go <name> [--delay=0] [--silent]',
              'description': 'Go to a place', 'descriptionKey': 'server.commands.Gemworks.warp.go.description',
              'permission': 'example.gemworks.command.warp.go',
              'requires': ['example.gemworks.command.warp', 'example.gemworks.command.warp.go'],
              'aliases': [], 'sender': 'player', 'confirm': false, 'async': false, 'args': [
                { 'name': 'name', 'type': 'string', 'kind': 'required', 'description': 'The place',
                  'descriptionKey': 'server.commands.Gemworks.warp.go.arg_name' },
                { 'name': 'delay', 'type': 'integer', 'kind': 'default', 'default': 0 },
                { 'name': 'silent', 'type': 'flag', 'kind': 'flag' }] }
            """,
            Commands(project)[1]
        );
        Assert.Equal("The place", project.Texts()["commands.Gemworks.warp.go.arg_name"]);
        Assert.Equal("Gems glow in the hand", project.Texts()["permissions.Gemworks.gemworks.glow"]);
    }

    [Theory]
    [InlineData("A: { subcommands: { B: null } }", "test.test.command.a test.test.command.a.b")]
    [InlineData("a: { permission: x.y, subcommands: { b: null } }", "x.y x.y.b")]
    [InlineData("a: { subcommands: { b: { permission: x.y } } }", "test.test.command.a x.y")]
    [InlineData("a: { open: true, subcommands: { b: null } }", "test.test.command.a.b")]
    [InlineData("a: { subcommands: { b: { open: true } } }", "")]
    [InlineData("a: { subcommands: { b: { open: true, subcommands: { c: null } } } }", "test.test.command.a.b.c")]
    [InlineData("a: { variants: [{ args: { n: integer } }] }", "test.test.command.a")]
    [InlineData("a: { open: true, variants: [{ args: { n: integer } }] }", "")]
    [InlineData("a: { variants: [{ permission: x, args: { n: integer } }] }", "test.test.command.a x")]
    public void The_innermost_command_needs_the_nodes_that_the_server_asks_for(string command, string nodes)
    {
        using var project = new TestProject($"commands: {{ {command} }}").Build("--strict");

        Assert.Equal(nodes, string.Join(' ', Commands(project)[^1]!["requires"]!.AsArray()));
    }

    [Fact]
    public void Targets_options_and_children_have_nodes_of_their_own()
    {
        using var project = new TestProject(
            """
            commands: { heal: { sender: targetPlayer, childPermissions: { free: No cost }, args: { all: { type: flag, permission: x.all } } } }
            permissions: { x.shop: { children: { sell: { children: { rare: null } } } } }
            """
        ).Build("--strict");

        Assert.Equal(
            [
                "test.test.command.heal",
                "test.test.command.heal.free",
                "test.test.command.heal.other",
                "x.all",
                "x.shop",
                "x.shop.sell",
                "x.shop.sell.rare",
            ],
            project.Json("dist/Manifests/permissions.json")["permissions"]!
                .AsArray()
                .Select(entry => (string?)entry!["node"])
        );
        Assert.Equal("/heal [--all] [--player=?]", (string?)Commands(project)[0]!["usage"]);
    }

    [Theory]
    [InlineData("pluginId: Acme:Tools\nmanifest: false", null)]
    [InlineData("manifest: { group: X, set: { Group: Acme, Name: Tools } }", null)]
    [InlineData("json: { manifest: { Group: Acme, Name: Tools, Version: 1.0.0 } }", null)]
    [InlineData("", """{ "Group": "Acme", "Name": "Tools", "Version": "1.0.0" }""")]
    public void Nodes_follow_the_manifest_wherever_it_is_written(string yaml, string? overlay)
    {
        using var project = new TestProject("commands: { a: null }\n" + yaml);
        if (overlay is not null)
        {
            project.Write("overlay/manifest.json", overlay);
        }

        Assert.Equal("acme.tools.command.a", (string?)Commands(project.Build())[0]!["permission"]);
    }

    [Fact]
    public void The_word_for_null_reaches_every_entry_of_the_manifests()
    {
        const string Set = "set: { extra: $null }";
        using var project = new TestProject(
            $$"""
            commands: { a: { {{Set}}, args: { n: { type: flag, {{Set}} } } } }
            permissions: { acme.fly: { {{Set}} } }
            groups: { Vip: { {{Set}} } }
            """
        ).Build();

        var written = project.Read("dist/Manifests/commands.json") + project.Read("dist/Manifests/permissions.json");

        Assert.Equal(4, written.Split("\"extra\": null").Length - 1);
        Assert.DoesNotContain("$null", written, StringComparison.Ordinal);
    }

    [Fact]
    public void Defaults_reach_subcommands_and_leave_a_collection_one()
    {
        using var project = new TestProject(
            "defaults: { commands: { sender: player } }\ncommands: { a: { subcommands: { b: { set: { icon: B } } } } }"
        ).Build("--strict");

        Assert.Equal(
            ["collection any ", "command player B"],
            Commands(project).Select(entry => $"{entry!["kind"]} {entry["sender"]} {entry["icon"]}")
        );
    }

    [Theory]
    [InlineData("a: { aliases: [B] }, b: null", "AG5002", "b: null")]
    [InlineData("a: { subcommands: { x: { aliases: [z] }, y: { aliases: [q, Z] } } }", "AG5002", "Z]")]
    [InlineData("a: { args: { n: { type: flag, aliases: [m] }, m: flag } }", "AG5002", "m: flag")]
    [InlineData("a: { sender: targetPlayer, args: { player: { optional: true } } }", "AG5002", "player: {")]
    [InlineData("a: { variants: { x: { args: { n: integer } }, y: { args: { s: string } } } }", "AG5003", "y: {")]
    [InlineData(
        "a: { args: { p: relativePosition }, variants: { v: { args: { x: float, y: float, z: float } } } }",
        "AG5003",
        "v: {"
    )]
    [InlineData("a: { args: { text: greedyString, n: integer } }", "AG5004", "text:")]
    [InlineData("a: { args: { text: { type: greedyString, optional: true } } }", "AG5004", "text:")]
    [InlineData("a: { args: { n: { type: integer, default: 1.5 } } }", "AG5005", "1.5")]
    [InlineData("a: { args: { n: { type: integer, default: 3000000000 } } }", "AG5005", "3000")]
    [InlineData("a: { args: { n: { type: integer, default: 9, max: 5 } } }", "AG5005", "9")]
    [InlineData("a: { args: { n: { type: boolean, default: maybe } } }", "AG5005", "maybe")]
    [InlineData("a: { args: { n: { type: vector3i, default: 1 2 } } }", "AG5005", "1 2")]
    [InlineData("a: { args: { n: { type: intRange, default: 5 1 } } }", "AG5005", "5 1")]
    [InlineData("a: { args: { n: { type: relativeIntRange, default: ~1 5 } } }", "AG5005", "~1 5")]
    [InlineData("a: { args: { n: { choices: [x], default: z } } }", "AG5005", "z")]
    [InlineData("a: { args: { n: { default: [x] } } }", "AG5005", "[x]")]
    [InlineData("a: { args: { n: { type: flag, default: true } } }", "AG5005", "true")]
    [InlineData("a: { args: { n: { type: integer, min: 0.5 } } }", "AG1005", "0.5")]
    [InlineData("a: { args: { n: { type: intger, min: 1 } } }", "AG1005", "intger")]
    [InlineData("a: { args: { n: { min: 1 } } }", "AG5006", "1")]
    [InlineData("a: { args: { dry-run: flag } }", "AG5001", "dry-run")]
    [InlineData("a: { sender: targetEntity, async: true }", "AG5006", "true")]
    [InlineData("a: { open: true, permission: x }", "AG5006", "true")]
    [InlineData("a: { permission: x..y }", "AG5007", "x..y")]
    [InlineData("a: { permission: x.* }", "AG5007", "x.*")]
    [InlineData("/a: null", "AG5001", "/a")]
    [InlineData("a: { aliases: [two words] }", "AG5001", "two")]
    public void A_fault_is_reported_where_it_is_written(string commands, string code, string culprit)
    {
        var yaml = $"commands: {{ {commands} }}";
        using var project = new TestProject(yaml);

        var error = project.Error();

        Assert.Equal((code, yaml.IndexOf(culprit, StringComparison.Ordinal) + 1), (error.Code, error.Column));
    }

    [Theory]
    [InlineData("manifest: { name: My+Pack }", "AG5007")]
    [InlineData("manifest: false", "AG5018")]
    public void A_manifest_that_gives_no_sound_prefix_is_reported(string manifest, string code)
    {
        using var project = new TestProject($"commands: {{ a: null, b: null }}\n{manifest}");

        Assert.Equal(code, Assert.Single(project.Findings()).Code);
    }

    [Fact]
    public void Text_stays_text_in_the_manual()
    {
        using var project = new TestProject(
            """commands: { a: { description: "# <b>*x*\n[y](z)", args: { s: { default: "a|`b", description: "c|d" } } } }"""
        ).Build();

        var manual = project.Read("generated/commands.md");

        Assert.Contains(@"\# \<b\>\*x\* \[y\](z)", manual);
        Assert.Contains(@"| `--s` | string | `` a\|`b `` | c\|d |", manual);
    }

    [Theory]
    [InlineData("commands")]
    [InlineData("permissions")]
    public void A_manifest_follows_its_published_schema_which_names_every_key(string name)
    {
        using var project = TestProject.CopyOf(Repository.PathOf("examples/plugin"));
        project.Write(
            "definitions/more.yaml",
            "groups: { guest: { suffix: x, allow: [{ node: a.*, context: { world: hub } }] } }\n"
                + "commands: { home: { groups: [guest, creative], subcommands: { wipe: { groups: [] } } } }"
        );
        var schema = JsonNode.Parse(File.ReadAllText(Repository.PathOf($"schemas/{name}.schema.json")))!;
        foreach (var definition in schema["$defs"]!.AsObject().Where(entry => entry.Value!["properties"] is not null))
        {
            definition.Value!["additionalProperties"] = false;
        }

        var strict = JsonSchema.FromText(schema.ToJsonString());
        var manifest = project.Build().Json($"dist/Manifests/{name}.json");

        Assert.True(strict.Evaluate(JsonSerializer.SerializeToElement(manifest)).IsValid);
        manifest[name]![0]!.AsObject().RemoveAt(0);
        Assert.False(strict.Evaluate(JsonSerializer.SerializeToElement(manifest)).IsValid);
    }

    [Theory]
    [InlineData("commands", """{ "formatVersion": 1, "commands": [] }""")]
    [InlineData("permissions", """{ "formatVersion": 1, "permissions": [], "groups": [] }""")]
    public void A_manifest_of_format_1_need_not_name_a_target(string name, string manifest)
    {
        var schema = JsonSchema.FromText(File.ReadAllText(Repository.PathOf($"schemas/{name}.schema.json")));

        Assert.True(schema.Evaluate(JsonElement.Parse(manifest)).IsValid);
    }

    [Fact]
    public void The_schema_lists_every_type_of_argument() =>
        Assert.Equal(
            Enum.GetValues<ArgumentType>().Select(PluginManifests.NameOf),
            JsonNode.Parse(File.ReadAllText(Repository.PathOf("schemas/commands.schema.json")))!["$defs"]!["argument"]![
                "properties"
            ]!["type"]!["enum"]!
                .AsArray()
                .Select(type => (string?)type)
        );

    [Fact]
    public void A_mangled_project_gives_findings_and_never_an_exception()
    {
        string[] scraps =
        [
            "''",
            "null",
            "'*'",
            "/",
            "[]",
            "{}",
            "[null]",
            "[[a]]",
            "default",
            "admin",
            "-1",
            "flag",
            "é",
            "/ *",
            "true",
            "op",
            "{ a: {} }",
        ];
        var words = (Warps + "\njava: p\nlisteners: { a: { event: BootEvent, priority: 1 } }").Split(' ');
        var places = Enumerable.Range(0, words.Length).Where(at => words[at] is not ("" or "{" or ['}', ..])).ToArray();
        using var project = new TestProject();

        Gen.Select(Gen.Int[0, places.Length - 1], Gen.Int[0, scraps.Length - 1], (at, scrap) =>
                (places[at], scraps[scrap])
            )
            .Array[1, 2]
            .Check(
                edits =>
                {
                    var mangled = words.ToArray();
                    foreach (var (at, scrap) in edits)
                    {
                        mangled[at] = scrap + words[at][words[at].TrimEnd(':', ',', '\n').Length..];
                    }

                    project.Define(string.Join(' ', mangled));
                    var outcome = project.Run("build", "--format", "json");
                    Assert.Equal(outcome.ExitCode == 1, outcome.Findings.Any(found => found.Severity == "error"));
                },
                cases: 300
            );
    }

    private static JsonArray Commands(TestProject project) =>
        project.Json("dist/Manifests/commands.json")["commands"]!.AsArray();
}
