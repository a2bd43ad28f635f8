using System.Collections.Concurrent;
using AssetGen.Operations;
using AssetGen.Workspace;
using static AssetGen.Tests.Support.TestRepository;

namespace AssetGen.Tests.Operations;

public sealed class CheckWatchTests
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    [Theory]
    [InlineData(Settings, Pack)]
    [InlineData(null, Pack)]
    [InlineData(null, "")]
    public void A_new_file_and_its_mending_are_each_checked(string? settings, string pack)
    {
        using var repository = Create(settings, pack);
        using BlockingCollection<BuildResult> results = [];
        using var stop = new CancellationTokenSource();
        var options = new BuildOptions { Variable = _ => null };
        var workspace = new PackWorkspace(repository.Root, options);
        var watcher = new Watcher(
            repository.Root,
            options,
            () => PackCheck.Of(workspace.Open()).Result,
            (result, _) => results.Add(result)
        );
        var watch = new Thread(() => watcher.Run(stop.Token));
        watch.Start();
        try
        {
            Assert.True(Next().Succeeded);

            Save("{");
            Assert.False(Next().Succeeded);

            Save(Item("\"MaxStack\": 1"));
            Assert.True(Next().Succeeded);
        }
        finally
        {
            stop.Cancel();
            watch.Join();
        }

        BuildResult Next() => results.TryTake(out var result, Patience) ? result : throw new TimeoutException();

        void Save(string text)
        {
            var path = pack + "Server/Item/Items/New/Thing.json";
            File.Move(repository.Write(path + "~", text), repository.PathOf(path), overwrite: true);
        }
    }
}
