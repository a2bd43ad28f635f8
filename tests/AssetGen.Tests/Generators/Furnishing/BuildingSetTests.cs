using System.Numerics;
using System.Text.Json.Nodes;
using AssetGen.Definitions;

namespace AssetGen.Tests.Generators.Furnishing;

public sealed class BuildingSetTests
{
    private const string Oak =
        "blocks: { Oak: { color: '#9A6A3C', material: wood, recipe: $Wood_Trunk, "
        + "shapes: [slab, fence, gate, door, trapdoor, ladder, window], "
        + "furniture: [chair, stool, table, shelf, bed, chest, lamp] } }";

    [Fact]
    public Task A_set_has_the_keys_of_the_games_own_pieces()
    {
        using var project = new TestProject(Oak).Build("--strict");

        var items = project.Ids().Select(id => $"{id}\n{project.Asset(id).ToJsonString()}\n");
        var recipes = project.Ids("Item/Recipes").Select(id => project.Asset(id, "Item/Recipes").ToJsonString() + "\n");

        return Verify(string.Concat(items.Concat(recipes)));
    }

    [Fact]
    public void A_lamp_can_stand_on_what_it_can_stand_on_in_the_game()
    {
        using var project = new TestProject(Oak).Build();

        string[] pieces = ["Chair", "Stool", "Table", "Shelf", "Bed", "Chest"];

        Assert.Equal(
            ["Table", "Shelf", "Chest"],
            pieces.Where(piece =>
                (string?)project.Asset($"Furniture_Oak_{piece}")["BlockType"]!["Supporting"]?["Up"]?[0]?["FaceType"]
                == "Full"
            )
        );
    }

    [SharedTheory]
    [InlineData("0.5")]
    [InlineData("0.6")]
    [InlineData("0.7")]
    public void A_set_names_only_what_the_game_has(string target)
    {
        using var project = new TestProject(Oak);

        Assert.Empty(project.Findings("--target", target, "--game", SharedData.PathOf("game/paths.txt")));
    }

    /// <summary>The turns are the last frames of the game's animations, and the bounds are its open hitboxes.</summary>
    [Theory]
    [InlineData("Door", "Door", 'y', -90, new[] { 0, 0, 0.5, 0.1, 2, 1.5 })]
    [InlineData("Door", "Door", 'y', 90, new[] { 0, 0, -0.5, 0.1, 2, 0.5 })]
    [InlineData("Gate", "Door", 'y', -90, new[] { 0.05, 0, 0.35, 0.2, 1, 1.25 })]
    [InlineData("Trapdoor", "Door", 'x', 90, new[] { 0, 0, 0, 1, 1, 0.1 })]
    [InlineData("Chest", "Lid", 'x', -90, new[] { 0, 0.5, -0.1, 1, 1.25, 0.2 })]
    public void What_swings_ends_where_the_game_expects_it(
        string form,
        string name,
        char axis,
        int degrees,
        double[] box
    )
    {
        const double Slack = 0.15;
        var model = JsonNode.Parse(
            File.ReadAllText(Repository.PathOf($"assets/furniture/Furniture_{form}.blockymodel"))
        );
        var root = model!["nodes"]![0]!;
        var hinge = root["children"]!.AsArray().Single(node => (string?)node!["name"] == name)!;
        var turn = Quaternion.CreateFromAxisAngle(
            axis == 'x' ? Vector3.UnitX : Vector3.UnitY,
            degrees * MathF.PI / 180
        );

        Assert.All(hinge["children"]!.AsArray(), part =>
        {
            var units = Position(root) + Position(hinge) + Vector3.Transform(Position(part!), turn);
            var blocks = units / 32 + new Vector3(0.5f, 0, 0.5f);
            Assert.All([0, 1, 2], i => Assert.InRange(blocks[i], box[i] - Slack, box[i + 3] + Slack));
        });

        static Vector3 Position(JsonNode node) =>
            new((float)node["position"]!["x"]!, (float)node["position"]!["y"]!, (float)node["position"]!["z"]!);
    }

    [Fact]
    public void Every_form_builds_from_a_colour_alone()
    {
        var forms = Enum.GetNames<FurnitureForm>();
        var entries = forms.Select(form => $"A_{form}: {{ form: {form}, color: '#456', material: stone }}");
        using var project = new TestProject($"furniture: {{ {string.Join(", ", entries)} }}").Build("--strict");

        Assert.All(forms, form => Assert.True(project.Has($"dist/Common/Icons/ItemsGenerated/A_{form}.png")));
        Assert.All(forms, form => Assert.Null(project.Asset($"A_{form}")["ResourceTypes"]));
    }

    [Fact]
    public void A_palette_gives_each_colour_its_set_and_all_share_their_hitboxes()
    {
        using var project = new TestProject(
            "palettes: { Deal: { colors: { Red: '#C00', Blue: '#00C' }, builders: true, "
                + "block: { shapes: door, furniture: bed } } }"
        ).Build("--strict");

        Assert.Contains("Furniture_Deal_Red_Bed", project.Ids());
        Assert.Equal("Blue Deal Door", project.Texts()["items.Test.Deal_Blue_Door.name"]);
        Assert.Null(project.Asset("Deal_Blue_Door")["ResourceTypes"]);
        Assert.Equal(["Test_Form_Bed"], project.Ids("Item/Block/Hitboxes"));
    }

