using AssetGen.Analysis;
using AssetGen.Editing;
using static AssetGen.Tests.Editing.EditedPack;

namespace AssetGen.Tests.Editing;

public sealed class JsonHoverTests : IDisposable
{
    private const string Variant = "{ 'Type': 'Variant', 'Reference': 'Template_Beast', ";

    private readonly EditedPack pack = new();

    public void Dispose() => pack.Dispose();

    [Fact]
    public Task Keys_ids_texts_and_pictures_are_described()
    {
        (string Path, string Marked)[] places =
        [
            (Item, "{ 'Max|Stack': 5 }"),
            (Item, "{ 'Parent': 'Wid|get' }"),
            (Item, "{ 'Parent': 'Ba|r'"),
            (Item, "{ 'Parent': 'Zed_|Gear' }"),
            (Item, "{ 'Icon': 'Icons/Items|Generated/Bar.png' }"),
            (Item, "{ 'TranslationProperties': { 'Name': 'server.ui.ti|tle' } }"),
            (Item, "{ 'TranslationProperties': { 'Name': 'server.ui.o|k' } }"),
            (Item, "{ 'BlockType': { 'Draw|Type': } }"),
            (Item, "{ 'OfAPlugin': 'Cra|te' }"),
            (Item, "{ 'Parent': 'Noth|ing' }"),
            ("Server/Drops/New.json", "{ 'Container': { 'Ty|pe': 'Single' } }"),
            ("Server/Drops/New.json", "{ 'Container': { 'Type': 'Sin|gle' } }"),
            (Role, Variant + "'_Forwarded|Modifiers': 1 }"),
            (Role, Variant + "'Modify': { 'Max|Health': 1 } }"),
        ];

        return Verifier.Verify(
            string.Join("\n\n", places.Select(at => $"=== {at.Marked}\n{pack.Hover(at.Path, Json(at.Marked))}"))
        );
    }

    [Theory]
    [InlineData(Item, "{ 'Parent': 'wid|get' }", "pack/Server/Item/Items/Widget.json(1,1)")]
    [InlineData(Item, "{ 'Parent': 'Ba|r", "game:Server/Item/Items/Bar.json(1,1)")]
    [InlineData(Item, "{ 'Parent': 'Zed_|Gear' }", "Zed:Other:Server/Item/Items/Zed_Gear.json(1,1)")]
    [InlineData("Server/Item/Items/Bar.json", "{ 'Parent': 'su|per' }", "game:Server/Item/Items/Bar.json(1,1)")]
    [InlineData(Item, "{ 'Model': 'Resources/Bar.|blockymodel' }", "game:Common/Resources/Bar.blockymodel(1,1)")]
    [InlineData(
        Item,
        "{ 'TranslationProperties': { 'Name': 'server.ui.t|itle' } }",
        "pack/Server/Languages/en-US/server.lang(2,1)"
    )]
    [InlineData(
        Item,
        "{ 'TranslationProperties': { 'Name': 'server.ui.o|k' } }",
        "game:Server/Languages/en-US/server.lang(3,1)"
    )]
    [InlineData(Role, Variant + "'Modify': { 'Max|Health': 1 } }", "game:Server/NPC/Roles/Template_Beast.json(1,75)")]
    [InlineData(Item, "{ 'Parent': 'Noth|ing' }", null)]
    [InlineData(Item, "{ 'Par|ent': 'Widget' }", null)]
    public void A_name_leads_to_its_definition(string path, string marked, string? place) =>
        Assert.Equal(place, pack.Definition(path, Json(marked)));

    [Fact]
    public void A_parameter_is_found_in_the_text_as_it_is_typed()
    {
        pack.Write(Role, "{}");
        var marked = "{ 'Type': 'Generic', 'MaxHealth': { 'Compute': 'Li|fe' }\n  'Parameters': { 'Life': { 'Value': 1";

        Assert.Equal($"pack/{Role}(2,19)", pack.Definition(Role, Json(marked)));
    }

    [Fact]
    public void The_name_under_the_cursor_is_that_of_the_index_of_references()
    {
        Assert.Equal(
            new NameAtCursor(new("Item", "Gone"), new(13, 17)),
            pack.Name(Item, Json("{ 'Parent': 'Go|ne' }"))
        );
        Assert.Equal(new(NameTypes.File, "Common/A/B.png"), pack.Name(Item, Json("{ 'Icon': 'A/|B.png' }"))?.Subject);
        Assert.Null(pack.Name(Item, Json("{ 'OfAPlugin': 'Wid|get' }")));
        Assert.Null(pack.Name(Item, Json("{ 'Parent': 'su|per' }")));
    }

    [Fact]
    public void The_users_own_schemas_describe_a_key()
    {
        pack.Home.Write(
            $"{SmallGame.Folder}/Schema/Item.json",
            Json(
                "{ 'type': 'object', 'hytale': { 'path': 'Item/Items', 'extension': '.json' }, 'properties': { "
                    + "'MaxStack': { 'type': 'integer', 'description': 'How *many* fit.' }, "
                    + "'Glow': { 'type': 'object', 'properties': { 'Reach': { 'type': 'number', 'description': 'In blocks.' } } } } }"
            )
        );

        Assert.Contains(@"How \*many\* fit.", pack.Hover(Item, Json("{ 'Max|Stack': 1 }")));
        Assert.Contains("In blocks.", pack.Hover(Item, Json("{ 'Glow': { 'Re|ach': 1 } }")));
    }

    [Fact]
    public void In_a_project_a_generated_id_has_its_icon_and_leads_to_its_definition()
    {
        const string Overlay = "overlay/" + Item;
        using var project = new EditedPack { Root = "project" };
        project.Home.Write("project/assetgen.yaml", "modId: Acme\nmetals:\n  Tin: { color: \"#CCC9C6\" }\n");
        var id = project.Labels(Overlay, Json("{ 'Parent': 'tin|' }")).First(label => label.Contains("Ore"));
        var marked = Json($"{{ 'Parent': '|{id}' }}");

        Assert.StartsWith("![](PNG)\n\n**Tin Ore**", project.Hover(Overlay, marked));
        Assert.Equal("project/assetgen.yaml(3,3)", project.Definition(Overlay, marked));
        Assert.Contains($"items.Acme.{id}.name", project.Labels("lang/de-DE.lang", "|"));
        Assert.Contains("Label", project.Labels("public/UI/Custom/New.ui", "|"));
        Assert.Empty(project.Labels("dist/" + Item, "{ | }"));
    }

    [Theory]
    [InlineData(null)]
    [InlineData(TestRepository.Settings)]
    public void In_a_repository_the_pack_lies_further_in(string? settings)
    {
        using var repository = TestRepository.Create(settings);
        using var edited = new EditedPack { Root = repository.Root };
        var place = new Assistant().FindDefinition(
            edited.At(TestRepository.Items + "New.json", Json("{ 'Parent': 'Wid|get' }"))
        );

        Assert.Equal(repository.PathOf(TestRepository.Items + "Widget.json"), Assert.IsType<DiskPlace>(place).FullPath);
    }

    private static string Json(string text) => text.Replace('\'', '"');
}
