using AssetGen.Game;

namespace AssetGen.Tests.Checks;

public sealed class AssetChecksTests
{
    [Theory]
    [InlineData("'MaxStak': 5", "warning AG3210", "Did you mean 'MaxStack'?")]
    [InlineData("'maxStack': 5", "warning AG3210", "Did you mean 'MaxStack'?")]
    [InlineData("'BlockType': { 'DrawTyp': 'Cube' }", "warning AG3210", "'DrawType'")]
    [InlineData("'Recipe': { 'Input': [{ 'Item': 'Ore_Iron' }] }", "warning AG3210", "no key 'Item'")]
    [InlineData("'Armor': { 'ArmourSlot': 'Head', 'NewInNextVersion': 1 }", "warning AG3210", "'ArmorSlot'")]
    [InlineData("'MaxStack': 1, 'MaxStack': 2", "warning AG3215", "twice")]
    [InlineData("'MaxStack': 0", "error AG3212", "at least 1")]
    [InlineData("'MaxStack': '5'", "error AG3211", "a whole number")]
    [InlineData("'MaxStack': 5.0", "error AG3211", "no decimal point")]
    [InlineData("'Categories': 'Items'", "error AG3211", "a list")]
    [InlineData("'Light': { 'Color': 'red' }", "error AG3211", "a colour")]
    [InlineData("'BlockType': { 'Opacity': 'Clear' }", "error AG3213", "Solid, Semitransparent")]
    [InlineData(
        "'BlockType': { 'State': { 'Definitions': { 'On': { 'MaxSupportDistance': 15 } } } }",
        "error AG3212",
        "from 0 to 14"
    )]
    [InlineData("'BlockType': { 'DrawType': 'Model' }", "warning AG3216", "CustomModel")]
    [InlineData("'BlockType': { 'Gathering': { 'Breaking': { 'GatherType': 'Rock' } } }", "warning AG3227", "'Rocks'")]
    [InlineData(
        "'BlockType': { 'Bench': { 'Type': 'Crafting', 'Id': 'B' }, 'BlockEntity': { 'Components': { 'BenchBlock': {} } } }",
        "error AG3214",
        "'Categories'"
    )]
    [InlineData("'Particles': [{}]", "error AG3214", "'SystemId'")]
    [InlineData("'Icon': 'Icons/Thing.png'", "error AG3224", "Icons/ItemsGenerated/")]
    [InlineData("'Texture': 'Common/Items/Thing.png'", "error AG3224", "Leave out 'Common/'")]
    [InlineData("'Model': 'Items/Thing.bbmodel'", "error AG3224", ".blockymodel")]
    [InlineData("'Parent': 'Thing'", "error AG3204", "super")]
    [InlineData("'Parent': 7", "error AG3211", "a string")]
    public void An_item_is_held_to_the_games_rules(string members, string expected, string says)
    {
        using var pack = new TestPack().Item("Thing", members);

        pack.Only(expected, says);
    }

    [Theory]
    [InlineData("Audio/SoundEvents/SFX_A", "'Volume': 11", "error AG3212", "from -100 to 10")]
    [InlineData("Audio/SoundEvents/SFX_A", "'Layers': [{ 'Files': [] }]", "error AG3212", "at least 1 entry")]
    [InlineData("Drops/D", "'Container': { 'Type': 'Singel' }", "error AG3213", "'Single'")]
    [InlineData(
        "Drops/D",
        "'Container': { 'Type': 'Choice', 'Containers': [{ 'Type': 'Single' }] }",
        "error AG3214",
        "'Item'"
    )]
    [InlineData(
        "Drops/D",
        "'Container': { 'Type': 'Single', 'Item': { 'QuantityMin': 3, 'QuantityMax': 2 } }",
        "warning AG3216",
        "QuantityMin"
    )]
    [InlineData("Entity/Effects/E", "'OverlapBehavior': 'Stack'", "error AG3213", "Extend")]
    [InlineData(
        "Entity/UI/T",
        "'Type': 'CombatText', 'RandomPositionOffsetRange': {}, 'AnimationEvents': [{ 'Type': 'Scale', 'EndScale': 1.5 }]",
        "error AG3212",
        "from 0 to 1"
    )]
    [InlineData("Particles/P.particlespawner", "'Shape': 'Sphere'", "error AG3214", "'Particle'")]
    [InlineData(
        "Particles/P.particlespawner",
        "'Particle': { 'Texture': 'Particles/A.png', 'Animation': { '101': {} } }",
        "error AG3212",
        "0 to 100"
    )]
    [InlineData("BarterShops/S", "'RefreshInterval': { 'Days': 0 }", "error AG3212", "at least 1")]
    [InlineData(
        "WorldGen/Modifier/M",
        "'Operations': [{ 'Type': 'Add', 'Content': { 'Type': 'CavePrefab', 'Iterations': { 'Min': 9, 'Max': 1 } } }]",
        "warning AG3216",
        "Iterations"
    )]
    [InlineData("Item/ResourceTypes/R", "'Icon': 'Icons/Items/R.png'", "error AG3224", "Icons/ResourceTypes/")]
    [InlineData("Item/Items/tin_bar", "'TranslationProperties': { 'Name': 'Tin' }", "warning AG3202", "'Tin_Bar'")]
    public void Other_types_are_held_to_theirs(string path, string members, string expected, string says)
    {
        using var pack = new TestPack().Asset(path, members);

        pack.Only(expected, says);
    }

