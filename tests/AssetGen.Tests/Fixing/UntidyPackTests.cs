using System.IO.Compression;
using System.Text;
using AssetGen.Cli;
using AssetGen.Cli.Reporting;
using AssetGen.Tests.Checks;

namespace AssetGen.Tests.Fixing;

/// <summary>Edits and questions on files as people save them, and on folders as people leave them.</summary>
public sealed class UntidyPackTests
{
    private const string Items = "pack/Server/Item/Items/";
    private const string Baseline = "pack/assetgen.baseline";
    private const string WrongCase = "'BlockType': { 'Material': 'solid' }";

    [Theory]
    [InlineData("Server/Prefabs/Hut.prefab.json", "utf-8")]
    [InlineData("Server/Prefabs/Hut.prefab.json", "utf-16")]
    [InlineData("Server/Prefabs/Hut.prefab.json", "latin1")]
    [InlineData("Server/Item/Items/Ring.patch", "utf-16")]
    [InlineData("Server/Item/Items/Ring.patch", "latin1")]
    [InlineData("Server/MyPlugin/Config.json", "utf-16BE")]
    public void A_file_in_another_encoding_is_named_and_not_passed_over(string path, string encodingName)
    {
        const string Text = """{ "note": "é", "blocks": [{ "x": 0, "y": 0, "z": 0, "name": "Gem" }] }""";
        var encoding = Encoding.GetEncoding(encodingName);
        using var pack = new TestPack().Item("Gem").File(path, [.. encoding.GetPreamble(), .. encoding.GetBytes(Text)]);

        var uses = pack.Home.Run("refs", "Gem", "pack");
        var renamed = pack.Home.Run("rename", "Gem", "Jewel", "pack", "--format", "json");

        Assert.Contains(path, uses.Error, StringComparison.Ordinal);
        Assert.Contains(path, uses.Output, StringComparison.Ordinal);
        Assert.Contains(renamed.Findings, found => found.Code == "AG9104" && found.File == path);
    }

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    public void The_baseline_follows_a_rename_and_takes_in_no_new_finding(string lineEnd)
    {
        using var pack = new TestPack().Item("Gem", WrongCase).Item("Hoop", WrongCase + ", 'Parent': 'Gem'");
        pack.Home.Run("check", "pack", "--write-baseline");
        var before = pack.Home.Read(Baseline).ReplaceLineEndings(lineEnd);
        pack.Home.Write(Baseline, before);
        pack.Item("Fresh", WrongCase);

        Assert.Equal(0, pack.Home.Run("rename", "Gem", "Jewel", "pack").ExitCode);

        var lines = before.Replace("Gem", "Jewel", StringComparison.Ordinal).TrimEnd().Split(lineEnd);
        string[] expected = [lines[0], .. lines[1..].Order(StringComparer.Ordinal), ""];
        Assert.Equal(string.Join(lineEnd, expected), pack.Home.Read(Baseline));
        Assert.Equal("Server/Item/Items/Fresh.json", Assert.Single(pack.Check()).File);
    }

    [Fact]
    public void An_entry_whose_place_holds_the_id_follows_too()
    {
        using var project = new TestProject(
            "items:\n  Gem:\n    color: '#C01030'\n    set: { BlockType: { Material: solid } }"
        );
        project.Run("check", "--write-baseline");

        project.Run("rename", "Gem", "Jewel");

        Assert.Contains("items.Jewel.set", project.Read("assetgen.baseline"), StringComparison.Ordinal);
        Assert.Equal(0, project.Run("check", "--strict").ExitCode);
    }

    [Fact]
    public void A_damaged_baseline_is_left_alone_and_named()
    {
        const string Text = "assetgen-baseline 1\n<<<<<<< HEAD\nServer/Item/Items/Gem.json\tAG3219\n";
        using var pack = new TestPack().Item("Gem").File("assetgen.baseline", Text);

        var outcome = pack.Home.Run("rename", "Gem", "Jewel", "pack", "--format", "json");

        Assert.Equal("assetgen.baseline", Assert.Single(outcome.Findings).File);
        Assert.Equal(Text, pack.Home.Read(Baseline));
    }

