using System.IO.Compression;
using System.Text.Json.Nodes;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.Formats.Png;
using SixLabors.ImageSharp.PixelFormats;

namespace AssetGen.Tests.Queries;

public sealed class DiffTests
{
    private const string Item = "Server/Item/Items/Coin.json";
    private const string Texts = "Server/Languages/en-US/server.lang";

    private static TestProject TwoPacks(string path, string before, string after, string? newPath = null)
    {
        var project = new TestProject();
        project.Write("old/manifest.json", """{ "Group": "A", "Name": "B", "Version": "1.0.0" }""");
        project.Write("new/manifest.json", """{"Version":"1.0.0","Name":"B","Group":"A"}""");
        project.Write("old/" + path, before);
        project.Write("new/" + (newPath ?? path), after);
        return project;
    }

    private static string[] Rows(TestProject project, string before = "old", string after = "new")
    {
        var outcome = project.Run("diff", before, after, "--format", "json");
        Assert.True(outcome.ExitCode == 0, outcome.Error);
        return
        [
            .. JsonNode.Parse(outcome.Output)!.AsArray().Select(row => $"{row!["change"]} {row["type"]} {row["id"]}"),
        ];
    }

    [Theory]
    [InlineData(
        Item,
        """{ "MaxStack": 10, "Scale": 0.50, "Set": "\u0041" }""",
        """{"Set":"A","Scale":5e-1,"MaxStack":10.0}""",
        null
    )]
    [InlineData(
        Item,
        """{ "MaxStack": 1, "MaxStack": 2 }""",
        """{ "MaxStack": 2 }""",
        "Server/Item/Items/Money/Coin.json"
    )]
    [InlineData("Common/A.blockymodel", """{ "nodes": [], "lod": "auto" }""", """{"lod":"auto","nodes":[]}""", null)]
    [InlineData("Server/Plugin/list.json", "[1, 2]", "[\n1.0,\n2]", null)]
    [InlineData(Texts, "a = One\nb = Two\n", "# Notes\r\nb=\"Two\"\r\na=One", null)]
    [InlineData("Common/UI/Custom/A.ui", "Group {\n}\n", "Group {\r\n}\r\n", null)]
    public void Another_spelling_is_no_change(string path, string before, string after, string? newPath)
    {
        using var project = TwoPacks(path, before, after, newPath);

        Assert.Equal("No differences.\n", project.Run("diff", "old", "new").Output);
    }

    [Theory]
    [InlineData("9007199254740992", "9007199254740993")]
    [InlineData("1e-40", "2e-40")]
    [InlineData("1e999", "2e999")]
    [InlineData("[1, 2]", "[2, 1]")]
    [InlineData("[1]", "[1, 1]")]
    [InlineData("1", "\"1\"")]
    [InlineData("true", "false")]
    [InlineData("{}", """{ "A": null }""")]
    public void Another_value_is_a_change(string before, string after)
    {
        using var project = TwoPacks(Item, $$"""{ "X": {{before}} }""", $$"""{ "X": {{after}} }""");

        Assert.Equal(["changed Item Coin"], Rows(project));
    }

    [Fact]
    public void A_picture_is_compared_by_the_pixels_that_can_be_seen()
    {
        using var project = TwoPacks(Item, "{}", "{}");
        Draw("old/Common/Same.png", new(9, 9, 9, 0), PngCompressionLevel.NoCompression);
        Draw("new/Common/Same.png", new(0, 0, 0, 0), PngCompressionLevel.BestCompression);
        Draw("old/Common/Other.png", new(9, 9, 9, 255), PngCompressionLevel.NoCompression);
        Draw("new/Common/Other.png", new(9, 9, 8, 255), PngCompressionLevel.NoCompression);

        Assert.Equal(["changed File Common/Other.png"], Rows(project));

        void Draw(string path, Rgba32 corner, PngCompressionLevel level)
        {
            using var image = new Image<Rgba32>(32, 32, new Rgba32(200, 100, 0, 255));
            image[0, 0] = corner;
            image.SaveAsPng(project.Write(path, ""), new PngEncoder { CompressionLevel = level });
        }
    }

