using System.Text.RegularExpressions;

namespace AssetGen.Tests.Output;

public sealed partial class WriteGuardTests
{
    private const string Yaml = "gems: { A: { color: '#111' } }";

    private static readonly string[] Calls =
    [
        "schema --out",
        "schema --markdown --out",
        "lang --locale de-DE --export",
        "build --zip",
        "build --out",
        "preview --out",
        "preview pack --out",
        "install --to",
        "import pack",
    ];

    public static TheoryData<string> Writers => [.. Calls];

    [Theory]
    [MemberData(nameof(Writers))]
    public void No_command_replaces_a_source_even_by_force(string call)
    {
        using var project = UsedProject();
        var before = project.Fingerprint();

        foreach (
            var source in new[] { "assetgen.yaml", "definitions/more.yaml", "lang/de-DE.lang", "other/assetgen.yaml" }
        )
        {
            string[] force = call.StartsWith("import", StringComparison.Ordinal) ? [] : ["--force"];

            // The project is named, so that --zip cannot take its settings for it.
            var words = call.Replace("build", "build .", StringComparison.Ordinal).Split(' ');
            var outcome = project.Run([.. words, source, .. force]);

            Assert.Equal(1, outcome.ExitCode);
            Assert.Contains(": error AG", outcome.Error, StringComparison.Ordinal);
            Assert.Equal(before, project.Fingerprint());
        }
    }

    [Theory]
    [MemberData(nameof(Writers))]
    public void No_command_replaces_someone_elses_file(string call)
    {
        using var project = UsedProject();
        project.Write("notes.txt", "mine");

        Assert.Equal(1, project.Run([.. call.Split(' '), "notes.txt"]).ExitCode);
        Assert.Equal("mine", project.Read("notes.txt"));
    }

    [Theory]
    [InlineData("preview --out overlay/site")]
    [InlineData("preview pack --out overlay/site")]
    [InlineData("preview --out pack")]
    [InlineData("install --to public")]
    public void No_folder_of_output_lands_among_sources_or_in_a_pack(string call)
    {
        using var project = UsedProject();

        Assert.Contains("AG9003", project.Run(call.Split(' ')).Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("schema")]
    [InlineData("schema --markdown")]
    public void The_schema_replaces_its_own_earlier_output_and_other_files_by_force(string call)
    {
        using var project = new TestProject(Yaml);
        var printed = project.Run(call.Split(' ')).Output;
        project.Write("earlier", printed[..^100]);
        project.Write("mine", "mine");

        project.Run([.. call.Split(' '), "--out", "earlier"]);
        project.Run([.. call.Split(' '), "--out", "mine", "--force"]);

        Assert.Equal([printed, printed], [project.Read("earlier"), project.Read("mine")]);
    }

    [UnixFact]
    public void A_link_stays_a_link_and_does_not_hide_a_source()
    {
        using var project = new TestProject(Yaml).Build("--zip", "real.zip");
        File.CreateSymbolicLink(project.PathOf("link.zip"), "real.zip");
        File.CreateSymbolicLink(project.PathOf("link.json"), "assetgen.yaml");
        project.Define("");

        project.Build("--zip", "link.zip").Build("--zip", "plain.zip");

        Assert.Equal("real.zip", new FileInfo(project.PathOf("link.zip")).LinkTarget);
        Assert.Equal(project.ReadBytes("plain.zip"), project.ReadBytes("real.zip"));
        Assert.Equal(1, project.Run("schema", "--out", "link.json", "--force").ExitCode);
    }

    [Fact]
    public void No_code_writes_past_the_guard_or_a_ledger()
    {
        var writers = Directory
            .EnumerateFiles(Repository.PathOf("src"), "*.cs", SearchOption.AllDirectories)
            .Where(path => Writing().IsMatch(File.ReadAllText(path)))
            .Select(Path.GetFileNameWithoutExtension);

        // The cache is AssetGen's own folder, and an import's draft fills one that the guard found empty. A fix
        // changes the author's own files, and only those that are as they were read. What is kept of the game,
        // with an editor's copies of its files, lies in the user's cache folder.
        Assert.Equal(
            [
                "BuildCache",
                "ChangeWriter",
                "ProjectDraft",
                "ReadOnlyCopies",
                "StagedSync",
                "StagingFolder",
                "UserCache",
                "WholeFile",
                "WriteGuard",
            ],
            writers.Order()
        );
    }

    private static TestProject UsedProject()
    {
        var project = new TestProject(Yaml);
        project.Write("definitions/more.yaml", "gems: { B: { color: '#222' } }");
        project.Write("lang/de-DE.lang", "assetgen.name.A = Ä");
        project.Write("other/assetgen.yaml", "modId: Other");
        project.Write("pack/manifest.json", """{ "Group": "G", "Name": "N", "Version": "1.0.0" }""");
        return project;
    }

    [GeneratedRegex(
        @"(?<![.\w])File\.(Write|Append|Create|Move|Copy|Replace|OpenWrite)|FileMode\.Create|WholeFile\.Replace"
    )]
    private static partial Regex Writing();
}
