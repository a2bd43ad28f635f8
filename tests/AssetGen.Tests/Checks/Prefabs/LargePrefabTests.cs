using System.Buffers.Binary;
using System.IO.Compression;
using System.Text;
using static AssetGen.Tests.Checks.Prefabs.PrefabText;

namespace AssetGen.Tests.Checks.Prefabs;

public sealed class LargePrefabTests
{
    private static readonly string ManyStones = Of(Enumerable.Repeat("Empty", 500));

    [Fact]
    public void A_prefab_that_is_larger_than_the_heap_is_read_to_its_end()
    {
        using var pack = new TestPack();
        var name = pack.Zip("pack.zip");
        using (var zip = ZipFile.Open(pack.Home.PathOf(name), ZipArchiveMode.Update))
        using (var entry = zip.CreateEntry(Hut, CompressionLevel.Fastest).Open())
        {
            var spaces = Encoding.ASCII.GetBytes(new string(' ', 1 << 20));
            entry.Write("{"u8);
            for (var megabytes = 0; megabytes < 130; megabytes++)
            {
                entry.Write(spaces);
            }

            entry.Write("\"version\": 9 }"u8);
        }

        var outcome = Programs.Run(
            "dotnet",
            [Programs.Tool, "check", name, "--format", "json"],
            pack.Home.Root,
            ("DOTNET_GCHeapHardLimit", "0x6000000")
        );

        Assert.Equal(["AG3722", "AG3721"], outcome.Findings.Select(found => found.Code));
    }

    [Theory]
    [InlineData(2000, "warning AG3722", "too large to be checked")]
    [InlineData(1, "error AG1001", "damaged")]
    public void An_entry_that_states_a_wrong_length_does_not_stop_the_rest(int megabytes, string expected, string says)
    {
        using var pack = new TestPack().Json(Hut, ManyStones).File("Server/Prefabs/Other.prefab.json", "");
        var zip = pack.Home.ReadBytes(pack.Zip("pack.zip"));
        var header = zip.AsSpan(0, zip.AsSpan().LastIndexOf("Hut.prefab"u8)).LastIndexOf("PK\u0001\u0002"u8);
        BinaryPrimitives.WriteInt32LittleEndian(zip.AsSpan(header + 24), megabytes << 20);
        pack.Home.Write("pack.zip", zip);

        var found = pack.Check("pack.zip");

        Assert.Equal(["warning AG3720", expected], found.Select(finding => $"{finding.Severity} {finding.Code}"));
        Assert.Contains(says, found[1].Message, StringComparison.Ordinal);
    }

    [Fact]
    public void No_damaged_prefab_throws_or_hides_the_fault_of_another_file()
    {
        const string Entities =
            ", 'fluids': [{ 'x': 0, 'y': 0, 'z': 0, 'name': 'Water', 'level': 8 }], 'entities': [{ 'Components': "
            + "{ 'Transform': { 'Y': -1.5e3 }, 'NPC': { 'RoleName': 'Z\\u00e9d' }, 'PrefabSpawner': { 'PrefabPath': 'Zed.*' } } }]";
        var members = Of(["50%Rock_Stone", "*Rock_Stone_State_Definitions_On", .. Enumerable.Repeat("Empty", 18)]);
        var sound = Encoding.UTF8.GetBytes($"{{ {members}{Entities} }}".Replace('\'', '"'));
        var random = new Random(22);
        using var pack = WithGame().File("Server/Item/Items/Broken.json", "{");
        for (var i = 0; i < 600; i++)
        {
            pack.File($"Server/Prefabs/Zed/{i}.prefab.json", Damage(sound, random));
        }

        foreach (var target in (string[])["pack", pack.Zip("pack.zip")])
        {
            var found = pack.Check(target, "--game", "game");

            Assert.Equal("AG3001", Assert.Single(found, finding => finding.Severity == "error").Code);
            Assert.InRange(
                found.Where(finding => finding.Code == "AG3720").DistinctBy(finding => finding.File).Count(),
                400,
                600
            );
        }
    }

    private static byte[] Damage(byte[] sound, Random random)
    {
        string[] scraps =
        [
            "{",
            "}",
            "[",
            "]",
            "\"",
            "\\",
            "\\u",
            "\\ud800",
            "%",
            "*",
            "null",
            "-",
            "99999999999",
            new('[', 5000),
        ];
        var bytes = sound;
        for (var left = random.Next(1, 4); left > 0 && bytes.Length > 0; left--)
        {
            var at = random.Next(bytes.Length);
            bytes = random.Next(4) switch
            {
                0 => bytes[..at],
                1 => [.. bytes[..at], .. bytes[Math.Min(bytes.Length, at + random.Next(1, 30))..]],
                2 => [.. bytes[..at], (byte)random.Next(256), .. bytes[(at + 1)..]],
                _ => [.. bytes[..at], .. Encoding.UTF8.GetBytes(scraps[random.Next(scraps.Length)]), .. bytes[at..]],
            };
        }

        return bytes;
    }
}
