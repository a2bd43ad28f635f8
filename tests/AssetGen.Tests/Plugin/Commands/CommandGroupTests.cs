using AssetGen.Storage;

namespace AssetGen.Tests.Plugin.Commands;

/// <summary>Commands that name the groups that hold them.</summary>
public sealed class CommandGroupTests
{
    private const string Homes = """
        java: p
        commands:
          home:
            groups: [Default]
            subcommands:
              go:
                sender: targetPlayer
                variants: { to: { args: { name: string } }, far: { permission: a.far, args: { at: vector2i } } }
              bed: { subcommands: { set: null } }
              list: { groups: [creative, VIP] }
              wipe: { permission: a.wipe }
              debug: { groups: [], subcommands: { dump: null } }
          staff: { subcommands: { ask: { groups: [vip] }, ban: null } }
          info: { open: true, groups: [vip], subcommands: { more: null } }
        groups:
          vip: {}
          guest: { inherits: [default], deny: [/home bed *] }
        """;

    [Theory]
    [InlineData("default", "/home go", true)]
    [InlineData("default", "/home go to", true)]
    [InlineData("default", "/home go far", false)]
    [InlineData("default", "/home go --player", false)]
    [InlineData("default", "/home bed set", true)]
    [InlineData("default", "/home list", false)]
    [InlineData("default", "/home wipe", false)]
    [InlineData("default", "/home debug", false)]
    [InlineData("default", "/home debug dump", false)]
    [InlineData("default", "/info more", false)]
    [InlineData("hytale:None", "/home go", false)]
    [InlineData("hytale:ServerEditor", "/home list", true)]
    [InlineData("vip", "/home go", false)]
    [InlineData("vip", "/home list", true)]
    [InlineData("vip", "/staff ask", true)]
    [InlineData("vip", "/staff ban", false)]
    [InlineData("vip", "/info more", true)]
    [InlineData("guest", "/home go", true)]
    [InlineData("guest", "/home bed set", false)]
    public void Can_answers_as_the_server_grants(string group, string command, bool isYes)
    {
        using var project = new TestProject(Homes);

        Assert.Equal(isYes ? 0 : 1, project.Run("can", group, command, "--target", "0.5").ExitCode);
        Assert.Equal(isYes ? 0 : 1, project.Run("can", group, command).ExitCode);
    }

    [Theory]
    [InlineData("Home", "\"hytale:Adventurer\"")]
    [InlineData("HomeBedSet", "\"hytale:Adventurer\"")]
    [InlineData("HomeList", "\"hytale:WorldEditor\", \"vip\"")]
    [InlineData("HomeWipe", "")]
    [InlineData("HomeDebug", "")]
    [InlineData("HomeDebugDump", null)]
    [InlineData("HomeGoTo", null)]
    [InlineData("Staff", null)]
    [InlineData("Info", null)]
    [InlineData("InfoMore", "\"vip\"")]
    public void The_Java_has_the_servers_exact_names_and_keeps_a_parents_groups_out(string name, string? groups)
    {
        using var project = new TestProject(Homes).Build("--strict");

        Assert.Equal(
            groups is null ? null : $"setPermissionGroups({groups});",
            project
                .Read($"generated/java/p/{name}CommandBase.java")
                .Split('\n', StringSplitOptions.TrimEntries)
                .SingleOrDefault(line => line.StartsWith("setPermissionGroups", StringComparison.Ordinal))
        );
    }

