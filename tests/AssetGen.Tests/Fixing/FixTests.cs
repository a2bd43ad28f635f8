using System.Text;
using AssetGen.Diagnostics;
using AssetGen.Fixing;
using AssetGen.Tests.Checks;

namespace AssetGen.Tests.Fixing;

public sealed class FixTests
{
    private const string Thing = "Server/Item/Items/Thing.json";
    private const string Named = "\"TranslationProperties\": { \"Name\": \"A thing\" }";

    [Theory]
    [InlineData(
        "\"MaxStack\": 10, \"Tags\": { \"A\": [\"b,\", ], },",
        "\"MaxStack\": 10, \"Tags\": { \"A\": [\"b,\" ] }"
    )]
    [InlineData("\"BlockType\": { \"Material\": \"solid\" }", "\"BlockType\": { \"Material\": \"Solid\" }")]
    [InlineData("\"Icon\": \"Common/Icons/Items/A.png\"", "\"Icon\": \"Icons/Items/A.png\"")]
    [InlineData("\"Icon\": \"Icons\\\\Items\\\\A.png\"", "\"Icon\": \"Icons/Items/A.png\"")]
    public void A_safe_fix_is_applied(string faulty, string mended)
    {
        using var pack = new TestPack().File(Thing, ItemWith(faulty));

        pack.Home.Run("check", "pack", "--fix");

        Assert.Equal(ItemWith(mended), pack.Home.Read("pack/" + Thing));
    }

    [Fact]
    public void A_near_miss_is_fixed_only_when_asked()
    {
        var faulty = ItemWith("\"BlockType\": { \"Material\": \"Solit\" }");
        using var pack = new TestPack().File(Thing, faulty);

        var careful = pack.Home.Run("check", "pack", "--fix");
        Assert.Equal(faulty, pack.Home.Read("pack/" + Thing));
        Assert.Contains("--unsafe-fixes' corrects 1", careful.Error + careful.Output, StringComparison.Ordinal);

        pack.Home.Run("check", "pack", "--fix", "--unsafe-fixes");
        Assert.Contains("\"Solid\"", pack.Home.Read("pack/" + Thing), StringComparison.Ordinal);
    }