    [Fact]
    public void A_rename_onto_something_that_is_no_asset_changes_nothing()
    {
        using var pack = new TestPack().Item("Gem").Item("Band", "'Parent': 'Gem'");
        pack.Home.Write(Items + "Jewel.json/notes.txt", "mine");
        var before = pack.Home.Fingerprint();

        var outcome = pack.Home.Run("rename", "Gem", "Jewel", "pack", "--format", "json");

        var error = Assert.Single(outcome.Findings);
        Assert.Equal(("AG9004", "Server/Item/Items/Jewel.json"), (error.Code, error.File));
        Assert.Equal(before, pack.Home.Fingerprint());
    }

    [Fact]
    public void A_read_only_file_holds_back_a_rename_but_not_the_fixes_of_other_files()
    {
        using var pack = new TestPack().Item("Gem", WrongCase).Item("Ring", WrongCase + ", 'Parent': 'Gem'");
        var locked = new FileInfo(pack.Home.PathOf(Items + "Ring.json")) { IsReadOnly = true };
        var before = pack.Home.Fingerprint();

        var renamed = pack.Home.Run("rename", "Gem", "Jewel", "pack");
        var afterRename = pack.Home.Fingerprint();
        var mended = pack.Home.Run("check", "pack", "--fix");
        locked.IsReadOnly = false;

        Assert.Equal((1, 1), (renamed.ExitCode, mended.ExitCode));
        Assert.Equal(before, afterRename);
        Assert.Contains("Ring.json(1,1): error AG9004: the file is read-only", mended.Error, StringComparison.Ordinal);
        Assert.Contains("solid", pack.Home.Read(Items + "Ring.json"), StringComparison.Ordinal);
        Assert.Contains("Solid", pack.Home.Read(Items + "Gem.json"), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("refs", "Gem", "odd.zip")]
    [InlineData("refs", "Odd\e[2J", "odd.zip")]
    [InlineData("show", "Odd\e[2J", "odd.zip")]
    [InlineData("show", "Odd", "odd.zip")]
    [InlineData("check", "odd.zip", "--diff")]
    [InlineData("diff", "pack", "odd.zip", "--format", "markdown")]
    public void No_escape_character_of_a_pack_reaches_the_screen(params string[] args)
    {
        using var pack = PackWithOddZip();
        using var screen = new StringWriter();
        var terminal = new Terminal(screen, screen, pack.Home.Root)
        {
            OutputIsScreen = true,
            Variable = name => name == "NO_COLOR" ? "1" : null,
        };

        App.Run(args, terminal);

        Assert.Contains("Odd", screen.ToString(), StringComparison.Ordinal);
        Assert.DoesNotContain('\e', screen.ToString());
    }

    [Fact]
    public void A_diff_quotes_an_odd_path_as_git_does()
    {
        using var pack = PackWithOddZip();

        var diff = pack.Home.Run("check", "odd.zip", "--diff").Output;

        Assert.Contains("--- \"a/Server/Item/Items/Odd\\033[2J.json\"\n", diff, StringComparison.Ordinal);
    }

    [Fact]
    public void An_index_with_the_markers_of_a_merge_is_refused()
    {
        using var pack = new TestPack();
        pack.Home.Write("game.index", "Common/A.png\n<<<<<<< HEAD\nCommon/B.png\n=======\n>>>>>>> other\n");

        var error = Assert.Single(pack.Check("--game", "game.index"));

        Assert.Equal(("AG3006", 2, "a merge has left its markers here"), (error.Code, error.Line, error.Message));
    }

    [Fact]
    public void A_question_says_that_its_folder_is_empty()
    {
        using var home = new TestProject();
        Directory.CreateDirectory(home.PathOf("empty"));

        Assert.Equal("'empty' holds no files of a pack.\n", home.Run("unused", "empty").Error);
    }

    /// <summary>An archive can hold names that a folder on Windows cannot.</summary>
    private static TestPack PackWithOddZip()
    {
        var pack = new TestPack().Item("Gem");
        pack.Zip("odd.zip");
        using var zip = ZipFile.Open(pack.Home.PathOf("odd.zip"), ZipArchiveMode.Update);
        Add("Odd\e[2J", """{ "Parent": "Gem", "BlockType": { "Material": "solid" } }""");
        Add("Odd_Broken\e[2J", "{");
        return pack;

        void Add(string id, string text)
        {
            using var stream = zip.CreateEntry($"Server/Item/Items/{id}.json").Open();
            stream.Write(Encoding.UTF8.GetBytes(text));
        }
    }
}
