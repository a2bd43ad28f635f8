using System.Text.RegularExpressions;
using AssetGen.Game;
using AssetGen.Game.Interface;
using static AssetGen.Tests.Checks.Ui.UiPack;

namespace AssetGen.Tests.Checks.Ui;

public sealed partial class UiTypeTests
{
    /// <summary>Each case is a pair of files, which differ where it says «bad|good».</summary>
    [Theory]
    [InlineData("Label { Style: (FontSize: 14, HorizontalAlignment: «Right|End»); }", "error AG8006", "Use 'End'")]
    [InlineData("Label { Style: (VerticalAlignment: «Middle|Center»); }", "warning AG8007", "Start, Center, End")]
    [InlineData("Group { LayoutMode: «top|Top»; }", "warning AG8007", "Did you mean 'Top'?")]
    [InlineData("Group { LayoutMode: «\"Top\"|Top»; }", "error AG8005", "without quotes")]
    [InlineData("Label { Style: (FontName: «\"Arial\"|\"Secondary\"»); }", "warning AG8007", "Secondary")]
    [InlineData("NumberField { «Min: 1|Format: (MinValue: 1)»; }", "error AG8006", "no property 'Min'")]
    [InlineData("NumberField { «PlaceholderText|TooltipText»: \"a\"; }", "warning AG8007", "'PlaceholderText'")]
    [InlineData("Label { «FontSize: 3|Style: (FontSize: 3)»; }", "warning AG8007", "inside 'Style'")]
    [InlineData("Label { «LayoutMode: Top|Visible: true»; }", "warning AG8007", "belongs to")]
    [InlineData("Label { Style: («Bold|RenderBold»: true); }", "warning AG8007", "Did you mean 'RenderBold'?")]
    [InlineData("Group { Anchor: («Widht|Width»: 1); }", "warning AG8007", "Did you mean 'Width'?")]
    [InlineData("Label { «Margin|Anchor»: (Left: 1); }", "error AG8006", "Use 'Anchor'")]
    [InlineData("«Image|Group» {}", "error AG8006", "no element 'Image'")]
    [InlineData("«ScrollView|Group» {}", "warning AG8007", "Did you mean 'Group'?")]
    [InlineData("Group { «BackgroundColor|Background»: #ffffff; }", "warning AG8007", "Did you mean 'Background'?")]
    [InlineData("Label { Style: («WordWrap|Wrap»: true); }", "warning AG8007", "Did you mean 'Wrap'?")]
    [InlineData("Group { LayoutMode: «Row|Left»; }", "warning AG8007", "Left")]
    [InlineData("«Lable|Label» {}", "warning AG8007", "Did you mean 'Label'?")]
    [InlineData(Common + "«PageOverlay|$C.@PageOverlay» {}", "warning AG8007", "$C.@PageOverlay")]
    [InlineData("Label { Style: «LabelStlye|LabelStyle»(); }", "warning AG8007", "Did you mean 'LabelStyle'?")]
    [InlineData("Label { Text: «5|\"5\"»; }", "error AG8005", "Text takes a text, not 5")]
    [InlineData("Label { Text: «Hello|\"Hello\"»; }", "error AG8005", "in quotes")]
    [InlineData("Group { Visible: «1|true»; }", "error AG8005", "true or false")]
    [InlineData("Group { Anchor: «20|(Full: 20)»; }", "error AG8005", "an Anchor")]
    [InlineData("Group { Anchor: (Width: «auto|1.5»); }", "error AG8005", "a number")]
    [InlineData("Group { Anchor: (Width: 2 * «\"3\"|3»); }", "error AG8005", "a number")]
    [InlineData("ColorPicker { Value: «\"#44aa88\"|#44aa88»; }", "error AG8005", "a colour")]
    [InlineData("Group { Background: «\"#44aa88\"|#44aa88»; }", "warning AG8011", "path of a file")]
    [InlineData("TextField { PasswordChar: «\"**\"|\"*\"»; }", "error AG8005", "one letter")]
    [InlineData("Label { TextSpans: [(Text: \"a\", IsBold: «\"yes\"|true»)]; }", "error AG8005", "IsBold")]
    [InlineData("Label { TextSpans: «(Text: \"a\")|[(Text: \"a\")]»; }", "error AG8005", "a list of LabelSpan")]
    [InlineData(
        "@A = #ffffff; @B = @A; Label { Style: (FontSize: «@B|2», TextColor: @B); }",
        "error AG8005",
        "'@B', which is #ffffff"
    )]
    [InlineData("@A = (Alignment: «Left|Start»); Label { Style: (...@A, Wrap: true); }", "error AG8006", "'Left'")]
    [InlineData("@A = 1; Label { Style: («...@A|FontSize: @A»); }", "error AG8005", "spread")]
    [InlineData(Library + "«Button|Label» { Style: $L.@Font; }", "error AG8005", "takes a ButtonStyle")]
    [InlineData(
        Library + "Label { «Visible: $L.@Font.FontSize|FlexWeight: $L.@Font.FontSize»; }",
        "error AG8005",
        "which is 2"
    )]
    [InlineData(
        Common + "Button { Style: «$C.@DefaultTextButtonStyle|$C.@DefaultButtonStyle»; }",
        "error AG8005",
        "which is a TextButtonStyle"
    )]
    [InlineData(
        Common + "TextButton { Style: (Default: (...«$C.@DefaultTextButtonStyle|$C.@Newer»)); }",
        "error AG8005",
        "TextButtonStyleState"
    )]
    [InlineData(Common + "$C.@NumberField { «Max: 1|Value: 1»; }", "error AG8006", "'Max'")]
    [InlineData(Common + "$C.@TextButton { @Text = «5|\"5\"»; }", "error AG8005", "@Text takes a text")]
    [InlineData(Common + "«$C.@TextButton {}|$C.@TextButton { Text: \"a\"; }»", "error AG8002", "needs '@Text'")]
    [InlineData(Common + "«$C.@DefaultLabelStyle|$C.@Panel» {}", "error AG8005", "not a template")]
    [InlineData(Common + "$C.@Container { «#Contents|#Content» {} }", "warning AG8003", "Did you mean 'Content'?")]
    [InlineData(Common + "$C.@Container { #Content { LayoutMode: «Vertical|Top»; } }", "error AG8006", "'Vertical'")]
    [InlineData("@T = Label { Text: @Words; }; @T { @Words = «true|\"a\"»; }", "error AG8005", "Text takes a text")]
    [InlineData("@T = Label { Text: «@Words|\"a\"»; }; @T { @Words = \"a\"; } @T {}", "error AG8002", "'@Words'")]
    [InlineData("@A = (...«@A|@B»); @B = (); Group { Anchor: @A; }", "error AG8002", "by way of itself")]
    [InlineData(Library + "$L.@Row { «#Nmae|#Name» {} }", "error AG8002", "Did you mean 'Name'?")]
    [InlineData(Library + "$L.@Row { #Name { Text: «1|\"1\"»; } }", "error AG8005", "Text takes")]
    [InlineData("Label { «Group {}|» }", "error AG8008", "Label cannot hold")]
    [InlineData(Common + "$C.@Title { «Group {}|» }", "error AG8008", "Label cannot hold")]
    [InlineData("DropdownBox { «Label|DropdownEntry» {} }", "warning AG8007", "DropdownEntry alone")]
    [InlineData("@T = Label { Text: «5|\"5\"»; };", "warning AG8010", "Text takes")]
    [InlineData("@S = LabelStyle(Wrap: «1|true»);", "warning AG8010", "Wrap takes")]
    [InlineData(
        "@T = Label { Text: @Text; }; @T { Visible: true; «@Text = \"a\"|Text: \"a\"»; }",
        "error AG8001",
        "'@Text' is declared after"
    )]
    [InlineData("Group { Label {} «@A = 1;|» }", "error AG8001", "'@A' is declared after")]
    [InlineData("Group { Label {} «Visible: true;|» }", "error AG8001", "'Visible' comes after")]
    [InlineData(Library + "$L.@Row { Group {} «#Name {}|» }", "error AG8001", "'#Name' comes after")]
    [InlineData("Group { «#A|Group #A» {} }", "error AG8001", "has no type")]
    [InlineData("Group { Visible: true; «Visible: false;|» }", "error AG8001", "'Visible' is given twice")]
    [InlineData("Group { Anchor: (Top: 1, «Top|Left»: 1); }", "error AG8001", "'Top' is given twice")]
    [InlineData("@A = 1; «@A|@B» = 2;", "error AG8001", "'@A' is given twice")]
    [InlineData(Common + "«$C|$D» = \"Library.ui\";", "error AG8001", "'$C' is given twice")]
    [InlineData("«Group #Slot_1|Group #Slot1» {}", "error AG8001", "'#Slot_1'")]
    [InlineData("«@My_Size|@MySize» = 1;", "error AG8001", "'@My_Size'")]
    [InlineData("Label { Text: «%server.ui.Mod.page_title|%server.ui.Mod.title»; }", "error AG8001", "page_title")]
    [InlineData("Label { Text: «%client.a-b|%client.ab»; }", "error AG8001", "a-b")]
    [InlineData("Label { Text: «%client.tier.1|%client.tier1»; }", "error AG8001", "tier.1")]
    [InlineData("Label { Text: \"One«\\n| »two\"; }", "error AG8001", "'\\n' is no escape")]
    [InlineData("Label { Text: \"C:«\\t|\\\\t»emp \\\"a\\\"\"; }", "error AG8001", "'\\t' is no escape")]
    [InlineData("Group {}«;|»", "error AG8001", "ends nothing")]
    [InlineData("@T = Group {}«|;»\n@T {}", "error AG8001", "';' is missing")]
    [InlineData("ProgressBar { Value: «.5|0.5»; }", "error AG8001", "Put a 0")]
    [InlineData("Group { Background: «#fff|#ffffff»; }", "warning AG8009", "#rrggbb")]
    [InlineData("Group { Background: «#ffffff(50)|#ffffff(0.5)»; }", "warning AG8009", "from 0 to 1")]
    [InlineData("@A = (); Group { Anchor: (Top: 1, «...@A|Left: 1»); }", "warning AG8009", "spreads first")]
    [InlineData(Common + "«@A = $C.@Panel {};|@A = Group { $C.@Panel {} };»", "warning AG8009", "another template")]
    public void A_fault_is_found_and_its_cure_is_clean(string pair, string code, string words)
    {
        using var bad = PackWith(Choice().Replace(pair, "$1"));
        using var good = PackWith(Choice().Replace(pair, "$2"));

        var finding = Assert.Single(Check(bad));

        Assert.Equal(code, $"{finding.Severity} {finding.Code}");
        Assert.Contains(words, $"{finding.Message} {finding.Hint}");
        Assert.Empty(Check(good));
    }

