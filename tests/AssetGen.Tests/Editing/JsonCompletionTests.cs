using AssetGen.Editing;
using static AssetGen.Tests.Editing.EditedPack;

namespace AssetGen.Tests.Editing;

public sealed class JsonCompletionTests : IDisposable
{
    private readonly EditedPack pack = new();

    public void Dispose() => pack.Dispose();

    [Theory]
    [InlineData("{ 'MaxSt|' }", "MaxStack", "{ 'MaxStack': | }")]
    [InlineData("{ 'Qual|", "Quality", "{ 'Quality': '|'")]
    [InlineData("{ Reci| }", "Recipe", "{ 'Recipe': {|} }")]
    [InlineData("{\r\n  |\r\n  'MaxStack': 1\r\n}", "Categories", "{\r\n  'Categories': [|],\r\n  'MaxStack': 1\r\n}")]
    [InlineData("{ 'Qu| 'MaxStack': 1 }", "Quality", "{ 'Quality': '|', 'MaxStack': 1 }")]
    [InlineData("{ 'Max|Stuck': 1 }", "MaxStack", "{ 'MaxStack': 1 }")]
    [InlineData("|", "Parent", "{\n\t'Parent': '|'\n}")]
    [InlineData("{ 'Parent': | }", "Widget", "{ 'Parent': 'Widget' }")]
    [InlineData("{ 'Parent': 'Wi|x' }", "Widget", "{ 'Parent': 'Widget' }")]
    [InlineData("{ 'Parent': 'Wi|, 'MaxStack': 1 }", "Widget", "{ 'Parent': 'Widget', 'MaxStack': 1 }")]
    [InlineData(
        "{ 'Set': '😀é'\n 'Consumable': t|\n 'MaxStack': }",
        "true",
        "{ 'Set': '😀é'\n 'Consumable': true\n 'MaxStack': }"
    )]
    [InlineData(
        "{ 'Recipe': { 'Input': [{ 'ItemId': 'ze|",
        "Zed_Gear",
        "{ 'Recipe': { 'Input': [{ 'ItemId': 'Zed_Gear'"
    )]
    public void An_entry_brings_the_signs_that_the_text_lacks(string before, string label, string after) =>
        Assert.Equal(Json(after), pack.Accept(Item, Json(before), label));

    [Theory]
    [InlineData(Item, "{ 'Parent': '|' }", "Crate Widget Zed_Gear Bar Dark_Slab Slab Template_Bar Unknown")]
    [InlineData(Item, "{ 'Parent': 'bar|' }", "Bar Template_Bar")]
    [InlineData("Server/Item/Items/Slab.json", "{ 'Parent': 's|' }", "super Dark_Slab")]
    [InlineData(Item, "{ 'Icon': '|' }", "Icons/ItemsGenerated/Widget.png Icons/ItemsGenerated/Bar.png")]
    [InlineData(Item, "{ 'Model': 'bar|' }", "Resources/Bar.blockymodel")]
    [InlineData(Item, "{ 'TranslationProperties': { 'Name': 'server.ui|' } }", "server.ui.title server.ui.ok")]
    [InlineData(Item, "{ 'Consumable': | }", "true false")]
    [InlineData(Item, "{ 'Consumable': '|' }", "")]
    [InlineData(Item, "{ 'BlockType': { 'DrawType': 'cube|' } }", "Cube CubeWithModel GizmoCube")]
    [InlineData(Item, "{ 'Recipe': { 'BenchRequirement': [{ 'Id': 'Furnac|' }] } }", "Furnace")]
    [InlineData(
        Item,
        "{ 'Recipe': { 'BenchRequirement': [{ 'Categories': ['Workbench_To|'], 'Id': 'Workbench' }] } }",
        "Workbench_Tools"
    )]
    [InlineData(Item, "{ 'Interactions': { 'Primar|' } }", "Primary")]
    [InlineData(Item, "{ '$Comment': '|' }", "")]
    [InlineData(Item, "{ } |", "")]
    [InlineData(Role, "{ // 'Typ|\n }", "")]
    [InlineData(Role, "{ 'Type': 'Var|' }", "Variant")]
    [InlineData(Role, "{ 'Type': 'Variant', 'Reference': '|' }", "Template_Beast Wolf")]
    [InlineData(Role, "{ 'Type': 'Variant', 'Reference': 'Template_Beast', 'Modify': { 'Max|' } }", "MaxHealth")]
    [InlineData(Role, "{ 'Type': 'Variant', 'Reference': 'Template_Beast', 'Modify': { 'Appearance': 'W|' } }", "Wolf")]
    [InlineData(
        Role,
        "{ 'Type': 'Generic', 'MaxHealth': { 'Compute': '|' }, 'Parameters': { 'Life': { 'Value': 1 } } }",
        "Life"
    )]
    [InlineData("manifest.json", "{ 'Name': 'A', 'Serv|' }", "ServerVersion")]
    [InlineData("manifest.json", "{ 'Dependencies': { '|' } }", "Zed:Other")]
    [InlineData("notes.json", "{ '|' }", "")]
    public void A_place_is_offered_what_it_takes(string path, string marked, string labels) =>
        Assert.Equal(labels, string.Join(' ', pack.Labels(path, Json(marked))));

