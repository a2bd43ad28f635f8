using System.Text.Json.Nodes;
using AssetGen.Definitions;

namespace AssetGen.Tests.Generators.Items;

/// <summary>A child must work as its parent does, and never turn into it.</summary>
public sealed class ChildTests
{
    private const string DropsOre =
        "{ 'Container': { 'Type': 'Multiple', 'Containers': [{ 'Type': 'Single', 'Item': { 'ItemId': 'Ore_Iron' } }] } }";

    private const string Template =
        "'Type': 'CustomTemplate', 'TemplateShapeAssetId': 'T', 'TemplateShapeBlockPatterns'";
    private const string Corners =
        "'Straight': { 'State': 'default' }, 'Corner_Left': { 'State': 'L' }, 'Corner_Right': { 'State': 'R' }";

    [Theory]
    [InlineData(
        $"'ConnectedBlockRuleSet': {{ {Template}: {{ 'A': 'Old', 'B': '*Old_State_Definitions_B', 'C': '50%Old,Old', 'Gate': 'Old_Gate' }} }}",
        $"'ConnectedBlockRuleSet': {{ {Template}: {{ 'A': 'New', 'B': '*New_State_Definitions_B', 'C': '50%New,New' }} }}"
    )]
    [InlineData(
        $"'ConnectedBlockRuleSet': {{ {Template}: {{ 'Default': 'Old', 'Double': 'Old_Large' }} }}",
        "'ConnectedBlockRuleSet': null"
    )]
    [InlineData(
        $"'ConnectedBlockRuleSet': {{ 'Type': 'Roof', 'Regular': {{ {Corners} }}, 'Topper': {{ 'Block': 'Old_Flat' }} }}",
        $"'ConnectedBlockRuleSet': {{ 'Type': 'Roof', 'Regular': {{ {Corners} }} }}"
    )]
    [InlineData(
        "'State': { 'Definitions': { 'Off': { 'Light': null, 'Gathering': { 'Soft': { 'ItemId': 'Old' } } } } }",
        "'State': { 'Definitions': { 'Off': { 'Light': null, 'Gathering': { 'Soft': { 'ItemId': 'New' } } } } }"
    )]
    [InlineData(
        "'HitboxType': 'Old', 'Gathering': { 'Soft': { 'DropList': 'Old' }, 'Harvest': { 'DropList': 'Drop_Wolf' } }",
        "'Gathering': { 'Soft': { 'DropList': { 'Container': { 'Type': 'Single', 'Item': { 'ItemId': 'New' } } } }, 'Harvest': { 'DropList': 'Drop_Wolf' } }"
    )]
    [InlineData(
        "'PlacementSettings': { 'AllowRotationKey': false, 'CeilingPlacementOverrideBlockId': 'Old_Ceiling' }",
        "'PlacementSettings': { 'AllowRotationKey': false }"
    )]
    [InlineData("'Gathering': { 'Soft': { 'ItemId': 'Bar' } }", "")]
    public void What_leads_to_the_parent_is_pointed_at_the_child_or_cleared(string parents, string childs)
    {
        using var project = Child("blocks", "", $"'BlockType': {{ {parents} }}");

        JsonAssert.Equal($"{{ {childs} }}", project.Asset("New")["BlockType"]);
    }

    [Fact]
    public void An_item_gets_a_block_and_states_of_its_own_and_only_the_interactions_that_name_its_parent()
    {
        const string stacks =
            "'Secondary': { 'Interactions': [{ 'Parent': 'Half_Block', 'Matchers': [{ 'Block': { 'Id': 'Old' } }] }] }";
        using var project = Child(
            "items",
            "",
            $"'BlockType': {{}}, 'State': {{ 'Full': {{ 'MaxStack': 1 }} }}, 'Interactions': {{ 'Primary': 'Old', {stacks} }}"
        );

        var child = project.Asset("New");

        JsonAssert.Equal("{}", child["BlockType"]);
        JsonAssert.Equal("{ 'Full': { 'MaxStack': 1 } }", child["State"]);
        JsonAssert.Equal($"{{ {stacks.Replace("Old", "New")} }}", child["Interactions"]);
    }

