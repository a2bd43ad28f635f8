using AssetGen.Cli.LanguageServer.Workspaces;
using AssetGen.Workspace;
using static AssetGen.Tests.LanguageServer.SmallPack;

namespace AssetGen.Tests.LanguageServer;

public sealed class FindingTests
{
    private const string Code = """
        using AssetGen.Definitions;
        class Mine : IPackDefinition
        {
            public void Define(PackBuilder pack) => pack.Add(new Metal("Frost", "#88AAFF"));
        }
        """;

    [Fact]
    public void A_fault_is_marked_as_it_is_typed_and_cleared_when_it_is_mended()
    {
        using var pack = Create();
        using var editor = TestClient.Start(pack);
        editor.Open(Ore);
        var before = editor.Faults.Count;

        editor.Replace(Ore, "MaxStack", "MaxStak");

        var found = Assert.Single(editor.Faults, found => found.Code == "AG3210");
        Assert.Equal("\"MaxStak\"", editor.TextAt(found.File, found.Range));
        Assert.Contains("MaxStack", found.Message.Split('\n')[1], StringComparison.Ordinal);
        editor.Replace(Ore, "MaxStak", "MaxStack");
        Assert.Equal(before, editor.Faults.Count);
        Assert.Empty(editor.Messages);
    }

    [Fact]
    public void Findings_in_closed_files_follow_and_go_when_the_edit_is_given_up()
    {
        using var pack = Create();
        using var editor = TestClient.Start(pack);
        editor.Open(Bar);
        Assert.Equal((Ore, "AG3310"), Assert.Single(editor.Faults.Select(found => (found.File, found.Code))));

        editor.Replace(Bar, "Ore_Frost", "Ore_Iron");
        Assert.Empty(editor.Faults);

        editor.Close(Bar);
        editor.WaitUntil(() => editor.Faults is [{ File: Ore }]);
    }

    [Theory]
    [InlineData("\r\n")]
    [InlineData("\r")]
    [InlineData("\n")]
    public void Ranges_are_exact_with_any_line_ending_and_any_letters(string ending)
    {
        const string Folder = "my mods/é 𝒳 100%#/";
        using var pack = Create(Folder);
        using var editor = TestClient.Start(pack);
        editor.Open(
            Folder + Ore,
            $"{{{ending}\"$Comment\": \"é𝒳\",{ending}\"$Title\": \"𝒳𝒳é\", \"MaxStack\": 25{ending}}}"
        );

        editor.Replace(Folder + Ore, "25", "\"𝒳\"");

        var found = Assert.Single(editor.Faults, found => found.Code == "AG3211");
        Assert.Equal("\"𝒳\"", editor.TextAt(found.File, found.Range));
    }

    [Theory]
    [InlineData("")]
    [InlineData("\uFEFF")]
    public void A_byte_order_mark_is_still_a_fault_while_editing_and_moves_no_range(string sent)
    {
        using var pack = Create();
        pack.Write(Page, "\uFEFFGroup { Nonsense: 1; Anchor: @Gone; }");
        pack.Write(Ore, "\uFEFF" + pack.Read(Ore));
        using var editor = TestClient.Start(pack);
        editor.Open(Page, sent + pack.Read(Page));
        editor.Open(Ore, sent + pack.Read(Ore));

        editor.Replace(Page, "Nonsense: 1;", "");
        editor.Replace(Ore, "25", "26");

        Assert.Contains(editor.Faults, found => found is { File: Ore, Code: "AG3001" });
        Assert.Equal("@Gone", editor.TextAt(Page, Assert.Single(editor.Faults, found => found.Code == "AG8002").Range));
    }

    [Theory]
    [InlineData("", false)]
    [InlineData("src/main/resources/", false)]
    [InlineData("plugin/src/main/resources/", true)]
    public void The_baseline_applies_in_a_pack_and_in_a_repository(string under, bool withoutFolder)
    {
        using var pack = Create(under);
        pack.Write("settings.gradle", "");
        pack.Write(under + Ore, pack.Read(under + Ore).Replace("MaxStack", "MaxStak", StringComparison.Ordinal));
        Assert.Equal(0, pack.Run("check", ".", "--write-baseline").ExitCode);
        using var editor = TestClient.Connect(pack).Initialize(folders: withoutFolder ? [] : null);

        editor.Open(under + Ore);
        Assert.Empty(editor.Faults);

        editor.Replace(under + Ore, "{", "{ \"Qualty\": \"Rare\",");
        Assert.Equal(under + Ore, Assert.Single(editor.Faults).File);
    }

    [Fact]
    public void A_projects_severities_apply_to_the_pack_that_it_names_while_they_are_unsaved()
    {
        using var project = Create("assets-of-mine/");
        project.Write("assetgen.yaml", "pack: assets-of-mine\ndiagnostics: { AG3210: error }\n");
        using var editor = TestClient.Start(project);
        editor.Open("assetgen.yaml");
        editor.Open("assets-of-mine/" + Ore, """{ "MaxStak": 2 }""");
        Assert.Equal(1, (int)editor.Faults.Single(found => found.Code == "AG3210").Json["severity"]!);

        editor.Replace("assetgen.yaml", "error", "off");

        Assert.DoesNotContain(editor.Findings, found => found.Code == "AG3210");
    }

