using AssetGen.Game;

namespace AssetGen.Tests.Plugin.Commands;

public sealed class CommandAttributeTests
{
    [Fact]
    public void Attributes_and_the_builder_give_the_bytes_that_YAML_gives()
    {
        using var yaml = new TestProject(
            """
            java: p
            commands:
              ping: { open: true, args: { times: { type: integer, default: 1 } } }
              warp:
                description: Travel
                aliases: [w]
                sender: any
                subcommands:
                  go:
                    sender: player
                    childPermissions: { far: Any distance }
                    args:
                      name: { description: The place }
                      note: { optional: true }
                      delay: { type: float, default: 0.5, min: 0, aliases: [d], permission: a.delay }
                      silent: flag
                      safe: { type: boolean, default: true }
                      order: { choices: [name, last-used], default: last-used }
                      at: { type: relativePosition, default: ~ ~ ~ }
                    variants:
                      - args: { x: integer, z: integer }
                      - { id: home }
                  admin:
                    subcommands:
                      wipe: { confirm: true, async: true, args: { owners: { type: uuid, list: true }, why: greedyString } }
            groups: { default: { allow: [/warp go] } }
            """
        ).Build("--strict");
        using var code = new TestProject("java: p");
        code.Write(
            "definitions/Warp.cs",
            """
            using AssetGen.Definitions;
            public enum Order { Name, LastUsed }
            [Command(Description = "Travel", Aliases = ["w"])]
            public abstract class Warp
            {
                [Command("")] public abstract void Show();
                [Command(Sender = Sender.Player), ChildPermission("far", "Any distance")]
                public abstract void Go(
                    [Arg("The place")] string name, string? note, [Arg(Min = 0, Aliases = ["d"], Permission = "a.delay")] float delay = 0.5f,
                    bool silent = false, bool safe = true, Order? order = Order.LastUsed, [Arg(Type = ArgumentType.RelativePosition)] string at = "~ ~ ~");
                [Command] public abstract void Go(int x, int z);
                [Command("go")] public abstract void Home();
                [Command("admin wipe", Confirm = true)] public abstract Task Wipe(IReadOnlyList<Guid> owners, params string[] why);
            }
            public sealed class More : IPackDefinition
            {
                public void Define(PackBuilder pack) => pack
                    .Add(new PluginCommand("ping") { Open = true, Args = [new("times") { Type = ArgumentType.Integer, Default = 1 }] })
                    .Add(new PermissionGroup("default") { Allow = ["/warp go"] })
                    .AddCommands(typeof(Warp));
            }
            """
        );
        code.Build("--strict");

        Assert.All(yaml.Files().Where(path => path.Split('/') is ["dist" or "generated", .., not ['.', ..]]), path =>
            Assert.Equal(yaml.Read(path), code.Read(path))
        );
    }

    [Fact]
    public void Faults_point_at_the_attribute_in_the_author_s_file()
    {
        using var project = new TestProject("");
        project.Write(
            "definitions/Bad.cs",
            """
            using AssetGen.Definitions;
            public static class Bad
            {
                [Command] static void Say(
                    [Arg(Type = ArgumentType.GreedyString)] string text,
                    [Arg] DateTime when) { }
                [Command(Permission = "a..b")] static void Kick() { }
                [Command] static void Kick(bool all = false) { }
            }
            """
        );

        Assert.Equal(
            [
                "definitions/Bad.cs 5 AG5004",
                "definitions/Bad.cs 6 AG1005",
                "definitions/Bad.cs 7 AG5007",
                "definitions/Bad.cs 8 AG5003",
            ],
            project.Findings().Select(found => $"{found.File} {found.Line} {found.Code}")
        );
    }
}
