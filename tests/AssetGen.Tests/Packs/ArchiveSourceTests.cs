using System.IO.Compression;
using System.IO.Hashing;
using System.Text;
using AssetGen.Diagnostics;
using AssetGen.Game;
using AssetGen.Packs;

namespace AssetGen.Tests.Packs;

public sealed class ArchiveSourceTests : IDisposable
{
    private readonly TempFolder folder = new();

    [Fact]
    public void An_archive_of_more_than_65535_entries_with_a_comment_is_listed_whole()
    {
        string[] names = [.. Enumerable.Range(0, 66_000).Select(number => $"Server/{number / 100}/{number}.json")];
        var source = Open(Zip(names, CompressionLevel.NoCompression))!;

        Assert.Equal(names, source.Paths);
        Assert.Equal(ContentOf(names[^1]), source.Read(names[^1]));
    }

    [Fact]
    public void An_entry_may_state_its_lengths_and_place_in_64_bits()
    {
        var content = "hello"u8.ToArray();
        var zip = new MemoryStream();
        using var writer = new BinaryWriter(zip);
        writer.Write([.. "prefix"u8, .. "PK\u0003\u0004"u8, .. new byte[22], 1, 0, 0, 0, (byte)'a', .. content]);
        var start = (int)zip.Position;
        writer.Write([.. "PK\u0001\u0002"u8, .. new byte[12]]);
        writer.Write(Crc32.HashToUInt32(content));
        writer.Write(-1L);
        writer.Write([1, 0, 33, 0, .. new byte[10], 255, 255, 255, 255, (byte)'a', 9, 9, 1, 0, 0, 1, 0, 24, 0]);
        Array.ForEach([content.Length, content.Length, (long)"prefix".Length], writer.Write);
        writer.Write([.. "PK\u0005\u0006"u8, 0, 0, 0, 0, 1, 0, 1, 0, 80, 0, 0, 0]);
        writer.Write(start);
        writer.Write((short)0);

        Assert.Equal(content, Open(zip.ToArray())!.Read("a"));
    }

    [Fact]
    public void Every_name_is_judged_wherever_it_stands()
    {
        string[] names = ["A/a", "A/.b", "A/c", "A/B/", "A/B/d", "A/e", @"A/B\f", "./A/g", "A/é", ".git/h", ".git/i"];
        var source = (ArchiveSource)Open(Zip(names))!;

        Assert.Equal(["A/a", "A/c", "A/e", "A/g", "A/é", "A/B/d", "A/B/f"], source.Paths);
        Assert.Equal(["A/.b", ".git/h", ".git/i"], source.Litter);
        Assert.True(source.HasBackslashes);
        Assert.All(["A/..", "A/../../b", "C:b"], name => Assert.Null(Open(Zip(["a", "A/a", name]))));
        Assert.Null(Open(Zip(["a", "C:b"])));
    }

    [Fact]
    public void An_entry_that_is_packed_with_deflate64_is_read()
    {
        // Without long repeats, the two methods give the same bytes.
        var zip = Zip(["a"]);
        zip[8] = zip[zip.AsSpan().LastIndexOf("PK\u0001\u0002"u8) + 10] = 9;

        Assert.Equal(ContentOf("a"), Open(zip)!.Read("a"));
    }

    [Fact]
    public void No_damage_to_an_archive_throws_or_gives_wrong_content()
    {
        string[] names = ["Server/a.json", "Server/b.json"];
        var whole = Zip(names);
        for (var place = 0; place < whole.Length; place++)
        {
            foreach (byte[] damaged in (byte[][])[whole[..place], With(place, 0), With(place, 9), With(place, 255)])
            {
                var source = Open(damaged);
                Assert.All(names, name =>
                    Assert.True(source?.Read(name) is not [_, ..] read || read.SequenceEqual(ContentOf(name)))
                );
            }
        }

        byte[] With(int place, byte value) => [.. whole[..place], value, .. whole[(place + 1)..]];
    }

    [Fact]
    public void An_open_archive_can_be_replaced_and_then_gives_nothing_wrong()
    {
        var source = Open(Zip(["a"]))!;
        using var entry = source.OpenStream("a");

        File.Open(folder.PathOf("a.zip"), FileMode.Open, FileAccess.ReadWrite, FileShare.None).Dispose();
        folder.Write("a.zip", Zip(["b"]));

        Assert.Null(source.Read("a"));
    }

    [Fact]
    public void Several_threads_get_the_same_assets_from_one_game()
    {
        string[] ids = [.. Enumerable.Range(0, 200).Select(number => $"Item_{number}")];
        var path = folder.Write("Assets.zip", Zip([.. ids.Select(id => $"{AssetFolders.Items}{id}.json")]));
        var game = Surroundings.Open(new(path, [], null, _ => null), new DiagnosticBag());
        var assets = game.AssetsOf(new TargetGame(GameVersions.Newest, null).AssetTypes);

        var found = ids.AsParallel().AsOrdered().Select(id => assets.Find(AssetType.Item, id)!).ToList();

        Assert.Equal(assets.Of(AssetType.Item), found);
        Assert.True(found.AsParallel().All(asset => game.Read(asset.Path)!.SequenceEqual(ContentOf(asset.Path))));
    }

    [Fact]
    public void A_game_that_stays_open_is_sorted_anew_only_for_other_types()
    {
        var path = folder.Write("Assets.zip", Zip(["Server/Item/Block/PhysicalMaterials/Stone.json"]));
        var game = Surroundings.Open(new(path, [], null, _ => null), new DiagnosticBag());

        Assert.Same(AssetsFor(GameVersions.Newest), AssetsFor(GameVersions.Newest));
        Assert.NotSame(AssetsFor(GameVersions.Newest), AssetsFor(GameVersions.Find("0.5")!));

        OutsideAssets AssetsFor(Version target) => game.AssetsOf(new TargetGame(target, null).AssetTypes);
    }

    public void Dispose() => folder.Dispose();

    private static byte[] ContentOf(string name) => Encoding.UTF8.GetBytes($"The content of {name}");

    private static byte[] Zip(string[] names, CompressionLevel level = CompressionLevel.Optimal)
    {
        var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create) { Comment = "A comment" })
        {
            foreach (var name in names)
            {
                using var entry = archive.CreateEntry(name, level).Open();
                entry.Write(ContentOf(name));
            }
        }

        return bytes.ToArray();
    }

    private PackSource? Open(byte[] zip) => PackSource.Open(folder.Write("a.zip", zip), new DiagnosticBag());
}