    [Fact]
    public void What_real_packs_do_passes()
    {
        using var pack = new TestPack()
            .Item(
                "Thing",
                "'$Comment': 'x', 'Quality': null, 'Categories': ['Items'], 'BlockType': { 'CustomModelScale': 'NaN' }"
            )
            .File(
                "Server/NPC/Roles/role.json",
                "// Roles have a lenient reader.\n{ \"Type\": \"Variant\", \"Reference\": \"Sheep\" }"
            )
            .File("Server/Item/Items/notes.txt", "")
            .File("Server/Languages/fallback.lang", "de-AT = de-DE")
            .File("Common/Items/Thing.bbmodel", "")
            .File("Common/Items/Sketch.png", "not a picture")
            .Json("Server/Config/DamageNumberConfig.json", "")
            .Json("Manifests/commands.json", "")
            .Json("tags/items/logs.json", "");

        Assert.Empty(pack.Check());
    }

    [Theory]
    [InlineData("{ \"MaxStack\": 1, }", "comma")]
    [InlineData("\uFEFF{}", "byte-order mark")]
    [InlineData("{ // note\n}", "$Comment")]
    public void Json_that_the_game_refuses_is_an_error_in_every_asset_folder(string text, string says)
    {
        using var pack = new TestPack().File("Server/Weathers/Rain.json", text);

        pack.Only("error AG3001", says);
    }

    [Theory]
    [InlineData("Server/Recipe/A.json", "does not load 'Server/Recipe/A.json'")]
    [InlineData("Server/Item/A.json", "folder of its type")]
    [InlineData("Server/Item/Item/A.json", "Move it to Server/Item/Items/")]
    [InlineData("server/item/items/sub/A.json", "Move it to Server/Item/Items/")]
    [InlineData("Item/Items/A.json", "Move it to Server/Item/Items/")]
    [InlineData("Server/Item/Items/A.json.txt", "must end in .json")]
    [InlineData("Server/Particles/A.json", ".particlesystem")]
    [InlineData("Server/Languages/server.lang", "<locale>")]
    [InlineData("Icons/ItemsGenerated/A.png", "under Common/")]
    public void A_file_that_the_game_passes_over_warns(string path, string says)
    {
        using var pack = new TestPack().Json(path, "");

        pack.Only("warning AG3020", says);
    }

    [Fact]
    public void A_plugin_may_have_folders_of_its_own_but_not_for_items()
    {
        using var pack = new TestPack(TestPack.SoundManifest + ", 'Main': 'a.B', 'IncludesAssetPack': true")
            .Asset("Spells/Fire", "")
            .File("messages/en.lang", "a = b")
            .Asset("Charms/Frost", "'TranslationProperties': {}")
            .Asset("Things/Wand", "'PlayerAnimationsId': 'Item'");

        pack.Only("warning AG3020", "'Server/Things/Wand.json'");
    }

    [Theory]
    [InlineData("'Type': 'ReelIn'")]
    [InlineData("'Parent': 'Bow_Charge'")]
    public void An_interaction_of_an_unknown_form_may_have_the_keys_of_any_known_one(string form)
    {
        using var pack = new TestPack(TestPack.SoundManifest + ", 'Main': 'a.B', 'IncludesAssetPack': true")
            .Asset("Item/Interactions/Charge", form + ", 'Next': { '0': 'Cast', '2.0': 'Cast' }")
            .Asset("Item/Interactions/Chain", form + ", 'Next': ['Cast', 'Cast']")
            .Asset("Item/Interactions/Cast", form + ", 'Next': { 'Type': 'Simple', 'RunTime': 'long' }");

        Assert.Contains("'RunTime' must be", Assert.Single(pack.Check()).Message);
    }

