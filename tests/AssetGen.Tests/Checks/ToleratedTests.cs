using System.Text;

namespace AssetGen.Tests.Checks;

/// <summary>What the server loads although it looks wrong, each beside the fault that must still be reported.</summary>
public sealed class ToleratedTests
{
    private const string Item = "Server/Item/Items/Zed_Wand.json";
    private const string Named = """{ "TranslationProperties": { "Name": "A wand" }""";
    private const string ByHand = "'Type': 'Crafting', 'Id': 'Fieldcraft', 'Categories': ['Tools']";

    [Theory]
    [InlineData(" },")]
    [InlineData(" }\n}\n")]
    [InlineData(" } // The end.")]
    [InlineData(""", "$Comment": "\\u00e9" }]""")]
    public void Stray_signs_after_an_asset_are_no_fault(string end)
    {
        using var pack = new TestPack().File(Item, Named + end);

        Assert.Empty(pack.Check());
    }

    [Fact]
    public void Keys_after_an_asset_are_lost_and_those_before_are_checked()
    {
        using var pack = new TestPack().File(Item, Named + ",\n\"MaxStack\": 0\n},\n\"Scale\": true }");

        Assert.Equal(
            ["error AG3212 2", "warning AG3030 3"],
            pack.Check().Select(found => $"{found.Severity} {found.Code} {found.Line}").Order()
        );
    }

    [Fact]
    public void An_asset_that_never_ends_is_refused()
    {
        using var pack = new TestPack().File(Item, Named);

        pack.Only("error AG3001", "broken JSON");
    }

    [Fact]
    public void A_hitbox_that_reaches_too_far_loads()
    {
        using var pack = new TestPack().Asset(
            "Item/Block/Hitboxes/Tower",
            "'Boxes': [{ 'Min': { 'X': -15, 'Y': 0, 'Z': 0 }, 'Max': { 'X': 16, 'Y': 17, 'Z': 1 } }]"
        );

        pack.Only("warning AG3240", "along Y");
    }

    [Theory]
    [InlineData("OggS\uFFFD\uFFFD")]
    [InlineData("ID3")]
    public void A_sound_whose_header_has_moved_loads(string before)
    {
        using var pack = new TestPack()
            .Asset("Audio/SoundEvents/SFX_Horn", "'Layers': [{ 'Files': ['Sounds/Horn.ogg'] }]")
            .File("Common/Sounds/Horn.ogg", [.. Encoding.UTF8.GetBytes(before), .. TestPack.Ogg(1)]);

        pack.Only("warning AG3009", "is damaged");
    }

    [Fact]
    public void A_role_that_refers_to_itself_is_one_fault()
    {
        using var pack = new TestPack().Asset(
            "NPC/Roles/Guard",
            "'Type': 'Variant', 'Reference': 'Guard', 'Modify': { 'MaxHealth': 5, 'Patrol': true }"
        );

        pack.Only("error AG3603", "cycle");
    }

    [Theory]
    [InlineData("'DrawType': 'Empty'", false)]
    [InlineData("'DrawType': 'Model', 'CustomModel': 'Blocks/Post.blockymodel'", false)]
    [InlineData("'DrawType': 'Empty', 'State': { 'Definitions': { 'On': { 'DrawType': 'Cube' } } }", true)]
    [InlineData("'DrawType': 'Cube'", true)]
    public void Only_a_cube_that_is_drawn_needs_faces_of_its_size(string keys, bool warns)
    {
        using var pack = new TestPack()
            .Item("Post", $"'BlockType': {{ {keys}, 'Textures': [{{ 'All': 'BlockTextures/Post.png' }}] }}")
            .File("Common/BlockTextures/Post.png", TestPack.Picture(64, 64));

        Assert.Equal(warns, pack.Check().Any(found => found.Code == "AG3402"));
    }

    [Theory]
    [InlineData("", false)]
    [InlineData(", 'shape': { 'type': 'box', 'settings': { 'size': { 'x': 8, 'y': 8, 'z': 8 } } }", true)]
    public void Only_a_model_with_a_shape_needs_a_texture(string shape, bool warns)
    {
        using var pack = new TestPack { HasWholeItems = true }
            .Item("Fists", "'Model': 'Items/Fists.blockymodel'")
            .Json("Common/Items/Fists.blockymodel", $"'nodes': [{{ 'id': '1', 'name': 'Grip'{shape} }}]");

        Assert.Equal(warns, pack.Check().Any(found => found.Code == "AG3228"));
    }

    [Fact]
    public void A_recipe_that_is_also_made_at_a_bench_may_take_time()
    {
        var benches = ByHand + " }, { 'Type': 'Crafting', 'Id': 'Workbench', 'Categories': ['Workbench_Tools']";
        using var pack = new TestPack().Asset(
            "Item/Recipes/R",
            TestPack.Recipe("A", "B", benches) + ", 'TimeSeconds': 1"
        );

        Assert.Empty(pack.Check());
    }

    [Fact]
    public void A_category_that_only_a_patch_adds_is_reported_once_at_the_patch()
    {
        const string Bench = "'Type': 'Crafting', 'Id': 'Arcanebench', 'Categories': ['Glyphs']";
        using var pack = new TestPack()
            .Asset("Item/Items/Bench_Arcane.patch", "'BlockType': { 'Bench': { 'Categories+': [{ 'Id': 'Glyphs' }] } }")
            .Asset("Item/Recipes/First", TestPack.Recipe("A", "B", Bench))
            .Asset("Item/Recipes/Second", TestPack.Recipe("A", "C", Bench));

        Assert.Equal("Server/Item/Items/Bench_Arcane.patch", pack.Only("warning AG3302", "names no plugin").File);
    }

    [Fact]
    public void Backslashes_in_the_path_of_a_prefab_are_only_noted()
    {
        using var pack = new TestPack()
            .Json("Server/Prefabs/Zed/Huts/Small.prefab.json", "'version': 8, 'anchorX': 0, 'anchorY': 0, 'anchorZ': 0")
            .Asset(
                "HytaleGenerator/Assignments/Huts",
                @"'Type': 'Constant', 'Prop': { 'Type': 'Prefab', 'WeightedPrefabPaths': [{ 'Path': 'Zed\\Huts', 'Weight': 1 }] }"
            );

        Assert.Empty(pack.Check());
        Assert.Equal("Write 'Zed/Huts'.", Assert.Single(pack.All(), found => found.Code == "AG3728").Hint);
    }

    [Fact]
    public void A_missing_text_is_sent_to_the_file_of_its_prefix()
    {
        using var pack = new TestPack()
            .Item("Wand", "'TranslationProperties': { 'Name': 'zed.items.Wand.name' }")
            .File("Server/Languages/en-US/zed.lang", "greeting = Hello");

        pack.Only("warning AG3104", "Add 'items.Wand.name' to Server/Languages/en-US/zed.lang.");
    }

    [Fact]
    public void A_missing_asset_points_to_its_file_in_the_wrong_folder()
    {
        using var pack = new TestPack()
            .Item("Zed_Stool", "'BlockType': { 'HitboxType': 'Zed_Seat' }")
            .Item("Zed_Wand")
            .Asset("Item/Block/HitBoxes/Zed_Seat", "");

        Assert.Equal(
            "The game does not load Server/Item/Block/HitBoxes/Zed_Seat.json. If that is the one, move it to Server/Item/Block/Hitboxes/.",
            Assert.Single(pack.Check(), found => found.Code == "AG3221").Hint
        );
    }
}
