using System.Text;
using AssetGen.Analysis;
using AssetGen.Game;
using AssetGen.Game.Shapes;
using AssetGen.Tests.Checks;
using AssetGen.Workspace;

namespace AssetGen.Tests.Analysis;

public sealed class AnalysisTests
{
    private const string Drop = "'Container': { 'Type': 'Single', 'Item': { 'ItemId': 'Gem' } }";

    [Theory]
    [InlineData("Item/Recipes/R", "'Input': [{ 'ItemId': 'Gem' }]", "takes")]
    [InlineData("Item/Recipes/R", "'Output': [{ 'ItemId': 'gem' }]", "makes")]
    [InlineData("Item/Items/Gem", "'Recipe': { 'Input': [] }", "makes")]
    [InlineData("Item/Items/A", "'Parent': 'Gem'", "inherits")]
    [InlineData("Item/Items/Gem", "'Parent': 'super'", "inherits")]
    [InlineData("Drops/D", Drop, "drops")]
    [InlineData(
        "Item/Items/A",
        "'BlockType': { 'Gathering': { 'Breaking': { 'DropList': { " + Drop + " } } } }",
        "drops"
    )]
    [InlineData(
        "BarterShops/S",
        "'TradeSlots': [{ 'Type': 'Fixed', 'Trade': { 'Output': { 'ItemId': 'Gem' } } }]",
        "sells"
    )]
    [InlineData(
        "BarterShops/S",
        "'TradeSlots': [{ 'Type': 'Fixed', 'Trade': { 'Input': [{ 'ItemId': 'Gem' }] } }]",
        "takes"
    )]
    [InlineData("Item/Interactions/I", "'Type': 'ChangeBlock', 'Changes': { 'Gem': 'Dust' }", "places")]
    [InlineData("Item/Interactions/I", "'Type': 'ModifyInventory', 'BrokenItem': 'Gem'", "gives")]
    [InlineData("Item/Groups/G", "'Blocks': ['*Gem_State_Definitions_Lit']", "lists")]
    [InlineData(
        "NPC/Roles/R",
        "'Type': 'Variant', 'Reference': 'Unseen', 'Modify': { 'HotbarItems': ['Gem'] }",
        "uses"
    )]
    public void An_item_is_named_in_a_relation(string path, string members, string relation)
    {
        using var pack = new TestPack().Asset(path, members);

        Assert.Equal(relation, Assert.Single(Open(pack).References.To(AssetType.Item, "Gem")).Relation);
    }

    [Theory]
    [InlineData("'Tags': { 'Family': ['Gem'] }")]
    [InlineData("'Set': 'Gem'")]
    [InlineData("'BlockType': { 'BlockSoundSetId': 'Gem' }")]
    [InlineData("'$Comment': 'Gem'")]
    [InlineData("'OfAPlugin': 'Gem'")]
    public void A_word_that_only_looks_like_an_item_is_no_reference_to_it(string members)
    {
        using var pack = new TestPack().Item("A", members);

        Assert.Empty(Open(pack).References.To(AssetType.Item, "Gem"));
    }

    [Fact]
    public void A_roles_parameter_has_the_type_of_the_attribute_that_it_fills()
    {
        using var pack = new TestPack()
            .Asset(
                "NPC/Roles/Template",
                "'Type': 'Abstract', 'Parameters': { 'Loot': { 'Value': 'Usual' } }, 'DropList': { 'Compute': 'Loot' }"
            )
            .Asset("NPC/Roles/Wolf", "'Type': 'Variant', 'Reference': 'Template', 'Modify': { 'Loot': 'Rare' }");

        var index = Open(pack).References;

        Assert.Equal("Template", Assert.Single(index.To(AssetType.DropList, "Usual")).From.Asset?.Id);
        Assert.Equal("Wolf", Assert.Single(index.To(AssetType.DropList, "Rare")).From.Asset?.Id);
        Assert.Equal(Relations.Inherits, Assert.Single(index.To(AssetType.Role, "Template")).Relation);
    }

    [Fact]
    public void Texts_and_markup_name_items_texts_and_files_at_exact_places()
    {
        using var pack = new TestPack()
            .File(TestPack.English, "a = One\nb = Bring <item is=\"Gem\"/> or <msg key=\"server.a\"/>\n")
            .File("Common/UI/Custom/P.ui", "Label { Text: %server.b; Background: \"Bg.png\"; }")
            .File("Common/UI/Custom/Bg@2x.png", TestPack.Picture(2, 2));

        var found = Open(pack)
            .References.All.Select(reference =>
                $"{reference.Type} {reference.Name} {reference.Place.Position}-{reference.Place.Position.End.Column}"
            );

        Assert.Equal(
            [
                "Text server.b Common/UI/Custom/P.ui(1,15)-24",
                "File Common/UI/Custom/Bg@2x.png Common/UI/Custom/P.ui(1,38)-46",
                $"Item Gem {TestPack.English}(2,21)-24",
                $"Text server.a {TestPack.English}(2,41)-49",
            ],
            found
        );
    }

    [Fact]
    public void The_game_and_other_mods_have_an_index_too()
    {
        using var pack = new TestPack()
            .Beside("game/Server/Drops/Wild.json", Drop)
            .Beside("game/Server/Drops/Skipped.json", Drop);
        var analysis = Open(pack, game: "game");

        var index = analysis.ReferencesOf(analysis.Surroundings.Game!, path =>
            path.Contains("Wild", StringComparison.Ordinal)
        );

        var reference = Assert.Single(index.To(AssetType.Item, "Gem"));
        Assert.Equal(("Wild", true), (reference.From.Asset?.Id, reference.From.Owner?.IsGame));
    }

    [Fact]
    public void A_broken_file_has_no_references_and_hides_no_others()
    {
        using var pack = new TestPack()
            .File("Server/Drops/Broken.json", "{ \"Container\": ")
            .Asset("Drops/Sound", Drop);

        Assert.Equal("Sound", Assert.Single(Open(pack).References.To(AssetType.Item, "Gem")).From.Asset?.Id);
    }

    [Theory]
    [InlineData("Gem")]
    [InlineData("ItemId")]
    public void The_type_at_a_place_follows_the_form_that_the_file_chose(string word)
    {
        using var pack = new TestPack().Asset("Drops/D", Drop);
        var analysis = Open(pack);
        var asset = analysis.Assets.All[0];
        var offset = asset.File!.Content.AsSpan().IndexOf(Encoding.UTF8.GetBytes(word));

        var typed = analysis.TypesOf(asset)!.At(asset.Json!, offset);

        Assert.Equal(AssetType.Item, Assert.IsType<IdType>(typed.Type).AssetType);
        Assert.Equal("SingleItemDropContainer", typed.Outer?.Outer?.Shape?.Name);
    }

    [Fact]
    public void Every_row_of_the_table_of_references_names_a_key_that_some_version_has()
    {
        var books = GameVersions.All.Select(version => new TargetGame(version).Shapes).ToList();

        var unknown =
            from row in FactTable.Read("references")
            from key in row.List("keys")
            where row.Optional("shape") is { } shape && !books.Exists(book => book.Find(shape).Keys.ContainsKey(key))
            select $"{row["shape"]}.{key}";

        Assert.Empty(unknown);
    }

    private static PackAnalysis Open(TestPack pack, string? game = null) =>
        new PackWorkspace(pack.Home.PathOf("pack"), new() { Variable = _ => null, Game = game })
        {
            WorkingFolder = pack.Home.Root,
        }
            .Open()
            .Analysis;
}