    [Theory]
    [InlineData(
        "blocks",
        "drops: Ore_Iron",
        "Gathering",
        "{ 'Soft': { 'ItemId': 'Bar' }, 'Harvest': {} }",
        $"{{ 'Soft': {{ 'DropList': {DropsOre} }}, 'Harvest': {{ 'DropList': {DropsOre} }} }}"
    )]
    [InlineData(
        "blocks",
        "drops: Ore_Iron",
        "Gathering",
        "{ 'Breaking': { 'GatherType': 'Rocks', 'Quality': 3, 'Quantity': 2 } }",
        $"{{ 'Breaking': {{ 'GatherType': 'Rocks', 'Quality': 3, 'DropList': {DropsOre} }} }}"
    )]
    [InlineData(
        "blocks",
        "toolTier: 2",
        "Gathering",
        "{ 'Soft': { 'ItemId': 'Old' } }",
        "{ 'Breaking': { 'GatherType': 'Rocks', 'Quality': 2, 'ItemId': 'New' } }"
    )]
    [InlineData(
        "blocks",
        "material: wood",
        "Gathering",
        "{ 'Breaking': { 'GatherType': 'Rocks', 'Quality': 3, 'ItemId': 'Bar' } }",
        "{ 'Breaking': { 'GatherType': 'Woods', 'ItemId': 'Bar' } }"
    )]
    [InlineData(
        "blocks",
        "textures: { up: Resources/Unused }",
        "Textures",
        "[{ 'Up': 'a.png', 'All': 'Resources/Bar.png' }]",
        "[{ 'All': 'Resources/Bar.png', 'Up': 'Resources/Unused.png', 'Weight': 1 }]"
    )]
    [InlineData(
        "furniture",
        "slots: 54",
        "BlockEntity",
        "{ 'Components': { 'RespawnBlock': {} } }",
        "{ 'Components': { 'RespawnBlock': {}, 'ItemContainerBlock': { 'Capacity': 54 } } }"
    )]
    [InlineData("furniture", "turning: fixed", "RandomRotation", "'YawStep1'", "'None'")]
    [InlineData("foods", "scale: 3", "CustomModelScale", "0.5", "1.5")]
    public void A_key_that_fills_part_of_a_blocks_object_starts_from_the_parents(
        string kind,
        string keys,
        string key,
        string parents,
        string childs
    )
    {
        using var project = Child(kind, keys, $"'BlockType': {{ '{key}': {parents} }}");

        JsonAssert.Equal(childs, project.Asset("New")["BlockType"]![key]);
    }

    [Theory]
    [InlineData(
        "iconProperties: { scale: 2 }",
        "IconProperties",
        "{ 'Scale': 1, 'Rotation': [1, 2, 3] }",
        "{ 'Scale': 2, 'Rotation': [1, 2, 3] }"
    )]
    [InlineData(
        "resourceTypes: [Fuel, Rock]",
        "ResourceTypes",
        "[{ 'Id': 'Fuel', 'Quantity': 2 }]",
        "[{ 'Id': 'Fuel', 'Quantity': 2 }, { 'Id': 'Rock' }]"
    )]
    public void A_key_that_fills_part_of_an_items_value_starts_from_the_parents(
        string keys,
        string key,
        string parents,
        string childs
    )
    {
        using var project = Child("items", keys, $"'Parent': 'Bar', '{key}': {parents}");

        JsonAssert.Equal(childs, project.Asset("New")[key]);
    }

    [Fact]
    public void Slots_keep_the_parents_lid_and_a_state_takes_the_childs_texture()
    {
        const string look = "'CustomModelTexture': [{ 'Texture': 'Resources/Bar.png' }]";
        using var project = Child(
            "furniture",
            "slots: 54, texture: Resources/Unused",
            $"'Parent': 'Slab', 'BlockType': {{ 'State': {{ 'Definitions': {{ 'OpenWindow': {{ 'InteractionSoundEventId': 'Lid', {look} }} }} }} }}"
        );

        JsonAssert.Equal(
            $"{{ 'InteractionSoundEventId': 'Lid', {look.Replace("Bar", "Unused")} }}",
            project.Asset("New")["BlockType"]!["State"]!["Definitions"]!["OpenWindow"]
        );
    }

