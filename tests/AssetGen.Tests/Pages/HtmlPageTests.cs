using System.Text;
using AssetGen.Diagnostics;
using AssetGen.Formats.Ui;
using AssetGen.Game;
using AssetGen.Imaging;
using AssetGen.Tests.Formats.Ui;
using QRCoder;

namespace AssetGen.Tests.Pages;

public sealed class HtmlPageTests
{
    private const string Source = "ui/Mod/Page.html";
    private const string Output = "dist/Common/UI/Custom/Mod/Page.ui";
    private const string Script =
        "<script type='text/customui'>@Name = \"Ann\" <!-- who -->\n@Red = \"#ff0000\"\n@On = false\n@Gap = 7</script>";
    private const string Card =
        "<script type='text/customui'>@Title\n@Size = 10</script><style>p { font-size: @Size }</style><div id='Card'><p id='Head'>@Title</p><img src='Dot.png'><slot /></div>";

    [Theory]
    [InlineData(
        "<section id='a'><p>One\n  two</p>three</section>",
        "Group #a { LayoutMode: Top; Label { Style: (Wrap: true); Text: \"One two\"; } Label { Text: \"three\"; } }"
    )]
    [InlineData("\n@A = \"b\"\n<span>@A</span>", "Label { Text: \"b\"; }")]
    [InlineData("<input type=checkbox disabled>", "#CheckBox { Disabled: true; }")]
    [InlineData("<ul><li>a<li>b</ul>", "Label { Text: \"a\"; } Label { Text: \"b\"; } }")]
    [InlineData("<label>a <span>b</span></label>", "Label { Text: \"a b\"; }")]
    [InlineData(
        "<label>a <span id=b>b</span></label>",
        "Group { LayoutMode: Left; Label { Text: \"a\"; } Label #b { Text: \"b\"; Anchor: (Left: 5); } }"
    )]
    [InlineData(
        "<div><span>a</span><span>b</span></div>",
        "Group { LayoutMode: Top; Label { Text: \"a\"; } Label { Text: \"b\"; } }"
    )]
    [InlineData("<div><img src=../components/Dot.png></div>", "Anchor: (Width: 4, Height: 2);")]
    [InlineData(
        "<C.Container style='display: flex; gap: 4px; justify-content: space-between'><C.Title/><p>a <b>b</b></p><Group/></C.Container>",
        "#Content { LayoutMode: Left; Label { Style: (Wrap: true); TextSpans: [(Text: \"a \"), (Text: \"b\", IsBold: true)]; } Group { FlexWeight: 1; } Group { Anchor: (Left: 4); } }"
    )]
    [InlineData("<ProgressBar value=0.5 />", "$C.@ProgressBar { Value: 0.5; }")]
    [InlineData(
        "<ProgressBar bar=red />",
        "ProgressBar { Background: #000000(0.4); Bar: #ff0000; Anchor: (Height: 6); }"
    )]
    [InlineData(
        Script + "<input type=color value=@Red><ColorPicker :value='\"#44aa88\"' />",
        "Value: #ff0000; Anchor: (Width: 310, Height: 290); } ColorPicker { Value: #44aa88; }"
    )]
    [InlineData(
        "<script>import Game from '@/Common.ui'</script><Common.Panel/><Game.Panel/><input>",
        "$C = \"../Common.ui\"; $C.@Panel {} $C.@Panel {} $C.@TextField {}"
    )]
    [InlineData("<CodeEditor language=json lineNumberWidth=3 />", "CodeEditor { Language: Json; LineNumberWidth: 3; }")]
    [InlineData("<div><Group/><Label/></div>", "Group {} Label {} }")]
    [InlineData(
        "<!doctype html><html lang=en><head><style>body { margin: 0; color: red }</style></head><body><span>a</span></body></html>",
        "Label { Style: (Wrap: true, TextColor: #ff0000);"
    )]
    [InlineData(
        "<button disabled>Go</button>",
        "$C = \"../Common.ui\"; $C.@TextButton { @Text = \"Go\"; Disabled: true; }"
    )]
    [InlineData("<Button text='Go'/>", "Button { Label { Text: \"Go\"; } }")]
    [InlineData(
        "<input type=password readonly maxlength=8 placeholder=Pin></input>",
        "$C.@TextField { PasswordChar: \"*\"; IsReadOnly: true; MaxLength: 8; PlaceholderText: \"Pin\"; }"
    )]
    [InlineData(
        "<input type=number value=2 min=1 step=0.25>",
        "Value: 2; Format: (MinValue: 1, Step: 0.25, MaxDecimalPlaces: 2);"
    )]
    [InlineData(
        "<input type=checkbox checked label=Yes>",
        "$C.@CheckBoxWithLabel { @Text = \"Yes\"; @Checked = true; }"
    )]
    [InlineData("<input type=color>", "ColorPicker { Format: Rgb; Style: $C.@DefaultColorPickerStyle;")]
    [InlineData("<textarea>a\n<b></textarea>", "Value: \"a <b>\";")]
    [InlineData(
        "<select><option value=1>A<option selected>B</select>",
        "{ Value: \"B\"; DropdownEntry { Value: \"1\"; Text: \"A\"; } DropdownEntry { Text: \"B\"; Value: \"B\"; } }"
    )]
    [InlineData(
        "<img src='../components/Dot.png' alt=Dot width=16>",
        "Group { Background: \"../components/Dot.png\"; TooltipText: \"Dot\"; Anchor: (Width: 16, Height: 8); }"
    )]
    [InlineData(
        "<CheckBox value=true /><NumberField value=1.5 />",
        "CheckBox { Value: true; } NumberField { Value: 1.5; }"
    )]
    [InlineData(
        "<Common.Container layoutMode=left closeButton><p slot=Title></p><C.Title/><Group/></Common.Container>",
        "@CloseButton = true; #Content { LayoutMode: Left; Group {} } #Title { Label {"
    )]
    [InlineData(
        "<script>import L from '@/Lib.ui'; // mine</script><L.Row @Size=3 :@Box='(Top: 1)' text=a />",
        "$L = \"../Lib.ui\"; $L.@Row { @Size = 3; @Box = (Top: 1); Text: \"a\"; }"
    )]
    [InlineData("<button style='height: 20px'/>", "@Text = \"\"; Anchor: (Height: 20);")]
    [InlineData("<select style='width: 90px'/>", "Anchor: (Width: 90, Height: 32);")]
    [InlineData(
        Script + "<span title='@Name, a@b.c, @@x'>@Name</span>",
        "TooltipText: \"Ann, a@b.c, @x\"; Text: \"Ann\";"
    )]
    [InlineData(
        Script + "<Group :padding='(Left: @Gap * 2)' :background='(Color: @Red)' m-if='@On'/>",
        "Padding: (Left: 7 * 2); Background: (Color: #ff0000); Visible: false;"
    )]
    [InlineData(
        "<script type='text/customui'>Padding = 20</script><Group m-show=1 />",
        "Visible: true; Padding: (Full: 20);"
    )]
    [InlineData(
        "<span :text='%server.hello' title='%%server.hello'/><span>@accent 50%</span>",
        "Text: %server.hello; TooltipText: \"%server.hello\"; } Label { Text: \"gold 50%\";"
    )]
    [InlineData(
        "<Group style='margin: 1px auto; padding: 1px 2px 3px; backgroundColor: rgb(255 0 0 / 50%); display: none'/>",
        "Background: #ff0000(0.5); Visible: false; Padding: (Top: 1, Right: 2, Bottom: 3, Left: 2); Anchor: (Top: 1, Bottom: 1);"
    )]
    [InlineData(
        "<div style='display: flex; justify-content: center; align-items: center; background: url(\"@/components/Dot.png\") 2'/>",
        "LayoutMode: CenterMiddle; Background: (TexturePath: \"../components/Dot.png\", Border: 2);"
    )]
    [InlineData(
        "<div style='text-align: right'><span/></div>",
        "LayoutMode: Right; Label { Style: (HorizontalAlignment: End); }"
    )]
    [InlineData(
        "<style>#a { left: 1px } .b { left: 2px; top: 2px !important; right: 2px } .b { right: 3px } p { width: 9px }</style><Group id=a class='c b' style='top: 4px'/>",
        "Anchor: (Top: 2, Right: 3, Left: 1);"
    )]
    [InlineData(
        "<style>div > span:last-child { color: #abc }</style><div><span/><span/></div>",
        "Label {} Label { Style: (TextColor: #aabbcc); }"
    )]
    [InlineData(
        "<Card id=One title=Hi size=20 style='width: 5px'><span>@accent</span></Card>",
        "Group #One { LayoutMode: Top; Anchor: (Width: 5); Label #Head { Style: (Wrap: true, FontSize: 20); Text: \"Hi\"; } Group { Background: \"../components/Dot.png\"; Anchor: (Width: 4, Height: 2); } Label { Text: \"gold\"; } }"
    )]
    public void HTML_becomes_the_markup_that_the_game_s_own_pages_use(string html, string markup)
    {
        using var project = ProjectWith(html).Build("--strict");

        Assert.Contains(
            markup,
            string.Join(' ', project.Read(Output).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
        );
    }

    [Theory]
    [InlineData("<input type=file>", "AG8102", "type", "password")]
    [InlineData("<textbutton/>", "AG8102", "<textbutton", "Did you mean <TextButton>?")]
    [InlineData("<Crad title=a />", "AG8102", "<Crad", "Did you mean <Card>?")]
    [InlineData("<div>\n<span>a</div>", "AG8101", "<span", "never closed")]
    [InlineData("<Group></group>", "AG8101", "</group", "Did you mean </Group>?")]
    [InlineData("<Label><Group/></Label>", "AG8101", "<Label", "cannot hold")]
    [InlineData("<div/>\n @A = 1", "AG8101", "@A", "<script")]
    [InlineData("<button\n  id=a onclick='go()'/>", "AG8103", "onclick", "m-on")]
    [InlineData("<input maxlenght=3>", "AG8103", "maxlenght", "Did you mean 'MaxLength'?")]
    [InlineData("<style>\n.unused {\n  colour: red }</style>", "AG8104", "colour", "Did you mean 'color'?")]
    [InlineData("<div style='color: #ff000'/>", "AG8105", "color", "a colour")]
    [InlineData("<div layoutMode=Vertical />", "AG8105", "layoutMode", "Top")]
    [InlineData("<img src='https://example.com/a.png'>", "AG8105", "src", "under ui/")]
    [InlineData("<qrcode/>", "AG8105", "<qrcode", "needs 'data'")]
    [InlineData("<p id=a m-on=click />", "AG8105", "m-on", "<button>")]
    [InlineData("<p id=a m-set=txet />", "AG8105", "m-set", "Did you mean 'Text'?")]
    [InlineData(Script + "<p>\n @Nmae</p>", "AG8106", "@Nmae", "Did you mean '@Name'?")]
    [InlineData("<p id=a></p>\n<p ID=a></p>", "AG8107", "ID", "used twice")]
    [InlineData("<p id='buy now' />", "AG8107", "id", "'BuyNow'")]
    [InlineData("<button m-on=click />", "AG8107", "<button", "needs an id")]
    [InlineData("<div><C.Container/><p id=Title /></div>", "AG8107", "id=", "no selector tells")]
    [InlineData("<Card/>", "AG8108", "<Card", "needs 'Title'")]
    [InlineData("<Card title=a sise=1 />", "AG8103", "sise", "Did you mean 'Size'?")]
    [InlineData("<script>\nalert(1)</script>", "AG8109", "alert", "never run")]
    [InlineData("<Lib.Row/>", "AG8109", "<Lib", "not imported")]
    [InlineData("<div :padding='(Left 1)'/>", "AG8109", ":padding", "expected ':'")]
    [InlineData("<div>\n<img src='Gone.png'></div>", "AG3221", "src", "the picture 'Gone.png'")]
    [InlineData("<p>\n%hello.</p><p>\n%server.hallo</p>", "AG3104", "%server", "Did you mean 'server.hello'?")]
    [InlineData("<div>\n<Common.TextButon/></div>", "AG8003", "<Common", "Did you mean 'TextButton'?")]
    public void A_fault_is_reported_in_the_HTML_with_what_to_use(string html, string code, string culprit, string words)
    {
        using var project = ProjectWith(html);

        var finding = Assert.Single(project.Findings());

        Assert.Equal(
            (code, new SourceFile(Source, html).AtOffset(html.IndexOf(culprit, StringComparison.Ordinal)).ToString()),
            (finding.Code, finding.Place)
        );
        Assert.Contains(words, $"{finding.Message} {finding.Hint}");
    }

    [Fact]
    public void Text_stays_text()
    {
        using var project = ProjectWith("<span>\"; } Group { \\ &lt;b&gt; // é&nbsp;🙂 &#10;</span>").Build("--strict");

        var label = Assert.Single(
            UiParser.Read(new SourceFile("", project.Read(Output)), (_, fault) => Assert.Fail(fault))!.Children
        );

        Assert.Equal("\"; } Group { \\ <b> // é\u00A0🙂", ((UiLiteral)Assert.Single(label.Properties).Value).Text);
    }

    [Fact]
    public void A_page_gives_the_same_bytes_however_it_was_saved()
    {
        var html = File.ReadAllText(Repository.PathOf("examples/plugin/ui/Wayfarer/Shop.html"));
        using var project = TestProject.CopyOf(Repository.PathOf("examples/plugin")).Build();
        var clean = project.Read("dist/Common/UI/Custom/Wayfarer/Shop.ui");
        project.Write(
            "ui/Wayfarer/Shop.html",
            [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(html.ReplaceLineEndings("\r\n"))]
        );

        Assert.Equal(clean, project.Build("--strict").Read("dist/Common/UI/Custom/Wayfarer/Shop.ui"));
    }

    [Fact]
    public void A_QR_code_is_drawn_block_for_block()
    {
        using var project = ProjectWith("<qr-code value='https://example.com/é' block-size=2 />").Build("--strict");
        using var code = QRCodeGenerator.GenerateQrCode("https://example.com/é", QRCodeGenerator.ECCLevel.M);
        var file = Assert.Single(project.Files("dist/Common/UI/Custom/Mod"), path =>
            path.EndsWith(".png", StringComparison.Ordinal)
        );
        var side = code.ModuleMatrix.Count * 2;

        Assert.Contains($"Background: \"{file}\";\n  Anchor: (Width: {side}, Height: {side});", project.Read(Output));
        Assert.True(Png.TryDecode(project.ReadBytes("dist/Common/UI/Custom/Mod/" + file), out var picture, out _));
        Assert.Equal(
            Enumerable.Range(0, side * side).Select(at => code.ModuleMatrix[at / side / 2][at % side / 2]),
            picture.Pixels.Select(pixel => pixel is { R: 0, A: 255 })
        );
    }

    [Theory]
    [InlineData("<div><Next{0}/></div>", "<Next0/>", "AG8108")]
    [InlineData("<div><Next{0}/><Next{0}/></div>", "<div/>", "AG1011")]
    public void Components_that_never_end_are_stopped(string link, string last, string code)
    {
        using var project = ProjectWith("<Next0/>");
        for (var i = 0; i <= 30; i++)
        {
            project.Write($"ui/components/Next{i}.html", i == 30 ? last : link.Replace("{0}", $"{i + 1}"));
        }

        Assert.Equal(code, project.Error().Code);
    }

    [Fact]
    public void Values_and_tags_that_never_end_are_stopped()
    {
        var doubling = string.Concat(Enumerable.Range(1, 60).Select(i => $"@V{i} = [@V{i - 1}, @V{i - 1}]\n"));
        using var values = ProjectWith(
            $"<script type='text/customui'>@V0 = 1\n{doubling}</script><Label :textSpans='@V60'/>"
        );
        using var tags = ProjectWith(string.Concat(Enumerable.Repeat("<div>", 100_000)));

        Assert.Equal(("AG1011", "AG1011"), (values.Error().Code, tags.Error().Code));
    }

    [Fact]
    public void A_mangled_page_gives_findings_or_markup_that_reads_back()
    {
        var html = File.ReadAllText(Repository.PathOf("examples/plugin/ui/Wayfarer/Shop.html"));
        using var project = ProjectWith("");
        project.Write(
            "ui/components/Offer.html",
            File.ReadAllText(Repository.PathOf("examples/plugin/ui/components/Offer.html"))
        );

        Mangling
            .Of(
                html,
                "",
                " ",
                "<",
                ">",
                "/>",
                "\"",
                "@",
                "%",
                ":",
                "{",
                "}",
                "(",
                ";",
                ".",
                "#",
                "\0",
                "é",
                "-",
                "0",
                "<!--",
                "&#0;",
                "<slot/>",
                "<p>",
                " id=''",
                ":not(",
                "[a",
                "\\"
            )
            .Check(
                text =>
                {
                    project.Write(Source, text);
                    var findings = project.Run("check", "--format", "json").Findings;
                    Assert.DoesNotContain(findings, found =>
                        found.Code is "AG8001" or "AG8002" && !found.Message.Contains("the key")
                    );
                },
                cases: 1000
            );
    }

    private static TestProject ProjectWith(string html)
    {
        var project = new TestProject("vars: { accent: gold }\nlang: { en-US: { hello: Hello } }");
        project.Write(Source, html);
        project.Write("ui/components/Card.html", Card);
        project.Write("ui/components/Dot.png", Png.Encode(new Picture(4, 2)));
        project.Write("ui/Lib.ui", "@Row = Label {};");
        return project;
    }
}