    [Theory]
    [InlineData("definitions/new.yaml", "metals:\n  Tin: { color: \"#808080\", levle: 3 }", "AG1004", "levle")]
    [InlineData("definitions/metals.csv", "id,color\nTin,greyish\n", "AG1006", "greyish")]
    [InlineData("ui/Shop.html", "<div><marquee></marquee></div>", "AG8102", "marquee")]
    public void Each_source_of_a_project_gets_findings_before_it_is_ever_saved(
        string path,
        string text,
        string code,
        string marked
    )
    {
        using var project = new TestProject("");
        using var editor = TestClient.Start(project);

        editor.Open(path, text);

        var found = Assert.Single(editor.Faults, found => found.Code == code);
        Assert.Equal(path, found.File);
        Assert.Contains(marked, editor.TextAt(path, found.Range), StringComparison.Ordinal);
    }

    [Fact]
    public void A_finding_leads_to_its_related_places()
    {
        using var project = new TestProject("metals: { Tin: { color: '#808080' } }");
        using var editor = TestClient.Start(project);

        editor.Open("definitions/more.yaml", "metals: { Tin: { color: '#808080' } }");

        var first = editor.Faults.Single(found => found.Code == "AG1009").Json["relatedInformation"]![0]!["location"]!;
        Assert.Equal("Tin", editor.TextAt(editor.PathOf(first["uri"]), first["range"]));
    }

    [Fact]
    public void Workspace_folders_are_checked_with_no_file_open_and_cleared_when_they_are_removed()
    {
        using var folder = Create("one/").WithPack("two/");
        folder.Write("one/" + Ore, "{");
        folder.Write("two/" + Ore, "{");
        using var editor = TestClient.Connect(folder).Initialize(folders: ["one", "two"]);
        editor.WaitUntil(() => editor.Faults.Count(found => found.Code == "AG3001") == 2);

        editor.Notify(
            "workspace/didChangeWorkspaceFolders",
            new { @event = new { added = Array.Empty<int>(), removed = new[] { new { uri = editor.UriOf("one") } } } }
        );

        editor.WaitUntil(() =>
            editor.Findings.TrueForAll(found => found.File.StartsWith("two/", StringComparison.Ordinal))
        );
        Assert.NotEmpty(editor.Faults);
    }

