namespace AssetGen.Tests.Checks.Names;

/// <summary>What a plugin or a dependency may provide is no fault, and a near miss still is one.</summary>
public sealed class ProvidedNameTests
{
    private const string Plugin = TestPack.SoundManifest + ", 'Main': 'a.B', 'IncludesAssetPack': true";
    private const string Dependent = TestPack.SoundManifest + ", 'Dependencies': { 'Other:Library': '*' }";
    private const string Recipe = "'Recipe': { 'Input': [{ 'ItemId': 'Ore_Iron' }], 'BenchRequirement': ";

    [Theory]
    [InlineData("'Parent': 'Made_Up'", "Made_Up")]
    [InlineData("'Texture': 'Items/Drawn.png'", "Items/Drawn.png")]
    [InlineData("'TranslationProperties': { 'Name': 'server.made.up' }", "server.made.up")]
    [InlineData("'Bugles': 3", "Bugles")]
    [InlineData("'Interactions': { 'Use': { 'Interactions': [{ 'Type': 'Simples' }] } }", "Simples")]
    [InlineData(Recipe + "[{ 'Type': 'Processing', 'Id': 'Kiln' }] }", "Kiln")]
    [InlineData(Recipe + "[{ 'Type': 'Crafting', 'Id': 'Workbench', 'Categories': ['Glyphs'] }] }", "Glyphs")]
    public void A_name_that_the_plugin_holds_counts_as_provided(string members, string name)
    {
        using var pack = WithGame(Plugin).Item("Thing", members).File("a/B.class", TestClass.Holding("Other"));

        Assert.Contains(name, Assert.Single(pack.Check("--game", "game")).Message, StringComparison.Ordinal);
        Assert.Empty(pack.File("a/B.class", TestClass.Holding(name)).Check("--game", "game"));
    }

    [Fact]
    public void A_dependency_that_is_given_reads_only_the_keys_that_its_code_holds()
    {
        using var pack = new TestPack(Dependent)
            .Item("Thing", "'Bugles': 3, 'Trumpets': 3")
            .Beside("mod/manifest.json", "'Group': 'Other', 'Name': 'Library', 'Main': 'a.B'");

        Assert.Empty(pack.Check("--with", "mod"));
        pack.Home.Write("mod/a/B.class", TestClass.Holding("Bugles"));
        pack.Only("warning AG3210", "'Trumpets'", "--with", pack.Zip("mod.jar", "mod"));
    }

    [Theory]
    [InlineData("'Parent': 'Ore_Irn'", "'Parent': 'Ore_Tin'", "Ore_Iron")]
    [InlineData("'Texture': 'Items/Swrod.png'", "'Texture': 'Items/Horn.png'", "Items/Sword.png")]
    [InlineData("'MaxStak': 3", "'MaxNotes': 3", "MaxStack")]
    [InlineData("'Categories': ['Blcks.Ores']", "'Categories': ['Music.Horns']", "Blocks.Ores")]
    [InlineData(
        "'TranslationProperties': { 'Name': 'server.general.iorn' }",
        "'TranslationProperties': { 'Name': 'server.general.horn' }",
        "server.general.iron"
    )]
    [InlineData(
        Recipe + "[{ 'Type': 'Crafting', 'Id': 'Workbench', 'Categories': ['Workbench_Tool'] }] }",
        Recipe + "[{ 'Type': 'Crafting', 'Id': 'Workbench', 'Categories': ['Horns'] }] }",
        "Workbench_Tools"
    )]
    public void A_dependency_that_is_not_given_hides_no_near_miss(string near, string far, string meant)
    {
        using var pack = WithGame(Dependent);

        Assert.Empty(pack.Item("Thing", far).Check("--game", "game"));
        Assert.Equal($"Did you mean '{meant}'?", Assert.Single(pack.Item("Thing", near).Check("--game", "game")).Hint);
    }

    [Fact]
    public void A_dependency_hides_no_near_miss_in_markup()
    {
        using var pack = WithGame(Dependent)
            .Beside("game/Common/UI/Custom/Common/Frame@2x.png")
            .File("Common/UI/Custom/A.ui", "Group { Background: \"Common/Frme.png\"; }");

        pack.Only("warning AG3222", "'Common/Frame.png'", "--game", "game");
    }

    [Fact]
    public void An_old_list_of_paths_is_filled_up_with_the_items_roles_and_texts_of_a_newer_game()
    {
        using var pack = new TestPack()
            .Item("Arcade_Machine", "'TranslationProperties': { 'Name': 'server.items.Arcade_Machine.name' }")
            .Item("Thing", "'Parent': 'Alchemy_Cauldron'")
            .Asset("NPC/Roles/Eel", "'Type': 'Variant', 'Reference': 'Eel_Moray'");
        pack.Home.Write("paths.txt", "Server/Item/Items/Ore_Iron.json\nServer/NPC/Roles/Sheep.json");

        Assert.Empty(pack.Check("--game", "paths.txt"));
        pack.Item("Horn", "'TranslationProperties': { 'Name': 'server.items.Horn.name' }")
            .Only("warning AG3104", "the game's texts were not given", "--game", "paths.txt");
    }

    [Fact]
    public void An_item_of_the_game_may_keep_its_description_under_a_new_name()
    {
        using var pack = new TestPack()
            .Item("Ore_Iron", "'TranslationProperties': { 'Description': 'server.items.Ore_Iron.description' }")
            .File(TestPack.English, "items.Ore_Iron.name = Rust");

        Assert.Empty(pack.Check());
    }

    private static TestPack WithGame(string manifest) =>
        new TestPack(manifest)
            .Beside("game/Server/Item/Items/Ore_Iron.json")
            .Beside("game/Server/Item/Category/CreativeLibrary/Blocks.json", "'Children': [{ 'Id': 'Ores' }]")
            .Beside("game/Common/Items/Sword.png")
            .Beside("game/" + TestPack.English, "general.iron = Iron");
}
