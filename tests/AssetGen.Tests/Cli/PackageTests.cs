using System.IO.Compression;
using System.Reflection.PortableExecutable;
using AssetGen.Operations;

namespace AssetGen.Tests.Cli;

/// <summary>The packages as users get them: packed, then installed or referenced outside the checkout.</summary>
public sealed class PackageTests(PackageTests.Packages packages) : IClassFixture<PackageTests.Packages>
{
    [Theory]
    [MemberData(nameof(Examples.ExampleTests.Names), MemberType = typeof(Examples.ExampleTests))]
    public void The_installed_tool_builds_each_example(string name)
    {
        using TestProject project = TestProject.CopyOf(Repository.PathOf("examples/" + name)),
            expected = TestProject.CopyOf(project.Root);

        Succeed(packages.Tool, ["build", "--strict", "--zip", "pack.zip"], project.Root);

        Assert.Equal(expected.Build("--zip", "pack.zip").ReadBytes("pack.zip"), project.ReadBytes("pack.zip"));
    }

    [Fact]
    public void The_first_command_of_the_readme_builds_an_example() => Assert.True(File.Exists(packages.ExampleZip));

    [Fact]
    public void A_new_csharp_project_builds_with_the_tool_and_compiles_for_an_ide()
    {
        using var project = new TestProject();

        Succeed(packages.Tool, ["init", "--csharp"], project.Root);
        Succeed("dotnet", ["build", "-warnaserror"], project.Root);
        Succeed(packages.Tool, ["build", "--strict"], project.Root);

        Assert.Contains("Ingredient_Bar_Zinc", project.Ids());
        Assert.Contains("Seconds in the furnace", project.Read("assetgen.schema.json"), StringComparison.Ordinal);
    }

    [Fact]
    public void Each_package_of_the_tool_carries_the_licences()
    {
        using var project = new TestProject();
        Succeed(packages.Tool, ["init"], project.Root);

        Assert.All(
            [
                .. Directory.GetFiles(packages.Feed, $"{ToolPackage.Id}.*"),
                project.PathOf($".github/assetgen/{ToolPackage.FileName}"),
            ],
            path =>
            {
                using var package = ZipFile.OpenRead(path);
                var names = package.Entries.Select(entry => entry.Name).ToHashSet();

                // The package that only points to one for each runtime has no code.
                Assert.Equal(
                    names.Contains("AssetGen.dll"),
                    names.IsSupersetOf(["LICENSE", "THIRD-PARTY-NOTICES.txt"])
                );
            }
        );
    }

    [UnixFact]
    public void A_starters_workflow_runs_on_a_fresh_clone_with_an_empty_cache_and_asks_no_feed()
    {
        using var folder = new TestProject();
        folder.Write("Mine/.gitignore", "*.nupkg\n");
        Succeed(packages.Tool, ["init", "--csharp", "Mine"], folder.Root);
        Succeed(
            "sh",
            [
                "-ec",
                "cd Mine; git init -q; git add .; git -c user.name=T -c user.email=t@example.com commit -qm T; git clone -q . ../clone",
            ],
            folder.Root
        );

        // The only feed has a broken package of the same name and version.
        folder.Write($"feed/{ToolPackage.FileName}", "squatted");
        folder.Write(
            "NuGet.Config",
            """<configuration><packageSources><clear /><add key="feed" value="feed" /></packageSources></configuration>"""
        );
        foreach (var step in folder.Read("clone/.github/workflows/pack.yml").Split("- run: ")[1..])
        {
            Succeed(
                "bash",
                ["-ec", step.Split('\n')[0]],
                folder.PathOf("clone"),
                ("NUGET_PACKAGES", folder.PathOf("cache")),
                ("DOTNET_CLI_HOME", folder.PathOf("home"))
            );
        }

        Assert.Equal(
            folder.Build("Mine", "--zip").ReadBytes("Mine/Mine-1.0.0.zip"),
            folder.ReadBytes("clone/Mine-1.0.0.zip")
        );
        using var package = ZipFile.OpenRead(folder.PathOf($"clone/.github/assetgen/{ToolPackage.FileName}"));
        Assert.All(package.Entries.Where(entry => entry.Name.EndsWith(".dll", StringComparison.Ordinal)), entry =>
        {
            using var image = new PEReader(File.OpenRead(Extract(entry)));
            Assert.True(image.PEHeaders.CorHeader!.Flags.HasFlag(CorFlags.ILOnly), $"{entry.Name} is for one system.");
        });

        string Extract(ZipArchiveEntry entry)
        {
            entry.ExtractToFile(folder.PathOf(entry.Name));
            return folder.PathOf(entry.Name);
        }
    }

