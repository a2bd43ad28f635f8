namespace AssetGen.Tests.Cli;

/// <summary>The packages as users get them: packed, then installed or referenced outside the checkout.</summary>
public sealed class PackageTests(PackageTests.Packages packages) : IClassFixture<PackageTests.Packages>
{
    [Theory]
    [MemberData(nameof(Examples.ExampleTests.Names), MemberType = typeof(Examples.ExampleTests))]
    public void The_installed_tool_builds_each_example(string name)
    {
        using TestProject project = TestProject.CopyOf(Repository.PathOf("examples/" + name)), expected = TestProject.CopyOf(project.Root);

        Succeed(packages.Tool, ["build", "--strict", "--zip", "pack.zip"], project.Root);

        Assert.Equal(expected.Build("--zip", "pack.zip").ReadBytes("pack.zip"), project.ReadBytes("pack.zip"));
    }

    [Fact]
    public void A_new_csharp_project_builds_with_the_tool_and_compiles_for_an_ide()
    {
        using var project = new TestProject();

        Succeed(packages.Tool, ["init", "--csharp"], project.Root);
        Succeed("dotnet", ["build", "-warnaserror", "--disable-build-servers"], project.Root);
        Succeed(packages.Tool, ["build", "--strict"], project.Root);

        Assert.Contains("Ingredient_Bar_Zinc", project.Ids());
        Assert.Contains("Seconds in the furnace", project.Read("assetgen.schema.json"), StringComparison.Ordinal);
    }

    [Fact]
    public void A_program_builds_a_pack_with_the_library_package()
    {
        using var program = TestProject.CopyOf(Repository.PathOf("examples/library"));

        // A cache of its own keeps an older package of this version out. The dependencies come from the usual one.
        var usualCache = Succeed("dotnet", ["nuget", "locals", "global-packages", "--list"], program.Root).Split(": ", 2)[1].Trim();
        Succeed("dotnet", ["restore", "--source", packages.Feed, "--source", usualCache, "--packages", ".cache", "-p:NuGetAudit=false", "--disable-build-servers"], program.Root);
        var printed = Succeed("dotnet", ["run", "--no-restore", "--disable-build-servers"], program.Root);

        Assert.Contains($"{program.Files("dist").Length - 1} files", printed, StringComparison.Ordinal);
        Assert.Contains("Ingredient_Bar_Tin", program.Ids());
        Assert.True(program.Has("Tinworks-1.0.0.zip"));
    }

    private static string Succeed(string program, string[] args, string folder)
    {
        var outcome = Programs.Run(program, args, folder);
        Assert.True(outcome.ExitCode == 0, outcome.Output + outcome.Error);
        return outcome.Output;
    }

    public sealed class Packages : IDisposable
    {
        private readonly TempFolder folder = new();

        public Packages()
        {
            Succeed("dotnet", ["pack", "--no-restore", "--output", Feed, "--disable-build-servers"], Repository.Root);
            Succeed("dotnet", ["tool", "install", "AssetGen.Cli", "--tool-path", "tool", "--source", Feed], folder.Root);
        }

        public string Feed => folder.PathOf("feed");

        public string Tool => folder.PathOf(OperatingSystem.IsWindows() ? "tool/assetgen.exe" : "tool/assetgen");

        public void Dispose() => folder.Dispose();
    }
}
