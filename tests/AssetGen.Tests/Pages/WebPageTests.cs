namespace AssetGen.Tests.Pages;

/// <summary>HTML and CSS as they are written for a browser.</summary>
public sealed class WebPageTests
{
    private const string Source = "ui/Page.html";

    [Theory]
    [InlineData(
        "<title>a<b</title><meta charset=utf-8><div role=note aria-label=@x data-a=b tabindex=0 style='cursor: pointer; transition: all 1s; font-family: serif; -webkit-x: y'>a</div>",
        "Label { Style: (Wrap: true); Text: \"a\"; }"
    )]
    [InlineData(
        "<p>One <b>bold <i>word</i></b>, <span style='color: red'>red</span></p>",
        "TextSpans: [(Text: \"One \"), (Text: \"bold \", IsBold: true), (Text: \"word\", IsBold: true, IsItalics: true), (Text: \", \"), (Text: \"red\", Color: #ff0000)];"
    )]
    [InlineData(
        "<h4>a <span style='font-weight: 400'>b</span></h4>",
        "Style: (Wrap: true); TextSpans: [(Text: \"a \", IsBold: true), (Text: \"b\")];"
    )]
    [InlineData(
        "<p>%server.hello <b>x</b></p>",
        "TextSpans: [(Text: %server.hello), (Text: \" \"), (Text: \"x\", IsBold: true)]"
    )]
    [InlineData(
        "<p>a<br>b</p>",
        "Label { Style: (Wrap: true); Text: \"a\"; } Label { Style: (Wrap: true); Text: \"b\";"
    )]
    [InlineData("<p>Ask @Steve</p>", "Text: \"Ask @Steve\";")]
    [InlineData("<p id=buy-now_2></p><p id=plain></p>", "Label #BuyNow2 {")]
    [InlineData("<p style='color: hsl(120 100% 25%); opacity: .5'>a</p>", "TextColor: #008000(0.5)")]
    [InlineData("<div style='background: white'>a</div>", "TextColor: #000000")]
    [InlineData(
        "<style>html { font-size: 10px; --a: 2rem; --b: calc(var(--a) + 1em) }</style><div style='font-size: 2em; width: var(--b); height: var(--c, 3pt)'></div>",
        "Anchor: (Width: 40, Height: 4, Left: 0);"
    )]
    [InlineData(
        "<div style='width: 200px'><div id=a style='width: calc(50% - 8px)'></div></div>",
        "Anchor: (Width: 92, Left: 0);"
    )]
    [InlineData(
        "<div id=a style='width: 25%'></div>",
        "#a { LayoutMode: Top; FlexWeight: 250; } Group { FlexWeight: 750; }"
    )]
    [InlineData(
        "<div style='width: 10px; padding: 1px; border: 2px solid red'></div>",
        "Padding: (Full: 3); OutlineSize: 2; OutlineColor: #ff0000; Anchor: (Width: 16, Left: 0);"
    )]
    [InlineData(
        "<div style='border-top: 2px solid red'></div>",
        "Group { Background: #ff0000; Anchor: (Height: 2, Top: 0); }"
    )]
    [InlineData(
        "<div id=a hidden style='border-top: 2px solid red'></div>",
        "Group #a { Visible: false; Group { Padding: (Top: 2); } Group { Background: #ff0000;"
    )]
    [InlineData(
        "<div id=a style='width: 50px; min-width: 80px; max-width: 90px'></div>",
        "Anchor: (Width: 80, Left: 0);"
    )]
    [InlineData(
        "<link rel=stylesheet href='css/a.css?v=2'><div class=a></div>",
        "Background: \"css/Dot.png\"; Anchor: (Height: 7);"
    )]
    [InlineData(
        "<style>@media print { p { color: red } } @media (min-width: 40em) { p { font-size: 9px } }</style><p>a",
        "Style: (Wrap: true, FontSize: 9);"
    )]
    [InlineData("<ol reversed><li>a<li>b</ol>", "Text: \"2.\";")]
    [InlineData(
        "<progress value=30 max=120>25%</progress>",
        "$C.@ProgressBar { Value: 0.25; Anchor: (Width: 180, Height: 6,"
    )]
    [InlineData("<input type=color value=#44aa88>", "Color: #44aa88; Anchor: (Width: 32, Height: 32);")]
    [InlineData(
        "<input type=checkbox value=yes checked>",
        "$C.@CheckBoxWithLabel { @Text = \"\"; @Checked = true; Anchor: (Width: 22, Height: 22);"
    )]
    [InlineData(
        "<input type=checkbox label=Yes checked>",
        "$C.@CheckBoxWithLabel { @Text = \"Yes\"; @Checked = true; }"
    )]
    [InlineData("<ol type=a><li value=3>a</ol>", "Text: \"c.\";")]
    [InlineData("<p><q>a</q></p>", "Text: \"\\\"a\\\"\";")]
    [InlineData(
        "<center><font color=red size=5>a</font></center>",
        "HorizontalAlignment: Center, FontSize: 24, TextColor: #ff0000"
    )]
    [InlineData(
        "<table cellpadding=6 cellspacing=0><tr><td width=20 bgcolor=red>a</table>",
        "Padding: (Full: 6); Anchor: (Width: 32);"
    )]
    [InlineData("<p style='color: red'>a<div>b</div></p>", "Style: (Wrap: true); Text: \"b\";")]
    [InlineData("<span style='position: absolute; clip: rect(0, 0, 0, 0)'>a</span>", "Visible: false;")]
    [InlineData(
        "<style>@media (width > 60px) { a::after { content: '<' } p { font-size: 9px ! important } }</style><p>a",
        "FontSize: 9"
    )]
    [InlineData("<div style='width: 5px; width: -webkit-fill-available'></div>", "Width: 5")]
    [InlineData(
        "<style>body > main > ul > li > a > b, :is(h1, h2, h3, h4, h5, p) { color: red }</style><p>a",
        "#ff0000"
    )]
    [InlineData("<link rel=stylesheet href=/css/a.css><img src='/css/Dot.png?v=2'>", "Background: \"css/Dot.png\";")]
    [InlineData("<input type=submit value=Go>", "$C.@TextButton { @Text = \"Go\"; }")]
    [InlineData("<input disabled>", "IsReadOnly: true;")]
    [InlineData("<select><option>A<option>B</select>", "Value: \"A\"; Anchor: (Width: 180, Height: 32);")]
    public void What_the_game_can_do_builds_without_a_word(string html, string markup)
    {
        using var project = ProjectWith(html).Build("--strict");

        Assert.Contains(
            markup,
            string.Join(
                ' ',
                project
                    .Read("dist/Common/UI/Custom/Page.ui")
                    .Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
            )
        );
    }