    [Fact]
    public void A_program_builds_a_pack_with_the_library_package()
    {
        using var program = TestProject.CopyOf(Repository.PathOf("examples/library"));

        // A cache of its own keeps an older package of this version out. The dependencies come from the usual one.
        Succeed(
            "dotnet",
            [
                "restore",
                "--source",
                packages.Feed,
                "--source",
                packages.UsualCache,
                "--packages",
                ".cache",
                "-p:NuGetAudit=false",
            ],
            program.Root
        );
        var printed = Succeed("dotnet", ["run", "--no-restore"], program.Root);

        Assert.Contains($"{program.Files("dist").Length - 1} files", printed, StringComparison.Ordinal);
        Assert.Contains("Ingredient_Bar_Tin", program.Ids());
        Assert.True(program.Has("Tinworks-1.0.0.zip"));
    }

    private static string Succeed(string program, string[] args, string folder, params (string, string)[] variables)
    {
        // A build server that outlived its command would hold the output open. The analysers have run already.
        var outcome = Programs.Run(
            program,
            args,
            folder,
            [
                ("MSBUILDDISABLENODEREUSE", "1"),
                ("UseSharedCompilation", "false"),
                ("RunAnalyzers", "false"),
                .. variables,
            ]
        );
        Assert.True(outcome.ExitCode == 0, outcome.Output + outcome.Error);
        return outcome.Output;
    }

    public sealed class Packages : IDisposable
    {
        private readonly TempFolder folder = new();

        /// <summary>Follows the README in a copy of the checkout, with a home of its own for the global tool.</summary>
        public Packages()
        {
            foreach (var part in new[] { "src", "assets", "game", "templates", "examples/everything" })
            {
                folder.CopyFrom(Repository.PathOf(part), part);
            }

            Array.ForEach(Directory.GetFiles(Repository.Root), path =>
                folder.Write(Path.GetFileName(path), File.ReadAllBytes(path))
            );
            UsualCache = Succeed("dotnet", ["nuget", "locals", "global-packages", "--list"], folder.Root)
                .Split(": ", 2)[1]
                .Trim();
            foreach (
                var line in File.ReadLines(Repository.PathOf("README.md"))
                    .Where(line => line.StartsWith("dotnet ", StringComparison.Ordinal) && line != "dotnet test")
            )
            {
                // Precompiling takes minutes, so only CI does it.
                var words = line.Split(' ')[1..]
                    .Where(word =>
                        Environment.GetEnvironmentVariable("CI") is not null
                        || !word.StartsWith("-p:Runtimes", StringComparison.Ordinal)
                    );
                Succeed(
                    "dotnet",
                    [.. words],
                    folder.Root,
                    words.First() == "tool"
                        ? [("DOTNET_CLI_HOME", folder.Root), ("DOTNET_ADD_GLOBAL_TOOLS_TO_PATH", "false")]
                        : []
                );
            }

            Succeed("dotnet", ["pack", "src/AssetGen", "--output", Feed], folder.Root);
        }

        public string UsualCache { get; }

        public string Feed => folder.PathOf("artifacts/packages");

        public string ExampleZip => folder.PathOf("examples/everything/Starfall-1.0.0.zip");

        public string Tool => folder.PathOf(".dotnet/tools/assetgen" + (OperatingSystem.IsWindows() ? ".exe" : ""));

        public void Dispose() => folder.Dispose();
    }
}