    [Fact]
    public void A_project_equals_its_folder_its_zip_and_a_jar_of_it()
    {
        using var project = new TestProject("items: { Coin: { color: '#FFCC00' } }").Build("--zip");
        ZipFile.CreateFromDirectory(project.PathOf("dist"), project.PathOf("mod.jar"));

        Assert.All(["dist", "Test-1.0.0.zip", "mod.jar"], pack => Assert.Empty(Rows(project, pack, ".")));
    }

    [Fact]
    public void A_broken_file_is_named_with_its_side_and_the_rest_is_answered()
    {
        using var project = TwoPacks(Item, "{}", "{ \"MaxStack\": ");
        project.Write("old/" + Texts, "a = One\n");
        project.Write("new/" + Texts, "b = Two\n");

        Assert.Equal(["changed Item Coin", "removed Text server.a", "added Text server.b"], Rows(project));
        Assert.StartsWith(
            $"In the new pack, {Item}(1,",
            project.Run("diff", "old", "new").Error,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void What_is_no_pack_is_an_error_and_not_an_empty_pack()
    {
        using var project = TwoPacks(Item, "{}", "{}");
        project.Write("cut.zip", "PK");

        Assert.Equal(1, project.Run("diff", "cut.zip", "new").ExitCode);
        Assert.Equal(2, project.Run("diff", "nowhere", "new").ExitCode);
        Assert.Equal(2, project.Run("diff", "old").ExitCode);
    }

    [Fact]
    public Task Each_format_tells_the_same_update()
    {
        using var project = new TestProject(
            """
            icons: false
            items:
              Coin: { color: "#FFCC00", recipe: [Ore_Gold], description: Round. }
              Token: { color: "#CCCCCC" }
              Seal: { color: "#AA0000" }
            """
        ).Build("--zip");
        project.Define(
            """
            icons: false
            manifest: { version: 1.1.0 }
            items:
              Coin: { color: "#FFAA00", recipe: [2x Ore_Gold], description: Heavy., maxStack: 50 }
              Seal: { color: "#AA0000", name: { en-US: Royal Seal, de-DE: Siegel } }
              Star: { color: "#FFFFFF", name: "1. *Star* [of](x) <b>`Kings`</b>" }
            """
        );

        return Verify(
            string.Join(
                '\n',
                ((string[])["text", "markdown"]).Select(format =>
                    project.Run("diff", "Test-1.0.0.zip", "--format", format).Output
                )
            )
        );
    }

    [Fact]
    public void Release_notes_call_a_change_to_one_of_the_games_items_neither_new_nor_removed()
    {
        using var project = new TestProject("changes: { Ore_Iron: { maxStack: 100, quality: Common } }");
        project.Run("build", "--zip", "old.zip");
        project.Define("changes: { Ore_Gold: { maxStack: 100, quality: Common } }");

        Assert.Equal(
            "# Test 1.0.0\n\n## Changed\n\n- Ore Gold: differs from the original\n- Ore Iron: back to the original\n",
            project.Run("diff", "old.zip", "--format", "markdown").Output
        );
    }

    [Fact]
    public void A_row_of_JSON_gives_each_value_before_and_after()
    {
        using var project = TwoPacks(Item, """{ "A": [{ "B": 1 }], "C": 2 }""", """{ "A": [{ "B": 3 }] }""");

        var values = JsonNode.Parse(project.Run("diff", "old", "new", "--format", "json").Output)![0]!["values"]!;

        Assert.Equal(
            """[{"change":"changed","key":"A[0].B","old":1,"new":3},{"change":"removed","key":"C","old":2,"new":null}]""",
            values.ToJsonString()
        );
    }
}
