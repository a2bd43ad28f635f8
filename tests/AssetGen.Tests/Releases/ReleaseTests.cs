using AssetGen.Diagnostics;
using AssetGen.Releases;

namespace AssetGen.Tests.Releases;

public sealed class ReleaseTests
{
    private const string Digest = "0123456789abcdef0123456789abcdef";

    private static string Pack(string version, string items = "Coin: { color: '#FFCC00' }") =>
        $"icons: false\nmanifest: {{ version: {version} }}\nitems: {{ {items} }}";

    private static TestProject Released(string yaml)
    {
        var project = new TestProject(yaml);
        var outcome = project.Run("release");
        Assert.True(outcome.ExitCode == 0, outcome.Error);
        return project;
    }

    private static string[] RecordOf(TestProject project) =>
        project.Read("released.txt").Split('\n', StringSplitOptions.RemoveEmptyEntries)[1..];

    private static Finding Refusal(TestProject project)
    {
        var before = project.Fingerprint();
        var outcome = project.Run("release", "--format", "json");
        Assert.Equal(1, outcome.ExitCode);
        Assert.Equal(WithoutCache(before), WithoutCache(project.Fingerprint()));
        return outcome.Findings.First(found => found.Severity != "info");

        static IEnumerable<string> WithoutCache(string[] files) =>
            files.Where(file => !file.StartsWith(".assetgen/", StringComparison.Ordinal));
    }

    [Fact]
    public void A_release_records_its_version_and_the_packs_own_ids()
    {
        using var project = Released(
            Pack("1.2.0")
                + "\nblocks: { Slate: { color: '#555566', shapes: [slab] } }\nchanges: { Ore_Iron: { quality: Rare } }"
        );

        Assert.Equal(
            [
                "format 1",
                "block Slate",
                "block Slate_Half",
                "item Coin",
                "state *Slate_Half_State_Definitions_Block",
                $"version 1.2.0 {ZipContent.Read(project.PathOf("Test-1.2.0.zip"))?.Digest}",
            ],
            RecordOf(project)
        );
    }

    [Fact]
    public void The_same_release_again_changes_nothing_and_other_content_is_refused()
    {
        using var project = Released(Pack("1.0.0"));
        var record = project.Read("released.txt");
        Assert.Equal(0, project.Run("release").ExitCode);
        Assert.Equal(record, project.Read("released.txt"));

        project.Define(Pack("1.0.0", "Coin: { color: '#FFCC00', maxStack: 5 }"));

        Assert.Equal(("AG9205", 4), (Refusal(project).Code, Refusal(project).Line));
        Assert.Equal(1, project.Run("release", "--force").ExitCode);
        File.Delete(project.PathOf("Test-1.0.0.zip"));
        Assert.Equal("AG9205", Refusal(project).Code);
    }

    [Fact]
    public void A_plain_build_leaves_a_released_zip_alone()
    {
        using var project = Released(Pack("1.0.0")).Build("--zip");
        var zip = project.ReadBytes("Test-1.0.0.zip");
        project.Define(Pack("1.0.0", "Coin: { color: '#00CCFF' }"));

        Assert.Equal("AG9206", project.Error("--zip").Code);
        Assert.Equal(zip, project.ReadBytes("Test-1.0.0.zip"));
        Assert.Contains(project.Run("build", "--zip", "try.zip", "--format", "json").Findings, found =>
            found.Code == "AG9207"
        );
        Assert.NotEqual(zip, project.Build("--zip", "--force").ReadBytes("Test-1.0.0.zip"));
    }

    [Fact]
    public void A_lost_id_warns_until_its_line_is_deleted_even_when_nothing_else_changes()
    {
        using var project = Released(Pack("1.0.0"));
        project.Define(Pack("2.0.0", "Token: { color: '#FFCC00' }"));

        var lost = Assert.Single(project.Findings());
        Assert.Equal(("AG9201", "released.txt(3,1)"), (lost.Code, lost.Place));
        Assert.Contains("'Coin' is gone: every stack", lost.Message, StringComparison.Ordinal);
        Assert.Equal("AG9201", Refusal(project).Code);

        project.Write(
            "released.txt",
            project.Read("released.txt").Replace("item Coin\n", "", StringComparison.Ordinal)
        );
        Assert.Empty(project.Findings());
        Assert.Equal(0, project.Run("release").ExitCode);
        Assert.Equal(
            ["format 1", "item Token", "version 1.0.0", "version 2.0.0"],
            RecordOf(project).Select(line => line[..Math.Min(13, line.Length)])
        );
    }