    [Fact]
    public void The_manifests_and_the_manual_say_who_holds_a_command()
    {
        using var project = new TestProject("commands: { a: { groups: [default], permission: x.a } }").Build(
            "--strict"
        );

        JsonAssert.Equal(
            "['hytale:Adventurer']",
            project.Json("dist/Manifests/commands.json")["commands"]![0]!["groups"]
        );
        var manifest = project.Json("dist/Manifests/permissions.json");
        JsonAssert.Equal("['hytale:Adventurer']", manifest["permissions"]![0]!["groups"]);
        JsonAssert.Equal("['x.a']", manifest["groups"]![0]!["fromCommands"]);
        Assert.Contains(
            "- Groups: `hytale:Adventurer`",
            project.Read("generated/commands.md"),
            StringComparison.Ordinal
        );
        Assert.False(project.Has("generated/server/permissions.json"));
        Assert.Contains(
            "x.a: allowed by /a, whose groups include hytale:Adventurer, at assetgen.yaml(1,27)",
            project.Run("can", "hytale:Builder", "/a").Output,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void A_groups_own_wildcard_denial_wins_and_its_parents_does_not()
    {
        using var project = new TestProject(
            "commands: { a: { permission: x.a, groups: [low, high] } }\ngroups: { low: { deny: [x.*] }, high: { inherits: [low] } }"
        );

        Assert.Equal((1, 0), (project.Run("can", "low", "/a").ExitCode, project.Run("can", "high", "/a").ExitCode));
    }

    [Fact]
    public void A_file_holds_the_grant_where_the_groups_name_does_not_reach()
    {
        using var project = new TestProject(
            "commands: { a: { permission: x.a, groups: [first] } }\ngroups: { first: {}, second: {}, both: { inherits: [first, second] } }"
        ).Build();

        var groups = project.Json("generated/server/permissions.json")["groups"]!;
        JsonAssert.Equal("[]", groups["first"]!["permissions"]);
        JsonAssert.Equal("['x.a']", groups["both:via:first"]!["permissions"]);
        JsonAssert.Equal(
            "[{ 'key': 'x.a', 'value': true, 'context': {} }]",
            project.Json("generated/server/mods/EtherealLabs_EtherealPerms/groups.json")["first"]!["nodes"]
        );
    }

    [Fact]
    public void Default_groups_do_not_override_a_parents_nor_reach_a_subcommands_own_node()
    {
        using var project = new TestProject(
            """
            defaults: { commands: { groups: [default] } }
            commands:
              ping: { open: true }
              home: { subcommands: { go: null, wipe: { permission: a.wipe } } }
              staff: { groups: [op], subcommands: { ban: null } }
            """
        ).Build("--strict");

        Assert.Equal((0, 1, 1), (Can("/home go"), Can("/home wipe"), Can("/staff ban")));

        int Can(string command) => project.Run("can", "default", command).ExitCode;
    }

    [Fact]
    public void A_table_and_attributes_give_the_bytes_that_YAML_gives()
    {
        using var yaml = new TestProject(
            "java: p\ncommands: { home: { groups: [default, op], subcommands: { wipe: { groups: [] } } } }"
        ).Build("--strict");
        using var table = new TestProject("java: p");
        table.Write("definitions/commands.csv", "id,groups,subcommands.wipe.groups\nhome,\"default, op\",[]\n");
        using var code = new TestProject("java: p");
        code.Write(
            "definitions/Home.cs",
            """
            using AssetGen.Definitions;
            [Command(Groups = ["default", "op"])]
            public abstract class Home { [Command(Groups = [])] public abstract void Wipe(); }
            """
        );

        Assert.Equal(yaml.Fingerprint("dist/Manifests"), table.Build("--strict").Fingerprint("dist/Manifests"));
        Assert.Equal(yaml.Fingerprint("dist/Manifests"), code.Build("--strict").Fingerprint("dist/Manifests"));
    }

    [Theory]
    [InlineData("a: { groups: [defualt], subcommands: { b: null } }", "AG5009", "default")]
    [InlineData("a: { groups: [default], open: true }", "AG5017", "Remove 'open' or 'groups'")]
    [InlineData(
        "a: { groups: [default], subcommands: { b: null } } }\ngroups: { g: { inherits: [default], deny: [/a] }",
        "AG5026",
        "'/a *'"
    )]
    [InlineData("a: { confirm: true, args: { confirm: flag } }", "AG5002", "remove 'confirm: true'")]
    [InlineData(
        "a: { confirm: true, args: { b: { type: flag, aliases: [Confirm] } } }",
        "AG5002",
        "remove 'confirm: true'"
    )]
    public void A_fault_is_reported_once_with_its_cure(string commands, string code, string cure)
    {
        using var project = new TestProject($"diagnostics: {{ AG5016: off }}\ncommands: {{ {commands} }}");

        var finding = Assert.Single(project.Findings());

        Assert.Equal(code, finding.Code);
        Assert.Contains(cure, finding.Hint, StringComparison.Ordinal);
    }

    [Fact]
    public void An_option_may_be_called_confirm_where_the_command_asks_for_no_confirmation()
    {
        using var project = new TestProject(
            "commands: { a: { args: { confirm: flag }, variants: [{ confirm: true, args: { confirm: string } }] } }"
        ).Build("--strict");

        Assert.Equal("/a [--confirm]", (string?)project.Json("dist/Manifests/commands.json")["commands"]![0]!["usage"]);
    }

    [Fact]
    public void A_copy_of_the_template_that_drops_the_groups_is_warned_of()
    {
        const string Template = "templates/java/Command.java.scriban";
        using var project = new TestProject(Homes);
        project.Write(Template, BuiltIn.Read(Template));
        Assert.Empty(project.Findings());

        project.Write(Template, "class {{ className }} {}");

        Assert.Equal("AG5025", Assert.Single(project.Findings()).Code);
    }
}