    [Theory]
    [InlineData(TestClient.AllCapabilities)]
    [InlineData("[]")]
    public void A_change_on_disk_is_followed_whether_or_not_the_editor_watches_files(string capabilities)
    {
        using var pack = Create();
        using var editor = TestClient.Connect(pack).Initialize(capabilities: capabilities);
        editor.Open(Bar);

        File.Move(pack.PathOf(Ore), pack.PathOf("Server/Item/Items/Ore_Frosts.json"));
        if (capabilities == TestClient.AllCapabilities)
        {
            editor.ChangedOnDisk(Ore);
        }

        editor.WaitUntil(() =>
            editor.Faults.Exists(found => found.File == Bar && editor.TextAt(Bar, found.Range) == "\"Ore_Frost\"")
        );
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_pack_that_is_deleted_and_made_again_is_still_followed(bool isMissedFirst)
    {
        using var folder = Create("My.Pack/");
        using var editor = TestClient.Connect(folder).Initialize(capabilities: "[]");
        editor.WaitUntil(() => editor.Findings is not []);

        Directory.Delete(folder.PathOf("My.Pack"), recursive: true);
        editor.WaitUntil(() => !isMissedFirst || editor.Findings is []);
        folder.WithPack("My.Pack/");

        // The first fault may be found by reading the folder anew, and the second only by watching it.
        foreach (var file in new[] { "My.Pack/" + Ore, "My.Pack/" + Bar })
        {
            folder.Write(file, "{");
            editor.WaitUntil(() => editor.Faults.Exists(found => found.File == file && found.Code == "AG3001"));
        }
    }

    [Theory]
    [InlineData(Ore, "{ \"MaxStack\": 5,\r\n\r\n}", ",", "a comma follows")]
    [InlineData(Ore, "{ \"Categories\": [\"é𝒳\",] }", ",", "a comma follows")]
    [InlineData(Ore, "{ “MaxStack”: 5 }", "“MaxStack", "'“' (U+201C)")]
    [InlineData(Ore, "{ \"MaxStack\":\u00A0 5 }", "\u00A0", "(U+00A0)")]
    [InlineData(Ore, "{ 😀 }", "😀", "(U+1F600)")]
    [InlineData(Lang, "a𝒳.b = 1\na𝒳.b = 2", "a𝒳.b", "already on line 1")]
    public void A_syntax_error_marks_and_names_what_is_wrong(string path, string text, string marked, string words)
    {
        using var pack = Create();
        using var editor = TestClient.Start(pack);

        editor.Open(path, text);

        var fault = Assert.Single(editor.Faults, found => found.File == path);
        Assert.Equal(marked, editor.TextAt(path, fault.Range));
        Assert.Contains(words, fault.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_folder_that_is_no_pack_is_left_alone()
    {
        using var folder = Create("pack/");
        folder.Write("web/manifest.json", """{ "name": "app" }""");
        folder.Write("web/api/Server/appsettings.json", "{");
        using var editor = TestClient.Connect(folder).Initialize(folders: ["web"]);

        editor.OpenWithoutWaiting("web/manifest.json");
        editor.OpenWithoutWaiting("web/api/Server/appsettings.json");
        editor.Open("pack/" + Ore);

        Assert.Null(editor.Request("textDocument/codeAction", editor.At("web/manifest.json", 0)));
        Assert.Null(editor.Request("textDocument/codeAction", editor.At("web/api/Server/appsettings.json", 0)));
        Assert.DoesNotContain(editor.Findings, found => found.File.StartsWith("web/", StringComparison.Ordinal));
    }

    [Fact]
    public void The_game_comes_from_the_options_and_follows_the_settings()
    {
        using var folder = Create("pack/");
        folder.Write("game/Server/Item/Items/Ore_Iron.json", "{}");
        using var editor = TestClient.Connect(folder).Initialize(new { game = "../game", target = "0.1" }, ["pack"]);
        editor.Open("pack/" + Bar);
        Assert.Contains(editor.Faults, LacksParent);
        Assert.Contains("'target'", Assert.Single(editor.Messages), StringComparison.Ordinal);

        editor.Notify("workspace/didChangeConfiguration", new { settings = new { assetgen = new { game = "" } } });

        editor.WaitUntil(() => !editor.Faults.Exists(LacksParent));
        static bool LacksParent(Shown found) => found.Message.Contains("Ingredient_Bar_Iron", StringComparison.Ordinal);
    }

    [Fact]
    public void An_unpacked_game_is_not_checked_as_a_pack()
    {
        using var folder = Create("pack/").WithPack("game/");
        using var editor = TestClient.Start(folder, new { game = "game" });

        editor.OpenWithoutWaiting("game/" + Bar, "{ \"MaxStack\": 1");
        editor.Open("pack/" + Bar);

        Assert.NotNull(editor.Request("textDocument/hover", editor.At("game/" + Bar, "MaxStack")));
        Assert.DoesNotContain(editor.Findings, found => found.File.StartsWith("game/", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("definitions/a.yaml", true)]
    [InlineData("out/pack/Server/a.json", true)]
    [InlineData("../other/dist/Server/a.json", true)]
    [InlineData("run/mods/Other.jar", true)]
    [InlineData("..", true)]
    [InlineData("run/logs/server.log", false)]
    [InlineData("dist/manifest.json", false)]
    [InlineData(".git/index", false)]
    [InlineData("../other/assetgen.yaml", false)]
    public void Only_a_change_that_can_matter_has_the_project_read_anew(string path, bool matters)
    {
        using var folder = Create("project/out/pack/");
        folder.Write("project/assetgen.yaml", "pack: out/pack");
        var root = folder.PathOf("project");
        BuildOptions options = new() { Variable = _ => null, With = [folder.PathOf("other/dist")] };
        var snapshot = new PackWorkspace(root, options).Open();

        Assert.Equal(matters, DiskChanges.Affects(Path.GetFullPath(path, root), root, options, snapshot));
    }

    [Fact]
    public void Without_trust_no_code_runs_and_nothing_that_it_may_define_is_called_missing()
    {
        using var project = new TestProject("gear:\n  Frost: { tier: 2 }\nmetals: { Tin: { color: grey-ish } }");
        project.Write(
            "definitions/Mine.cs",
            Code
                + " class Bad : IPackDefinition { public void Define(PackBuilder pack) => File.WriteAllText(@\""
                + project.PathOf("ran")
                + "\", \"\"); }"
        );
        using var editor = TestClient.Start(project);
        editor.Open("assetgen.yaml");

        editor.Notify("workspace/didChangeConfiguration", new { settings = new { assetgen = new { trusted = true } } });
        editor.Replace("assetgen.yaml", "2", "3");

        Assert.Equal("AG1006", Assert.Single(editor.Findings).Code);
        Assert.Contains("not trusted", Assert.Single(editor.Messages), StringComparison.Ordinal);
        Assert.False(project.Has("ran"));
    }

    [Fact]
    public void With_trust_the_saved_code_runs_and_nothing_is_written()
    {
        using var project = new TestProject("gear:\n  Frost: { tier: 2 }");
        project.Write("definitions/Mine.cs", Code);
        var before = project.Fingerprint();
        using var editor = TestClient.Start(project, new { trusted = true });
        editor.Open("definitions/Mine.cs", "half a line");
        editor.Open("assetgen.yaml");
        Assert.DoesNotContain(editor.Faults, found => (int)found.Json["severity"]! == 1);

        editor.Replace("assetgen.yaml", "Frost", "Frast");

        Assert.Contains(editor.Faults, found => found.Code == "AG7001");
        Assert.Equal(before, project.Fingerprint());
    }
}
