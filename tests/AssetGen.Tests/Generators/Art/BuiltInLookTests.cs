using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Imaging;
using SixLabors.ImageSharp.PixelFormats;

namespace AssetGen.Tests.Generators.Art;

public sealed class BuiltInLookTests
{
    private const string Swords = "defaults: { gear: { include: sword, madeOf: Ore_Iron, color: '#F00' } }\n";

    [Theory]
    [InlineData("plain")]
    [InlineData("heavy")]
    [InlineData("ornate")]
    public void Every_piece_of_a_style_shows_both_colours(string style)
    {
        var slots = Enum.GetValues<GearSlot>();
        using var project = new TestProject(
            $$"""
            gear:
              Red: { madeOf: Ore_Iron, color: "#F00", trim: "#00F", style: {{style}}, include: [{{string.Join(
                ", ",
                slots
            )}}] }
            """
        ).Build("--strict");

        Assert.Equal(slots.Length, project.Ids().Length);
        Assert.All(project.Ids(), id =>
        {
            var item = project.Asset(id);
            var icon = Pixels(project, item["Icon"]);
            Assert.Equal(
                style != "plain",
                ((string)item["Model"]!).Contains($"_{style}.", StringComparison.OrdinalIgnoreCase)
            );
            Assert.Contains(icon, IsRed);
            Assert.Contains(icon, IsBlue);
        });
    }

    [Fact]
    public void A_piece_has_its_own_style_and_trim()
    {
        using var project = new TestProject(
            Swords + "gear: { Red: { include: [sword, head], style: heavy, sword: { style: ornate, trim: '#00F' } } }"
        ).Build("--strict");

        var (sword, helm) = (project.Asset("Weapon_Sword_Red"), project.Asset("Armor_Red_Head"));
        Assert.EndsWith("Sword_Ornate.blockymodel", (string?)sword["Model"], StringComparison.Ordinal);
        Assert.EndsWith("Head_Heavy.blockymodel", (string?)helm["Model"], StringComparison.Ordinal);
        Assert.Contains(Pixels(project, sword["Texture"]), IsBlue);
        Assert.DoesNotContain(Pixels(project, helm["Texture"]), IsBlue);
    }

    [Fact]
    public void A_changed_trim_is_drawn_again()
    {
        using var project = new TestProject(Swords + "gear: { Red: { trim: '#0F0' } }").Build();
        project.Define(Swords + "gear: { Red: { trim: '#00F' } }");
        project.Build();

        var sword = project.Asset("Weapon_Sword_Red");
        Assert.Contains(Pixels(project, sword["Texture"]), IsBlue);
        Assert.Contains(Pixels(project, sword["Icon"]), IsBlue);
    }

    [Theory]
    [InlineData("gear: { Red: { sword: { model: Sword, style: heavy } } }", "'style'")]
    [InlineData("gear: { Red: { model: Sword, trim: '#00F' } }", "'trim'")]
    [InlineData("gear: { Red: { sword: { mask: assets/gear/sword-mask-base.png, trim: '#00F' } } }", "'trim'")]
    [InlineData("items: { Pelt: { color: '#F00', form: hide, mask: assets/item/item-mask-base.png } }", "'form'")]
    public void A_look_beside_the_authors_own_art_is_reported(string yaml, string key)
    {
        using var project = new TestProject(Swords + yaml);

        var finding = Assert.Single(project.Findings(), finding => finding.Code == "AG7003");
        Assert.StartsWith(key, finding.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Each_form_has_its_own_icon_in_the_items_colour()
    {
        var forms = Enum.GetNames<ItemForm>();
        var items = forms.Select(form => $"  A_{form}: {{ color: '#F00', form: {form} }}\n");
        using var project = new TestProject($"items:\n{string.Concat(items)}  Usual: {{ color: '#F00' }}").Build(
            "--strict"
        );

        var icons = forms.Select(form => Pixels(project, project.Asset($"A_{form}")["Icon"])).ToList();
        Assert.All(icons, icon => Assert.Contains(icon, IsRed));
        Assert.Distinct(icons.Select(icon => string.Concat(icon.Select(pixel => pixel.A))));
        Assert.Equal(Pixels(project, project.Asset("Usual")["Icon"]), icons[0]);
    }

    [Fact]
    public void A_log_has_end_grain_above_and_below_even_with_shapes()
    {
        using var project = new TestProject(
            "blocks: { Log: { color: '#F00', material: wood, variant: log, shapes: [stairs] } }"
        ).Build("--strict");

        var faces = project.Asset("Log")["BlockType"]!["Textures"]![0]!;
        Assert.Equal((string?)faces["Up"], (string?)faces["Down"]);
        Assert.NotEqual(Pixels(project, faces["Sides"]), Pixels(project, faces["Up"]));
    }

    [Fact]
    public void A_log_mask_of_the_authors_gets_no_built_in_ends()
    {
        using var project = new TestProject("blocks: { Log: { color: '#F00', variant: log } }");
        Directory.CreateDirectory(Path.Combine(project.Root, "assets/block"));
        File.Copy(
            Repository.PathOf("assets/block/block-mask-base.png"),
            Path.Combine(project.Root, "assets/block/block-mask-log.png")
        );

        Assert.NotNull(project.Build().Asset("Log")["BlockType"]!["Textures"]![0]!["All"]);
    }

    [Theory]
    [InlineData("{ variant: planks }", true)]
    [InlineData("{ variant: base }", false)]
    public void A_planked_bench_keeps_its_tools_in_steel(string block, bool hasSteel)
    {
        using var project = new TestProject(
            $"benches: {{ Red: {{ color: '#F00', categories: [Things], block: {block} }} }}"
        ).Build();

        var texture = Pixels(project, "Resources/Benches/Bench_Red.png");
        Assert.Equal(hasSteel, texture.Any(pixel => pixel.A > 0 && pixel.B > pixel.R));
    }

    private static bool IsRed(Rgba32 pixel) => pixel.A > 0 && pixel.R > 100 && pixel.R > 3 * Math.Max(pixel.G, pixel.B);

    private static bool IsBlue(Rgba32 pixel) => pixel.A > 0 && pixel.B > 100 && pixel.B > 3 * pixel.R;

    private static Rgba32[] Pixels(TestProject project, JsonNode? path)
    {
        Assert.True(Png.TryDecode(project.ReadBytes($"dist/Common/{path}"), out var picture, out _));
        return picture.Pixels;
    }
}