    [Fact]
    public void A_record_that_appears_is_noticed_by_an_otherwise_unchanged_build()
    {
        using var project = new TestProject(Pack("1.0.0")).Build();

        project.Write("released.txt", "format 1\ncreature Yeti\nblock Coin\nitem coin\n");

        Assert.Equal([2, 3], project.Findings().Select(found => found.Line));
    }

    [Fact]
    public void A_lost_stage_of_a_crop_is_reported_and_a_lost_crop_stands_for_its_stages()
    {
        using var project = Released("icons: false\ncrops: { Rye: { color: '#C8A850', stages: 4 } }");

        project.Define("icons: false\ncrops: { Rye: { color: '#C8A850', stages: 3 } }");
        Assert.Contains("Stage3'", Assert.Single(project.Findings()).Message, StringComparison.Ordinal);

        project.Define(Pack("1.0.0"));
        Assert.Equal(3, project.Findings().Length);
    }

    [Fact]
    public void A_merged_record_counts_both_sides_and_is_written_clean()
    {
        using var project = new TestProject(Pack("1.2.0", "Coin: { color: '#FFCC00' }, Gem: { color: '#00FF00' }"));
        project.Write(
            "released.txt",
            $"\uFEFFformat 1\r\n<<<<<<< HEAD\r\nitem Gem\r\nversion 1.1.0 {Digest}\r\n||||||| base\r\nitem Dropped\r\n=======\r\nitem Coin\r\nversion 1.0.1 {Digest}\r\n>>>>>>> fix\r\n"
        );

        Assert.Equal(0, project.Run("release").ExitCode);

        Assert.Equal(
            ["format 1", "item Coin", "item Gem", $"version 1.0.1 {Digest}", $"version 1.1.0 {Digest}"],
            RecordOf(project)[..^1]
        );
    }

