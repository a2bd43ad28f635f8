namespace AssetGen.Tests.Checks;

public sealed class ReferenceTests
{
    [Theory]
    [InlineData("'Parent': 'Ore_Irn'", "Did you mean 'Ore_Iron'?")]
    [InlineData("'Parent': 'super'", "no earlier Item 'Thing'")]
    [InlineData("'Quality': 'Shiny'", "no ItemQuality 'Shiny'")]
    [InlineData("'Texture': 'Items/iron.png'", "Did you mean 'Items/Iron.png'?")]
    [InlineData("'Interactions': { 'Use': { 'Interactions': [{ 'Parent': 'Gone' }] } }", "no Interaction 'Gone'")]
    public void What_is_missing_is_an_error_in_the_game_a_warning_in_an_index_and_else_counted(
        string members,
        string says
    )
    {
        using var pack = WithGame().Item("Thing", members);
        pack.Home.Write("paths.txt", "\uFEFFServer\\Item\\Items\\Ore_Iron.json\r\n./Common/Items/Iron.png\r\n");

        pack.Only("error AG3220", says, "--game", "game");
        pack.Only("error AG3220", says, "--game", pack.Zip("Assets.zip", "game"));
        pack.Only("warning AG3221", says, "--game", "paths.txt");
        Assert.Empty(pack.Check());
        Assert.StartsWith(
            "1 name not verified",
            Assert.Single(pack.All(), found => found.Code == "AG3223").Message,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void What_the_game_has_or_makes_is_found()
    {
        using var pack = WithGame()
            .Item(
                "Thing",
                "'Parent': 'ore_iron', 'Texture': 'Items/Iron.png', 'Quality': 'Default', 'Interactions': { 'Use': '*Default_Swap' }"
            );

        Assert.DoesNotContain(pack.All("--game", "game"), found => found.Code != "AG3311");
    }

    [Fact]
    public void A_field_that_the_game_does_not_check_only_warns()
    {
        using var pack = WithGame().Asset("Item/Recipes/R", TestPack.Recipe("Ore_Mars", "Ore_Iron"));

        pack.Only("warning AG3221", "'Ore_Mars'", "--game", "game");
    }

    [Fact]
    public void A_mod_that_the_pack_depends_on_may_have_it_until_it_is_given()
    {
        using var pack = WithGame()
            .Json("manifest.json", TestPack.SoundManifest + ", 'Dependencies': { 'Other:Mod': '*' }")
            .Item("Thing", "'Parent': 'Ore_Mars'")
            .Beside("mod/manifest.json", "'Group': 'Other', 'Name': 'Mod'");

        Assert.Empty(pack.Check("--game", "game"));
        pack.Only("error AG3220", "'Ore_Mars'", "--game", "game", "--with", "mod");
        pack.Beside("mod/Server/Item/Items/Ore_Mars.json");
        Assert.Empty(pack.Check("--game", "game", "--with", pack.Zip("mod.jar", "mod")));
    }

    [Theory]
    [InlineData("Ore_Zircn", true)]
    [InlineData("Ore_Zricon", true)]
    [InlineData("Ore_Zirkon", true)]
    [InlineData("Ore_Iron", false)]
    [InlineData("Tier_2", false)]
    public void Without_the_game_only_one_slip_from_an_own_name_warns(string parent, bool warns)
    {
        using var pack = new TestPack().Item("Ore_Zircon").Item("Tier_1").Item("Thing", $"'Parent': '{parent}'");

        Assert.Equal(warns ? ["AG3222"] : [], pack.Check().Select(found => found.Code));
    }

    [Theory]
    [InlineData("Ore_Zircn")]
    [InlineData("Ore_Zricon")]
    [InlineData("Ore_Zirkon")]
    [InlineData("Ore_Zirconn")]
    public void A_slip_is_found_among_many_unknown_names_too(string typed)
    {
        var others = Enumerable.Range(0, 100).Select(i => $"Other{i}");
        using var pack = new TestPack()
            .Item("Ore_Zircon")
            .Asset("Item/Recipes/R", TestPack.Recipe(string.Join(',', [.. others, typed]), "Ore_Zircon"));

        pack.Only("warning AG3222", "'Ore_Zircon'");
    }

    [Fact]
    public void A_file_of_the_packs_own_in_another_case_is_an_error()
    {
        using var pack = new TestPack()
            .Item("Thing", "'Texture': 'Items/thing.png'")
            .File("Common/Items/Thing.png", TestPack.Picture(32, 32));

        pack.Only("error AG3225", "Write 'Items/Thing.png'");
    }

    [Fact]
    public void A_picture_of_the_interface_may_exist_only_at_twice_its_size()
    {
        string[] keys =
        [
            "ItemTooltipTexture",
            "ItemTooltipArrowTexture",
            "SlotTexture",
            "BlockSlotTexture",
            "SpecialSlotTexture",
        ];
        using var pack = WithGame()
            .Asset(
                "Item/Qualities/Q",
                string.Concat(keys.Select(key => $"'{key}': 'UI/ItemQualities/Q.png', "))
                    + "'TextColor': '#fff', 'LocalizationKey': 'Q'"
            )
            .File("Common/UI/ItemQualities/Q@2x.png", TestPack.Picture(10, 10));

        Assert.Empty(pack.Check("--game", "game"));
    }

    [Fact]
    public void Replacing_the_games_asset_or_file_warns_unless_it_builds_on_it()
    {
        using var pack = WithGame().Item("Ore_Iron");

        pack.Only("warning AG3203", "'Ore_Iron' replaces", "--game", "game");
        pack.Item("Ore_Iron", "'Parent': 'super'").File("Common/Items/Iron.png", TestPack.Picture(32, 32));
        pack.Only("warning AG3203", "'Common/Items/Iron.png' replaces", "--game", "game");
    }

    [Fact]
    public void A_definition_says_that_it_means_to_replace()
    {
        using var project = new TestProject("gems: { Ruby: { color: '#C21833' } }");
        project.Write(
            "game.index",
            "Server/Item/Items/Rock_Gem_Ruby.json\nCommon/Icons/ItemsGenerated/Rock_Gem_Ruby.png\n"
        );

        Assert.Single(project.Findings(), found => found.Code == "AG3203");
        project.Define("gems: { Ruby: { color: '#C21833', replaces: true } }");
        Assert.DoesNotContain(project.Findings(), found => found.Code == "AG3203");
    }

    [Theory]
    [InlineData("ore_iron")]
    [InlineData("Server/Item/Items/Ore_Iron.json")]
    [InlineData("Server/Item/")]
    public void A_copied_file_is_declared_by_its_id_path_or_folder(string entry)
    {
        using var home = WithGame();
        home.Home.Define($"replaces: ['{entry}']\nicons: false");
        home.Beside("overlay/Server/Item/Items/Ore_Iron.json", "'TranslationProperties': { 'Name': 'An ore' }");
        home.Home.Write("public/Items/Iron.png", TestPack.Picture(32, 32));

        Assert.Equal("public/Items/Iron.png", Assert.Single(home.Home.Findings("--game", "game")).File);
    }

    private static TestPack WithGame() =>
        new TestPack()
            .Beside("game/manifest.json")
            .Beside("game/Server/Item/Items/Ore/Ore_Iron.json")
            .Beside("game/Common/Items/Iron.png");
}