    [Theory]
    [InlineData("Hologram { Spin: Fast; Label {} }")]
    [InlineData("Label { Shimmer: (Speed: 2); Style: (GlowRadius: 2); }")]
    [InlineData("Group { LayoutMode: Masonry; }")]
    public void A_name_that_a_newer_game_may_have_is_only_counted(string markup)
    {
        using var pack = PackWith(markup);

        Assert.Empty(Check(pack));
        Assert.Contains("not verified", pack.Run("check", "pack") is var run ? run.Output + run.Error : "");
    }

    [Theory]
    [InlineData("Group { Padding: 2 + 2; Background: #11223344; }")]
    [InlineData("@A = \"a\"; Label { Text: @A + %server.ui.Mod.title; }")]
    [InlineData("Button { Style: (Sounds: (Activate: \"Click.ogg\")); }")]
    [InlineData("Label { Text: @Later; } @Later = \"a\";")]
    [InlineData("@Size = 1; Group { @Size = @Size + 1; FlexWeight: @Size; }")]
    [InlineData(Common + "Group { @Text = \"a\"; $C.@TextButton {} }")]
    public void What_the_client_converts_or_finds_raises_nothing(string markup)
    {
        using var pack = PackWith(markup);

        Assert.Empty(Check(pack));
    }