    [Theory]
    [InlineData("format 2\nsomething new", 1, "format 2")]
    [InlineData("format 1\nitme Coin", 2, "a line holds")]
    [InlineData("format 1\nversion 1.0.0", 2, "digits")]
    [InlineData($"format 1\nversion 0.1.0 {Digest}\nversion 0.1.0 ffffffffffffffffffffffffffffffff", 3, "line 2")]
    public void A_record_that_cannot_be_read_is_refused_at_its_line(string record, int line, string words)
    {
        using var project = new TestProject(Pack("1.0.0"));
        project.Write("released.txt", record);

        var refusal = Refusal(project);

        Assert.Equal(("AG9202", line), (refusal.Code, refusal.Line));
        Assert.Contains(words, refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void An_authors_own_file_of_that_name_fails_no_build_and_is_never_replaced()
    {
        using var project = new TestProject(Pack("1.0.0"));
        project.Write("released.txt", "1.0 went out in May\n");

        project.Build("--strict");

        Assert.Equal("AG9202", Refusal(project).Code);
    }

    [Theory]
    [InlineData("overlay/Read.HTML", ".html")]
    [InlineData("overlay/extras.zip", ".zip")]
    [InlineData("overlay/notes..txt", "'..'")]
    public void A_zip_that_Modtale_would_refuse_is_not_written(string path, string words)
    {
        using var project = new TestProject(Pack("1.0.0"));
        project.Write(path, "text");

        var refusal = Refusal(project);

        Assert.Equal("AG9208", refusal.Code);
        Assert.Contains(words, refusal.Message, StringComparison.Ordinal);
        Assert.Equal(0, project.Run("release", "--severity", "AG9208=off").ExitCode);
    }

    [Theory]
    [InlineData("1.0.0-rc.1+b05", 100_000, 100, 5120, 0)]
    [InlineData("1.0", 1, 1, 1, 1)]
    [InlineData("1.0.0-01", 1, 1, 1, 1)]
    [InlineData("1.0.0", 100_001, 1, 100, 1)]
    [InlineData("1.0.0", 1, 101, 5121, 2)]
    [InlineData("1.0.0", 1, 1, 101, 1)]
    public void Modtales_limits_hold_at_their_edges(string version, int entries, long packed, long unpacked, int faults)
    {
        var findings = new DiagnosticBag();
        var manifest = AssetGen.Formats.JsonFile.Read(
            "",
            System.Text.Encoding.UTF8.GetBytes($$"""{ "Version": "{{version}}" }"""),
            findings
        );

        new ModtaleRules(SourcePosition.Of("a.zip"), findings).Check(
            new(Digest, manifest, [.. Enumerable.Repeat("a.json", entries)], packed << 20, unpacked << 20)
        );

        Assert.Equal(faults, findings.ToList().Count);
    }

    [Fact]
    public void A_pack_without_a_manifest_has_no_version_to_release()
    {
        using var project = new TestProject("manifest: false\nitems: { Coin: { color: '#FFCC00' } }");

        Assert.Equal("AG9209", Refusal(project).Code);
    }

    [Theory]
    [InlineData("src/main/resources")]
    [InlineData(".")]
    public void A_hand_written_pack_is_released_like_any_other(string folder)
    {
        using var project = new TestProject();
        project.Write("assetgen.yaml", $"pack: {folder}\n");
        WriteManifest("1.4.0");
        project.Write($"{folder}/Server/Languages/en-US/server.lang", "items.Coin.name = Coin\n");
        var coin = project.Write($"{folder}/Server/Item/Items/Coin.json", """{ "MaxStack": 5 }""");

        var first = project.Run("release");
        Assert.True(first.ExitCode == 0, first.Error);
        Assert.Equal(0, project.Run("release").ExitCode);
        Assert.Contains("item Coin", RecordOf(project));
        Assert.Equal("No differences.\n", project.Run("diff", "Mint-1.4.0.zip").Output);

        WriteManifest("1.5.0");
        File.Delete(coin);
        Assert.Equal("AG9201", Refusal(project).Code);
        Assert.Contains(project.Run("check", "--format", "json").Findings, found => found.Code == "AG9201");

        void WriteManifest(string version) =>
            project.Write(
                $"{folder}/manifest.json",
                $$"""{ "Group": "A", "Name": "Mint", "Version": "{{version}}", "ServerVersion": "*" }"""
            );
    }

    [Fact]
    public void Whatever_is_read_from_a_damaged_record_survives_the_next_release() =>
        Mutations
            .Of($"format 1\nblock Slate\nitem Old Coin\nstate *Slate_State_Definitions_On\nversion 1.0.0 {Digest}\n")
            .Check(text =>
            {
                var record = new ReleaseRecordReader(new SourceFile("a", text), new DiagnosticBag()).Read();
                var findings = new DiagnosticBag();

                var written = SourceFile.Decode("b", record.ToBytesWith("9.0.0", Digest, []));
                var again = new ReleaseRecordReader(written, findings).Read();

                Assert.Empty(findings.ToList());
                Assert.Empty(record.Ids.Select(id => id.Held).Except(again.Ids.Select(id => id.Held)));
                Assert.Equal(record.Versions.Count + 1, again.Versions.Count);
            });

    /// <summary>Records in users' repositories hold digests, so this figure must never change within a format.</summary>
    [Fact]
    public void The_digest_follows_from_paths_and_bytes_alone()
    {
        using var folder = new TempFolder();
        folder.Write("pack/b.txt", "two");
        folder.Write("pack/a/a.txt", "one");
        System.IO.Compression.ZipFile.CreateFromDirectory(folder.PathOf("pack"), folder.PathOf("pack.zip"));

        Assert.Equal(
            Convert.ToHexStringLower(System.IO.Hashing.XxHash128.Hash("a/a.txt\u00003\0oneb.txt\u00003\0two"u8)),
            ZipContent.Read(folder.PathOf("pack.zip"))?.Digest
        );
    }
}
