using AssetGen.Building;
using AssetGen.Checks;
using AssetGen.Diagnostics;
using AssetGen.Output;
using AssetGen.Packs;
using AssetGen.Speed;
using AssetGen.Workspace;

namespace AssetGen.Tests.Speed;

public sealed class EarlyStagingTests
{
    private const string Yaml = "metals: { Tin: { color: '#888' }, Zinc: { color: '#99A' } }";

    private static readonly BuildOptions Options = new() { Variable = _ => null };

    [Fact]
    public void Files_staged_early_give_the_same_folder_and_a_stamp_that_holds()
    {
        using TestProject project = new(Yaml),
            plain = new(Yaml);
        Assert.Equal(0, plain.Run("build", "--out", "dist").ExitCode);

        var result = BuildAfter(project, (staging, pack) =>
        {
            // This stands for a file that a generator has since replaced.
            staging.Add(Stray(Pack.ManifestPath));
            pack.Files.Where(file => file.Path != Pack.ManifestPath).ToList().ForEach(staging.Add);
        });

        Assert.NotNull(result.Summary);
        Assert.Equal(plain.Fingerprint("dist"), project.Fingerprint("dist"));
        Assert.NotNull(new BuildStamp(project.Root, Options).Replay());
    }

    [Fact]
    public void After_a_failure_nothing_counts_as_staged()
    {
        using var project = new TestProject(Yaml);
        using var staging = EarlyStaging.IfNew(OutputFolder.At("dist", project.Root))!;

        staging.Add(Stray("Common"));
        Assert.NotNull(staging.Staged);
        staging.Add(Stray("Common/under a file.txt"));

        Assert.Null(staging.Staged);
    }

    [Fact]
    public void A_build_that_fails_its_checks_leaves_no_folder()
    {
        using var project = new TestProject(Yaml + "\nitems: { A: { set: { MaxStack: many } } }");

        var result = BuildAfter(project, (staging, pack) => pack.Files.ToList().ForEach(staging.Add));

        Assert.Null(result.Summary);
        Assert.False(Path.Exists(project.PathOf("dist")));
    }

    [Fact]
    public void Only_a_projects_own_new_folder_is_staged_in()
    {
        using var project = new TestProject(Yaml).Build();

        Assert.Null(
            new ProjectOutput(project.Root, Options with { Output = "elsewhere" }, existing: null).SafeBeforeChecks
        );
        Assert.Null(new ProjectOutput(project.Root, Options with { Verify = true }, existing: null).SafeBeforeChecks);
        Assert.Null(EarlyStaging.IfNew(OutputFolder.At("dist", project.Root)));
    }

    private static PackFile Stray(string path) => PackFile.Generated(path, "{}", Origin.At(SourcePosition.Of(path)));

    private static BuildResult BuildAfter(TestProject project, Action<WorkAhead, Pack> stage)
    {
        var output = new ProjectOutput(project.Root, Options, existing: null);
        var loaded = new PackWorkspace(project.Root, Options).Load();
        using var ahead = new WorkAhead(loaded.Folder.Cache, output.SafeBeforeChecks);
        var built = PackGenerator.Generate(loaded);
        stage(ahead, built.Pack);
        var findings = PackChecker.Check(Snapshot.Analyse(loaded, built));
        return output.Write(built, findings, ahead, new BuildStamp(project.Root, Options));
    }
}