    [Fact]
    public void A_fault_in_the_use_of_the_game_s_template_is_reported_in_the_pack()
    {
        using var pack = PackWith(Common + "\n$C.@Tag {}\n$C.@Tag {\n  @Text = 5; }\n$C.@Tag { @Text = \"a\"; }");
        pack.Write("game/manifest.json", "{}");
        pack.Write("game/" + Custom + "Common.ui", "@Tag = Group { Lable {} Label { Txet: 1; Text: @Text; } };");

        Assert.Equal(
            [("AG8002", 2), ("AG8005", 4)],
            Check(pack, "--game", "game").Select(found => (found.Code, found.Line))
        );
    }

    [Fact]
    public void Every_type_that_the_tables_name_is_in_them()
    {
        var facts = new TargetGame(new(0, 7)).Interface;
        string[] known =
        [
            .. facts.Types.Keys,
            "Any",
            "Boolean",
            "Char",
            "Color",
            "Integer",
            "Number",
            "Path",
            "String",
        ];

        Assert.All(
            [
                .. facts.Types.Values.SelectMany(type => type.Members.Values.Concat(type.From)),
                .. facts.Common.Values.SelectMany(name =>
                    name.Parameters.Values.Concat(name.Inner.Values).Append(name.Type)
                ),
            ],
            (string type) => Assert.Contains(type.TrimEnd('[', ']'), known)
        );
    }

    [GeneratedRegex(@"«(.*?)\|(.*?)»")]
    private static partial Regex Choice();
}
