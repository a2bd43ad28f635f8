namespace AssetGen.Tests.Checks.Npcs;

public sealed class RoleStateTests
{
    private const string Body =
        "'Appearance': 'Sheep', 'MaxHealth': 20, 'NameTranslationKey': 'A sheep', 'MotionControllerList': [{ 'Type': 'Walk' }]";
    private const string NeedsMod = TestPack.SoundManifest + ", 'Dependencies': { 'Acme:Taming': '*' }";

    [Theory]
    [InlineData(".Calm", "Idle", "'.Calm' has a sensor")]
    [InlineData("Idle", "Idle.Calm", "'Idle.Calm' is set")]
    [InlineData("Idle", ".Calm", "'.Calm' is set")]
    public void A_sub_state_is_both_set_and_sensed(string sensed, string set, string says)
    {
        using var pack = WithRole($"{Senses(sensed)}, {Sets(set)}");

        pack.Only("error AG3604", says);
    }

    [Theory]
    [InlineData(".Calm", "Idle.Calm", "")]
    [InlineData("Idle.Calm", ".Calm", "")]
    [InlineData(".Default", "Idle", "")]
    [InlineData(".Calm", "Idle", "'DefaultSubState': 'Calm', ")]
    [InlineData("start", "Idle", "")]
    [InlineData(".Calm", ".Calm", "'BusyStates': ['Idle', 'Idle.Calm'], ")]
    public void States_that_the_server_pairs_are_accepted(string sensed, string set, string members)
    {
        using var pack = WithRole($"{Senses(sensed)}, {Sets(set)}", members);

        Assert.Empty(pack.Check());
    }

    [Theory]
    [InlineData("Trading")]
    [InlineData("Idle.Trading")]
    public void A_busy_state_is_one_of_the_roles(string state)
    {
        using var pack = WithRole(Sets("Idle"), $"'BusyStates': ['{state}'], ");

        pack.Only("error AG3604", $"'BusyStates' names the state '{state}'");
    }

    [Fact]
    public void Beside_a_plugin_a_sensor_without_a_setter_is_a_warning()
    {
        using var pack = WithRole(
            $"{Senses("Follow")}, {{ 'Actions': [{{ 'Type': 'AcmeTame' }}] }}",
            manifest: NeedsMod
        );

        pack.Only("warning AG3216", "'Follow' has a sensor");
    }

    [Fact]
    public void A_plugins_action_that_names_a_state_may_set_it()
    {
        using var pack = WithRole(
            $"{Senses("Follow")}, {{ 'Actions': [{{ 'Type': 'AcmeTame', 'Then': 'Follow' }}] }}",
            manifest: NeedsMod
        );

        Assert.Empty(pack.Check());
    }

    [Theory]
    [InlineData("'Done'", "{ 'Type': 'State', 'State': '.Wait' }", "'Done' is imported")]
    [InlineData("", "{ 'Type': 'ParentState', 'State': 'Done' }", "does not import it")]
    [InlineData("", "{ 'Type': 'State', 'State': '.Run' }", "'Run' is set")]
    [InlineData("'Done'", "{ 'Type': 'ParentState', 'State': 'Done' }", null)]
    public void A_component_pairs_its_own_and_its_imported_states(string imports, string action, string? says)
    {
        using var pack = new TestPack().Asset(
            "NPC/Roles/Waiting",
            $$"""
            'Type': 'Component', 'Class': 'Instruction', 'DefaultState': '.Wait', 'Parameters': { '_ImportStates': [{{imports}}] },
            'Content': { 'Sensor': { 'Type': 'State', 'State': '.Wait' }, 'Actions': [{{action}}] }
            """
        );

        if (says is null)
        {
            Assert.Empty(pack.Check());
        }
        else
        {
            pack.Only("error AG3604", says);
        }
    }

    private static string Senses(string state) => $"{{ 'Sensor': {{ 'Type': 'State', 'State': '{state}' }} }}";

    private static string Sets(string state) => $"{{ 'Actions': [{{ 'Type': 'State', 'State': '{state}' }}] }}";

    private static TestPack WithRole(string inIdle, string members = "", string manifest = TestPack.SoundManifest) =>
        new TestPack(manifest).Asset(
            "NPC/Roles/Grazer",
            $$"""
            'Type': 'Generic', 'StartState': 'Idle', {{members}}{{Body}},
            'Instructions': [{ 'Sensor': { 'Type': 'State', 'State': 'Idle' }, 'Instructions': [{{inIdle}}] }]
            """
        );
}
