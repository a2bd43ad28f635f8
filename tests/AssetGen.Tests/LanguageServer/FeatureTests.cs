using System.IO.Compression;
using System.Text.Json.Nodes;
using AssetGen.Cli.LanguageServer.Features;
using static AssetGen.Tests.LanguageServer.SmallPack;

namespace AssetGen.Tests.LanguageServer;

public sealed class FeatureTests
{
    [Fact]
    public void References_list_each_use_and_the_declaration()
    {
        using var pack = Create();
        using var editor = TestClient.Start(pack);
        editor.Open(Bar, "\n\n" + pack.Read(Bar));
        editor.Open(Ore);

        var ofId = editor.Request(
            "textDocument/references",
            editor.At(Bar, "Ore_Frost", new { context = new { includeDeclaration = true } })
        );
        var ofFile = editor.Request("textDocument/references", editor.At(Ore, 0));
        var ofText = editor.Request(
            "textDocument/references",
            editor.At(Ore, "server.items", new { context = new { includeDeclaration = true } })
        );

        Assert.Equal([$"{Bar} \"Ore_Frost\"", $"{Ore} ", $"{Lang} Ore_Frost"], Places(editor, ofId));
        Assert.Equal([$"{Bar} \"Ore_Frost\"", $"{Lang} Ore_Frost"], Places(editor, ofFile));
        Assert.Equal(
            [$"{Ore} \"server.items.Ore_Frost.name\"", $"{Lang} items.Ore_Frost.name"],
            Places(editor, ofText)
        );
    }

    [Fact]
    public void A_rename_moves_the_file_and_edits_unsaved_and_closed_files()
    {
        using var pack = Create();
        using var editor = TestClient.Start(pack);
        editor.Open(
            Bar,
            pack.Read(Bar)
                .Replace("\"Input\"", "\"$Comment\": \"𝒳\", \"Input\"", StringComparison.Ordinal)
                .ReplaceLineEndings("\r\n")
        );
        var before = pack.Fingerprint();

        var prepared = editor.Request("textDocument/prepareRename", editor.At(Bar, "Ore_Frost"))!;
        var edit = editor.Request("textDocument/rename", editor.At(Bar, "Ore_Frost", new { newName = "Ore_Rime" }));

        Assert.Equal(before, pack.Fingerprint());
        Assert.Equal("Ore_Frost", editor.TextAt(Bar, prepared["range"]));
        editor.ApplyAndSave(edit);
        Assert.Equal(editor.Texts[Bar].Replace("Ore_Frost", "Ore_Rime", StringComparison.Ordinal), pack.Read(Bar));
        Assert.Contains(
            "server.items.Ore_Rime.name",
            pack.Read("Server/Item/Items/Ore_Rime.json"),
            StringComparison.Ordinal
        );
        Assert.DoesNotContain("Ore_Frost", pack.Read(Lang), StringComparison.Ordinal);
        Assert.False(pack.Has(Ore));
    }

