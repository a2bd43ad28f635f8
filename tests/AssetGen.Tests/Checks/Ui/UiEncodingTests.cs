using System.Text;
using static AssetGen.Tests.Checks.Ui.UiPack;

namespace AssetGen.Tests.Checks.Ui;

public sealed class UiEncodingTests
{
    private const string Markup = "Label {\n  Text: \"Größe ändern für später\";\n}";

    [Theory]
    [InlineData("utf-8", true, Markup, "")]
    [InlineData("utf-16", true, Markup, "info AG8016 1")]
    [InlineData("utf-16", false, Markup, "error AG8014 1")]
    [InlineData("utf-16BE", false, Markup, "error AG8014 1")]
    [InlineData("latin1", false, Markup, "warning AG8015 2")]
    [InlineData("latin1", false, "// Größe\nGroup {}", "")]
    public void A_check_says_what_an_encoding_does_to_a_file(
        string encoding,
        bool hasMark,
        string markup,
        string expected
    )
    {
        using var pack = PackWith("");
        pack.Write("pack/" + Custom + "Mod/Page.ui", Saved(markup, encoding, hasMark));

        var findings = pack.Run("check", "pack", "--format", "json")
            .Findings.Where(found => found.Code is ['A', 'G', '8', ..]);

        Assert.Equal(
            expected,
            string.Join(", ", findings.Select(found => $"{found.Severity} {found.Code} {found.Line}"))
        );
    }

    [Theory]
    [InlineData("ui/", "utf-8", true)]
    [InlineData("ui/", "utf-16", true)]
    [InlineData("ui/", "utf-16BE", false)]
    [InlineData("ui/", "latin1", false)]
    [InlineData("public/UI/Custom/", "utf-16", true)]
    [InlineData("overlay/" + Custom, "latin1", false)]
    public void A_build_ships_markup_as_plain_UTF_8(string folder, string encoding, bool hasMark)
    {
        using var project = new TestProject("");
        project.Write(folder + "Mod/Page.ui", Saved(Markup, encoding, hasMark));

        project.Build();

        Assert.Equal(
            Encoding.UTF8.GetBytes(Markup),
            File.ReadAllBytes(project.PathOf("dist/" + Custom + "Mod/Page.ui"))
        );
    }

    private static byte[] Saved(string text, string encoding, bool hasMark) =>
        Encoding.GetEncoding(encoding).GetBytes(hasMark ? '\uFEFF' + text : text);
}
