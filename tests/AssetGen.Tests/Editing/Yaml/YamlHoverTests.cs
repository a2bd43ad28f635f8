using AssetGen.Editing;

namespace AssetGen.Tests.Editing.Yaml;

public sealed class YamlHoverTests(EditedProject project) : IClassFixture<EditedProject>
{
    [Theory]
    [InlineData(
        "veins:\n  A: { cha|nce: 3 }",
        "`chance`: a number from 0 to 100\n\nThe percentage of the grid's points that are used.\n\nDefault: `100`"
    )]
    [InlineData("gems:\n  A:\n    col|or", "`color`: a colour (required)\n\nThe colour, as `#RRGGBB`.")]
    [InlineData(
        "rods:\n  A: { len|gth: 3 }",
        "`length`: a whole number of 1 or more\n\nIn \\*hands\\*.\n\nDefault: `4`"
    )]
    [InlineData("ge|ms:", "`gems`: a kind\n\nA gem: a block whose light and sparks follow from its colour.")]
    [InlineData("tags:\n  a: { type: ent|ity }", "Creatures and characters, by their role.")]
    [InlineData("items:\n  A: { set: { Qual|ity: Rare } }", "`Quality`: an id (ItemQuality)")]
    public void A_key_shows_its_type_range_meaning_and_default(string marked, string markdown) =>
        Assert.Equal(markdown, project.Assistant.Hover(project.At(marked))?.Markdown);

    [Theory]
    [InlineData("items:\n  A: { recipe: 3x Ingredient_B|ar_Tin }", "**Shiny Tin**", "`assetgen.yaml`, line 3")]
    [InlineData("\n\n\nitems:\n  Co|in: {", "**Coin**", "`assetgen.yaml`, line 5")]
    [InlineData("metals:\n  T|in:", "It also makes", "`Ingredient_Bar_Tin`")]
    [InlineData("gems:\n  A: { variant: mi|ne }", "From this project", "gem-mask-mine.png")]
    public void A_name_shows_its_picture_and_where_it_is_from(string marked, string what, string source)
    {
        var markdown = project.Assistant.Hover(project.At(marked))?.Markdown;

        Assert.StartsWith("![](data:image/png;base64,", markdown, StringComparison.Ordinal);
        Assert.Contains(what, markdown, StringComparison.Ordinal);
        Assert.Contains(source, markdown, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("items:\n  A: { parent: Co|in }", "assetgen.yaml(5,3)")]
    [InlineData("veins:\n  A: { ore: Ti|n }", "assetgen.yaml(3,3)")]
    [InlineData("items:\n  A: { recipe: { bench: For|ge } }", "assetgen.yaml(13,3)")]
    [InlineData("items:\n  A: { parent: Sl|ab }", "game Server/Item/Items/Slab.json")]
    [InlineData("items:\n  A: { parent: Other_G|em }", "Them:Other Server/Item/Items/Other_Gem.json")]
    [InlineData("changes:\n  B|ar: {}", "game Server/Item/Items/Bar.json")]
    [InlineData("furniture:\n  A: { model: Blocks/Cha|ir }", "public/Blocks/Chair.blockymodel(1,1)")]
    [InlineData("x-a: &rare {}\nitems:\n  A: *ra|re", "assetgen.yaml(1,7)")]
    [InlineData("items:\n  A: { parent: Go|ne }", null)]
    public void A_name_leads_to_its_definition(string marked, string? place) =>
        Assert.Equal(
            place,
            project.Assistant.FindDefinition(project.At(marked)) switch
            {
                OutsidePlace outside => $"{outside.Owner} {outside.Path}",
                var own => own?.Position.ToString(),
            }
        );

    [Theory]
    [InlineData("items:\n  A: { recipe: '3x Co|in' }", "Item Coin as Coin")]
    [InlineData("items:\n  A: { recipe: 3x $Shi|ny }", "ResourceType Shiny as Shiny")]
    [InlineData("drops:\n  A:\n  - Co|in", "Item Coin as Coin")]
    [InlineData("effects:\n  Chi|ll: {}", "EntityEffect Chill as Chill")]
    [InlineData("metals:\n  Ti|n: {}", "Unknown Tin as Tin")]
    [InlineData("furniture:\n  A: { texture: Blocks/Cha|ir }", "File Common/Blocks/Chair.png as Blocks/Chair")]
    [InlineData("items:\n  A: { name: Co|in }", null)]
    public void The_name_under_the_cursor_is_the_one_that_refs_and_rename_take(string marked, string? expected)
    {
        var cursor = project.At(marked);

        var name = project.Assistant.FindName(cursor);

        Assert.Equal(
            expected,
            name is null ? null : $"{name.Subject.Type} {name.Subject.Name} as {name.Range.In(cursor.Text)}"
        );
    }
}
