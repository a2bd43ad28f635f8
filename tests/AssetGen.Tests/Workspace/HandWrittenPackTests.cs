using System.IO.Compression;
using AssetGen.Tests.Checks;
using static AssetGen.Tests.Support.TestRepository;

namespace AssetGen.Tests.Workspace;

public sealed class HandWrittenPackTests
{
    private const string Gem = "modId: Tools\ngems: { Ruby: { color: '#C01030' } }\n";
    private const string WrongCase = "\"BlockType\": { \"Material\": \"solid\" }";

    [Theory]
    [InlineData(Settings, Pack)]
    [InlineData("pack: .\n", "")]
    [InlineData(null, Pack)]
    [InlineData(null, "plugin/" + Pack)]
    public void A_pack_is_checked_fixed_and_renamed_in_place(string? settings, string pack)
    {
        using var repository = Create(settings, pack);
        Assert.Empty(repository.Check("."));
        var file = pack + "Server/Item/Items/Gadget.json";
        repository.Write(file, Item("\"Parent\": \"Widget\", " + WrongCase));

        Assert.Equal(file, Assert.Single(repository.Check()).File);
        Assert.Contains(
            $"file={file},",
            repository.Run("check", "--format", "github").Output,
            StringComparison.Ordinal
        );

        repository.Run("check", "--fix");
        Assert.Equal(0, repository.Run("rename", "Widget", "Sprocket").ExitCode);

        Assert.Empty(repository.Check());
        Assert.True(repository.Has(pack + "Server/Item/Items/Sprocket.json"));
        Assert.Contains(
            "\"Sprocket\", \"BlockType\": { \"Material\": \"Solid\"",
            repository.Read(file),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void The_one_pack_of_a_plain_repository_is_found()
    {
        using var pack = new TestPack().Item("Thing", "'MaxStack': 0");
        pack.Home.Write(".git/HEAD", "");

        Assert.Contains(
            "pack/Server/Item/Items/Thing.json(",
            pack.Home.Run("check", ".").Error,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Of_several_modules_none_is_guessed()
    {
        using var repository = Create(null, "a/" + Pack);
        repository.Write($"b/{Items}Thing.json", "{}");

        Assert.Equal("AG9303", Assert.Single(repository.Check(".")).Code);
        Assert.Equal(1, repository.Run("init").ExitCode);
        Assert.False(repository.Has("assetgen.yaml"));
    }

    [Theory]
    [InlineData("pack: src/resources\n", "AG9303")]
    [InlineData("pack: build.gradle\n", "AG9303")]
    [InlineData(Settings + "with: [libs/Gone.jar]\n", "AG1")]
    [InlineData(Settings + "gems: { Ruby: { color: '#C01030' } }\n", "AG1")]
    [InlineData(Settings + "diagnostics: { AG9001: { '**': off } }\n", "AG1")]
    public void A_wrong_setting_is_reported_in_the_settings(string settings, string code)
    {
        using var repository = Create(settings);

        var error = Assert.Single(repository.Check());

        Assert.Equal("assetgen.yaml", error.File);
        Assert.StartsWith(code, error.Code, StringComparison.Ordinal);
    }

    [Fact]
    public void Without_a_modId_a_build_changes_nothing_and_takes_no_folder_of_the_repository()
    {
        using var repository = Create();
        repository.Write("public/index.html", "<p>");
        repository.Write("ui/page.html", "<video>");
        var before = repository.Fingerprint("src");

        repository.Build("--strict");

        Assert.Equal(before, repository.Fingerprint("src"));
        Assert.False(repository.Has("dist"));
    }

    [Fact]
    public void Definitions_are_built_into_the_pack_and_cleaned_out_of_it()
    {
        using var repository = Create(Settings + Gem + "items: { Big_Widget: { parent: Widget } }\n");
        repository.Write(Items + "Red.json", Item("\"Parent\": \"Big_Widget\""));
        var before = repository.Fingerprint("src");
        Assert.Empty(repository.Check());

        repository.Build("--strict").Build("--strict").Build("--verify");

        Assert.Empty(repository.Check());
        Assert.Contains(repository.Files(Items), path => path.Contains("Ruby", StringComparison.Ordinal));
        Assert.StartsWith("# Ours\nitems.Widget.name = Widget\n", repository.Read(English), StringComparison.Ordinal);
        Assert.Contains("Ruby", repository.Read(English), StringComparison.Ordinal);
        Assert.Equal(0, repository.Run("clean").ExitCode);
        Assert.Equal(before, repository.Fingerprint("src"));
    }

    [Fact]
    public void A_hand_written_line_keeps_its_number_among_generated_ones()
    {
        using var repository = Create(Settings + Gem).Build();
        var text = repository.Read(English) + "no equals sign\n";
        repository.Write(English, text);

        var error = Assert.Single(repository.Check(), found => found.Severity == "error");

        Assert.Equal((English, text.Count(letter => letter == '\n')), (error.File, error.Line));
    }

    [Fact]
    public void A_check_says_that_a_definition_would_replace_a_hand_written_file()
    {
        using var repository = Create(Settings + "json: { Server/Item/Items/Widget.json: { MaxStack: 9 } }\n");

        var error = Assert.Single(repository.Check(), found => found.Severity == "error");

        Assert.Equal(("AG9001", Items + "Widget.json"), (error.Code, error.File));
    }

    [Fact]
    public void An_install_and_a_zip_hold_the_whole_pack_under_the_name_of_its_manifest()
    {
        using var repository = Create();

        Assert.Equal(0, repository.Run("install", "--to", "mods").ExitCode);
        repository.Build("--zip");

        Assert.Equal(
            repository.Read(Items + "Widget.json"),
            repository.Read("mods/Tools/Server/Item/Items/Widget.json")
        );
        using var zip = ZipFile.OpenRead(repository.PathOf("Tools-1.2.0.zip"));
        Assert.NotNull(zip.GetEntry("Server/Item/Items/Widget.json"));
    }

    [Fact]
    public void A_pack_at_the_root_runs_no_code_when_it_is_checked()
    {
        using var repository = Create("pack: .\n", pack: "");
        repository.Write("definitions/Code.cs", "this would not compile");

        Assert.Equal("AG9305", Assert.Single(repository.Check(".")).Code);
    }

    [Fact]
    public void The_settings_name_other_mods_and_intended_replacements()
    {
        using var repository = Create();
        repository.Write("game.index.txt", "Server/Item/Items/Widget.json\n");
        repository.Write(Items + "Child.json", Item("\"Parent\": \"Their_Thing\""));
        repository.Write(
            "libs/Other/manifest.json",
            """{ "Group": "O", "Name": "Other", "LoadBefore": { "Acme:Tools": "*" } }"""
        );
        repository.Write("libs/Other/Server/Item/Items/Their_Thing.json", "{}");
        Assert.Equal(2, repository.Check("--game", "game.index.txt").Length);

        repository.Write("assetgen.yaml", Settings + "with: [libs/Other]\nreplaces: [Server/Item/Items]\n");

        Assert.Empty(repository.Check("--game", "game.index.txt"));
    }

    [Fact]
    public void A_changed_archive_of_the_setting_with_makes_the_next_build_run()
    {
        using var project = new TestProject("with: [Other.zip]");
        project.Write("other/manifest.json", """{ "Group": "O", "Name": "Other" }""");
        ZipFile.CreateFromDirectory(project.PathOf("other"), project.PathOf("Other.zip"));
        project.Build().Build();

        project.Write("Other.zip", "damaged");

        Assert.Equal(1, project.Run("build").ExitCode);
    }

    [Theory]
    [InlineData("'Server/Item/Items/Old/**': off", "New")]
    [InlineData("'server/item/items/old': off", "New")]
    [InlineData("'src/**/N?w.json': off", "Old")]
    [InlineData("'**': off, '**/Old.json': warning", "Old")]
    [InlineData("'Server/*.json': off", "New Old")]
    public void A_severity_holds_for_the_paths_that_its_pattern_matches(string rules, string reported)
    {
        using var repository = Create();
        repository.Write(Items + "Old/Old.json", Item(WrongCase));
        repository.Write(Items + "New.json", Item(WrongCase));
        var code = repository.Check()[0].Code;

        repository.Write("assetgen.yaml", Settings + $"diagnostics: {{ AG0000: off, {code}: {{ {rules} }} }}\n");

        Assert.Equal(
            reported,
            string.Join(' ', repository.Check().Select(found => Path.GetFileNameWithoutExtension(found.File)))
        );
    }

    [Fact]
    public void Translations_go_beside_their_English()
    {
        using var repository = Create();
        repository.Write(Pack + "Server/Languages/en-US/ui/menu.lang", "title = Menu\n");
        repository.Write(Pack + "Server/Languages/de-DE/server.lang", "# Deutsch\n");
        Assert.Contains("de-DE: 0 of 2 texts", repository.Run("lang").Output, StringComparison.Ordinal);
        repository.Run("lang", "--export", "de.csv");
        Assert.Contains("\"ui/menu.lang:title\",\"Menu\"", repository.Read("de.csv"), StringComparison.Ordinal);

        repository.Write("de.csv", "key,de-DE\nitems.Widget.name,Ding\nui/menu.lang:title,Menü\n");
        Assert.Equal(0, repository.Run("lang", "--import", "de.csv").ExitCode);

        Assert.Equal(
            "# Deutsch\nitems.Widget.name = Ding\n",
            repository.Read(Pack + "Server/Languages/de-DE/server.lang")
        );
        Assert.Equal("title = Menü\n", repository.Read(Pack + "Server/Languages/de-DE/ui/menu.lang"));
        Assert.Contains("de-DE: 2 of 2 texts", repository.Run("lang").Output, StringComparison.Ordinal);
    }

    [Fact]
    public void The_preview_shows_a_pack_that_has_errors()
    {
        using var repository = Create();
        repository.Write(Items + "Broken.json", "{");

        Assert.Equal(0, repository.Run("preview").ExitCode);

        Assert.Contains(repository.Files("generated/preview"), path =>
            repository.Read("generated/preview/" + path).Contains("Widget", StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData(Pack, "pack: src/main/resources\n")]
    [InlineData("", "pack: .\n")]
    [InlineData("My Pack/", "pack: 'My Pack'\n")]
    public void Init_names_the_pack_and_adds_a_check_and_no_starter(string pack, string setting)
    {
        using var repository = Create(null, pack);
        repository.Write(".github/workflows/pack.yml", "uses: actions/checkout@v4");
        var before = repository.Files();

        Assert.Equal(0, repository.Run("init").ExitCode);

        Assert.Contains(setting, repository.Read("assetgen.yaml"), StringComparison.Ordinal);
        Assert.Equal(["assetgen.yaml"], repository.Files().Except(before).Where(path => !path.StartsWith('.')));
        Assert.Contains(
            "assetgen check --strict",
            repository.Read(".github/workflows/assetgen.yml"),
            StringComparison.Ordinal
        );
        Assert.Equal("uses: actions/checkout@v4", repository.Read(".github/workflows/pack.yml"));
        Assert.Empty(repository.Check());
    }
}
