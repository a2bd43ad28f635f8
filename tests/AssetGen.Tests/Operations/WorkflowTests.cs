using AssetGen.Hosting;

namespace AssetGen.Tests.Operations;

/// <summary>The workflow's commands are run by the tests of the packages.</summary>
public sealed class WorkflowTests
{
    private const string Path = ".github/workflows/pack.yml";

    [Theory]
    [InlineData("dotnet tool restore", "dotnet assetgen")]
    [InlineData(
        "dotnet tool install AssetGen.Cli --version 0.0.1 --source .github/assetgen --tool-path .assetgen/tool",
        ".assetgen/tool/assetgen"
    )]
    public void An_older_workflow_is_pinned_to_this_version_and_keeps_its_authors_steps(string install, string tool)
    {
        using var project = new TestProject("");
        project.Write(
            Path,
            $"steps:\r\n  - run: {install}\r\n  - run: {tool} build --zip Mine.zip\r\n  - run: echo mine\r\n"
        );

        var outcome = project.Run("init", "--ci");

        Assert.Equal((0, ""), (outcome.ExitCode, outcome.Error));
        Assert.Equal(
            $"steps:\r\n  - run: dotnet tool install AssetGen.Cli --version {Product.Version} --source .github/assetgen --tool-path .assetgen/tool\r\n"
                + "  - run: .assetgen/tool/assetgen build --zip Mine.zip\r\n  - run: echo mine\r\n",
            project.Read(Path)
        );
        Assert.True(project.Has($".github/assetgen/AssetGen.Cli.{Product.Version}.nupkg"));
    }

    [Fact]
    public void The_actions_that_earlier_releases_wrote_are_renewed_and_an_authors_own_are_kept()
    {
        const string Own =
            "  - uses: actions/setup-dotnet@v4.3.1\n  - uses: actions/upload-artifact@v6\n  - uses: actions/cache@v4\n";
        using var project = new TestProject("");
        project.Write(Path, "steps:\n  - uses: actions/checkout@v4\n" + Own);

        project.Run("init", "--ci");

        Assert.Equal("steps:\n  - uses: actions/checkout@v7\n" + Own, project.Read(Path));
    }

    [Fact]
    public void What_would_still_restore_from_a_feed_is_warned_of_and_left_as_it_is()
    {
        const string Own = "steps:\n  - run: dotnet tool restore\n  - run: make\n  - run: dotnet assetgen build\n";
        using var project = new TestProject("");
        project.Write(Path, Own);
        project.Write("dotnet-tools.json", """{ "tools": { "assetgen.cli": {} } }""");

        var printed = project.Run("init", "--ci").Error;

        Assert.Contains($"{Path}(1,1): warning AG9008", printed, StringComparison.Ordinal);
        Assert.Contains("dotnet-tools.json(1,15): warning AG9008", printed, StringComparison.Ordinal);
        Assert.Equal(Own, project.Read(Path));
    }
}
