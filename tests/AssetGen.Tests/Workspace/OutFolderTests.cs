using static AssetGen.Tests.Support.TestRepository;

namespace AssetGen.Tests.Workspace;

/// <summary>A project in a folder of its own, which is built into a plugin's resources with <c>--out</c>.</summary>
public sealed class OutFolderTests
{
    private const string Project = "modId: Tools\nmanifest: false\n";
    private static readonly string[] Into = ["pack", "--out", "src/main/resources"];

    [Fact]
    public void A_broken_file_that_comes_after_a_build_fails_the_next()
    {
        using var repository = WithProject("gems: { Ruby: { color: '#C01030' } }").Build(Into).Build(Into);

        repository.Write(Items + "Broken.json", "{");

        Assert.Equal($"../{Items}Broken.json", repository.Error(Into).File);
    }

    [Fact]
    public void The_ids_of_the_folder_can_be_named_and_those_of_an_earlier_build_cannot()
    {
        using var repository = WithProject("items: { Old_Widget: { parent: Widget } }");
        repository.Write("paths.txt", "Server/Item/Items/Stone.json\n");
        repository.Write(Items + "Child.json", Item("\"Parent\": \"Old_Widget\""));
        string[] call = [.. Into, "--game", "paths.txt"];
        Assert.Empty(repository.Findings(call));

        repository.Write("pack/assetgen.yaml", Project + "items: { New_Widget: { parent: Widget } }");

        Assert.Equal($"../{Items}Child.json", Assert.Single(repository.Findings(call)).File);
    }

    [Fact]
    public void The_manifest_of_the_folder_gives_the_target_and_the_plugin_id()
    {
        using var repository = WithProject("commands: { heal: { description: Heals } }", ">=0.5.0 <0.6.0");

        var outcome = repository.Run(["build", "--strict", .. Into]);

        Assert.Contains("for Hytale 0.5", outcome.Output + outcome.Error, StringComparison.Ordinal);
        Assert.Contains(repository.Files("pack/generated"), path =>
            repository.Read("pack/generated/" + path).Contains("acme.tools.command.heal", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void Projects_that_share_the_folder_name_each_other_and_do_not_wait_for_each_other()
    {
        using var repository = WithProject("items: { Base: { parent: Widget } }");
        repository.Write("paths.txt", "Server/Item/Items/Stone.json\n");
        repository.Write("extra/assetgen.yaml", "modId: Extra\nmanifest: false\nitems: { Top: { parent: Base } }");
        string[] shared = ["--out", "src/main/resources", "--game", "paths.txt", "--strict"];
        repository.Build(["pack", .. shared]).Build(["extra", .. shared]);

        repository.Write("pack/assetgen.yaml", Project + "items: { Root: { parent: Widget } }");

        repository.Build(["pack", .. shared]);
        Assert.Equal(1, repository.Run(["build", "extra", .. shared]).ExitCode);
    }

    [Fact]
    public void What_the_game_does_not_load_is_not_read()
    {
        using var repository = WithProject("");
        repository.Write(Pack + "config/defaults.json", "{ // not the game's");

        repository.Build(["--strict", .. Into]);
    }

    private static TestProject WithProject(string definitions, string range = ">=0.7.0 <0.8.0")
    {
        var repository = Create(settings: null, range: range);
        repository.Write("pack/assetgen.yaml", Project + definitions);
        return repository;
    }
}
