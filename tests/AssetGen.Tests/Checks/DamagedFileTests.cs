using System.Text;

namespace AssetGen.Tests.Checks;

/// <summary>Files that a download, a checkout or a zip tool has spoilt, in a build and in anyone's pack.</summary>
public sealed class DamagedFileTests
{
    private const string Pointer =
        "version https://git-lfs.github.com/spec/v1\n"
        + "oid sha256:0000000000000000000000000000000000000000000000000000000000000000\nsize 12345\n";

    private const string Icon = "Common/Icons/Items/A.png";

    [Theory]
    [InlineData(Icon, "jpeg", "error AG3401", "is a JPEG picture")]
    [InlineData(Icon, "half", "warning AG3009", "is cut short")]
    [InlineData(Icon, "header", "error AG3401", "cut short")]
    [InlineData(Icon, "pointer", "error AG3401", "git lfs pull")]
    [InlineData("Common/UI/Custom/Logo.png", "jpeg", "warning AG3009", "is a JPEG picture")]
    [InlineData("Common/UI/Custom/Logo.png", "empty", "warning AG3009", "is empty")]
    [InlineData("Common/BlockTextures/Rock_Stone.png", "webp", "warning AG3009", "is a WebP picture")]
    [InlineData("icon-256.png", "half", "warning AG3009", "is cut short")]
    [InlineData("Common/Sounds/A.ogg", "half a sound", "warning AG3009", "is cut short")]
    [InlineData("Common/Sounds/A.ogg", "pointer", "warning AG3009", "Git LFS pointer")]
    [InlineData("Common/UI/Fonts/A.ttf", "pointer", "warning AG3009", "Git LFS pointer")]
    [InlineData("Common/Items/A.blockymodel", "pointer", "warning", "Git LFS pointer")]
    [InlineData("Common/Items/A.blockyanim", "pointer", "warning", "Git LFS pointer")]
    [InlineData("Server/Item/Items/B.json", "pointer", "error AG3001", "Git LFS pointer")]
    public void A_spoilt_file_is_named_for_what_it_is(string path, string content, string expected, string says)
    {
        using var pack = new TestPack()
            .Item("Thing", "'Icon': 'Icons/Items/A.png'")
            .File(Icon, TestPack.Picture(64, 64))
            .File(path, ContentOf(content));
        using var project = new TestProject("manifest: false");
        project.CopyFrom(pack.Home.PathOf("pack"), "overlay");

        foreach (
            var finding in new[]
            {
                Assert.Single(pack.Check()),
                Assert.Single(project.Findings("--severity", "AG3228=off")),
            }
        )
        {
            Assert.StartsWith(expected, $"{finding.Severity} {finding.Code}", StringComparison.Ordinal);
            Assert.EndsWith(path, finding.File, StringComparison.Ordinal);
            Assert.Contains(says, $"{finding.Message} {finding.Hint}", StringComparison.Ordinal);
        }
    }

    [Theory]
    [InlineData("jpeg", "is a JPEG picture")]
    [InlineData("pointer", "is a Git LFS pointer")]
    public void A_picture_under_ui_is_looked_into(string content, string says)
    {
        using var project = new TestProject("");
        project.Write("ui/Logo.png", ContentOf(content));

        var finding = Assert.Single(project.Findings());

        Assert.Equal(("AG3009", "ui/Logo.png"), (finding.Code, finding.File));
        Assert.Contains(says, finding.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("definitions/book.xlsx", "")]
    [InlineData("definitions/gems.csv", "")]
    [InlineData("definitions/gems.yaml", "")]
    [InlineData("lang/de-DE.lang", "")]
    [InlineData("ui/Page.html", "")]
    [InlineData("assets/cut.png", "gems: { A: { color: '#123456', mask: assets/cut.png } }")]
    [InlineData("assets/hit.wav", "sounds: { Hit: { files: assets/hit.wav } }")]
    public void A_pointer_among_the_sources_stops_the_build(string path, string yaml)
    {
        using var project = new TestProject(yaml);
        project.Write(path, Pointer);

        var finding = Assert.Single(project.Findings(), found => found.File == path);

        Assert.Equal(("error", "AG1023"), (finding.Severity, finding.Code));
    }

    [Theory]
    [InlineData("check", "mod.zip")]
    [InlineData("import", "mod.zip", "new")]
    [InlineData("build", "--with", "mod.zip")]
    [InlineData("build", "--game", "mod.zip")]
    public void A_pointer_in_place_of_an_archive_is_named(params string[] args)
    {
        using var project = new TestProject("");
        project.Write("mod.zip", Pointer);

        var outcome = project.Run(args);

        Assert.Equal(1, outcome.ExitCode);
        Assert.Contains("Git LFS pointer", outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_name_in_code_page_437_is_an_error_which_an_import_mends()
    {
        using var pack = new TestPack().File("Common/Gr#n.txt", "text");
        var zip = Encoding.Latin1.GetString(pack.Home.ReadBytes(pack.Zip("mod.zip")));
        pack.Home.Write(
            "mod.zip",
            Encoding.Latin1.GetBytes(zip.Replace("Gr#n", "Gr\u0081n", StringComparison.Ordinal))
        );

        pack.Only("error AG3008", "'Common/Grün.txt' is named in code page 437", "mod.zip");

        Assert.Equal(0, pack.Home.Run("import", "mod.zip", "project").ExitCode);
        Assert.Equal("text", pack.Home.Read("project/public/Grün.txt"));
    }

    [Fact]
    public void A_name_in_utf8_is_no_fault()
    {
        using var pack = new TestPack().File("Common/Grün \uFFFD.txt", "text");

        Assert.Empty(pack.Check(pack.Zip("mod.zip")));
    }

    [Fact]
    public void A_decomposed_name_is_reported_once()
    {
        using var pack = new TestPack().File("Common/Gru\u0308n/A.txt", "a").File("Common/Gru\u0308n/B.txt", "b");
        using var project = new TestProject("");
        project.CopyFrom(pack.Home.PathOf("pack/Common"), "public");

        pack.Only("warning AG3025", "'Grün' is stored in macOS's decomposed form", pack.Zip("mod.zip"));
        Assert.Equal("AG3025", Assert.Single(project.Findings()).Code);
    }

    private static byte[] ContentOf(string name) =>
        name switch
        {
            "jpeg" => [0xFF, 0xD8, 0xFF, 0xE0, 0, 16, .. "JFIF"u8, .. new byte[30]],
            "webp" => [.. "RIFF\0\0\0\0WEBPVP8 "u8],
            "half" => TestPack.Picture(64, 64)[..50],
            "header" => TestPack.Picture(64, 64)[..12],
            "half a sound" => TestPack.Ogg(1)[..^5],
            "pointer" => Encoding.UTF8.GetBytes(Pointer),
            _ => [],
        };
}
