using AssetGen.Imaging;
using AssetGen.Storage;

namespace AssetGen.Tests.Loading;

/// <summary>Sources whose names are in another case, or that lie in another place, than the manual says.</summary>
public sealed class ProjectLayoutTests
{
    private const string Gems = "gems: { A: { color: '#123456' } }";

    [Fact]
    public void Names_with_capitals_give_the_same_pack()
    {
        using TestProject small = Sources(name => name),
            capital = Sources(name => char.ToUpperInvariant(name[0]) + name[1..]);

        var findings = capital.Run("build", "--format", "json").Findings;

        Assert.Equal(small.Findings(), findings.Where(found => found.Severity != "info"));
        Assert.Equal(small.Fingerprint("dist/Common"), capital.Fingerprint("dist/Common"));
        Assert.Equal(small.Fingerprint("dist/Server"), capital.Fingerprint("dist/Server"));
        Assert.Equal("text", capital.Read("dist/LICENSE"));
        Assert.Equal(
            ["Assets", "Definitions", "Lang", "Overlay", "Public", "Templates", "Ui"],
            findings.Where(found => found.Code == "AG1024").Select(found => found.File)
        );
        capital.Write("Public/Notes.txt", "changed");
        Assert.Equal("changed", capital.Build().Read("dist/Common/Notes.txt"));
    }

    [Fact]
    public void Output_is_refused_among_sources_in_any_case()
    {
        using var project = new TestProject(Gems);

        Assert.Contains(
            "mixed with the project's sources",
            project.Error("--out", "Public/pack").Message,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void An_imported_translation_goes_into_the_folder_that_is_there()
    {
        using var project = new TestProject(Gems);
        project.Write("Lang/de-DE.lang", "kept = Ja\n");
        project.Write("texts.csv", "key,de-DE\nassetgen.name.A,Stein\n");

        Assert.Equal(0, project.Run("lang", "--import", "texts.csv").ExitCode);

        Assert.Equal(
            ["Lang/de-DE.lang"],
            project.Files().Where(path => path.EndsWith(".lang", StringComparison.Ordinal))
        );
        Assert.Contains("Stein", project.Read("Lang/de-DE.lang"), StringComparison.Ordinal);
    }

    [Fact]
    public void Two_folders_that_differ_in_case_are_both_read()
    {
        using var project = new TestProject("");
        project.Write("public/A.txt", "a");
        project.Write("Public/B.txt", "b");

        Assert.Equal(["A.txt", "B.txt"], project.Build().Files("dist/Common"));
    }

    [Theory]
    [InlineData("gems.yaml", Gems, true)]
    [InlineData("more.yml", "# Mine\n---\nx-rare: &rare { level: 3 }\n" + Gems, true)]
    [InlineData("slip.yaml", Gems + "\nmetal: { Tin: { color: '#123' } }", true)]
    [InlineData("first.yaml", "metls: { Tin: { color: '#123' } }", true)]
    [InlineData("open.yaml", "# Mine: new\nmetals:\n  Tin: { color: '#123'\n  Lead: {", true)]
    [InlineData("tabs.yaml", "metal:\r\n\tTin:\r\n\t\tcolor: '#123'", true)]
    [InlineData("shop.yml", "item: { sword: { name: Sword } }", false)]
    [InlineData("stack.yml", "tag: { Name: server }", false)]
    [InlineData("prices.yml", "items:\n  Sword: { price: 3\n  Axe: {", false)]
    [InlineData("bot.yml", "commands:\n  home: { description: {{ text }", false)]
    [InlineData("usual.yaml", "defaults: { gems: { level: 3 } }", true)]
    [InlineData("rare-gems.csv", "id;color\nA;123456", true)]
    [InlineData("docker-compose.yml", "x-env: &env { A: 1 }\nservices: { hytale: { image: java } }", false)]
    [InlineData("plugin.yml", "commands: { home: { description: Go } }\nname: Homes\nmain: a.B", false)]
    [InlineData("config.yml", "items: { sword: { price: 3, currency: gold } }", false)]
    [InlineData("vars.yml", "vars: { port: 5520 }", false)]
    [InlineData("lefthook.yml", "pre-commit: { commands: { lint: { run: x } } }", false)]
    [InlineData("crowdin.yml", "files: [{ source: lang/en-US.lang }]", false)]
    [InlineData("yamllint.yaml", "extends: default\nrules: { line-length: disable }", false)]
    [InlineData("chart.yaml", "items: {{ broken", false)]
    [InlineData("de-DE.csv", "key,de-DE\na,b", false)]
    [InlineData("items.csv", "name,price\na,3", false)]
    public void Definitions_beside_the_settings_are_named_and_other_files_are_not(
        string name,
        string text,
        bool isNamed
    )
    {
        using var project = new TestProject("").Build();
        project.Write(name, text);

        Assert.Equal(
            isNamed ? [$"AG1016 Move it to definitions/{name}."] : [],
            project.Findings().Select(found => $"{found.Code} {found.Hint}")
        );
    }

    [Fact]
    public void A_misspelt_folder_of_definitions_is_named_until_there_is_a_real_one()
    {
        using var project = new TestProject("");
        project.Write("definition/gems.yaml", Gems);
        Assert.Equal("Rename it to definitions.", Assert.Single(project.Findings()).Hint);

        project.Write("definitions/gems.yaml", Gems);
        Assert.Empty(project.Findings());
    }

    [Theory]
    [InlineData("Gru\u0308n", "Gr\u00FCn")]
    [InlineData("Vie\u0323\u0302t", "Vi\u1EC7t")]
    [InlineData("\u0438\u0306", "\u0439")]
    [InlineData("\u30AB\u3099", "\u30AC")]
    [InlineData("\u1112\u1161\u11AB", "\uD55C")]
    [InlineData("q\u0308", "q\u0308")]
    public void Letters_and_accents_are_joined_where_unicode_has_one_letter_for_both(string apart, string joined) =>
        Assert.Equal(joined, ComposedNames.Of(apart));

    private static TestProject Sources(Func<string, string> spell)
    {
        var project = new TestProject();
        project.Write(spell("assetgen.yaml"), "modId: Test\nkinds: { shards: {} }\nshards: { B: {} }");
        project.Write(spell("definitions/gems.yaml"), "gems: { A: { color: '#123456', mask: assets/cut.png } }");
        project.Write($"{spell("assets")}/{spell("cut.png")}", Png.Encode(new Picture(32, 32)));
        project.Write($"{spell("templates")}/{spell("shards.yaml")}", "gems: { {{ id }}: { color: '#654321' } }");
        project.Write(spell("public/Notes.txt"), "text");
        project.Write(spell("overlay/LICENSE"), "text");
        project.Write(spell("lang/de-DE.lang"), "assetgen.name.A = Stein\nassetgen.name.B = Splitter");
        project.Write(spell("ui/Dot.png"), Png.Encode(new Picture(1, 1)));
        return project;
    }
}
