namespace AssetGen.Tests.Checks.Java;

public sealed class JavaChecksTests
{
    private const string Plugin = TestPack.SoundManifest + ", 'Main': 'a.B', 'IncludesAssetPack': true";
    private const string Opening = "ui.append(\"Gemworks/Shop.ui\");\n";

    [Theory]
    [InlineData("""ui.append("Gemworks/Cart.ui");""", "Common/UI/Custom/Gemworks/Cart.ui")]
    [InlineData("""String PAGE = "Gemworks/Cart.ui";""", "Gemworks/Cart.ui")]
    [InlineData("""ui.append("#List", "Pages/AcmeRow.ui");""", "Pages/AcmeRow.ui")]
    [InlineData("""ui.append("Shop.ui");""", "Did you mean 'Gemworks/Shop.ui'?")]
    [InlineData("""ui.append("gemworks/shop.ui");""", "Did you mean 'Gemworks/Shop.ui'?")]
    public void A_document_that_only_the_pack_could_have_is_missing(string java, string says)
    {
        using var pack = Coded(java);

        Assert.Equal(2, pack.Only("warning AG3801", says).Line);
    }

    [Theory]
    [InlineData("""ui.set("#Price.Text", a);""", "'#Price'")]
    [InlineData("""ui.set("#List[" + i + "] #Price.Text", a);""", "'#Price'")]
    [InlineData("""ui.set("#Rows[" + i + "] #Total.Text", a);""", "'#Rows'")]
    [InlineData("""events.addEventBinding(Activating, "#Buy", data);""", "'#Buy'")]
    [InlineData("""ui.clear("#Rows");""", "'#Rows'")]
    [InlineData("""ui.append("#Rows", PAGE);""", "'#Rows'")]
    [InlineData("""label(ui, "#Totla.Text");""", "Did you mean '#Total'?")]
    public void An_id_that_no_page_has_is_missing(string java, string says)
    {
        using var pack = Coded(java);

        Assert.Equal(2, pack.Only("warning AG3802", says).Line);
    }

    [Theory]
    [InlineData("""ui.append("Pages/BarterPage.ui"); ui.set("#Price.Text", a);""")]
    [InlineData("""ui.append("Pages/Newer.ui");""")]
    [InlineData("""ui.append(FOLDER + "Cart.ui"); String NAME = "Shop.ui"; open("Gemworks/" + name + ".ui");""")]
    [InlineData("""path.endsWith(".ui"); read("src/main/resources/Common/UI/Custom/Gemworks/Cart.ui");""")]
    [InlineData("""// ui.append("Gemworks/Cart.ui"); ui.set("#Price.Text", a);""")]
    [InlineData("""ui.set("#List #Total.Text", a); ui.set("#Title.Visible", b); ui.set("#Row" + i + ".Text", c);""")]
    [InlineData("""text.color("#FFAA00"); text.append("#Heading"); tags.remove("#comment"); ui.clear("#ABCDEF");""")]
    [InlineData("""ui.append("#ElementList", PAGE);""")]
    [InlineData("""ui.appendInline("#List", "Label #Price { }"); ui.set("#Price.Text", a);""")]
    [InlineData("""ui.appendInline("#List", "Label #Row" + i + " { }"); ui.set("#Row0.Text", a);""")]
    [InlineData("""ui.appendInline("#List", "Label #" + id + " { }"); ui.set("#Price.Text", a);""")]
    [InlineData("""ui.appendInline("#List", "Label #%s { }".formatted(id)); ui.set("#Price.Text", a);""")]
    public void What_is_not_certain_gets_no_warning(string java)
    {
        using var pack = Coded(java);

        Assert.Empty(pack.Check());
    }

    [Fact]
    public void With_the_game_any_document_can_be_missing_and_the_games_have_their_ids()
    {
        using var pack = Coded("""ui.append("Pages/Newer.ui"); ui.set("#Price.Text", a);""");
        pack.Beside("game/Server/Item/Items/Ore_Iron.json").Only("warning AG3801", "Newer.ui", "--game", "game");

        pack.Home.Write("game/Common/UI/Custom/Pages/Newer.ui", "Label #Cost { }");
        pack.Only("warning AG3802", "'#Price'", "--game", "game");
        pack.Home.Write("game/Common/UI/Custom/Pages/Newer.ui", "Label #Price { }");
        Assert.Empty(pack.Check("--game", "game"));
    }

    [Fact]
    public void A_dependency_may_have_the_document_or_the_id()
    {
        using var pack = Coded("""ui.append("Gemworks/Cart.ui"); ui.set("#Price.Text", a);""")
            .Json("manifest.json", Plugin + ", 'Dependencies': { 'Acme:Core': '*' }");

        Assert.Empty(pack.Check());
    }

    [Theory]
    [InlineData("""ui.append("Gemworks/Cart.ui");""", "warning AG3801")]
    [InlineData("""ui.set("#Price.Text", a);""", "warning AG3802")]
    public void The_plugins_own_pages_do_not_come_from_an_optional_dependency(string java, string expected)
    {
        using var pack = Coded(java).Json("manifest.json", Plugin + ", 'OptionalDependencies': { 'Acme:Ranks': '*' }");

        pack.Only(expected, "the code");
    }

    [Fact]
    public void In_a_jar_the_plugins_classes_count_and_its_libraries_do_not()
    {
        using var pack = Coded("")
            .File("a/B.class", TestClass.Holding("#List[\u0001] #Price.Text"))
            .File("library/C.class", TestClass.Holding("Gemworks/Cart.ui", "#Cost.Text"));

        Assert.Equal("a/B.class", pack.Only("warning AG3802", "'#Price'", pack.Zip("pack.jar")).File);
    }

    [Fact]
    public void A_build_runs_again_when_only_the_java_has_changed()
    {
        using var project = new TestProject("manifest: false");
        project.Write("public/UI/Custom/Gemworks/Shop.ui", "Label #Total { }");
        project.Write("src/main/java/B.java", Opening);
        Assert.Empty(project.Findings());

        project.Write("src/main/java/B.java", Opening.Replace("Shop", "Shpo", StringComparison.Ordinal));
        Assert.Equal("src/main/java/B.java(1,11)", Assert.Single(project.Findings()).Place);
        project.Write("src/main/java/C.java", "ui.append(\"Gemworks/Shopp.ui\");");
        Assert.Equal(2, project.Findings().Length);
    }

    private static TestPack Coded(string java) =>
        new TestPack(Plugin)
            .File("Common/UI/Custom/Gemworks/Shop.ui", "Group #List { Label #Total { } }")
            .File("B.java", Opening + java);
}
