using static AssetGen.Tests.Checks.Ui.UiPack;

namespace AssetGen.Tests.Checks.Ui;

public sealed class UiCycleTests
{
    private const string LaterFault = "\nLabel { Text: 5; }";

    [Theory]
    [InlineData("@T = Group { @T {} }; @T {}", "AG8013", "'@T' contains itself")]
    [InlineData("@T = Group { @T {} @T {} @T {} }; @T {}", "AG8013", "'@T' contains itself")]
    [InlineData(
        "@A = Group { Group { @B {} } }; @B = Group { @A {} }; @A {}",
        "AG8013",
        "'@B' contains itself, by way of '@A'"
    )]
    [InlineData("@T = Group { @Alias {} }; @Alias = @T; @T {}", "AG8013", "'@Alias' contains itself")]
    [InlineData("@W = Group { Group #In {} }; @T = Group { @W { #In { @T {} } } }; @T {}", "AG8013", "contains itself")]
    [InlineData(Common + "@T = Group { $C.@Panel { @T {} } }; @T {}", "AG8013", "contains itself")]
    [InlineData(Library + "@T = Group { $L.@Template {} }; @T {}", "AG8013", "by way of '$P.@T'")]
    [InlineData("@A = @B; @B = @A; @A {}", "AG8002", "by way of itself")]
    [InlineData("@A = @A + 1; Group { FlexWeight: @A; }", "AG8002", "by way of itself")]
    [InlineData("@A = @B; @B = @A; Group { FlexWeight: @A.Width; }", "AG8002", "by way of itself")]
    [InlineData("@A = (...@A); Group { FlexWeight: @A.Width; }", "AG8002", "by way of itself")]
    [InlineData(
        Library + "@V = $L.@Value; Group { FlexWeight: @V; }",
        "AG8002",
        "'$P.@V' is declared by way of itself"
    )]
    [InlineData(
        Library + "@S = (...$L.@Spread); Group { Anchor: @S; }",
        "AG8002",
        "'$P.@S' is declared by way of itself"
    )]
    public void A_cycle_is_an_error_that_hides_no_later_one(string markup, string code, string words)
    {
        using var pack = PackWith(markup + LaterFault);
        if (markup.StartsWith(Library, StringComparison.Ordinal))
        {
            pack.Write(
                "pack/" + Custom + "Mod/Library.ui",
                "$P = \"Page.ui\"; @Template = Group { $P.@T {} }; @Value = $P.@V; @Spread = (...$P.@S);"
            );
        }

        var errors = Check(pack).Where(found => found.Severity == "error").ToList();

        Assert.Equal([code, "AG8005"], errors.Select(found => found.Code).Distinct().OrderBy(id => id == "AG8005"));
        Assert.Contains(words, errors.First(found => found.Code == code).Message);
    }

    [Fact]
    public void A_cycle_that_nothing_uses_is_a_warning()
    {
        using var pack = PackWith("@T = Group { @T {} };");

        Assert.Equal("AG8010", Assert.Single(Check(pack)).Code);
    }

    [Theory]
    [InlineData("@T = Group {}; @T { @T { @T { @T {} } } }")]
    [InlineData(
        "@Box = Group { @Wrap {} }; @Wrap = Group { @Inner {} }; "
            + "@Box { @Inner = Group { @Box { @Inner = Group { @Box { @Inner = Label {}; } }; } }; }"
    )]
    public void A_template_inside_itself_is_no_cycle_where_the_nesting_ends(string markup)
    {
        using var pack = PackWith(markup);

        Assert.Empty(Check(pack));
    }

    [Fact]
    public void Templates_that_only_multiply_are_a_warning()
    {
        var doubling = Enumerable.Range(0, 20).Select(i => $"@T{i} = Group {{ @T{i + 1} {{}} @T{i + 1} {{}} }};");
        using var pack = PackWith(string.Concat(doubling) + "@T20 = Group {}; @T0 {}");

        Assert.Equal("AG8012", Assert.Single(Check(pack)).Code);
    }
}
