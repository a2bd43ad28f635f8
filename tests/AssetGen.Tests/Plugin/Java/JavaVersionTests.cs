namespace AssetGen.Tests.Plugin.Java;

/// <summary>What differs in the Java for 0.5, 0.6 and 0.7.</summary>
public sealed class JavaVersionTests
{
    private const string Open = "java: p\ncommands: { ping: { open: true } }";
    private const string Listeners = "generated/java/p/ListenersBase.java";

    [NeedsProgramTheory("javac")]
    [InlineData(Open, "0.5", "0.6", "does not override")]
    [InlineData(Open, "0.6", "0.5", "requireNoPermission")]
    [InlineData("java: p\nlisteners: { a: RespawnEvent }", "0.6", "0.5", "RespawnEvent")]
    [InlineData("java: p\nlisteners: { a: { event: PlayerConnectEvent, async: true } }", "0.7", "0.6", "registerAsync")]
    public void Java_for_one_version_fails_against_another_where_they_differ(
        string yaml,
        string target,
        string other,
        string complaint
    )
    {
        using var project = new TestProject(yaml).Build("--strict", "--target", target);

        var outcome = JavaProject.Compile(project, other);

        Assert.NotEqual(0, outcome.ExitCode);
        Assert.Contains(complaint, outcome.Error);
    }

    [Theory]
    [InlineData("0.5", "protected final boolean canGeneratePermission() {", "requireNoPermission")]
    [InlineData("0.6", "        requireNoPermission();\n    }", "canGeneratePermission")]
    [InlineData("0.7", "        requireNoPermission();\n    }", "canGeneratePermission")]
    public void A_command_is_opened_as_the_target_does_it(string target, string written, string absent)
    {
        using var project = new TestProject(Open).Build("--strict", "--target", target);

        var java = project.Read("generated/java/p/PingCommandBase.java");

        Assert.Contains(written, java);
        Assert.DoesNotContain(absent, java);
    }

    [Theory]
    [InlineData("0.5", "hytale.command.test.test.command.heal.other")]
    [InlineData("0.7", "test.test.command.heal.other")]
    public void The_constant_for_another_player_has_one_name_in_every_version(string target, string node)
    {
        using var project = new TestProject("java: p\ncommands: { heal: { sender: targetPlayer } }");

        Assert.Contains(
            $"COMMAND_HEAL_OTHER = \"{node}\";",
            project.Build("--strict", "--target", target).Read("generated/java/p/Permissions.java")
        );
    }

    [Theory]
    [InlineData("SwitchActiveSlotEvent")]
    [InlineData("com.hypixel.hytale.server.core.event.events.ecs.SwitchActiveSlotEvent")]
    public void The_former_name_of_an_event_gives_the_same_Java(string former)
    {
        using var present = new TestProject("java: p\nlisteners: { a: InventoryActiveSlotRequestEvent }").Build();
        using var project = new TestProject($"java: p\nlisteners: {{ a: {former} }}");

        var info = Assert.Single(project.Run("build", "--strict", "--format", "json").Findings);

        Assert.Equal(
            ("info AG5023", "Write InventoryActiveSlotRequestEvent."),
            ($"{info.Severity} {info.Code}", info.Hint)
        );
        Assert.Equal(present.Read(Listeners), project.Read(Listeners));
    }

    [Theory]
    [InlineData("PlayerConnectEvent", "register(EventPriority.NORMAL, PlayerConnectEvent.class")]
    [InlineData("{ event: PlayerConnectEvent, async: true }", "registerAsync(EventPriority.NORMAL, PlayerConnectEvent")]
    [InlineData("{ event: DrainPlayerFromWorldEvent, async: true }", "registerAsyncGlobal(EventPriority.NORMAL, Drain")]
    public void Events_that_became_asynchronous_take_both_kinds_of_listener(string listener, string expected)
    {
        using var project = new TestProject($"java: p\nlisteners: {{ a: {listener} }}");

        Assert.Contains(expected, project.Build("--strict", "--target", "0.7").Read(Listeners));
    }

    [Theory]
    [InlineData("RespawnEvent", "0.5", "AG5021", "target 0.6")]
    [InlineData("com.hypixel.hytale.server.core.event.events.ecs.RespawnEvent", "0.5", "AG5021", "target 0.6")]
    [InlineData("{ event: PlayerConnectEvent, async: true }", "0.6", "AG5006", "target 0.7")]
    public void What_the_target_lacks_is_refused_with_the_version_that_has_it(
        string listener,
        string target,
        string code,
        string cure
    )
    {
        using var project = new TestProject($"java: p\nlisteners: {{ a: {listener} }}");

        var error = project.Error("--target", target);

        Assert.Equal((code, 2), (error.Code, error.Line));
        Assert.Contains(cure, error.Hint);
    }

    [Theory]
    [InlineData("0.5", "")]
    [InlineData("0.7", "AG5024 templates/java/Command.java.scriban")]
    public void A_template_that_opens_commands_for_another_version_is_reported_once(string target, string findings)
    {
        using var project = new TestProject("java: p\ncommands: { a: { open: true }, b: { open: true } }");
        project.Write("templates/java/Command.java.scriban", "{{ if !node }}boolean canGeneratePermission(){{ end }}");

        Assert.Equal(
            findings,
            string.Concat(project.Findings("--target", target).Select(found => $"{found.Code} {found.File}"))
        );
    }
}
