using System.IO.Compression;
using System.Runtime.Versioning;
using System.Text.RegularExpressions;

namespace AssetGen.Tests.Plugin.Java;

/// <summary>Runs the manual's recipe with real Gradle, offline, against the stand-ins of the server's classes.</summary>
public sealed partial class GradleRecipeTests
{
    [NeedsGradleFact]
    [UnsupportedOSPlatform("windows")]
    public void The_recipe_makes_a_whole_jar_and_a_broken_file_stops_it()
    {
        using var repository = WithRecipe();

        var built = RunGradle(repository);

        Assert.True(built.ExitCode == 0, built.Output + built.Error);
        using (var jar = ZipFile.OpenRead(repository.PathOf("build/libs/tools.jar")))
        {
            var entries = jar.Entries.Select(entry => entry.FullName).ToList();
            Assert.Contains("manifest.json", entries);
            Assert.Contains("acme/generated/HealCommandBase.class", entries);
            Assert.Contains(entries, entry => entry.EndsWith("Ruby.json", StringComparison.Ordinal));
            Assert.DoesNotContain(entries, entry => entry.Contains(".assetgen", StringComparison.Ordinal));
        }

        repository.Write(TestRepository.Items + "Broken.json", "{");
        var broken = RunGradle(repository);

        Assert.Equal(1, broken.ExitCode);
        Assert.Contains("Broken.json(1,2): error AG3001", broken.Error, StringComparison.Ordinal);
    }

    [UnsupportedOSPlatform("windows")]
    private static TestProject WithRecipe()
    {
        var repository = new TestProject();
        var section = File.ReadAllText(Repository.PathOf("docs/hand-written.md"))
            .Split("## From Gradle")[1]
            .Split("\n## ")[0];
        foreach (Match block in Block().Matches(section))
        {
            repository.Write(
                block.Groups["file"] is { Success: true } file ? file.Value : "recipe.gradle",
                block.Groups["text"].Value
            );
        }

        StandIns.Write(repository, "stand-ins", new Version(0, 5));
        repository.Write("settings.gradle", "rootProject.name = 'tools'\n");
        repository.Write(
            "build.gradle",
            $$"""
            plugins { id 'java' }
            sourceSets { server { java.srcDir 'stand-ins' } }
            dependencies { compileOnly sourceSets.server.output }
            {{repository.Read("recipe.gradle")}}
            """
        );
        var launcher = repository.Write("bin/assetgen", $"#!/bin/sh\nexec dotnet '{Programs.Tool}' \"$@\"\n");
        File.SetUnixFileMode(launcher, UnixFileMode.UserRead | UnixFileMode.UserExecute);
        return repository;
    }

    private static Outcome RunGradle(TestProject repository) =>
        Programs.Run(
            "gradle",
            ["--offline", "--no-daemon", "--console=plain", "jar"],
            repository.Root,
            ("PATH", $"{repository.PathOf("bin")}:{Environment.GetEnvironmentVariable("PATH")}")
        );

    [GeneratedRegex(
        @"^```(groovy|\w+ file=(?<file>\S+))\n(?<text>.*?)^```",
        RegexOptions.Multiline | RegexOptions.Singleline
    )]
    private static partial Regex Block();

    private sealed class NeedsGradleFactAttribute : FactAttribute
    {
        public NeedsGradleFactAttribute() =>
            Skip =
                OperatingSystem.IsWindows() || Programs.Find("gradle") is null
                    ? "Needs gradle, on a Unix system."
                    : null;
    }
}