    [Theory]
    [InlineData("Bar", "Ore_Iron", "Furnace", null)]
    [InlineData("Bar", "[Ore_Iron, Ore_Gold, Ore_Copper, Bar]", "Workbench", "Workbench_Crafting")]
    [InlineData("Bar", "{ input: Ore_Iron, category: Tools }", "Workbench", "Workbench_Tools")]
    [InlineData("Bar", "{ input: Ore_Iron, bench: loom }", "Loombench", "All")]
    [InlineData("Pie", "Ore_Iron", "Cookingbench", "Baked")]
    public void A_recipe_goes_where_the_parent_is_made_if_it_fits_there(
        string parent,
        string recipe,
        string bench,
        string? tab
    )
    {
        using var project = SmallGame
            .Taken(
                $"items: {{ New: {{ parent: {parent}, recipe: {recipe} }} }}\nfoods: {{ Pie: {{ color: '#123', recipe: Ore_Gold }} }}"
            )
            .Build();

        var place = project.Asset("New_Recipe", "Item/Recipes")["BenchRequirement"]![0]!;

        Assert.Equal((bench, tab), ((string?)place["Id"], (string?)place["Categories"]?[0]));
    }

    [Fact]
    public void A_child_is_in_its_parents_tabs_and_the_packs_own()
    {
        using var project = SmallGame
            .Taken("categories: { children: [Items] }\nitems: { New: { parent: Bar } }")
            .Build();

        JsonAssert.Equal("['Items', 'Test.Items']", project.Asset("New")["Categories"]);
    }

    [Fact]
    public void A_block_whose_parent_is_not_at_hand_is_warned_of_with_the_cure()
    {
        using var project = new TestProject("furniture: { Big: { parent: Chest, slots: 54 } }");

        var warning = Assert.Single(project.Findings());

        Assert.Equal(("AG7509", "assetgen.yaml(1,29)"), (warning.Code, warning.Place));
    }

    [Fact]
    public void A_child_of_a_shape_has_its_own_corners_even_by_way_of_a_finished_file()
    {
        using var project = new TestProject(
            """
            json: { Server/Item/Items/Middle: { Parent: Second, Variant: true } }
            blocks:
              Last: { parent: Middle }
              Second: { parent: Marble_Wall }
              Marble: { color: "#EEE", shapes: wall }
            """
        ).Build();

        var block = project.Asset("Last")["BlockType"]!.AsObject();

        Assert.Equal("Second", (string?)block["Parent"]);
        block.Remove("Parent");
        Assert.Contains("*Last_State_Definitions_", block.ToJsonString(), StringComparison.Ordinal);
        Assert.DoesNotMatch("Marble_Wall|Second", block.ToJsonString());
    }

    [Theory]
    [InlineData("'BlockType': {}", "", "AG3230")]
    [InlineData("'BlockType': {}", "'Variant': true", null)]
    [InlineData(
        $"'BlockType': {{ 'ConnectedBlockRuleSet': {{ 'Type': 'Stair', {Corners} }} }}",
        "'BlockType': {}",
        "AG3230"
    )]
    [InlineData(
        $"'BlockType': {{ 'ConnectedBlockRuleSet': {{ 'Type': 'Stair', {Corners} }} }}",
        "'BlockType': { 'ConnectedBlockRuleSet': null }",
        null
    )]
    [InlineData(
        $"'BlockType': {{ 'ConnectedBlockRuleSet': {{ {Template}: {{ 'A': 'Old', 'B': 'New' }} }} }}",
        "'BlockType': {}",
        null
    )]
    [InlineData("'BlockType': { 'State': { 'Definitions': { 'On': {} } } }", "'BlockType': {}", "AG3230")]
    [InlineData("'BlockType': { 'Gathering': { 'Soft': { 'ItemId': 'Old' } } }", "'BlockType': {}", "AG3233")]
    public void The_checks_report_a_finished_child_that_leads_to_its_parent(string parents, string childs, string? code)
    {
        using var project = new TestProject("");
        project.Write("overlay/Server/Item/Items/Old.json", Object(parents));
        project.Write("overlay/Server/Item/Items/New.json", Object($"'Parent': 'Old', {childs}".TrimEnd(',', ' ')));

        var codes = project.Run("check", "--format", "json").Findings.Select(found => found.Code);

        Assert.Equal(code, codes.SingleOrDefault(found => found is "AG3230" or "AG3233"));
    }

    [Fact]
    public void A_chain_of_parents_may_be_of_any_length()
    {
        var chain = Enumerable.Range(1, 3000).Select(link => $"  I{link}: {{ parent: I{link - 1} }}\n");
        using var project = new TestProject(
            $"items:\n  Last: {{ parent: I3000, color: '#C33' }}\n{string.Concat(chain)}  I0: {{ color: '#123' }}"
        );

        Assert.Empty(project.Findings());
    }

