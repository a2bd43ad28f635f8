using AssetGen.Formats.Java;
using CsCheck;

namespace AssetGen.Tests.Formats.Java;

public sealed class JavaStringTests
{
    [Theory]
    [InlineData("""give("Gem"); // "Not" """, "Gem")]
    [InlineData("""/* "Not" */ a = '"'; b = '\''; c = '\u0041'; d = "Gem";""", "Gem")]
    [InlineData("""a = "http://x" ;""", "http://x")]
    [InlineData("""a = "Gem_" /* why */ + colour + "_Cut"; a += "s";""", "Gem_…|…_Cut|…s")]
    [InlineData("""a = "\"G\u0065m\\";""", "\"Gem\\")]
    [InlineData("a = \"\"\"\n\"Gem\" \"\"\"; b = \"Ore\";", "\n\"Gem\" |Ore")]
    [InlineData("a = \"Open\nb = \"Gem\";", "Open|Gem")]
    [InlineData("""a = "${price}";""", "${price}")]
    public void Java_source_gives_its_literals(string source, string expected) =>
        Assert.Equal(expected, Show(SourceStrings.Read(source, isKotlin: false)));

    [Theory]
    [InlineData("""val a = "Gem_$colour.png" """, "Gem_…|….png")]
    [InlineData("""val a = "Gem_${pick("Red") { it }}_Cut" """, "Gem_…|Red|…_Cut")]
    [InlineData("""val a = "5$ or \$b" """, "5$ or $b")]
    public void A_Kotlin_template_gives_its_pieces(string source, string expected) =>
        Assert.Equal(expected, Show(SourceStrings.Read(source, isKotlin: true)));

    [Fact]
    public void A_literal_knows_the_argument_that_it_starts()
    {
        var strings = SourceStrings.Read("""ui.append(at(1, 2), "A.ui", new String[] { "B" }, x + "C");""", false);

        Assert.Equal([("append", 1), (null, 0), (null, 0)], strings.Select(found => (found.Method, found.Argument)));
    }

    [Fact]
    public void Any_text_is_read_to_its_end() =>
        Gen.String[Gen.Char["\"\"'\\${}(),+/*u0a\n"], 0, 60]
            .Check(
                source =>
                    Assert.All(
                        [.. SourceStrings.Read(source, isKotlin: true), .. SourceStrings.Read(source, isKotlin: false)],
                        found => Assert.InRange(found.Span!.Value.End, found.Span.Value.Start + 1, source.Length)
                    ),
                cases: 3000
            );

    [Fact]
    public void Templates_may_nest_without_end() =>
        Assert.NotEmpty(SourceStrings.Read(string.Concat(Enumerable.Repeat("\"a${", 100_000)), isKotlin: true));

    [NeedsProgramFact("javac")]
    public void A_compiled_class_gives_its_constants_and_the_pieces_of_its_joins()
    {
        using var folder = new TempFolder();
        folder.Write(
            "A.java",
            """
            class A {
                long big = 1L << 40;
                Runnable task = () -> System.out.println("\u00e9\u20ac\ud83d\ude00");
                String id(String colour) { return "Gem_" + colour + "_Cut"; }
            }
            """
        );
        Assert.Equal(0, Programs.Run("javac", ["A.java"], folder.Root).ExitCode);

        var strings = ClassStrings.Read(File.ReadAllBytes(folder.PathOf("A.class")))!;

        Assert.Equal("Gem_…|…_Cut|é€😀", Show(strings.OrderBy(found => found.Text, StringComparer.Ordinal)));
    }

    [Fact]
    public void A_class_that_is_cut_short_gives_nothing()
    {
        var whole = TestClass.Holding("Gem", "Ore");

        Assert.Equal("Gem|Ore", Show(ClassStrings.Read(whole)!));
        Assert.All(Enumerable.Range(0, whole.Length), length =>
            Assert.Null(ClassStrings.Read(whole.AsSpan(0, length)))
        );
    }

    [Fact]
    public void A_damaged_class_gives_no_more_than_it_holds() =>
        Gen.Select(Gen.Int[0, 29], Gen.Byte)
            .Check(
                damage =>
                {
                    var bytes = TestClass.Holding("Gem_\u0001", "Ore");
                    bytes[damage.Item1] = damage.Item2;
                    Assert.InRange(ClassStrings.Read(bytes)?.Sum(found => found.Text.Length) ?? 0, 0, bytes.Length);
                },
                cases: 3000
            );

    private static string Show(IEnumerable<JavaString> strings) =>
        string.Join('|', strings.Select(s => (s.IsOpenBefore ? "…" : "") + s.Text + (s.IsOpenAfter ? "…" : "")));
}