    [Theory]
    [InlineData("material: wood, shapes: door", "Wood_Planks Fuel")]
    [InlineData("material: wood, furniture: chair, resourceTypes: Rock", "Wood_Planks Fuel Rock")]
    [InlineData("material: wood, variant: planks", "Wood_Planks Fuel")]
    [InlineData("material: wood, variant: log, shapes: door", "Wood_Trunk Wood_All Fuel")]
    [InlineData("material: wood, shapes: stairs", "")]
    [InlineData("shapes: door", "")]
    public void Wood_that_is_built_with_counts_as_planks_and_as_fuel(string keys, string types)
    {
        using var project = new TestProject($"blocks: {{ A: {{ color: '#456', {keys} }} }}").Build();

        var written = project.Asset("A")["ResourceTypes"]?.AsArray() ?? [];

        Assert.Equal(types, string.Join(' ', written.Select(type => (string?)type!["Id"])));
    }

    [Fact]
    public void A_piece_takes_its_blocks_tool_and_drops_itself()
    {
        using var project = new TestProject(
            "blocks: { A: { color: '#456', toolTier: 3, drops: Ore_Iron, shapes: door } }"
        ).Build("--strict");

        JsonAssert.Equal(
            "{ 'Breaking': { 'GatherType': 'Rocks', 'Quality': 3 } }",
            project.Asset("A_Door")["BlockType"]!["Gathering"]
        );
    }

    [Fact]
    public void A_block_with_a_texture_of_the_packs_needs_no_colour()
    {
        using var project = new TestProject("blocks: { A: { texture: Blocks/Chair, shapes: [fence, door] } }")
            .WithChair()
            .Build("--strict");

        Assert.NotEqual("#808080", (string?)project.Asset("A_Door")["BlockType"]!["ParticleColor"]);
        Assert.True(project.Has("dist/Common/Resources/Blocks/A_Fence.png"));
    }

    [Fact]
    public void A_child_of_a_door_stays_itself()
    {
        using var project = new TestProject(
            "blocks: { A: { color: '#456', shapes: door } }\nfurniture: { B: { parent: A_Door } }"
        ).Build("--strict");

        JsonAssert.Equal(
            "{ 'Default': 'B' }",
            project.Asset("B")["BlockType"]!["ConnectedBlockRuleSet"]!["TemplateShapeBlockPatterns"]
        );
    }

    [Theory]
    [InlineData("furniture: { A: { form: door, texture: Blocks/Chair,\n  model: Blocks/Chair } }", "AG7601")]
    [InlineData("furniture: { A: { form: chest, texture: Blocks/Chair,\n  model: Blocks/Chair } }", "AG7601")]
    [InlineData("furniture: { A: { form: bed, color: '#456',\n  slots: 9 } }", "AG7512")]
    [InlineData("furniture: { A: { form: lamp, color: '#456',\n  seats: 1 } }", "AG7512")]
    [InlineData("furniture: { B: { form: bed, color: '#456' }, A: { parent: B,\n  form: bed } }", "AG7512")]
    [InlineData("blocks: { A: { model: Blocks/Chair, texture: Blocks/Chair,\n  furniture: bed } }", "AG7512")]
    [InlineData("benches: { A: { color: '#456', block: {\n  furniture: bed } } }", "AG7003")]
    [InlineData("blocks: { A: { texture: BlockTextures/Rock_Stone,\n  shapes: [fence, door] } }", "AG1008")]
    public void A_fault_is_one_finding_at_its_line(string yaml, string code)
    {
        using var project = new TestProject(yaml).WithChair();

        var finding = Assert.Single(project.Findings(), finding => finding.Severity is "error" or "warning");

        Assert.Equal((code, 2), (finding.Code, finding.Line));
    }

    [Fact]
    public void A_bed_that_runs_along_x_is_reported_unless_its_sleeper_is_placed()
    {
        const string Bed =
            "furniture: { A: { form: bed, model: assets/furniture/Furniture_Shelf, color: '#456', "
            + "mask: assets/furniture/shelf-mask-base.png";
        using var across = new TestProject(Bed + " } }");
        using var placed = new TestProject(Bed + ", seatsAt: [[0, 0.5, 0]] } }").Build("--strict");

        Assert.Contains(across.Findings(), finding => finding.Code == "AG7602");
        JsonAssert.Equal(
            "[{ 'Offset': { 'X': 0, 'Y': 0.5, 'Z': 0 }, 'Yaw': 0 }]",
            placed.Asset("A")["BlockType"]!["Beds"]
        );
        Assert.Null(placed.Asset("A")["BlockType"]!["Seats"]);
    }

    [Theory]
    [InlineData("form: window, color: '#456'")]
    [InlineData("model: Blocks/Chair, texture: Blocks/Chair")]
    public void Boxes_win_over_the_usual_hitbox(string keys)
    {
        using var project = new TestProject($"furniture: {{ A: {{ {keys}, hitbox: [[0, 0, 0, 1, 1, 0.5]] }} }}")
            .WithChair()
            .Build("--strict");

        Assert.Equal("Test_A", (string?)project.Asset("A")["BlockType"]!["HitboxType"]);
        JsonAssert.Equal(
            "[{ 'Min': { 'X': 0, 'Y': 0, 'Z': 0 }, 'Max': { 'X': 1, 'Y': 1, 'Z': 0.5 } }]",
            project.Asset("Test_A", "Item/Block/Hitboxes")["Boxes"]
        );
    }
}
