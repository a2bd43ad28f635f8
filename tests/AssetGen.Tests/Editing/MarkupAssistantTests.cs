using static AssetGen.Tests.Editing.EditedPack;

namespace AssetGen.Tests.Editing;

public sealed class MarkupAssistantTests : IDisposable
{
    private const string Import = "$C = \"../Common.ui\";\n";

    private readonly EditedPack pack = new();

    public void Dispose() => pack.Dispose();

    [Theory]
    [InlineData("Grou|", "Group", "Group {|}")]
    [InlineData("Grou| #A { }", "Group", "Group #A { }")]
    [InlineData("Group { Layo| }", "LayoutMode", "Group { LayoutMode: |; }")]
    [InlineData("Group {\n Visible: true\n Layo|\n}", "LayoutMode", "Group {\n Visible: true\n LayoutMode: |;\n}")]
    [InlineData("Group { Layo|: Top; }", "LayoutMode", "Group { LayoutMode: Top; }")]
    [InlineData("Group { Anchor: (Top: 1, Wid|", "Width", "Group { Anchor: (Top: 1, Width: |")]
    [InlineData("Group { Background: \"Lo|; }", "Logo.png", "Group { Background: \"Logo.png\"; }")]
    [InlineData("Label { Text: %server.ui.t|x; }", "server.ui.title", "Label { Text: %server.ui.title; }")]
    [InlineData(Import + "$|", "$C", Import + "$C.@")]
    [InlineData(Import + "$C.@Window { @Wi| }", "@Wide", Import + "$C.@Window { @Wide = |; }")]
    public void An_entry_brings_the_signs_that_the_text_lacks(string before, string label, string after) =>
        Assert.Equal(after, pack.Accept(Page, before, label));

    [Theory]
    [InlineData("Label { Style: (HorizontalAlignment: |", "Start Center End")]
    [InlineData("Group { Visible: |; }", "true false")]
    [InlineData("Label { Style: (FontName: \"|\"); }", "Default Secondary Mono")]
    [InlineData("Label { Grou| }", "Background")]
    [InlineData("Group { Visible: true; Visibl| }", "HitTestVisible")]
    [InlineData("Group { Background: \"|\"; }", "Logo.png ../Common/Frame.png")]
    [InlineData("Label { Text: \"|\"; }", "")]
    [InlineData("$C = \"|", "../Common.ui")]
    [InlineData("Label { Text: %|", "server.items.Widget.name server.ui.title server.items.Bar.name server.ui.ok")]
    [InlineData("@A = 1; @B = \"b\"; @T = Group { @Inner = 2; }; Group { @C = 3; FlexWeight: @| }", "@C @A")]
    [InlineData("@A = 1; @T = Group { }; Group { @| }", "@T")]
    [InlineData("@A = 1; @B = @|", "@A")]
    [InlineData("@T = Label { }; @T { TextSp| }", "TextSpans TooltipTextSpans")]
    [InlineData(Import + "$C.|", "$C.@Window")]
    [InlineData(Import + "Label { Style: (...$C.@|", "$C.@Plain")]
    [InlineData(Import + "$C.@Window { @|", "@Wide @Caption @Window")]
    [InlineData(Import + "$C.@Window { #|", "#Title #Content")]
    [InlineData(Import + "$C.@Window { #Title { TextSpa|", "TextSpans TooltipTextSpans")]
    [InlineData("@S = (FontSize: 1, RenderUp|", "RenderUppercase")]
    [InlineData("@S = (Hovered: (LabelStyle: (RenderUp|", "RenderUppercase")]
    [InlineData("@S = \"Cli|", "Click.ogg")]
    [InlineData("Group #|", "")]
    [InlineData("// Grou|", "")]
    public void A_place_is_offered_what_it_takes(string marked, string labels) =>
        Assert.Equal(labels, string.Join(' ', pack.Labels(Page, marked)));

    [Fact]
    public void Without_the_game_the_tables_know_its_common_document()
    {
        using var alone = new EditedPack(hasGame: false);

        Assert.Contains("$C.@Container", alone.Labels(Page, Import + "$C.@|"));
        Assert.Contains("#Content", alone.Labels(Page, Import + "$C.@Container { #|"));
        Assert.Contains("@Text", alone.Labels(Page, Import + "$C.@TextButton { @|"));
        Assert.Contains("Parameters: ", alone.Hover(Page, Import + "$C.@Text|Button { }"));
    }

    [Theory]
    [InlineData("@A = 1;\n  @B = 2;\nGroup { FlexWeight: @|B; }", $"pack/{Page}(2,3)")]
    [InlineData(Import + "$C.@Win|dow { }", "game:Common/UI/Custom/Common.ui(3,1)")]
    [InlineData(Import + "$|C.@Window { }", "game:Common/UI/Custom/Common.ui(1,1)")]
    [InlineData(Import + "$C.@Window { #Ti|tle { } }", "game:Common/UI/Custom/Common.ui(6,3)")]
    [InlineData("Group { Background: \"../Common/Fr|ame.png\"; }", "game:Common/UI/Custom/Common/Frame@2x.png(1,1)")]
    [InlineData("Label { Text: %server.ui.ti|tle", "pack/Server/Languages/en-US/server.lang(2,1)")]
    [InlineData("Group { FlexWeight: @|B; }", null)]
    public void A_name_leads_to_its_definition(string marked, string? place)
    {
        pack.Write(Page, "");

        Assert.Equal(place, pack.Definition(Page, marked));
    }

    [Fact]
    public Task Elements_properties_names_and_pictures_are_described()
    {
        string[] places =
        [
            "Gro|up { }",
            "Group { Back|ground: #fff; }",
            "Label { Style: (Horizontal|Alignment: Start); }",
            Import + "Label { Style: $C.@Pl|ain; }",
            Import + "$C.@Win|dow { }",
            "Group { Background: \"Lo|go.png\"; }",
            "Label { Text: %server.items.Widget.|name; }",
        ];

        return Verifier.Verify(
            string.Join("\n\n", places.Select(marked => $"=== {marked}\n{pack.Hover(Page, marked)}"))
        );
    }
}
