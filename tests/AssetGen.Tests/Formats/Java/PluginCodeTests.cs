using AssetGen.Analysis;
using AssetGen.Tests.Checks;
using AssetGen.Workspace;

namespace AssetGen.Tests.Formats.Java;

public sealed class PluginCodeTests
{
    private const string Source = "class A {\n  String id = \"Gem\";\n}";

    [Theory]
    [InlineData("src/main/resources", "src/main/java/A.java", "../java/A.java(2,15)")]
    [InlineData("src/main/resources", "src/client/kotlin/A.kt", "../../client/kotlin/A.kt(2,15)")]
    [InlineData("src/main/resources", "src/main/resources/A.java", "A.java(2,15)")]
    [InlineData("src/main/resources", "src/test/java/A.java", null)]
    [InlineData("pack", "src/main/java/A.java", null)]
    public void Source_is_found_in_and_beside_a_pack(string pack, string file, string? place)
    {
        using var home = new TestProject();
        home.Write(pack + "/manifest.json", "{}");
        home.Write(file, Source);

        var code = Open(home.PathOf(pack));

        Assert.Equal(place, code.Spelled("gem").SingleOrDefault()?.Position.ToString());
        Assert.Equal(place is not null, code.HasOwn);
    }

    [Theory]
    [InlineData("assetgen.yaml", "src/main/java/A.java")]
    [InlineData("pack/assetgen.yaml", "../src/main/java/A.java")]
    public void A_project_reads_its_source_as_an_input_of_the_build(string settings, string shown)
    {
        using var home = new TestProject();
        home.Write(settings, "modId: Test\n");
        home.Write("src/main/java/A.java", Source);
        var snapshot = new PackWorkspace(Path.GetDirectoryName(home.PathOf(settings)), new()).Open();
        var inputs = snapshot.Project!.Folder.Inputs;

        Assert.DoesNotContain(inputs.All, input => input.Path.Contains("src", StringComparison.Ordinal));
        Assert.True(snapshot.Analysis.Code.Holds("Gem"));
        Assert.Contains(inputs.All, input => input.Path == shown);
    }

    [Fact]
    public void Classes_are_read_from_the_jar_and_from_other_mods_past_a_damaged_one()
    {
        using var pack = new TestPack().File("a/A.class", [1, 2, 3]).File("a/B.class", TestClass.Holding("Gem"));
        pack.Home.Write("other/C.class", TestClass.Holding("Ore"));
        var other = pack.Home.PathOf(pack.Zip("other.jar", "other"));

        var code = Open(pack.Home.PathOf(pack.Zip("pack.jar")), other);

        Assert.Equal([("Gem", true), ("Ore", false)], code.Strings.Select(held => (held.Text, held.Owner is null)));
        Assert.False(code.IsComplete);
    }

    [Theory]
    [InlineData("\"Gem_\" + colour", true)]
    [InlineData("kind + \"Red\"", true)]
    [InlineData("\"Gem_\"", true)]
    [InlineData("\"Gem_%s\".formatted(colour)", true)]
    [InlineData("\"%s_Red\".formatted(kind)", true)]
    [InlineData("\"Gem\"", false)]
    [InlineData("kind + \"Gem\"", false)]
    [InlineData("kind + \"d\"", false)]
    public void A_name_may_be_put_together_from_pieces(string expression, bool fits)
    {
        using var pack = new TestPack().File("A.java", $"id = {expression};");

        Assert.Equal(fits, Open(pack.Home.PathOf("pack")).PiecesOf("Gem_Red").Any());
    }

    [Fact]
    public void Reading_stops_at_the_limit_of_strings()
    {
        using var pack = new TestPack().File("A.java", string.Concat(Enumerable.Repeat("\"a\",", 500_001)));

        var code = Open(pack.Home.PathOf("pack"));

        Assert.Equal((500_000, false), (code.Strings.Count, code.IsComplete));
    }

    private static PluginCode Open(string path, params string[] with) =>
        new PackWorkspace(path, new() { With = with }).Open().Analysis.Code;
}