    [Fact]
    public void Blocks_that_name_each_other_as_parents_do_not_hang_the_checks()
    {
        using var project = new TestProject(
            """
            json:
              Server/Item/Items/A: { BlockType: { Parent: B } }
              Server/Item/Items/B: { BlockType: { Parent: A } }
            blocks: { C: { parent: A } }
            """
        ).Build();

        JsonAssert.Equal("{}", project.Asset("C")["BlockType"]);
    }

    [Fact]
    public void A_drop_list_that_is_too_far_from_any_item_is_told_so()
    {
        var chain = Enumerable.Range(1, 65).Select(link => $"  D{link}: {{ items: {{ list: D{link - 1} }} }}\n");
        using var project = new TestProject($"drops:\n  D0: Ore_Iron\n{string.Concat(chain)}");

        var error = project.Error();

        Assert.Equal(("AG7513", "assetgen.yaml(67,3)"), (error.Code, error.Place));
    }

    [Theory]
    [InlineData("", null)]
    [InlineData(", scale: 1", 0.5)]
    [InlineData(", scale: 2", 1.0)]
    public void A_drinks_scale_multiplies_its_usual_size(string keys, double? written)
    {
        using var project = new TestProject($"foods: {{ Tonic: {{ color: '#123', form: drink{keys} }} }}").Build();

        Assert.Equal(written, (double?)project.Asset("Tonic")["BlockType"]!["CustomModelScale"]);
    }

    [Fact]
    public void The_word_for_null_writes_one_from_yaml_and_tables_and_a_plain_null_removes_the_key()
    {
        using var project = new TestProject(
            "blocks: { A: { color: '#123', group: Mine, set: { BlockType: { Light: $null, Group: null } } } }"
        );
        project.Write("definitions/blocks.csv", "id,color,set.BlockType.Light\nB,112233,$null\n");

        project.Build("--strict");

        Assert.False(project.Asset("A")["BlockType"]!.AsObject().ContainsKey("Group"));
        Assert.All(["A", "B"], id => AssertHasNullLight(project.Asset(id)));
    }

    [Fact]
    public void Json_Null_writes_a_null_from_csharp()
    {
        var set = AssetGen.Definitions.Json.Of(new { BlockType = new { Light = AssetGen.Definitions.Json.Null } });

        var files = Compiler.BuildInMemory(new PackBuilder("Test").Add(new Block("A", "#112233") { Set = set })).Files;

        AssertHasNullLight(JsonNode.Parse(files["Server/Item/Items/Blocks/A.json"].Span)!);
    }

    [Theory]
    [InlineData("{ 'Breaking': { 'GatherType': 'Rocks', 'ItemId': 'Old' } }", "")]
    [InlineData("{ 'Breaking': { 'GatherType': 'Rocks', 'ItemId': 'Old', 'Quantity': 2 } }", ", 'Quantity': 2")]
    [InlineData(
        "{ 'Breaking': { 'DropList': { 'Container': { 'Type': 'Single', 'Item': { 'ItemId': 'Old', 'QuantityMin': 2, 'QuantityMax': 2 } } } } }",
        ", 'Quantity': 2"
    )]
    [InlineData("{ 'Soft': { 'ItemId': 'Bar' } }", "")]
    public void Drops_and_a_tier_reach_a_state_that_is_gathered_in_its_own_way(string gathering, string rolls)
    {
        var states = $"'State': {{ 'Definitions': {{ 'Corner': {{ 'Gathering': {gathering} }} }} }}";
        using var project = Child("blocks", "drops: Ore_Iron, toolTier: 4", $"'BlockType': {{ {states} }}");

        JsonAssert.Equal(
            $"{{ 'Breaking': {{ 'GatherType': 'Rocks', 'Quality': 4, 'DropList': {DropsOre}{rolls} }} }}",
            project.Asset("New")["BlockType"]!["State"]!["Definitions"]!["Corner"]!["Gathering"]
        );
    }

    [Theory]
    [InlineData($"'ConnectedBlockRuleSet': {{ {Template}: {{ 'Default': 'Small', 'Double': 'Old' }} }}", true)]
    [InlineData("'PlacementSettings': { 'CeilingPlacementOverrideBlockId': 'Old' }", true)]
    [InlineData("", false)]
    public void A_child_of_another_blocks_form_drops_itself_and_is_listed(string small, bool isForm)
    {
        using var project = Child(
            "furniture",
            "",
            "'Variant': true, 'BlockType': { 'Gathering': { 'Breaking': { 'ItemId': 'Small', 'Quantity': 2 } } }",
            $"'BlockType': {{ {small} }}"
        );

        var child = project.Asset("New");

        JsonAssert.Equal(isForm ? "{ 'Gathering': { 'Breaking': { 'ItemId': 'New' } } }" : "{}", child["BlockType"]);
        Assert.False((bool)child["Variant"]!);
    }