    [Theory]
    [InlineData(
        "<p style='border-radius: 4px'>a</p>\n<p style='border-top-left-radius: 1em; zoom: 2'>b</p>",
        "'border-radius' gives square corners (line 1, line 2); 'zoom' is left out (line 2)"
    )]
    [InlineData("<p style='backdrop-filter: blur(2px)'>a</p>", "'backdrop-filter' is left out")]
    [InlineData("<p style='text-align: justify'>a</p>", "'text-align: justify' is left out")]
    [InlineData("<p style='width: 90px; line-height: 2'>one two three four five</p>", "not between its lines")]
    [InlineData("<style>p:hover { color: red }</style><p>a</p>", "only a button's")]
    [InlineData("<style>@keyframes a { to { top: 0 } }</style>", "'@keyframes' is left out")]
    [InlineData("<link rel=stylesheet href=https://example.com/a.css>", "not fetched")]
    [InlineData("<script>alert(1)</script>", "never run")]
    [InlineData("<input type=number placeholder=3>", "its tooltip")]
    [InlineData("<script type=module>import a from './a.js'</script>", "never run")]
    [InlineData("<img src=https://example.com/a.png><div style='background: url(a.jpg)'></div>", "no .png under ui/")]
    [InlineData("<video src=a.mp4 controls>Sorry</video>", "<video> is an empty box")]
    [InlineData("<template><li>a</li></template>", "<template> is left out")]
    [InlineData("<div popover hx-get=/a></div>", "'popover' is left out")]
    [InlineData("<p style='padding: env(safe-area-inset-top) 0; height: 2lh'>a</p>", "'height: 2lh' is left out")]
    [InlineData("<p style='height: 9px; overflow: hidden'>a</p>", "'overflow: hidden' is left out")]
    [InlineData("<p style='float: left'>a</p><p>b</p>", "stays beside it")]
    [InlineData("<table><tr><td rowspan=2>a<td>b<tr><td>c</table>", "as high as its first row")]
    [InlineData(
        "<div style='display: grid'><p style='grid-area: 1 / 1 / 2 / 2'>a<p style='grid-row: 1; grid-column: 1'>b<p style='grid-area: 1 / 2'>c</div>",
        "one below the other"
    )]
    [InlineData("<label><input type=checkbox style='opacity: 0'><span></span></label>", "drawn with CSS")]
    [InlineData("<input type=radio>", "a check box")]
    [InlineData("<table><tr><td>a<td>b</table>", "an estimate")]
    [InlineData("<p>Done \u2714</p>", "may show '?'")]
    public void What_it_can_only_approximate_is_one_warning_that_says_what_was_done(string html, string words)
    {
        using var project = ProjectWith(html);

        var finding = Assert.Single(project.Findings());

        Assert.Equal(("AG8110", "warning", Source), (finding.Code, finding.Severity, finding.File));
        Assert.Contains(words, finding.Message);
    }

