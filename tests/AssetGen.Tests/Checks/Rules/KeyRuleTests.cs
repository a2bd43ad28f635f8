namespace AssetGen.Tests.Checks.Rules;

public sealed class KeyRuleTests
{
    private const string Step = "Item/Interactions/Step";
    private const string Biome = "HytaleGenerator/Biomes/Plain";
    private const string Prop = "'Props': [{ 'Assignments': { 'Type': 'Constant', 'Prop': { ";
    private const string Frame = "'Type': 'Simple', 'Camera': { 'FirstPerson': [{ 'Time': 2 }, { 'Time': ";

    [Theory]
    [InlineData(Step, "'Type': 'Simple', 'RunTime': null", "error AG3609", "'RunTime' cannot be null")]
    [InlineData(Step, "'Type': 'Simple', 'Rules': null", "warning AG3610", "'Rules' cannot be null")]
    [InlineData(Step, "'Type': 'Serial', 'Interactions': [null]", "error AG3609", "an entry of 'Interactions'")]
    [InlineData(Step, "'Type': 'Serial'", "error AG3214", "needs 'Interactions'")]
    [InlineData(Step, "'Type': 'ChangeStat', 'StatModifiers': {}", "error AG3212", "cannot be empty")]
    [InlineData(Step, Frame + "2 }] }", "error AG3212", "a greater 'Time'")]
    [InlineData(Step, "'Type': 'Repeat', 'Repeat': 0, 'ForkInteractions': 'Jump'", "warning AG3610", "or -1")]
    [InlineData("Item/RootInteractions/Idle", "", "warning AG3216", "without 'Interactions'")]
    [InlineData("NPC/Flocks/Herd", "'Size': [1, 2], 'BlockedRoles': ['Cow', 'Cow']", "error AG3608", "'Cow' twice")]
    [InlineData("NPC/Reputation/Ranks/Even", "'MinValue': 5, 'MaxValue': 5", "error AG3229", "not less than")]
    [InlineData("Environments/Bog", "'WeatherForecasts': { '0': [] }", "error AG3214", "no entry for 1, 2")]
    [InlineData("Models/Flat", "'HitBox': { 'Max': { 'X': 1, 'Y': 0, 'Z': 1 } }", "error AG3212", "no size along Y")]
    [InlineData(
        "HytaleGenerator/Density/Slope",
        "'Type': 'Gradient', 'Axis': { 'X': 0, 'Y': 0, 'Z': 0 }",
        "warning AG3610",
        "cannot be 0"
    )]
    [InlineData(
        "HytaleGenerator/Density/Slab",
        "'Type': 'Cuboid', 'Scale': { 'X': 1, 'Y': 0, 'Z': 1 }",
        "warning AG3610",
        "0 along Y"
    )]
    [InlineData(
        Biome,
        Prop + "'Type': 'Density', 'Range': { 'X': 1, 'Y': -1, 'Z': 1 } } } }]",
        "warning AG3610",
        "less than 0"
    )]
    [InlineData(
        Biome,
        Prop + "'Type': 'Box', 'Scanner': { 'Type': 'ColumnRandom', 'Strategy': 'Dart' } } } }]",
        "warning AG3610",
        "cannot be 'Dart'"
    )]
    [InlineData(
        Biome,
        Prop + "'Type': 'Column', 'Directionality': { 'Type': 'Static', 'Rotation': 45 } } } }]",
        "warning AG3610",
        "cannot be '45'"
    )]
    public void An_asset_is_held_to_the_rules_of_its_keys(string path, string members, string expected, string says)
    {
        using var pack = new TestPack().Asset(path, members);

        pack.Only(expected, says);
    }

    [Theory]
    [InlineData(Step, "'Type': 'Simple', 'Next': null, 'Effects': null")]
    [InlineData(Step, "'Parent': 'Other', 'Type': 'Serial'")]
    [InlineData(Step, "'Type': 'Serial', 'Interactions': []")]
    [InlineData(Step, "'Type': 'Repeat', 'Repeat': -1, 'ForkInteractions': 'Jump'")]
    [InlineData(Step, Frame + "3 }] }")]
    [InlineData("Item/RootInteractions/Idle", "'Parent': 'Other'")]
    [InlineData(Biome, Prop + "'Type': 'Column', 'Directionality': { 'Type': 'Static', 'Rotation': 270 } } } }]")]
    public void What_a_default_or_a_parent_settles_is_no_fault(string path, string members)
    {
        using var pack = new TestPack().Asset(path, members);

        Assert.Empty(pack.Check());
    }

