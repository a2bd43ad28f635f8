using AssetGen.Game;

namespace AssetGen.Tests.Checks;

public sealed class ManifestChecksTests
{
    private const string Named = "'Group': 'Acme', 'Name': 'Pack', 'Version': '1.0.0'";
    private const string Plugin = TestPack.SoundManifest + ", 'Main': 'acme.Plugin'";

    [Theory]
    [InlineData(Named + ", 'ServerVersion': '0.5.9'", "error AG3011", "^0.5.9")]
    [InlineData(Named + ", 'ServerVersion': '>= 0.5.0'", "error AG3011", "a space follows")]
    [InlineData(Named, "warning AG3012", "no 'ServerVersion'")]
    [InlineData(Named + ", 'ServerVersion': '2026.02.19-1a311a592'", "warning AG3013", "range")]
    [InlineData(TestPack.SoundManifest + ", 'Dependencies': { 'Hytale:NPC': '1.2.3' }", "error AG3011", "=1.2.3")]
    [InlineData(TestPack.SoundManifest + ", 'LoadBefore': { 'Other': '*' }", "error AG3011", "Group:Name")]
    [InlineData(TestPack.SoundManifest + ", 'Dependencies': []", "error AG3211", "an object")]
    [InlineData(TestPack.SoundManifest + ", 'Authors': ['Ann']", "error AG3211", "an object")]
    [InlineData(TestPack.SoundManifest + ", 'IncludesAssetPack': 'true'", "error AG3211", "true or false")]
    [InlineData(TestPack.SoundManifest + ", 'Dependancies': {}", "warning AG3210", "'Dependencies'")]
    [InlineData("'Group': 'A', 'Name': 'B', 'Version': 'one', 'ServerVersion': '*'", "error AG3011", "not a version")]
    [InlineData("'Group': 'A', 'Version': '1.0.0', 'ServerVersion': '*'", "error AG3214", "'Name'")]
    [InlineData("'Name': 'B', 'Version': '1.0.0', 'ServerVersion': '*'", "warning AG3016", "'Group'")]
    public void A_fault_gets_its_own_finding(string manifest, string expected, string says)
    {
        using var pack = new TestPack(manifest);

        Assert.Equal("manifest.json", pack.Only(expected, says).File);
    }

    [Theory]
    [InlineData("*")]
    [InlineData("0.7.0")]
    [InlineData("^ 0.7.7")]
    [InlineData("=0.7.7")]
    [InlineData(">=0.5.0 <0.8.0 || 1.x")]
    [InlineData("0.5.0 - 2.0.0")]
    [InlineData("${version}")]
    public void A_range_that_the_game_or_a_build_tool_reads_passes(string range)
    {
        using var pack = new TestPack($"{Named}, 'ServerVersion': '{range}', 'UpdateChecker': {{}}");

        Assert.Empty(pack.Check());
    }

    [Theory]
    [InlineData("'Dependencies': { 'Acme:Pack': '*' }", "'Name': 'Mod'", "itself")]
    [InlineData(
        "'Dependencies': { 'Acme:Mod': '*' }, 'LoadBefore': { 'Acme:Mod': '*' }",
        "'Name': 'Mod'",
        "load before it"
    )]
    [InlineData(
        "'Dependencies': { 'Acme:Mod': '*' }",
        "'Name': 'Mod', 'Dependencies': { 'Acme:Pack': '*' }",
        "each other"
    )]
    [InlineData("'Dependencies': {}", "'Name': 'Pack'", "another mod has the id")]
    public void Packs_must_have_a_load_order(string own, string other, string says)
    {
        using var pack = new TestPack($"{TestPack.SoundManifest}, {own}").Beside(
            "mod/manifest.json",
            "'Group': 'Acme', " + other
        );

        pack.Only("error AG3019", says, "--with", "mod");
    }

    [Fact]
    public void A_jar_must_say_that_it_includes_its_assets()
    {
        using var pack = new TestPack(Plugin).Item("Thing").File("acme/Plugin.class", "code");

        pack.Only("error AG3014", "IncludesAssetPack", pack.Zip("mod.jar"));
        pack.Only("warning AG3015", "IncludesAssetPack");
        Assert.Empty(pack.Json("manifest.json", Plugin + ", 'IncludesAssetPack': true").Check(pack.Zip("good.jar")));
    }

    [Theory]
    [InlineData("", "no 'Main'")]
    [InlineData(", 'Main': 'old.Plugin'", "Did you mean 'acme.Plugin'?")]
    public void A_jar_must_hold_the_class_that_it_starts(string main, string says)
    {
        using var pack = new TestPack(TestPack.SoundManifest + main).File("acme/Plugin.class", "code");

        pack.Only("error AG3021", says, pack.Zip("mod.jar"));
    }

    [Theory]
    [InlineData("'Main': 'acme.Plugin', 'Dependencies'", "error AG3022")]
    [InlineData("'Dependencies'", "warning AG9503")]
    [InlineData("'OptionalDependencies'", "warning AG3023")]
    public void A_mod_that_is_given_must_be_within_its_range(string list, string expected)
    {
        const string Other = "'Group': 'Other', 'Name': 'Mod', 'Version': ";
        using var pack = new TestPack($"{TestPack.SoundManifest}, {list}: {{ 'Other:Mod': '^2.1.0' }}");

        pack.Beside("mod/manifest.json", Other + "'2.0.9'").Only(expected, "at 2.0.9", "--with", "mod");
        Assert.Empty(pack.Beside("mod/manifest.json", Other + "'2.4.0'").Check("--with", "mod"));
    }

    [Fact]
    public void A_jar_of_code_alone_need_not()
    {
        using var pack = new TestPack(Plugin).File("acme/Plugin.class", "code").File("acme/plugin.class", "code");

        Assert.Empty(pack.Check(pack.Zip("mod.jar")));
    }

    [Fact]
    public void A_placeholder_that_is_left_in_a_jar_warns()
    {
        using var pack = new TestPack(Named + ", 'ServerVersion': '${server}', 'Main': '${main}'");

        pack.Only("warning AG3018", "${server}", pack.Zip("mod.jar"));
    }

    [Fact]
    public void A_pack_needs_a_manifest_of_exactly_that_name()
    {
        using var pack = new TestPack().Item("Thing");
        File.Move(pack.Home.PathOf("pack/manifest.json"), pack.Home.PathOf("pack/manifest.json.txt"));

        pack.Only("error AG3010", "Rename 'manifest.json.txt'");
    }

    [Fact]
    public void A_project_may_leave_its_manifest_to_a_plugin()
    {
        using var project = new TestProject("manifest: false\ngems: { Garnet: { color: '#C21833' } }");

        Assert.Empty(project.Findings());
    }
}
