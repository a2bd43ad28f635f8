using CsCheck;

namespace AssetGen.Tests.Pages;

/// <summary>Pages put together at random, of sound parts and of faulty ones.</summary>
public sealed class AnyPageTests
{
    private static readonly Gen<string> Style = OneOf(
        "display: flex|display: grid|display: inline-block|display: inline|display: none|display: table|flex-direction: column-reverse|"
            + "flex-wrap: wrap|flex: 1|flex: 0.5 1 40px|flex-grow: 2|justify-content: space-between|justify-content: center|"
            + "align-items: center|align-items: baseline|align-self: end|gap: 0.3em|grid-template-columns: 20% auto 1fr|"
            + "grid-template-columns: repeat(auto-fit, minmax(0, 1fr))|grid-column: span 2|width: 33.3%|width: 12.5rem|width: 0|"
            + "width: calc(100% - 3px)|min-width: 9px|max-width: 50vw|height: 50%|height: 31px|min-height: 100vh|min-height: 2em|"
            + "max-height: 40px|aspect-ratio: 4 / 3|margin: -2px auto|padding: 5% 1.5px|border: thin dashed|border-left: 3px solid red|"
            + "outline: 1px #abc|background: #1234|background: linear-gradient(red, transparent)|background: url(Dot.png) 2|"
            + "color: oklch(0.7 0.1 200)|opacity: .3|font: italic 700 1.1em/1.7 serif|font-size: 0|line-height: 1|letter-spacing: .1em|"
            + "text-align: right|vertical-align: bottom|white-space: pre|text-transform: capitalize|overflow: auto|overflow-x: scroll|"
            + "float: left|float: right|clear: both|grid-row: span 2|grid-area: 2 / 2 / -1 / 4|grid-area: b|grid-column: 1 / -1|"
            + "display: grid; grid-template-areas: 'a b' 'c b'|grid-template-rows: 9px 1fr|grid-auto-flow: column|"
            + "position: absolute|position: relative|inset: 3px|left: 50%|visibility: hidden|order: -1|accent-color: red|list-style: inside"
    )
        .Array[0, 4]
        .Select(parts => string.Join("; ", parts));

    private static readonly Gen<string> Leaf = OneOf(
        "word| two words |%server.hello|a \"quote\" \\n\n\\|<br>|<hr $>|<img src=Dot.png $>|<input $>|<input type=number placeholder=1 min=0.5 $>|"
            + "<input type=color value=gold $>|<input type=range step=0.1 $>|<input type=checkbox label=a $>|<input type=radio $>|"
            + "<input type=submit $>|<textarea rows=2 $>a\nb</textarea>|<select $><option $>a<optgroup><option>b</optgroup></select>|"
            + "<progress value=1 max=3 $></progress>|<ProgressBar value=0.5 $ />|<button $>Go</button>|<C.SecondaryTextButton $ />|"
            + "<C.Title $>a</C.Title>|<ItemIcon $ />|<Label $ />|<TextButton $>a</TextButton>|<C.Slider $ />|<td rowspan=2 $>a</td>|<svg $><path d=''/></svg>"
    );

    private static readonly Gen<string> Holder = OneOf(
        "div|div|p|span|b|small|label|h2|ul|ol|li|table|tr|td|fieldset|details|a|button|Group|Button|C.Container|C.PageOverlay"
    );

    private static readonly Gen<string> RawFault = OneOf(
        ":style='(Alignment: Left)'|:style='(FontSize: true)'|:style='(Color: #ffffff)'|:anchor='(Width: \"1\")'|text=%server.a_b|:text='%a.1'"
    );

    private const string Sheet =
        "<style>b::before { content: '>' } button:hover { color: red; background: blue } input::placeholder { color: red }</style>";

    [Fact]
    public void What_a_page_becomes_passes_the_typed_check()
    {
        using var project = NewProject();
        var built = 0;

        Gen.Select(Gen.Bool, Content(3))
            .Check(
                page =>
                {
                    var findings = Check(project, page.Item1, $"<div>{page.Item2}</div>");
                    Assert.Empty(
                        findings.Where(found => found.Code is ['A', 'G', '8', '0', ..]).Select(found => found.Message)
                    );
                    built += findings.Any(found => found.Severity == "error") ? 0 : 1;
                },
                cases: 200
            );

        // The others nest tags that HTML does not, such as a p in a p.
        Assert.InRange(built, 140, 200);
    }

    [Fact]
    public void A_fault_in_raw_markup_is_found_at_its_line()
    {
        using var project = NewProject();

        Gen.Select(Gen.Bool, Content(2), RawFault)
            .Check(
                page =>
                {
                    var findings = Check(
                        project,
                        page.Item1,
                        $"<div>{page.Item2}</div>\n<div><span {page.Item3} /></div>"
                    );
                    var fault = Assert.Single(findings, found => found.Code is ['A', 'G', '8', '0', ..]);
                    Assert.Equal(
                        ("ui/Page.html", page.Item2.Count('\n') + 2, "error"),
                        (fault.File, fault.Line, fault.Severity)
                    );
                },
                cases: 40
            );
    }

    private static Gen<string> OneOf(string choices)
    {
        var all = choices.Split('|');
        return Gen.Int[0, all.Length - 1].Select(index => all[index]);
    }

    private static Gen<string> Content(int depth)
    {
        var leaf = Gen.Select(Leaf, Style, (tag, style) => tag.Replace("$", $"style=\"{style}\""));
        var node =
            depth == 0
                ? leaf
                : Gen.OneOf(
                    leaf,
                    Gen.Select(Holder, Style, Content(depth - 1), (tag, style, inner) =>
                        $"<{tag} style=\"{style}\">{inner}</{tag}>"
                    )
                );
        return node.Array[1, 3].Select(string.Concat);
    }

    private static Finding[] Check(TestProject project, bool hasDoctype, string body)
    {
        project.Write("ui/Page.html", (hasDoctype ? "<!DOCTYPE html>" : "") + Sheet + body);
        return project.Run("check", "--format", "json").Findings;
    }

    private static TestProject NewProject()
    {
        var project = new TestProject("lang: { en-US: { hello: Hello } }");
        project.Write("ui/Dot.png", AssetGen.Imaging.Png.Encode(new(4, 2)));
        return project;
    }
}