    [Theory]
    [InlineData("'BlockType': { 'State': null }", "error AG3609")]
    [InlineData("'BlockType': { 'Support': { 'Down': [null] } }", "warning AG3610")]
    [InlineData("'Consumable': null", "error AG3609")]
    [InlineData("'Interactions': null", "warning AG3610")]
    public void A_null_does_not_clear_every_key_of_a_parent(string members, string expected)
    {
        using var pack = new TestPack().Item("Child", "'Parent': 'Other', " + members);

        pack.Only(expected, "cannot be null");
    }

    [Fact]
    public void A_teleport_needs_its_instance_where_the_whole_game_is_known()
    {
        using var pack = new TestPack()
            .Asset(Step, "'Type': 'TeleportInstance', 'InstanceName': 'Caves'")
            .Beside("game/manifest.json", TestPack.SoundManifest)
            .Beside("game/Server/Instances/Temple/instance.bson");

        Assert.Empty(pack.Check());
        pack.Only("warning AG3610", "Server/Instances/Caves/instance.bson", "--game", "game");
        Assert.Empty(pack.Beside("game/Server/Instances/Caves/instance.bson").Check("--game", "game"));
    }

    [Fact]
    public void A_crop_starts_in_one_of_its_own_stage_sets()
    {
        using var pack = new TestPack().Item("Crop", "'BlockType': { 'Farming': { 'Stages': { 'Wild': [] } } }");

        Assert.Contains(pack.Check(), found =>
            found.Message.Contains("'Default' by default", StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData("SFX_Drag_Items_Gems", "error AG3403")]
    [InlineData("SFX_Bow_Draw_Local", "warning AG3610")]
    public void The_stereo_sounds_of_the_game_are_known_from_an_index(string sound, string expected)
    {
        using var pack = new TestPack().Asset(
            Step,
            $"'Type': 'Simple', 'Effects': {{ 'WorldSoundEventId': '{sound}' }}"
        );
        pack.Home.Write("game.index", $"Server/Audio/SoundEvents/{sound}.json");

        pack.Only(expected, "stereo");
    }

    [Theory]
    [InlineData(1, 0)]
    [InlineData(2, 1)]
    public void The_files_of_the_game_outrank_what_is_known_of_its_sounds(byte channels, int errors)
    {
        using var pack = new TestPack()
            .Asset(Step, "'Type': 'Simple', 'Effects': { 'WorldSoundEventId': 'SFX_Drop_Coin' }")
            .Beside("game/Server/Audio/SoundEvents/SFX_Drop_Coin.json", "'Layers': [{ 'Files': ['Sounds/Coin.ogg'] }]");
        pack.Home.Write("game/Common/Sounds/Coin.ogg", TestPack.Ogg(channels));

        Assert.Equal(Enumerable.Repeat("AG3403", errors), pack.Check("--game", "game").Select(found => found.Code));
    }

    [Theory]
    [InlineData("Audio/ItemSounds/Coins", "'SoundEvents': { 'Drop': 'SFX_Coin' }")]
    [InlineData("Audio/AmbienceFX/Vault", "'AmbientBed': { 'Track': 'Sounds/Coin.ogg' }")]
    public void Some_keys_take_only_a_stereo_sound(string path, string members)
    {
        using var pack = new TestPack()
            .Asset(path, members)
            .Asset("Audio/SoundEvents/SFX_Coin", "'Layers': [{ 'Files': ['Sounds/Coin.ogg'] }]");

        pack.File("Common/Sounds/Coin.ogg", TestPack.Ogg(1)).Only("error AG3403", "stereo");
        Assert.Empty(pack.File("Common/Sounds/Coin.ogg", TestPack.Ogg(2)).Check());
    }
}
