using System.Buffers.Binary;
using System.IO.Compression;
using AssetGen.Game;
using AssetGen.Tests.Checks;

namespace AssetGen.Tests.Packs;

public sealed class PackReaderTests
{
    [Fact]
    public void A_folder_a_zip_and_a_jar_give_the_same_findings_and_nothing_is_written()
    {
        using var pack = new TestPack(TestPack.SoundManifest + ", 'IncludesAssetPack': true, 'Main': 'Zed'")
            .Item("Thing", "'MaxStack': 0")
            .File("Zed.class", "code");
        string[] archives = [pack.Zip("a.zip"), pack.Zip("a.JAR")];
        var before = pack.Home.Fingerprint();

        pack.Only("error AG3212", "MaxStack");
        Assert.All(archives, archive => Assert.Equal(pack.All(), pack.All(archive)));
        Assert.Equal(before, pack.Home.Fingerprint());
    }

    [Fact]
    public void A_wrapping_folder_is_an_error_and_its_files_are_still_checked()
    {
        using var pack = new TestPack().Item("Thing", "'MaxStack': 0");

        var findings = pack.Check(pack.Zip("a.zip", wrapped: true));

        Assert.Equal(
            ["AG3212 pack/Server/Item/Items/Thing.json", "AG3003 pack/manifest.json"],
            findings.Select(found => $"{found.Code} {found.File}")
        );
    }

    [Theory]
    [InlineData("../evil.json", "error AG3002", "leads out")]
    [InlineData("Server/../../evil.json", "error AG3002", "leads out")]
    [InlineData("..\\evil.json", "error AG3002", "leads out")]
    [InlineData("/evil.json", "error AG3002", "leads out")]
    [InlineData("C:/evil.json", "error AG3002", "leads out")]
    [InlineData("Common\\Items\\A.png", "error AG3003", "between their folders")]
    [InlineData("Common/Items/What?.png", "warning AG3004", "Windows")]
    public void An_entry_is_judged_by_its_name(string entry, string expected, string says)
    {
        using var pack = new TestPack();

        pack.Only(expected, says, WithEntries(pack, entry));
    }

    [Theory]
    [InlineData(1, 129, "larger than 128 MB")]
    [InlineData(5, 120, "more than 512 MB")]
    public void An_archive_that_states_too_much_is_refused_unread(int entries, int megabytes, string says)
    {
        using var pack = new TestPack();
        var name = WithEntries(pack, [.. Enumerable.Range(0, entries).Select(i => $"Common/{i}.bin")]);
        var zip = pack.Home.ReadBytes(name);
        for (var (left, end) = (entries, zip.Length); left > 0; left--)
        {
            end = zip.AsSpan(0, end).LastIndexOf("PK\u0001\u0002"u8);
            BinaryPrimitives.WriteInt32LittleEndian(zip.AsSpan(end + 24), megabytes << 20);
        }

        pack.Home.Write(name, zip);

        pack.Only("error AG3002", says, name);
    }

    [Fact]
    public void A_file_that_is_no_zip_is_refused()
    {
        using var pack = new TestPack();
        pack.Home.Write("a.zip", "Rar!");

        pack.Only("error AG3002", "no zip", "a.zip");
    }

    [Fact]
    public void A_pack_that_holds_a_project_is_not_built()
    {
        using var pack = new TestPack().File("assetgen.yaml", "not: [valid").File("definitions/Run.cs", "not C#");

        Assert.Empty(pack.All());
    }

    [Fact]
    public void A_link_out_of_the_pack_is_not_followed()
    {
        using var pack = new TestPack().Item("Thing");
        var secret = pack.Home.Write("secret.txt", "hunter2");
        if (!OperatingSystem.IsWindows())
        {
            File.CreateSymbolicLink(pack.Home.PathOf("pack/Server/Item/Items/Leak.json"), secret);
            Directory.CreateSymbolicLink(pack.Home.PathOf("pack/Server/Loop"), pack.Home.PathOf("pack"));

            Assert.Equal(["AG3005", "AG3005"], pack.Check().Select(found => found.Code));
        }
    }

    [Theory]
    [InlineData("missing")]
    [InlineData("pack/manifest.json")]
    public void What_is_no_pack_is_a_wrong_call(string path)
    {
        using var pack = new TestPack();

        Assert.Equal(2, pack.Home.Run("check", path).ExitCode);
    }

    [Fact]
    public void Strict_and_the_github_format_work_as_in_a_build()
    {
        using var pack = new TestPack().Item("Thing", "'MaxStak': 1");

        var outcome = pack.Home.Run("check", "pack", "--format", "github", "--strict");

        Assert.Equal((0, 1), (pack.Home.Run("check", "pack").ExitCode, outcome.ExitCode));
        Assert.Contains(
            "::warning file=pack/Server/Item/Items/Thing.json,line=1,col=3",
            outcome.Output,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Checking_a_project_writes_nothing()
    {
        using var project = new TestProject("gems: { Garnet: { color: '#C21833' } }");

        Assert.Equal(0, project.Run("check").ExitCode);
        Assert.Equal(["assetgen.yaml"], project.Files());
    }

    private static string WithEntries(TestPack pack, params string[] entries)
    {
        var name = pack.Zip("a.zip");
        using var archive = ZipFile.Open(pack.Home.PathOf(name), ZipArchiveMode.Update);
        Array.ForEach(entries, entry => archive.CreateEntry(entry));
        return name;
    }
}
