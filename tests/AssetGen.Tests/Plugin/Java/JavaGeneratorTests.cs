using AssetGen.Game;

namespace AssetGen.Tests.Plugin.Java;

public sealed class JavaGeneratorTests
{
    [Fact]
    public void No_Java_is_written_without_a_package()
    {
        using var project = new TestProject("commands: { ping: Answer }").Build("--strict");

        Assert.False(project.Has("generated/java"));
    }

    [Fact]
    public void A_project_replaces_a_template()
    {
        using var project = new TestProject("java: a.b\ncommands: { ping: 'Say \"pong\"' }");
        project.Write("templates/java/Command.java.scriban", "{{ package }} {{ className }} {{ description | quote }}");

        Assert.Equal(
            """a.b PingCommandBase "Say \"pong\"" """.Trim(),
            project.Build("--strict").Read("generated/java/a/b/PingCommandBase.java")
        );
    }

    [Fact]
    public void A_fault_in_a_replaced_template_is_reported_once_at_its_line()
    {
        using var project = new TestProject("java: a.b\ncommands: { ping: null, pong: null }");
        project.Write("templates/java/Command.java.scriban", "class X {\n{{ nothing }}");

        Assert.Equal("templates/java/Command.java.scriban(2,4)", project.Error().Place);
    }

    [Fact]
    public void Ids_that_would_share_a_constant_both_lose_the_plain_name()
    {
        using var project = new TestProject("java: p\nlang: { en-US: { a.b_c: one, a_b.c: two, d: three } }").Build();

        var texts = project.Read("generated/java/p/Texts.java");

        Assert.Contains("String D = \"server.d\";", texts);
        Assert.DoesNotContain("A_B_C =", texts);
        Assert.Equal(2, texts.Split("String A_B_C_").Length - 1);
    }

    [Theory]
    [InlineData(
        "{ event: PlayerConnectEvent, priority: LAST }",
        "register(EventPriority.LAST, PlayerConnectEvent.class"
    )]
    [InlineData("{ event: PlayerReadyEvent, priority: -5000 }", "registerGlobal((short) -5000, PlayerReadyEvent.class")]
    [InlineData(
        "{ event: PlayerChatEvent, async: true }",
        "registerAsyncGlobal(EventPriority.NORMAL, PlayerChatEvent.class"
    )]
    [InlineData("UseBlockEvent.Pre", "new EntityEventSystem<EntityStore, UseBlockEvent.Pre>")]
    public void A_listener_is_registered_where_its_event_is_sent(string listener, string expected)
    {
        using var project = new TestProject($"java: p\nlisteners: {{ hear: {listener} }}").Build("--strict");

        Assert.Contains(expected, project.Read("generated/java/p/ListenersBase.java"));
    }

    [Theory]
    [InlineData("", ">=4.260326.2")]
    [InlineData("manifest: { dependencies: { 'Frotty27:NameplateBuilder': '>=5.0.0' } }", ">=5.0.0")]
    public void Nameplates_add_their_mod_to_the_manifest(string manifest, string range)
    {
        using var project = new TestProject($"java: p\nnameplates: {{ bounty: Bounty }}\n{manifest}").Build("--strict");

        Assert.Equal(range, (string?)project.Json("dist/manifest.json")["Dependencies"]!["Frotty27:NameplateBuilder"]);
    }

    [Theory]
    [InlineData("java: com.new.x", "AG5019", "cannot be a Java package")]
    [InlineData("java: ../../x", "AG5019", "cannot be a Java package")]
    [InlineData("java: p\nlisteners: { a: PlayerRedyEvent }", "AG5021", "Did you mean 'PlayerReadyEvent'?")]
    [InlineData("java: p\nlisteners: { a: UseBlockEvent }", "AG5021", "UseBlockEvent.Pre")]
    [InlineData("java: p\nlisteners: { a: 'a.B; int x' }", "AG5019", "cannot be a Java class")]
    [InlineData("java: p\nlisteners: { a: { event: BootEvent, priority: 32768 } }", "AG1005", "-32768 to 32767")]
    [InlineData("java: p\nlisteners: { a: { event: BootEvent, async: true } }", "AG5006", "not an asynchronous event")]
    [InlineData("java: p\nlisteners: { a: { event: BreakBlockEvent, priority: first } }", "AG5017", "no priority")]
    [InlineData("java: p\nlisteners: { a: { event: BootEvent, set: { A: 1 } } }", "AG5017", "'set' does nothing")]
    [InlineData("listeners: { a: BootEvent }", "AG5017", "Add java:")]
    public void A_fault_is_reported_with_its_cure(string yaml, string code, string words)
    {
        using var project = new TestProject(yaml);

        var finding = Assert.Single(project.Findings());

        Assert.Equal(code, finding.Code);
        Assert.Contains(words, $"{finding.Message} {finding.Hint}");
    }
}