    [Fact]
    public void A_key_that_is_written_anywhere_in_the_object_is_not_offered()
    {
        var labels = pack.Labels(Item, Json("{ 'MaxStack': 1, '|', 'Icon': 'a', 'Recipe': { 'Quality': 1 } }"));

        Assert.Contains("Quality", labels);
        Assert.Empty(labels.Intersect(["MaxStack", "Icon", "Recipe"]));
    }

    [Fact]
    public void Keys_follow_the_form_that_the_object_or_its_parent_names()
    {
        const string Path = "Server/Item/Interactions/New.json";
        pack.Write("Server/Item/Interactions/Base.json", Json("{ 'Type': 'ApplyEffect' }"));

        Assert.Equal("Type", pack.Labels(Path, "{ | }")[0]);
        Assert.DoesNotContain("EffectId", pack.Labels(Path, "{ | }"));
        Assert.DoesNotContain("EffectId", pack.Labels(Path, Json("{ |, 'Type': 'Simple' }")));
        Assert.Contains("EffectId", pack.Labels(Path, Json("{ |, 'Type': 'ApplyEffect' }")));
        Assert.Contains("EffectId", pack.Labels(Path, Json("{ 'Parent': 'Base', | }")));
        Assert.DoesNotContain("DamageCalculator", pack.Labels(Path, Json("{ 'Parent': 'Base', | }")));
    }

    [Fact]
    public void Under_a_parent_that_cannot_be_seen_an_inner_interaction_is_offered_its_type() =>
        Assert.Contains(
            "Type",
            pack.Labels("Server/Item/Interactions/New.json", Json("{ 'Parent': 'Unseen', 'Next': { | } }"))
        );

    [Fact]
    public void A_star_starts_the_id_of_a_state()
    {
        pack.Write(
            "Server/Item/Items/Pot.json",
            Json("{ 'State': { 'Full': {} }, 'BlockType': { 'State': { 'Definitions': { 'Lit': {} } } } }")
        );

        Assert.Contains(
            "*Pot_State_Definitions_Lit",
            pack.Labels(Item, Json("{ 'BlockType': { 'PlacementSettings': { 'WallPlacementOverrideBlockId': '*|"))
        );
        Assert.Equal(["*Pot_State_Full"], pack.Labels(Item, Json("{ 'Recipe': { 'Input': [{ 'ItemId': '*|")));
        Assert.Equal(
            ["*Pot_State_Definitions_Lit"],
            pack.Labels("Server/BlockTypeList/New.json", Json("{ 'Blocks': ['*|"))
        );
    }

    [Fact]
    public void A_node_of_world_generation_imports_the_names_of_its_kind()
    {
        const string Folder = "Server/HytaleGenerator/";
        pack.Write(Folder + "Density/Own.json", Json("{ 'Type': 'Constant', 'ExportAs': 'Hills' }"));
        pack.Write(Folder + "Assignments/Own.json", Json("{ 'Type': 'Constant', 'ExportAs': 'Trees' }"));
        pack.Home.Write(
            $"{SmallGame.Folder}/{Folder}Density/Map.json",
            Json("{ 'Type': 'Constant', 'ExportAs': 'Sea' }")
        );

        Assert.Equal(
            ["Hills", "Sea"],
            pack.Labels(Folder + "Density/New.json", Json("{ 'Type': 'Imported', 'Name': '|"))
        );
        Assert.Equal(
            $"game:{Folder}Density/Map.json(1,35)",
            pack.Definition(Folder + "Density/New.json", Json("{ 'Type': 'Imported', 'Name': 'S|ea' }"))
        );
    }

    [Fact]
    public void A_prefab_is_spelled_as_its_key_takes_it()
    {
        pack.Write("Server/Prefabs/Trees/Oak.prefab.json", "{}");

        Assert.Equal(
            ["Trees/", "Trees/Oak.prefab.json"],
            pack.Labels("Server/PrefabList/New.json", Json("{ 'Prefabs': [{ 'RootDirectory': 'Asset', 'Path': '|"))
        );
    }

