using AssetGen.Game;
using AssetGen.Game.Installed;

namespace AssetGen.Tests.Operations;

public sealed class InstallTests
{
    private const string Yaml = "gems: { A: { color: '#111' } }";

    [Fact]
    public void The_pack_goes_into_the_installed_games_mods_folder()
    {
        using var project = new TestProject(Yaml);
        project.Variables["HOME"] = project.Variables["APPDATA"] = project.PathOf("home");
        Assert.Equal(2, project.Run("install").ExitCode);
        var home = Directory.CreateDirectory(GameHome.Candidates(project.Variables.GetValueOrDefault).First()).FullName;

        Assert.Equal(0, project.Run("install").ExitCode);

        Assert.Equal(
            project.Build().Fingerprint("dist")[1..],
            project.Fingerprint(Path.Combine(home, "UserData/Mods/Test"))[1..]
        );
    }

    [Theory]
    [InlineData("release pre-release", "install", "UserData/Mods")]
    [InlineData("release pre-release", "install --pre-release", "data/pre-release/Mods")]
    [InlineData("pre-release", "install", "data/pre-release/Mods")]
    [InlineData("release", "install --pre-release", null)]
    [InlineData("pre-release", "install --pre-release --to mods", null)]
    public void The_pre_release_gets_the_pack_when_asked_or_alone(string installed, string call, string? mods)
    {
        using var project = new TestProject(Yaml);
        project.Variables["HOME"] = project.Variables["APPDATA"] = project.PathOf("home");
        var home = GameHome.Candidates(project.Variables.GetValueOrDefault).First();
        foreach (var patchline in installed.Split(' '))
        {
            Directory.CreateDirectory(Path.Combine(home, "install", patchline));
        }

        var outcome = project.Run(call.Split(' '));

        Assert.Equal(mods is null ? 2 : 0, outcome.ExitCode);
        Assert.Equal(
            mods is null ? [] : [$"{mods}/Test/manifest.json"],
            project.Files(home).Where(path => path.EndsWith("manifest.json", StringComparison.Ordinal))
        );
    }

    [Fact]
    public void A_pack_for_the_pre_release_is_checked_against_the_pre_releases_assets()
    {
        using var project = new TestProject(Yaml);
        project.Variables["HOME"] = project.Variables["APPDATA"] = project.PathOf("home");
        var home = GameHome.Candidates(project.Variables.GetValueOrDefault).First();
        Directory.CreateDirectory(Path.Combine(home, "install/release"));
        project.Write(Patchline.PreRelease.AssetsIn(home), "damaged");

        Assert.Equal(0, project.Run("install").ExitCode);
        Assert.Contains(
            "Assets.zip(1,1): error",
            project.Run("install", "--pre-release").Error,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void An_install_that_succeeds_says_that_the_pack_must_be_enabled()
    {
        using var project = new TestProject(Yaml);
        Assert.Contains(
            "enable it for the world",
            project.Run("install", "--to", "mods").Output,
            StringComparison.Ordinal
        );

        project.Define("gems: 1");
        Assert.Empty(project.Run("install", "--to", "mods").Output);
    }

    [Fact]
    public void A_later_install_follows_the_ledgers_rules()
    {
        using var project = new TestProject(Yaml);
        project.Run("install", "--to", "mods");
        project.Write("mods/Test/mine.txt", "mine");
        project.Write("mods/Test/manifest.json", "edited in the game");
        project.Define("");

        Assert.Contains("AG9001", project.Run("install", "--to", "mods").Error, StringComparison.Ordinal);
        Assert.Equal(0, project.Run("install", "--to", "mods", "--force").ExitCode);
        Assert.Equal([".assetgen-ledger", "manifest.json", "mine.txt"], project.Files("mods/Test"));
    }

    [Fact]
    public void A_new_modId_takes_the_place_of_the_old_one()
    {
        const string Manifest = "\nmanifest: { group: G, name: N }";
        using var project = new TestProject(Yaml + Manifest);
        project.Run("install", "--to", "mods");
        project.Define($"{Yaml}{Manifest}\nmodId: Renamed");

        Assert.Equal(0, project.Run("install", "--to", "mods", "--strict").ExitCode);

        Assert.Equal(["Renamed"], Directory.GetDirectories(project.PathOf("mods")).Select(Path.GetFileName));
    }

    [Fact]
    public void An_install_of_the_first_release_is_taken_over_and_under_another_modId_warned_of()
    {
        using var project = new TestProject(Yaml).Build();
        project.CopyFrom(project.PathOf("dist"), "mods/Test");
        var installed = project.Fingerprint("mods/Test");

        project.Define($"{Yaml}\nmodId: Renamed");
        Assert.Contains(
            "mods/Test(1,1): warning AG9007",
            project.Run("install", "--to", "mods").Error,
            StringComparison.Ordinal
        );
        Assert.Equal(installed, project.Fingerprint("mods/Test"));

        project.Define("");
        project.Run("install", "--to", "mods");
        Assert.Equal(["Test/.assetgen-ledger", "Test/manifest.json"], project.Files("mods"));
    }

    [Fact]
    public void Another_copy_of_the_project_installs_over_the_first_and_another_project_beside_it()
    {
        using var folder = new TestProject();
        folder.Write("main/assetgen.yaml", $"{Yaml}\nmodId: Test");
        folder.Write("other/assetgen.yaml", $"{Yaml}\nmodId: Other");
        folder.Write("branch/assetgen.yaml", "modId: Test");

        Assert.All(["main", "other", "branch"], name =>
            Assert.Equal(0, folder.Run("install", name, "--to", "mods", "--strict").ExitCode)
        );

        Assert.Equal([".assetgen-ledger", "manifest.json"], folder.Files("mods/Test"));
        Assert.True(folder.Has("mods/Other/Server"));
    }

    [Fact]
    public void Other_packs_with_the_same_id_are_warned_of()
    {
        using var project = new TestProject(Yaml).Build("--zip", "mods/old.zip", "--out", "mods/Copy");
        project.Write("mods/broken.jar", "no archive");
        project.Write("mods/Other/manifest.json", """{ "Group": "Test", "Name": "Other" }""");

        var twins = project
            .Run("install", "--to", "mods", "--format", "json")
            .Findings.Where(found => found.Code == "AG9006");

        Assert.Equal(
            ["mods/Copy has the id Test:Test too", "mods/old.zip has the id Test:Test too"],
            twins.Select(found => found.Message)
        );
    }
}
