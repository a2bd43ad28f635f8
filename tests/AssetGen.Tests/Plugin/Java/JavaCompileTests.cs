using AssetGen.Definitions;
using AssetGen.Game;
using AssetGen.Game.Plugin;
using AssetGen.Plugin.Commands;

namespace AssetGen.Tests.Plugin.Java;

public sealed class JavaCompileTests
{
    private const string Awkward = """ "*/ \"q\" \\u000a \\uZ @deprecated <b> é 🙂 \n end\\ ." """;

    public static TheoryData<string> Versions => [.. GameVersions.All.Select(version => version.ToString())];

    [NeedsProgramTheory("javac"), MemberData(nameof(Versions))]
    public void Every_type_sender_event_and_page_compiles(string version)
    {
        var game = new TargetGame(Version.Parse(version));
        var yaml = "commands:\n";
        foreach (var type in Enum.GetValues<ArgumentType>().Except([ArgumentType.Flag, ArgumentType.GreedyString]))
        {
            var sample = type switch
            {
                ArgumentType.Boolean => "true",
                ArgumentType.Uuid or ArgumentType.EntityId => Guid.Empty.ToString(),
                ArgumentType.IntegerOperation or ArgumentType.IntegerComparisonOperator => "=",
                _ => string.Join(' ', Enumerable.Repeat("1", game.FactsOf(type).Words.Count)),
            };
            var list = type is ArgumentType.BlockMask or ArgumentType.BlockPattern ? "false" : "true";
            var range = type is ArgumentType.Integer or ArgumentType.Float or ArgumentType.Double
                ? ", min: -3, max: 1e9"
                : "";
            string[] kinds = ["", ", optional: true", $", default: '{sample}'"];
            var args = kinds
                .Concat(kinds.Select(kind => $"{kind}, list: {list}"))
                .Select((kind, at) => $"a{at}: {{ type: {type}{kind}{range} }}");
            yaml += $"  {type}: {{ args: {{ {string.Join(", ", args)} }} }}\n";
        }

        foreach (var sender in Enum.GetValues<Sender>())
        {
            var isAsync = sender is not (Sender.TargetPlayer or Sender.TargetEntity);
            yaml +=
                $"  by{sender}: {{ sender: {sender}, groups: [default, op], subcommands: {{ own: {{ groups: [] }} }}, variants: [{{ sender: {sender}, async: {isAsync}, confirm: true, args: {{ all: greedyString, f: flag }} }}] }}\n";
            yaml += $"  open{sender}: {{ sender: {sender}, open: true, variants: [{{ args: {{ n: integer }} }}] }}\n";
        }

        yaml += "listeners:\n  own: { event: q.Mine, priority: 32767, async: true }\n";
        foreach (var (at, known) in game.Events.Index())
        {
            var priority = known.Route == EventRoute.Entity ? "normal" : "1";
            yaml += $"  e{at}: {known.Name}\n";
            yaml += $"  f{at}: {{ event: {known.Name}, async: {known.IsAsync} }}\n";
            yaml += $"  g{at}: {{ event: {known.Name}, async: {known.IsAsync}, priority: {priority} }}\n";
        }

        using var project = TestProject.CopyOf(Repository.PathOf("examples/plugin"));
        project.Write("definitions/every.yaml", yaml);
        project.Build("--target", version);
        project.Write(
            "src/q/Mine.java",
            "package q; public class Mine implements com.hypixel.hytale.event.IAsyncEvent<Void> {}"
        );

        JavaProject.AssertCompiles(project, version);
    }

    [NeedsProgramFact("javac")]
    public void Keywords_and_awkward_texts_compile_and_keep_their_values()
    {
        using var project = new TestProject(
            $$"""
            java: { package: p, tests: true }
            ingots: { "9é": { color: "#123456" } }
            lang: { en-US: { a.b_c: one, a_b.c: two, "*/\\u": three } }
            permissions: { class: {{Awkward}}, "1.2": null }
            listeners: { class: { event: BootEvent, description: {{Awkward}} } }
            nameplates: { "new": { name: {{Awkward}}, example: {{Awkward}}, variants: [{{Awkward}}] }, "+": { manual: true } }
            commands:
              class:
                description: {{Awkward}}
                aliases: [é, "*/"]
                args:
                  int: { default: {{Awkward}}, description: {{Awkward}} }
                  toString: flag
                  confirm: flag
                  context: { choices: [new, 1x, a-b, a_b, "*/"], default: "*/" }
                  args: { type: integer, default: -2147483648 }
                  _: { optional: true }
                  String: { choices: [x], list: true, default: [] }
              player: { subcommands: { go: null, "1": null } }
              player-go: null
              wait: null
              _: null
            """
        ).Build("--strict");

        var printed = JavaProject.Run(
            project,
            """
            plugin.getCommandRegistry().registerCommand(new ClassCommandBase() {
                protected void run(CommandContext context, Args args) {
                    System.out.print(Base64.getEncoder().encodeToString(args.int_().getBytes(java.nio.charset.StandardCharsets.UTF_8)) + " " + args.context() + " " + args.args());
                }
            });
            CommandManager.get().standInCall("class", Map.of());
            """
        );

        Assert.Equal(
            Convert.ToBase64String("*/ \"q\" \\u000a \\uZ @deprecated <b> é 🙂 \n end\\ ."u8) + " */ -2147483648",
            printed
        );
    }

    [NeedsProgramTheory("javac"), InlineData("0.5"), InlineData("0.7")]
    public void One_call_registers_the_tree_that_the_test_suite_expects_and_arguments_arrive_typed(string version)
    {
        using var project = new TestProject(
            """
            java: { package: p, tests: true }
            commands:
              paint:
                open: true
                args:
                  color: { type: color, default: "#0000FF" }
                  coats: { type: integer, default: 2 }
                  order: { choices: [name, last-used], optional: true }
                variants: { wall: { args: { side: string } } }
                subcommands: { tools: { subcommands: { wash: null } } }
            """
        ).Build("--strict", "--target", version);

        var printed = JavaProject.Run(
            project,
            """
            Commands.register(plugin, new Commands.Handlers() {
                public PaintCommandBase paint() {
                    return new PaintCommandBase() { protected void run(CommandContext context, Args args) { System.out.println(args); } };
                }
                public PaintWallCommandBase paintWall() {
                    return new PaintWallCommandBase() { protected void run(CommandContext context, Args args) {} };
                }
                public PaintToolsWashCommandBase paintToolsWash() {
                    return new PaintToolsWashCommandBase() { protected void run(CommandContext context) {} };
                }
            });
            CommandManager.get().standInCall("paint", Map.of());
            CommandManager.get().standInCall("paint", Map.of("color", "#000001", "coats", "5", "order", "LAST-used"));
            PackTests tests = new PackTests();
            tests.commandPaint();
            tests.commandPaintWall();
            tests.commandPaintToolsWash();
            CommandManager.get().getCommandRegistration().get("paint").getSubCommands().get("tools").requirePermission("other");
            try { tests.commandPaintTools(); } catch (AssertionError failure) { System.out.println(failure.getMessage()); }
            """,
            version
        );

        Assert.Equal(
            """
            Args[color=-16776961, coats=2, order=null]
            Args[color=-16777215, coats=5, order=last-used]
            The command needs other, not test.test.command.paint.tools

            """,
            printed
        );
    }
}
