namespace AssetGen.Tests.Pages;

public sealed class LayoutChoiceTests
{
    private const string Game = "<meta name=\"assetgen-layout\" content=\"game\">";
    private const string Web = "<meta name=\"assetgen-layout\" content=\"web\">";

    [Theory]
    [InlineData("<p>a</p>\n<p style='opacity: 1'>b</p>", "ui/Page.html(2,11)", "the web layout because of 'opacity'")]
    [InlineData("<p>a</p>\n<hr>", "ui/Page.html(2,1)", "the web layout because of <hr>")]
    [InlineData(
        "<hr>\n<Label />",
        "ui/Page.html(2,1)",
        "the game's layout because of <Label>, and would get the web's for <hr>"
    )]
    [InlineData("<hr>\n<script type='text/customui'>@A = 1</script>", "ui/Page.html(2,1)", "because of its script")]
    public void The_word_that_decides_is_named_without_failing_a_strict_build(string html, string place, string words)
    {
        using var project = new TestProject("");
        project.Write("ui/Page.html", html);

        var outcome = project.Run("build", "--strict", "--format", "json");

        var finding = Assert.Single(outcome.Findings, found => found.Code == "AG8111");
        Assert.Equal((0, place), (outcome.ExitCode, finding.Place));
        Assert.Contains(words, finding.Message);
        Assert.Contains(Game, finding.Hint);
    }

    [Theory]
    [InlineData(Game + "<p style='opacity: 1; color: white'>a</p>", "<p style='color: white'>a</p>")]
    [InlineData("<!DOCTYPE html>" + Game + "<p>a</p>", "<p>a</p>")]
    [InlineData(Game + "\n@A = 1\n<p>@A</p>", "@A = 1\n<p>@A</p>")]
    [InlineData(Web + "<p>a</p>", "<!DOCTYPE html><p>a</p>")]
    public void A_stated_layout_holds_whatever_the_page_uses(string stated, string sameLayout)
    {
        using var project = new TestProject("");
        project.Write("ui/A.html", stated);
        project.Write("ui/B.html", sameLayout);

        var outcome = project.Run("build", "--strict", "--format", "json");

        Assert.DoesNotContain(outcome.Findings, found => found.Code == "AG8111");
        Assert.Equal(project.Read("dist/Common/UI/Custom/B.ui"), project.Read("dist/Common/UI/Custom/A.ui"));
    }

    [Fact]
    public void An_unknown_layout_is_refused()
    {
        using var project = new TestProject("");
        project.Write("ui/Page.html", Game.Replace("game", "hytale") + "<p>a</p>");

        Assert.Contains("takes 'web' or 'game', not 'hytale'", project.Error().Message);
    }
}
