using System.Diagnostics;
using AssetGen.Tests.Checks;
using CsCheck;

namespace AssetGen.Tests.Fixing;

/// <summary>The same item is written twice in one style, with faults and without, and fixing the first must give the second.</summary>
public sealed class FixPropertyTests
{
    /// <summary>Each member as it should be, and with a fault that has a safe fix.</summary>
    private static readonly (string Sound, string Faulty)[] Members =
    [
        ("'Scale':~1.50", "'Scale':~1.50"),
        ("'ItemLevel':~10", "'ItemLevel':~10"),
        ("'$Comment':~'é😀 \\u00e9, ] solid'", "'$Comment':~'é😀 \\u00e9, ] solid'"),
        ("'FuelQuality':~1e1", "'FuelQuality':~1e1"),
        ("'Icon':~'Icons/Items/A.png'", "'Icon':~'Common/Icons/Items/A.png'"),
        ("'Texture':~'Items/A.png'", "'Texture':~'Items\\\\A.png'"),
        ("'Tags':~{~'Type':~['é',~'b'~]~}", "'Tags':~{~'Type':~['é',~'b',~],~}"),
        (
            "'BlockType':~{~'Material':~'Solid',~'DrawType':~'Empty'}",
            "'BlockType':~{~'Material':~'solid',~'DrawType':~'EMPTY',}"
        ),
    ];

    private static readonly Gen<(string Sound, string Faulty)> Items =
        from members in Gen.Shuffle(Members)
        from faults in Gen.Bool.Array[Members.Length + 1]
        from space in OneOf("", " ", "\t", "\n    ", "\r\n\t", " \r\n")
        from ending in OneOf("", "\n", "\r\n")
        select (
            Write(members.Select(member => member.Sound), space, ending),
            (faults[^1] ? "\uFEFF" : "")
                + Write(members.Select((member, i) => faults[i] ? member.Faulty : member.Sound), space, ending)
        );

    [Fact]
    public void Only_the_faults_bytes_change_and_a_second_run_changes_nothing() =>
        Items
            .Array[4]
            .Check(
                items =>
                {
                    using var pack = PackOf(items);

                    pack.Home.Run("check", "pack", "--fix");

                    Assert.Equal(items.Select(item => item.Sound), ContentsOf(pack, items.Length));
                    Assert.Contains(
                        "Fixed 0 findings in 0 files",
                        pack.Home.Run("check", "pack", "--fix").Output,
                        StringComparison.Ordinal
                    );
                },
                cases: 25
            );

    [Fact]
    public void A_kill_leaves_each_file_whole_and_the_next_run_finishes() =>
        Items
            .Array[200]
            .Select(Gen.Int[0, 20_000])
            .Check(
                sample =>
                {
                    var (items, microseconds) = sample;
                    using var pack = PackOf(items);
                    using var run = Programs.Start(
                        "dotnet",
                        [Programs.Tool, "check", "pack", "--fix", "--quiet"],
                        pack.Home.Root
                    );
                    var folder = pack.Home.PathOf("pack/Server/Item/Items");

                    // Nearly all of a run passes before it writes, so the kill waits for the first file that is staged.
                    while (!run.HasExited && !Directory.EnumerateFiles(folder, ".assetgen-*").Any())
                    {
                        Thread.Sleep(1);
                    }

                    var clock = Stopwatch.StartNew();
                    SpinWait.SpinUntil(() => clock.Elapsed.TotalMicroseconds >= microseconds);
                    run.Kill();
                    run.WaitForExit();

                    Assert.All(ContentsOf(pack, items.Length).Zip(items), pair =>
                        Assert.True(pair.First == pair.Second.Sound || pair.First == pair.Second.Faulty, pair.First)
                    );
                    pack.Home.Run("check", "pack", "--fix");
                    Assert.Equal(items.Select(item => item.Sound), ContentsOf(pack, items.Length));
                    Assert.Equal(items.Length, Directory.GetFiles(folder).Length);
                },
                cases: 3
            );

    private static Gen<string> OneOf(params string[] choices) =>
        Gen.Int[0, choices.Length - 1].Select(index => choices[index]);

    private static string Write(IEnumerable<string> members, string space, string ending) =>
        $"{{~{string.Join(",~", members)}~}}".Replace("~", space, StringComparison.Ordinal).Replace('\'', '"') + ending;

    private static TestPack PackOf((string Sound, string Faulty)[] items)
    {
        var pack = new TestPack();
        foreach (var (index, item) in items.Index())
        {
            pack.File($"Server/Item/Items/Thing{index}.json", item.Faulty);
        }

        return pack;
    }

    private static IEnumerable<string> ContentsOf(TestPack pack, int count) =>
        Enumerable
            .Range(0, count)
            .Select(index =>
                System.Text.Encoding.UTF8.GetString(pack.Home.ReadBytes($"pack/Server/Item/Items/Thing{index}.json"))
            );
}