    [Fact]
    public void A_finding_in_json_carries_its_fix_or_null()
    {
        using var pack = new TestPack().File(
            Thing,
            ItemWith("\"MaxStack\": 0, \"BlockType\": { \"Material\": \"solid\" }")
        );

        var outcome = pack.Home.Run("check", "pack", "--format", "json");

        var fix = Assert.Single(outcome.Findings, found => found.Fix is not null).Fix!;
        Assert.Equal(("Write 'Solid'", true), (fix.Title, fix.Safe));
        Assert.Equal(new EditRow(Thing, 1, 94, 1, 99, "Solid"), Assert.Single(fix.Edits));
        Assert.Contains("\"fix\": null", outcome.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void A_fix_that_adds_an_error_is_dropped_and_named_and_the_others_are_made()
    {
        using var pack = new TestPack()
            .File(Thing, ItemWith("\"Icon\": \"Common/Icons/Items/A.png\", \"BlockType\": { \"Material\": \"solid\" }"))
            .File("Common/Icons/Items/A.png", "no picture");

        var findings = pack.All("--fix");

        Assert.Contains(
            "AG3401",
            Assert.Single(findings, found => found.Code == "AG9101").Message,
            StringComparison.Ordinal
        );
        Assert.Equal(
            ItemWith("\"Icon\": \"Common/Icons/Items/A.png\", \"BlockType\": { \"Material\": \"Solid\" }"),
            pack.Home.Read("pack/" + Thing)
        );
    }

    [NeedsProgramFact("git")]
    public void The_diff_writes_nothing_and_applies_to_the_same_result()
    {
        var text =
            "\uFEFF{\r\n"
            + string.Concat(Enumerable.Range(0, 20).Select(i => $"  \"${i}\": [{i}{(i % 9 == 0 ? "," : "")}],\r\n"))
            + "}";
        using TestPack shown = new TestPack().File(Thing, text),
            mended = new TestPack().File(Thing, text);
        var before = shown.Home.Fingerprint("pack");

        shown.Home.Write("fix.patch", shown.Home.Run("check", "pack", "--diff").Output);
        mended.Home.Run("check", "pack", "--fix");

        Assert.Equal(before, shown.Home.Fingerprint("pack"));
        var applied = Programs.Run(
            "git",
            ["-c", "core.autocrlf=false", "apply", "../fix.patch"],
            shown.Home.PathOf("pack")
        );
        Assert.True(applied.ExitCode == 0, applied.Error);
        Assert.NotEqual(before, mended.Home.Fingerprint("pack"));
        Assert.Equal(mended.Home.Fingerprint("pack"), shown.Home.Fingerprint("pack"));
    }

    [Fact]
    public void An_archive_is_never_edited_but_its_fixes_can_be_seen()
    {
        using var pack = new TestPack().File(Thing, ItemWith("\"MaxStack\": 1,"));
        var zip = pack.Zip("pack.zip");
        var before = pack.Home.Fingerprint();

        Assert.Equal(2, pack.Home.Run("check", zip, "--fix").ExitCode);
        Assert.Contains("+++ b/" + Thing, pack.Home.Run("check", zip, "--diff").Output, StringComparison.Ordinal);
        Assert.Equal(before, pack.Home.Fingerprint());
    }

    [Fact]
    public void What_a_build_wrote_is_never_edited()
    {
        using var project = new TestProject(
            "items: { A: { color: '#123', set: { BlockType: { Material: solid } } } }"
        ).Build();
        var before = project.Fingerprint();

        var outcome = project.Run("check", "dist", "--fix");

        Assert.Contains("change its source instead", outcome.Error, StringComparison.Ordinal);
        Assert.Equal(before, project.Fingerprint());
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("iso-8859-1")]
    public void A_definition_is_fixed_where_it_is_written_and_keeps_its_encoding(string name)
    {
        const string Faulty = """
            modId: Test
            defaults: { items: { set: { BlockType: { Material: solid } } } }  # für alle Gegenstände
            items: { A: { color: '#123' }, B: { color: '#123', levle: 3 } }
            """;
        var encoding = Encoding.GetEncoding(name);
        using var project = new TestProject();
        project.Write("assetgen.yaml", [.. encoding.GetPreamble(), .. encoding.GetBytes(Faulty)]);

        project.Run("check", "--fix", "--unsafe-fixes");

        var mended = Faulty
            .Replace("levle", "level", StringComparison.Ordinal)
            .Replace("solid", "Solid", StringComparison.Ordinal);
        Assert.Equal([.. encoding.GetPreamble(), .. encoding.GetBytes(mended)], project.ReadBytes("assetgen.yaml"));
    }

    [Fact]
    public void A_colour_without_quotes_gets_them()
    {
        using var project = new TestProject("items: { A: { color: #123456 } }");

        Assert.Equal(0, project.Run("check", "--fix").ExitCode);
        Assert.StartsWith(
            "items: { A: { color: \"#123456\" } }",
            project.Read("assetgen.yaml"),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void A_value_in_a_table_has_no_fix()
    {
        using var project = new TestProject("");
        project.Write("definitions/items.csv", "id,color,set.BlockType.Material\nA,#123456,solid\n");

        Assert.Null(
            Assert.Single(project.Findings(), found => found.Message.Contains("'solid'", StringComparison.Ordinal)).Fix
        );
    }

    [Theory]
    [InlineData(false, "b!")]
    [InlineData(true, "b")]
    public void A_file_that_changed_since_it_was_read_is_left_alone(bool isAllOrNothing, string other)
    {
        using var folder = new TempFolder();
        folder.Write("a.txt", "a");
        folder.Write("b.txt", "b");
        var changes = new ChangeSet(new(folder.Root)).With([
            TextEdit.Between(new("a.txt", "a"), 1, 1, "!"),
            TextEdit.Between(new("b.txt", "b"), 1, 1, "!"),
        ])!;
        folder.Write("a.txt", "saved meanwhile");
        var findings = new DiagnosticBag();

        new ChangeWriter(changes, findings) { IsAllOrNothing = isAllOrNothing }.Write();

        Assert.Equal(("saved meanwhile", other), (folder.Read("a.txt"), folder.Read("b.txt")));
        Assert.Equal("AG9102", Assert.Single(findings.ToList()).Code);
        Assert.Equal(["a.txt", "b.txt"], folder.Files());
    }

    [Fact]
    public void An_edit_for_text_that_the_file_no_longer_has_is_refused()
    {
        using var folder = new TempFolder();
        folder.Write("a.txt", "new");

        Assert.Null(new ChangeSet(new(folder.Root)).With([TextEdit.Between(new("a.txt", "old"), 0, 1, "O")]));
    }

    private static string ItemWith(string members) => $"{{ {Named}, {members} }}";
}
