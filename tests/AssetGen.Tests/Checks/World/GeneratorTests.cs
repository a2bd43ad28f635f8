namespace AssetGen.Tests.Checks.World;

public sealed class GeneratorTests
{
    private const string Folder = "HytaleGenerator/";
    private const string Hills = "'Type': 'Constant', 'Value': 1, 'ExportAs': 'Rolling_Hills'";

    [Theory]
    [InlineData("FieldFunction")]
    [InlineData("Occurrence")]
    [InlineData("BaseHeight")]
    [InlineData("Scaler")]
    [InlineData("Graph")]
    public void A_position_provider_is_read_by_its_own_type(string type)
    {
        using var pack = new TestPack().Asset(
            Folder + "Positions/Spots",
            $"'Type': 'Cache', 'Positions': {{ 'Type': '{type}', 'Positions': {{ 'Type': 'List', 'Positions': [{{ 'X': 0.5 }}] }} }}"
        );

        Assert.Empty(pack.Check());
    }

    [Theory]
    [InlineData(
        "Positions",
        "'Type': 'Cache', 'Positions': { 'Type': 'Union', 'Positions': {} }",
        "error AG3211",
        "a list"
    )]
    [InlineData("Positions", "'Type': 'Mesh2D', 'PointGenerator': { 'Seed': 'A' }", "error AG3214", "'Type'")]
    [InlineData("Positions", "'Type': 'Sphere'", "error AG3218", "'Bound'")]
    [InlineData("Props", "'Type': 'Locator', 'Scanner': { 'Type': 'Liner' }", "warning AG3222", "'Linear'")]
    [InlineData("PropDistributions", "'Type': 'Union', 'PropDistributions': {}", "error AG3211", "a list")]
    [InlineData("PropDistributions", "'Type': ", "error AG3001", "")]
    [InlineData("Graphs", "'Type': ", "warning AG3702", "")]
    [InlineData("Biome", "'Name': 'A'", "warning AG3020", "HytaleGenerator/Biomes/")]
    public void Every_folder_is_looked_into(string folder, string members, string expected, string says)
    {
        using var pack = new TestPack().Asset($"{Folder}{folder}/Thing", members);

        pack.Only(expected, says);
    }

    [Fact]
    public void A_folder_that_is_no_types_is_reported_only_where_the_target_is_known_to_pass_over_it()
    {
        using var pack = new TestPack().Asset(Folder + "BlockMasks/Trees", "'ExportAs': 'Trees'");

        Assert.Empty(pack.Check());
        pack.Only("warning AG3020", "BlockMasks/Trees.json", "--target", "0.5");
    }

    [Fact]
    public void A_material_names_a_block_that_exists()
    {
        using var pack = WithGame()
            .Asset(
                Folder + "Biomes/Flats",
                "'MaterialProvider': { 'Type': 'Constant', 'Material': { 'Solid': 'Rock_Cheese', 'Fluid': '' } }"
            );

        pack.Only("warning AG3221", "'Rock_Cheese'", "--game", "game");
    }

    [Fact]
    public void Without_the_game_only_a_near_miss_of_an_export_is_a_fault()
    {
        using var pack = new TestPack().Asset(Folder + "Density/Hills", Hills);

        Assert.Empty(Importing(pack, "Biome-Map").Check());
        Assert.Contains(
            "Density node 'Biome-Map'",
            pack.All().SelectMany(found => found.Related).Select(place => place.Message)
        );
        Importing(pack, "Roling_Hills").Only("warning AG3222", "'Rolling_Hills'");
    }

    [Theory]
    [InlineData("pack/Server/HytaleGenerator/Density/Hills.json")]
    [InlineData("pack/Server/HytaleGenerator/Graphs/Hills.json")]
    [InlineData("game/Server/HytaleGenerator/Density/Hills.json")]
    [InlineData("mod/Server/HytaleGenerator/Density/Hills.json")]
    public void The_pack_the_game_or_another_mod_may_export_a_name(string path)
    {
        using var pack = Importing(WithGame(), "Rolling_Hills")
            .Beside("mod/manifest.json", "'Group': 'A', 'Name': 'Mod'");
        pack.Only("warning AG3701", "a Density node 'Rolling_Hills'", "--game", "game", "--with", "mod");

        pack.Beside(path, Hills);

        Assert.Empty(pack.Check("--game", "game", "--with", "mod"));
    }

    [Fact]
    public void An_export_of_another_kind_does_not_serve()
    {
        using var pack = Importing(WithGame(), "Rolling_Hills")
            .Asset(Folder + "Props/Hills", "'Type': 'Empty', 'ExportAs': 'Rolling_Hills'");

        pack.Only("warning AG3701", "the name of a Prop node", "--game", "game");
    }

    [Theory]
    [InlineData("'Type': 'Sum', 'Skip': true, 'Inputs': [{ 'Type': 'Imported', 'Name': 'Gone' }]")]
    [InlineData("'Type': 'Sum', '$FloatingNodes': [{ 'Type': 'Imported', 'Name': 'Gone' }]")]
    [InlineData(
        "'Type': 'Sum', 'Inputs': [{ 'Type': 'Imported', 'Name': 'New' }, { 'Type': 'Trig', 'Part': { 'ExportAs': 'New' } }]"
    )]
    public void A_skipped_import_and_one_from_an_unknown_node_are_no_faults(string members)
    {
        using var pack = WithGame().Asset(Folder + "Density/Land", members);

        Assert.Empty(pack.Check("--game", "game"));
    }

    [Fact]
    public void A_broken_file_or_a_mod_that_was_not_given_may_export_anything()
    {
        using var broken = Importing(WithGame(), "Rolling_Hills").Asset(Folder + "Density/Hills", Hills + ",");
        using var dependent = Importing(WithGame(), "Rolling_Hills")
            .Json("manifest.json", TestPack.SoundManifest + ", 'Dependencies': { 'A:Mod': '*' }");

        broken.Only("error AG3001", "", "--game", "game");
        Assert.DoesNotContain(dependent.Check("--game", "game"), found => found.Code == "AG3701");
    }

    private static TestPack WithGame() =>
        new TestPack()
            .Beside("game/manifest.json", "'Group': 'Hytale', 'Name': 'Hytale'")
            .Beside("game/Server/Item/Items/Rock_Stone.json");

    private static TestPack Importing(TestPack pack, string name) =>
        pack.Asset(Folder + "Density/Land", $"'Type': 'Abs', 'Inputs': [{{ 'Type': 'Imported', 'Name': '{name}' }}]");
}
