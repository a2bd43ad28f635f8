using System.Collections.Concurrent;
using AssetGen.Diagnostics;
using AssetGen.Game;
using AssetGen.Operations;
using AssetGen.Storage;

namespace AssetGen.Tests.Operations;

public sealed class WatchTests
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    [Fact]
    public void Every_sort_of_save_is_built_and_an_error_is_survived()
    {
        using var project = new TestProject("gems: { A: { color: '#111' }, B: { color: '#222', mask: art/b.png } }");
        project.Write("art/b.png", BuiltIn.Read("assets/gem/gem-mask-base.png"));
        using BlockingCollection<BuildResult> results = [];
        using var stop = new CancellationTokenSource();
        var options = new BuildOptions { Variable = _ => null };
        var watch = new Thread(() =>
            new Watcher(
                project.Root,
                options,
                () => Compiler.Build(project.Root, options),
                (result, _) => results.Add(result)
            ).Run(stop.Token)
        );
        watch.Start();
        try
        {
            Assert.True(Next().Succeeded);

            Save(
                "assetgen.yaml",
                "modId: Test\ngems: { A: { color: '#F00' }, B: { color: '#222', mask: art/b.png } }"u8.ToArray()
            );
            Assert.Equal(3, Next().Summary?.Written);

            Save("art/b.png", BuiltIn.Read("assets/gem/gem-mask-dark.png"));
            Assert.Equal(2, Next().Summary?.Written);

            Save("definitions/new/C.cs", "class C : AssetGen.Definitions.IPackDefinition {"u8.ToArray());
            Assert.False(Next().Succeeded);

            Save(
                "definitions/new/C.cs",
                """class C : AssetGen.Definitions.IPackDefinition { public void Define(AssetGen.Definitions.PackBuilder p) => p.SetText("c", "C"); }"""u8.ToArray()
            );
            Assert.Equal(1, Next().Summary?.Written);
        }
        finally
        {
            stop.Cancel();
            watch.Join();
        }

        using var clean = TestProject.CopyOf(project.Root).Build();
        Assert.Equal(clean.Fingerprint("dist"), project.Fingerprint("dist"));

        BuildResult Next() => results.TryTake(out var result, Patience) ? result : throw new TimeoutException();

        // As many editors save: to a file beside it, which then takes its place.
        void Save(string path, byte[] content) =>
            File.Move(project.Write(path + "~", content), project.PathOf(path), overwrite: true);
    }

    [Fact]
    public void A_save_in_a_folder_with_a_capital_starts_a_build()
    {
        using var project = new TestProject("");
        project.Write("Definitions/gems.yaml", "gems: { A: { color: '#111' } }");
        using BlockingCollection<BuildResult> results = [];
        using var stop = new CancellationTokenSource();
        var options = new BuildOptions { Variable = _ => null };
        var watcher = new Watcher(
            project.Root,
            options,
            () => Compiler.Build(project.Root, options),
            (result, _) => results.Add(result)
        );
        var watch = new Thread(() => watcher.Run(stop.Token));
        watch.Start();
        try
        {
            Assert.True(results.TryTake(out _, Patience));

            var saved = project.Write("saved", "gems: { A: { color: '#F00' } }");
            File.Move(saved, project.PathOf("Definitions/gems.yaml"), overwrite: true);

            Assert.True(results.TryTake(out var second, Patience));
            Assert.Equal(3, second.Summary?.Written);
        }
        finally
        {
            stop.Cancel();
            watch.Join();
        }
    }

    [Fact]
    public void A_change_to_a_pack_given_with_the_project_starts_a_build()
    {
        using var project = new TestProject("");
        project.Write("other/Server/Item/Items/A.json", "{}");
        project.Write("other.zip", "1");
        using var builds = new SemaphoreSlim(0);
        using var stop = new CancellationTokenSource();
        var watcher = new Watcher(
            project.Root,
            new BuildOptions { With = ["other", project.PathOf("other.zip")] },
            () => new BuildResult(new DiagnosticBag()),
            (_, _) => builds.Release()
        );
        var watch = new Thread(() => watcher.Run(stop.Token));
        watch.Start();
        try
        {
            AwaitBuild();
            Save("other/Server/Item/Items/A.json");
            AwaitBuild();
            Save("other/Server/Item/Items/B.json");
            AwaitBuild();
            File.Delete(project.PathOf("other/Server/Item/Items/A.json"));
            AwaitBuild();
            Save("other.zip");
            AwaitBuild();
        }
        finally
        {
            stop.Cancel();
            watch.Join();
        }

        void AwaitBuild() => Assert.True(builds.Wait(Patience));

        void Save(string path) => File.Move(project.Write("saved", "changed"), project.PathOf(path), overwrite: true);
    }

    [UnixFact]
    public void Ctrl_C_ends_a_watch_cleanly()
    {
        using var project = new TestProject("");

        // A shell makes a job in the background ignore Ctrl+C, and the tests may run in one.
        using var watch = Programs.Start(
            "perl",
            ["-e", "$SIG{INT} = 'DEFAULT'; exec @ARGV", "dotnet", Programs.Tool, "install", "--watch", "--to", "mods"],
            project.Root
        );
        Assert.StartsWith("Watching", watch.StandardOutput.ReadLine(), StringComparison.Ordinal);
        Assert.StartsWith("Installed", watch.StandardOutput.ReadLine(), StringComparison.Ordinal);
        Programs.Run("sh", ["-c", $"kill -INT {watch.Id}"], project.Root);

        Assert.True(watch.WaitForExit(Patience));
        Assert.Equal(0, watch.ExitCode);
    }
}