    [Theory]
    [InlineData("<p id=buy-now></p>\n<p id=buy_now></p>", "AG8107", "ui/Page.html(2,4)", "'BuyNow' is used twice")]
    [InlineData(
        "\n<p style='--gold: red; color: var(--gld)'>a</p>",
        "AG8106",
        "ui/Page.html(2,24)",
        "Did you mean '--gold'?"
    )]
    [InlineData(
        "\n<p style='--a: var(--b); --b: var(--a); color: var(--a)'>a</p>",
        "AG8106",
        "ui/Page.html(2,41)",
        "leads back"
    )]
    [InlineData("\n<p style='border: 1px sold red'>a</p>", "AG8105", "ui/Page.html(2,11)", "does not take")]
    [InlineData("\n<input maxlenght=3>", "AG8103", "ui/Page.html(2,8)", "Did you mean 'MaxLength'?")]
    [InlineData("\n<link rel=stylesheet href=css/b.cs>", "AG8105", "ui/Page.html(2,22)", "no style sheet")]
    [InlineData("\n<style>p { color: red</style>", "AG8104", "ui/Page.html(2,8)", "never closed")]
    [InlineData("\n<span :style='(Alignment: Right)'>a</span>", "AG8006", "ui/Page.html(2,7)", "Use 'End'")]
    [InlineData("\n<span :style='(FontSize: \"big\")'>a</span>", "AG8005", "ui/Page.html(2,7)", "a number")]
    [InlineData("\n<span text='%server.my_key' />", "AG8001", "ui/Page.html(2,7)", "cannot be written")]
    public void A_fault_is_reported_where_it_is_written(string html, string code, string place, string words)
    {
        using var project = ProjectWith(html);

        var finding = project.Error();

        Assert.Equal((code, place), (finding.Code, finding.Place));
        Assert.Contains(words, $"{finding.Message} {finding.Hint}");
    }

    [Fact]
    public void A_sheet_has_its_own_places_and_cannot_import_itself_without_end()
    {
        using var project = ProjectWith("<link rel=stylesheet href=a.css>");

        project.Write("ui/a.css", "p {\r\n  colour: red }");
        Assert.Equal("ui/a.css(2,3)", project.Error().Place);
        project.Write("ui/a.css", "@import 'a.css'; @import 'a.css';");
        Assert.Equal("AG1011", project.Error().Code);
    }

    [Fact]
    public Task Ordinary_pages_build_with_one_warning_at_most()
    {
        using var project = OrdinaryPages();

        var findings = project.Findings();

        Assert.All(findings, found => Assert.Equal("AG8110", found.Code));
        return Verify(
            string.Join(
                '\n',
                [
                    .. findings.Select(found => found.Message),
                    project.Read("dist/Common/UI/Custom/Market.ui"),
                    project.Read("dist/Common/UI/Custom/Options.ui"),
                ]
            )
        );
    }

    [Fact]
    public void Tags_and_attributes_in_capitals_give_the_same_page()
    {
        using TestProject small = ProjectWith(
                    "<html><head><title>a</title><style>.x { width: 90px }</style></head><body><div id=a class=x><b>c</b><br>d</div><ul><li>e</ul></body></html>"
                )
                .Build(),
            capital = ProjectWith(
                    "<HTML><HEAD><TITLE>a</TITLE><STYLE>.x { width: 90px }</STYLE></HEAD><BODY><DIV ID=a CLASS=x><B>c</b><BR>d</DIV><UL><LI>e</UL></BODY></HTML>"
                )
                .Build();

        Assert.Equal(small.Fingerprint("dist/Common/UI"), capital.Fingerprint("dist/Common/UI"));
    }

    internal static TestProject OrdinaryPages()
    {
        var project = new TestProject("");
        foreach (var path in Directory.GetFiles(Repository.PathOf("tests/AssetGen.Tests/Pages/pages")))
        {
            project.Write("ui/" + Path.GetFileName(path), File.ReadAllText(path));
        }

        project.Write("ui/icon.png", AssetGen.Imaging.Png.Encode(new(32, 32)));
        project.Write("ui/avatar.png", AssetGen.Imaging.Png.Encode(new(96, 96)));
        return project;
    }

    private static TestProject ProjectWith(string html)
    {
        var project = new TestProject("lang: { en-US: { hello: Hello } }");
        project.Write(Source, "<!DOCTYPE html>" + html);
        if (html.Contains("css/a.css", StringComparison.Ordinal))
        {
            project.Write("ui/css/a.css", "@import url(b.css); .a { background: url(Dot.png) }");
            project.Write("ui/css/b.css", ".a { height: 7px }");
            project.Write("ui/css/Dot.png", AssetGen.Imaging.Png.Encode(new(4, 2)));
        }

        return project;
    }
}