    [Fact]
    public void A_builder_of_a_role_may_be_written_out_or_referred_to()
    {
        const string Start = "{ 'Type': 'Generic', 'Instructions': [{ 'Sensor': { ";

        Assert.Equal(
            ["Reference", "Type"],
            pack.Labels(Role, Json(Start + "|")).Intersect(["Type", "Reference", "Range"])
        );
        Assert.Equal(
            ["Range"],
            pack.Labels(Role, Json(Start + "'Type': 'Player', |")).Intersect(["Reference", "Range"])
        );
        Assert.Equal(["Modify"], pack.Labels(Role, Json(Start + "'Reference': 'X', |")).Intersect(["Type", "Modify"]));
    }

    [Fact]
    public void Keys_are_those_of_the_target()
    {
        const string Marked = "{ 'Type': 'Variant', | }";
        using var older = new EditedPack(target: "0.5");

        Assert.Contains("_ForwardedModifiers", pack.Labels(Role, Json(Marked)));
        Assert.DoesNotContain("_ForwardedModifiers", older.Labels(Role, Json(Marked)));
    }

    [Fact]
    public void An_id_says_which_pack_has_it() =>
        Assert.Equal(
            ["this pack", "Zed:Other", "game"],
            pack.Complete(Item, Json("{ 'Parent': '|' }")).Items.Select(item => item.Detail).Distinct()
        );

    [Fact]
    public void An_item_that_is_no_block_is_not_offered_as_one() =>
        Assert.Equal(
            ["Crate"],
            pack.Labels("Server/BlockTypeList/New.json", Json("{ 'Blocks': ['|'] }")).Intersect(["Crate", "Widget"])
        );

    [Fact]
    public void Without_the_game_its_listed_ids_are_offered_and_a_long_list_is_cut()
    {
        using var alone = new EditedPack(hasGame: false);

        var all = alone.Complete(Item, Json("{ 'Parent': '|' }"));
        var few = alone.Complete(Item, Json("{ 'Parent': 'Ingredient_Bar_Iro|' }"));

        Assert.Equal((CompletionList.MostItems, true), (all.Items.Count, all.IsIncomplete));
        Assert.Equal(("Ingredient_Bar_Iron", false), (few.Items[0].Label, few.IsIncomplete));
    }

    [Fact]
    public void The_games_qualities_are_offered_without_the_game()
    {
        using var alone = new EditedPack(hasGame: false);

        Assert.Contains("Epic", alone.Labels(Item, Json("{ 'Quality': '|' }")));
    }

    [Fact]
    public void Where_the_files_are_too_many_their_folders_come_first()
    {
        var paths = Enumerable.Range(0, 300).Select(n => $"Common/Items/{(n < 299 ? "Many" : "Rare")}/{n}.blockymodel");
        pack.Options = pack.Options with { Game = pack.Home.Write("paths.txt", string.Join('\n', paths)) };
        var marked = Json("{ 'Model': 'Items/|");

        Assert.Equal(["Items/Many/", "Items/Rare/", "Items/Many/0.blockymodel"], pack.Labels(Item, marked)[..3]);
        Assert.Equal(Json("{ 'Model': 'Items/Rare/|'"), pack.Accept(Item, marked, "Items/Rare/"));
    }

    private static string Json(string text) => text.Replace('\'', '"');

    [Theory]
    [InlineData("""{ "MaxStack": 1 | }""", "Scale", """{ "MaxStack": 1, "Scale": | }""")]
    [InlineData("""{ "MaxStack": 1 "Sc|" "Set": "A" }""", "Scale", """{ "MaxStack": 1, "Scale": |, "Set": "A" }""")]
    [InlineData("""{ "MaxStack": 1 "Sc|": 2 }""", "Scale", """{ "MaxStack": 1, "Scale": 2 }""")]
    [InlineData("""{ "Light": {}| }""", "Scale", """{ "Light": {},"Scale": | }""")]
    [InlineData("""{ "MaxStack": 1, | }""", "Scale", """{ "MaxStack": 1, "Scale": | }""")]
    [InlineData("""{ "Categories": ["A" "|" "B"] }""", "Blocks", """{ "Categories": ["A", "Blocks", "B"] }""")]
    [InlineData("""{ "Categories": [| "B"] }""", "Blocks", """{ "Categories": ["Blocks", "B"] }""")]
    [InlineData("""{ "Categories": ["|"] }""", "Blocks", """{ "Categories": ["Blocks"] }""")]
    public void An_entry_brings_the_commas_that_it_needs(string marked, string label, string expected)
    {
        pack.Options = pack.Options with { Game = null };

        Assert.Equal(expected, pack.Accept(Item, marked, label));
    }
}