    [Fact]
    public void A_colour_reaches_the_textures_of_states_and_of_the_hand_or_is_warned_of()
    {
        static string Shows(string name) => $"'CustomModelTexture': [{{ 'Texture': 'Resources/{name}.png' }}]";
        var states = $"'Same': {{ {Shows("Bar")} }}, 'Lit': {{ {Shows("Unused")} }}, 'Lost': {{ {Shows("Lost")} }}";
        using var project = Child(
            "furniture",
            "color: '#CC2222'",
            "'Model': 'Items/Hand.blockymodel', 'Texture': 'Resources/Unused.png', "
                + $"'BlockType': {{ 'DrawType': 'Model', {Shows("Bar")}, 'State': {{ 'Definitions': {{ {states} }} }} }}"
        );

        var child = project.Asset("New");

        JsonAssert.Equal(
            $"{{ 'Same': {{ {Shows("Blocks/New")} }}, 'Lit': {{ {Shows("Blocks/New-2")} }}, 'Lost': {{ {Shows("Lost")} }} }}",
            child["BlockType"]!["State"]!["Definitions"]
        );
        Assert.Equal("Resources/Blocks/New-2.png", (string?)child["Texture"]);
        Assert.Contains(
            "Resources/Lost.png",
            Assert.Single(project.Findings(), found => found.Code == "AG7670").Message
        );
    }

    [Fact]
    public void A_colour_recolours_the_texture_that_a_parent_names_though_its_own_parent_is_not_at_hand()
    {
        using var project = new TestProject(
            """
            blocks:
              Plain: { color: "#808080" }
              Planks: { parent: Wood_Softwood_Planks, texture: Resources/Blocks/Plain }
              Red: { parent: Planks, color: "#CC2222" }
            """
        );

        project.Build();

        Assert.DoesNotContain(project.Findings(), found => found.Code == "AG7504");
        Assert.Equal("Resources/Blocks/Red.png", (string?)project.Asset("Red")["BlockType"]!["Textures"]![0]!["All"]);
    }

    [Theory]
    [InlineData(1, "maxStack: 3", false)]
    [InlineData(1, "recipe: 2x Bar", false)]
    [InlineData(0, "recipe: { time: 2 }", true)]
    public void A_change_is_warned_only_of_a_time_by_hand_that_it_brings(int time, string keys, bool isWarned)
    {
        using var project = SmallGame.Beside($"icons: false\nchanges: {{ Old: {{ {keys} }} }}");
        const string bench = "{ 'Id': 'Fieldcraft', 'Type': 'Crafting', 'Categories': ['Tools'] }";
        project.Write(
            $"{SmallGame.Folder}/Server/Item/Items/Old.json",
            Object(
                $"'Recipe': {{ 'TimeSeconds': {time}, 'Input': [{{ 'ItemId': 'Bar' }}], 'BenchRequirement': [{bench}] }}"
            )
        );
        project.Run("game", "take", SmallGame.Folder);

        project.Build();

        Assert.Equal(isWarned, project.Findings().Any(found => found.Code == "AG3305"));
    }

    private static void AssertHasNullLight(JsonNode item) =>
        Assert.Contains(new("Light", null), item["BlockType"]!.AsObject().ToList());

    private static string Object(string keys) => $"{{ {keys.Replace('\'', '"')} }}";

    /// <summary>Builds <c>New</c>, a child of the game's <c>Old</c>, from the files that <c>game take</c> stores.</summary>
    private static TestProject Child(string kind, string keys, string parents, string small = "")
    {
        var project = SmallGame.Beside($"icons: false\n{kind}: {{ New: {{ parent: Old, {keys} }} }}");
        project.Write($"{SmallGame.Folder}/Server/Item/Items/Old.json", Object(parents));
        project.Write(
            $"{SmallGame.Folder}/Server/Drops/Old.json",
            Object("'Container': { 'Type': 'Single', 'Weight': 5, 'Item': { 'ItemId': 'Old' } }")
        );
        project.Write($"{SmallGame.Folder}/Server/Item/Items/Small.json", Object(small));
        project.Run("game", "take", SmallGame.Folder);
        project.Build();
        Assert.DoesNotContain(project.Findings(), found => found.Code is "AG3230" or "AG7509");
        return project;
    }
}