    [Fact]
    public void A_definition_is_found_and_renamed_with_the_ids_that_it_generates()
    {
        using var project = new TestProject("metals:\n  Frost: { color: '#88AAFF' }\n");
        project.Write(
            "definitions/items.yaml",
            "items:\n  Coin: { color: '#FFD700', recipe: { inputs: [2x Ingredient_Bar_Frost] } }\n"
        );
        using var editor = TestClient.Start(project);
        editor.Open("assetgen.yaml");

        var uses = Places(editor, editor.Request("textDocument/references", editor.At("assetgen.yaml", "Frost")));
        editor.ApplyAndSave(
            editor.Request("textDocument/rename", editor.At("assetgen.yaml", "Frost", new { newName = "Rime" }))
        );

        Assert.Contains("definitions/items.yaml 2x Ingredient_Bar_Frost", uses);
        Assert.Contains("  Rime: {", project.Read("assetgen.yaml"), StringComparison.Ordinal);
        Assert.Contains("2x Ingredient_Bar_Rime", project.Read("definitions/items.yaml"), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Ore_Frost", "Bar_Frost", TestClient.AllCapabilities, "is taken")]
    [InlineData("Ore_Frost", "no id", TestClient.AllCapabilities, "cannot be an id")]
    [InlineData("Ingredient_Bar_Iron", "Other", TestClient.AllCapabilities, "has no 'Ingredient_Bar_Iron'")]
    [InlineData("server.items", "Other", TestClient.AllCapabilities, "Only an id")]
    [InlineData("Ore_Frost", "Ore_Rime", "{}", "cannot rename files")]
    public void A_refused_rename_gives_its_reason(string at, string newName, string capabilities, string reason)
    {
        using var pack = Create();
        using var editor = TestClient.Connect(pack).Initialize(capabilities: capabilities);
        editor.Open(Bar);

        var answer = editor.Ask("textDocument/rename", editor.At(Bar, at, new { newName }));

        Assert.Contains(reason, (string?)answer["error"]?["message"], StringComparison.Ordinal);
    }

    [Fact]
    public void Symbols_are_the_packs_ids_and_texts()
    {
        using var pack = Create();
        using var editor = TestClient.Start(pack);

        var symbols = editor.Request("workspace/symbol", new { query = "ore fr" })!.AsArray();

        Assert.Equal(
            [$"Ore_Frost Item {Ore}", $"server.items.Ore_Frost.name Text {Lang}"],
            symbols.Select(symbol =>
                $"{symbol!["name"]} {symbol["containerName"]} {editor.PathOf(symbol["location"]!["uri"])}"
            )
        );
    }

    [Fact]
    public void A_quick_fix_mends_the_finding_under_the_cursor()
    {
        using var pack = Create();
        var sound = pack.Read(Ore);
        using var editor = TestClient.Start(pack);
        editor.Open(Ore);
        editor.Replace(Ore, "MaxStack", "MaxStak");

        var action = Assert.Single(editor.Request("textDocument/codeAction", editor.At(Ore, "MaxStak"))!.AsArray())!;

        Assert.Empty(editor.Request("textDocument/codeAction", editor.At(Ore, "Parent"))!.AsArray());
        Assert.Equal(("quickfix", "AG3210"), ((string?)action["kind"], (string?)action["diagnostics"]![0]!["code"]));
        editor.ApplyAndSave(action["edit"]);
        Assert.Equal(sound, pack.Read(Ore));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Fix_all_makes_the_safe_fixes_of_one_file(bool onSave)
    {
        using var pack = Create();
        var (sound, other) = (
            pack.Read(Bar).Replace("Light", "Ligth", StringComparison.Ordinal),
            """{ "maxStack": 3 }"""
        );
        pack.Write(Ore, other);
        using var editor = TestClient.Start(pack);
        editor.Open(
            Bar,
            sound
                .Replace("Quantity", "quantity", StringComparison.Ordinal)
                .Replace("\"Name", "\"name", StringComparison.Ordinal)
        );

        var only = onSave ? new { context = new { only = new[] { "source.fixAll" } } } : null;
        var action = editor.Request("textDocument/codeAction", editor.At(Bar, "quantity", only))!.AsArray()[^1];
        editor.ApplyAndSave((onSave ? action : editor.Request("codeAction/resolve", action))!["edit"]);

        Assert.Equal((sound, other), (pack.Read(Bar), pack.Read(Ore)));
    }

    [Theory]
    [InlineData(
        Bar,
        """{ "A": "#8af", "#123": "no #123456", "B": "rgba(#FF0000, 0.5)", "C": "rgb(0, 255, 0)", "D": "#00000080" """,
        "#8af 136,170,255,255 #ff8000|rgba(#FF0000, 0.5) 255,0,0,128 rgba(#FF8000, 0.25)|rgb(0, 255, 0) 0,255,0,255 rgb(255, 128, 0)|#00000080 0,0,0,128 #ff800040"
    )]
    [InlineData(
        Page,
        "Group #Face { Background: #102030(0.5); Text: \": #abcdef\"; } // A: #ffffff",
        "#102030(0.5) 16,32,48,128 #ff8000(0.25)"
    )]
    [InlineData(
        "assetgen.yaml",
        "# '#111111'\nmetals: { Tin: { color: '#B9F2F0', name: \"It's #123\" } }",
        "#B9F2F0 185,242,240,255 #FF8000"
    )]
    [InlineData("assetgen.yaml", "gems: { A: { name: 'No #1', color: '#B9F2F0' } }", "#B9F2F0 185,242,240,255 #FF8000")]
    [InlineData(
        "assetgen.yaml",
        "gems: { A: { name: 5\" nail, color: \"#B9F2F0\" } }",
        "#B9F2F0 185,242,240,255 #FF8000"
    )]
    [InlineData("assetgen.yaml", "a: |\n  '#111111'\nb:\n  - '#B9F2F0'\nc: [", "#B9F2F0 185,242,240,255 #FF8000")]
    public void Colours_get_swatches_and_are_written_back_in_their_own_form(string path, string text, string expected)
    {
        using var pack = Create();
        using var editor = TestClient.Start(pack);
        pack.Write("assetgen.yaml", "pack: .");
        editor.Open(path, text);

        var swatches = editor
            .Request("textDocument/documentColor", editor.At(path, 0))!
            .AsArray()
            .Select(swatch =>
            {
                var picked = new
                {
                    range = swatch!["range"],
                    color = new
                    {
                        red = 1,
                        green = 0.5,
                        blue = 0,
                        alpha = 0.25,
                    },
                };
                var written = editor.Request("textDocument/colorPresentation", editor.At(path, 0, picked))![0]![
                    "textEdit"
                ]!["newText"];
                var parts = swatch["color"]!.AsObject().Select(part => Math.Round((double)part.Value! * 255));
                return $"{editor.TextAt(path, swatch["range"])} {string.Join(',', parts)} {written}";
            });

        Assert.Equal(expected.Split('|'), swatches);
    }

    [Fact]
    public void A_completed_key_brings_the_comma_that_the_line_above_lacks()
    {
        using var pack = Create();
        using var editor = TestClient.Start(pack);
        editor.Open(Ore, "{\n  \"MaxStack\": 1\n  Sca\n}");

        var list = editor.Request("textDocument/completion", editor.At(Ore, editor.Texts[Ore].Length - 2))!;

        var comma = Assert.Single(list["items"]![0]!["additionalTextEdits"]!.AsArray())!;
        Assert.Equal(",", (string?)comma["newText"]);
        Assert.Equal((1, 15), ((int)comma["range"]!["start"]!["line"]!, (int)comma["range"]!["end"]!["character"]!));
    }

    [Fact]
    public void Completion_and_hover_answer_for_the_text_as_it_is_typed()
    {
        using var pack = Create();
        using var editor = TestClient.Start(pack);
        editor.Open(Bar);
        var hover = editor.Request("textDocument/hover", editor.At(Bar, "Ore_Frost"))!;
        Assert.Equal("Ore_Frost", editor.TextAt(Bar, hover["range"]));
        Assert.Contains("Frost Ore", (string?)hover["contents"]!["value"], StringComparison.Ordinal);

        editor.Edit(Bar, 0, editor.Texts[Bar].Length, "{ \"$Comment\": \"𝒳\", \"Parent\": \"Ore_Fro");
        var list = editor.Request("textDocument/completion", editor.At(Bar, editor.Texts[Bar].Length))!;

        var item = list["items"]!.AsArray().Single(item => (string?)item!["label"] == "Ore_Frost")!;
        Assert.EndsWith("Ore_Fro", editor.TextAt(Bar, item["textEdit"]!["range"]), StringComparison.Ordinal);
        var resolved = editor.Request("completionItem/resolve", item)!;
        Assert.Contains("Frost Ore", (string?)resolved["documentation"]!["value"], StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("{ \"Parent\": \"Ore_Frost\", }", "Ore_Frost", "syntax first")]
    [InlineData("{ \"$Comment\": \"a word\" }", "word", "Only an id")]
    public void A_cursor_in_a_string_never_renames_the_files_own_asset(string text, string at, string reason)
    {
        using var pack = Create();
        using var editor = TestClient.Start(pack);
        editor.Open(Bar, text);

        var answer = editor.Ask("textDocument/rename", editor.At(Bar, at, new { newName = "Other" }));

        Assert.Contains(reason, (string?)answer["error"]?["message"], StringComparison.Ordinal);
    }

    [Fact]
    public void A_definition_in_the_games_zip_opens_as_a_read_only_copy_that_is_not_checked()
    {
        const string Iron = "Server/Item/Items/Ore_Iron.json";
        using var folder = Create("pack/");
        folder.Write("game/" + Iron, """{ "MaxStack": 1, "Qualty": "Rare" }""");
        ZipFile.CreateFromDirectory(folder.PathOf("game"), folder.PathOf("Assets.zip"));
        folder.Variables["HOME"] = folder.Variables["LOCALAPPDATA"] = folder.PathOf("cache");
        using var editor = TestClient.Connect(folder).Initialize(new { game = folder.PathOf("Assets.zip") }, ["pack"]);
        editor.Open("pack/" + Ore);

        var copy = editor.PathOf(
            editor.Request("textDocument/definition", editor.At("pack/" + Ore, "Ore_Iron"))!["uri"]
        );
        editor.OpenWithoutWaiting(copy);
        editor.Replace("pack/" + Ore, "25", "26");

        Assert.StartsWith("cache/", copy, StringComparison.Ordinal);
        Assert.Equal(folder.Read("game/" + Iron), folder.Read(copy));
        Assert.Contains(
            "pack/" + Ore + " \"Ore_Iron\"",
            Places(editor, editor.Request("textDocument/references", editor.At(copy, 0)))
        );
        Assert.DoesNotContain(editor.Findings, found => found.File.StartsWith("cache/", StringComparison.Ordinal));
        Assert.NotNull(editor.Request("textDocument/hover", editor.At(copy, "MaxStack")));
        var file = new FileInfo(folder.PathOf(copy));
        Assert.True(file.IsReadOnly);
        file.IsReadOnly = false;
    }

    [Theory]
    [InlineData("\"Key\": \"$0\"", "\"Key\": \"\"")]
    [InlineData(@"${1:a \} b}$2 \$C.\\", @"a } b $C.\")]
    public void A_snippet_becomes_plain_text_for_an_editor_without_snippets(string snippet, string expected) =>
        Assert.Equal(expected, Assistance.AsPlainText(snippet));

    private static string[] Places(TestClient editor, JsonNode? locations) =>
        [
            .. locations!
                .AsArray()
                .Select(place =>
                    $"{editor.PathOf(place!["uri"])} {editor.TextAt(editor.PathOf(place["uri"]), place["range"])}"
                )
                .Order(StringComparer.Ordinal),
        ];
}