    [Fact]
    public void An_id_is_one_whatever_its_subfolder_and_case()
    {
        using var pack = new TestPack()
            .Item("A/Thing")
            .Item("B/THING", "'MaxStack': 1")
            .Asset("Item/ResourceTypes/Thing", "");

        pack.Only("warning AG3201", "Server/Item/Items/A/Thing.json");
        Assert.Empty(pack.Item("B/THING").Check());
        Assert.Contains(pack.All(), found => found is { Code: "AG3207", Severity: "info" });
    }

    [Fact]
    public void The_deepest_json_is_checked_on_a_small_stack()
    {
        var chain = string.Concat(Enumerable.Repeat("'Type': 'Simple', 'Next': { ", 590)) + new string('}', 590);
        using var pack = new TestPack().Asset("Item/Interactions/Long", "'Failed': 5, " + chain);
        Finding[] findings = [];
        var thread = new Thread(() => findings = pack.Check(), maxStackSize: 1 << 20);

        thread.Start();
        thread.Join();

        Assert.Equal("AG3211", Assert.Single(findings).Code);
    }

    [Fact]
    public void A_cycle_of_parents_is_reported_once()
    {
        using var pack = new TestPack()
            .Item("A", "'Parent': 'B'")
            .Item("B", "'Parent': 'C'")
            .Item("C", "'Parent': 'b'");

        pack.Only("error AG3204", "B > C > B");
    }

    [Fact]
    public void A_child_has_its_parents_model_until_it_clears_it()
    {
        using var pack = new TestPack()
            .Item("Base", "'BlockType': { 'CustomModel': 'Blocks/A.blockymodel' }")
            .Item("Kept", "'Parent': 'Base', 'BlockType': { 'DrawType': 'Model' }")
            .Item("Unknown", "'Parent': 'Of_The_Game', 'BlockType': { 'DrawType': 'Model' }")
            .Item("Cleared", "'Parent': 'Kept', 'BlockType': { 'DrawType': 'Model', 'CustomModel': null }");

        Assert.Equal("Server/Item/Items/Cleared.json", pack.Only("warning AG3216", "CustomModel").File);
    }

    [Theory]
    [InlineData("'Armor': { 'ArmorSlot': 'Legs' }", "'Armor': { 'BaseDamageResistance': 1 }", "'ArmorSlot'")]
    [InlineData(
        "'BlockType': { 'Gathering': { 'Breaking': { 'GatherType': 'Rocks' } } }",
        "'BlockType': { 'Gathering': { 'Breaking': { 'Quality': 2 } } }",
        "'GatherType'"
    )]
    public void An_object_that_is_not_merged_must_be_written_whole(string parent, string child, string says)
    {
        using var pack = new TestPack().Item("Base", parent).Item("Child", "'Parent': 'Base', " + child);

        pack.Only("warning AG3206", says);
    }

    [Fact]
    public void A_child_that_inherits_a_name_never_shows_its_own()
    {
        using var pack = new TestPack()
            .Item("Base")
            .Asset("Item/Items/Child", "'Parent': 'Base'")
            .File(TestPack.English, "items.Child.name = Child");

        pack.Only("warning AG3205", "takes the name of 'Base'");
    }

    [Fact]
    public void A_tab_of_the_packs_own_section_must_exist()
    {
        using var pack = new TestPack()
            .Asset("Item/Category/CreativeLibrary/Acme", "'Children': [{ 'Id': 'Ores' }]")
            .Item("Thing", "'Categories': ['Acme.Ores', 'Acme.Ore', 'Blocks.Ores']");

        pack.Only("warning AG3226", "Did you mean 'Acme.Ores'?");
    }

    [Fact]
    public void A_fault_that_six_blocks_share_is_reported_once_at_its_definition()
    {
        using var project = new TestProject(
            "oreBlocks:\n  Tin:\n    color: '#CCC9C6'\n    drops: Ore_Iron\n    set: { MaxStack: 0 }"
        );

        Assert.Equal(("AG3212", 5), (project.Error().Code, project.Error().Line));
    }

    [Fact]
    public void A_project_sets_the_severity_of_a_check()
    {
        using var project = new TestProject(
            "diagnostics: { AG3210: error }\njson: { Server/Item/Items/A: { MaxStak: 1 } }"
        );

        Assert.Equal("AG3210", project.Error().Code);
    }
}
