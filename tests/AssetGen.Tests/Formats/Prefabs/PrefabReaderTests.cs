using System.Text;
using AssetGen.Formats.Prefabs;

namespace AssetGen.Tests.Formats.Prefabs;

public sealed class PrefabReaderTests
{
    private const string Head = "{ version: 8, anchorX: 0, anchorY: 0, anchorZ: 0, ";

    [Theory]
    [InlineData("a: NaN, b: -Infinity, c: 1.0E-4, d: [true, false, null] }")]
    [InlineData("'a': 'it\\'s', b: [1, 2,], }")]
    [InlineData("a: 1 b: [{} {}] }")]
    [InlineData("a: 1 } and more")]
    public void What_the_servers_parser_takes_is_no_fault(string rest) => Assert.Empty(Read(Head + rest).Faults);

    [Theory]
    [InlineData("", "the file is empty")]
    [InlineData("[]", "holds no JSON object")]
    [InlineData("\uFEFF{}", "byte-order mark")]
    [InlineData("{ a: 'b", "in the middle of a string")]
    [InlineData("{ a: [1", "ends too soon")]
    [InlineData("{ a: '\\q' }", "starts no escape")]
    [InlineData("{ a: stone }", "a value is expected")]
    [InlineData("{ , a: 1 }", "a key or '}' is expected")]
    [InlineData("{ a: 1,, }", "a key or '}' is expected")]
    public void Broken_text_has_one_fault(string text, string says) =>
        Assert.Contains(says, Assert.Single(Read(text).Faults).Message, StringComparison.Ordinal);

    [Fact]
    public void A_value_without_end_is_given_up() =>
        Assert.Contains("4 MB", Read("{ a: '" + new string('a', 5 << 20)).Faults[0].Message, StringComparison.Ordinal);

    [Fact]
    public void A_name_and_its_place_are_the_same_wherever_the_buffer_ends()
    {
        const string Blocks = "note: 'é😀', blocks: [{ x: -12, y: 0, z: 0, name: 'Rock\\u005fStone' }] }";
        for (var padding = 65_400; padding < 65_500; padding++)
        {
            var prefab = Read($"{Head}\r\n{new string(' ', padding)}{Blocks}");

            var name = Assert.Single(prefab.Names);
            var column = padding + Blocks.IndexOf("'Rock", StringComparison.Ordinal) + 1;
            Assert.Equal(("Rock_Stone", 2, column), (name.Text, name.Place.Line, name.Place.Column));
            Assert.Empty(prefab.Faults);
        }
    }

    [Fact]
    public void Only_so_many_names_are_kept()
    {
        var blocks = Enumerable.Range(0, PrefabNames.Most + 1).Select(x => $"{{ x: {x}, y: 0, z: 0, name: 'B{x}' }}");

        var prefab = Read($"{Head}blocks: [{string.Join(',', blocks)}] }}");

        Assert.Equal((PrefabNames.Most, false), (prefab.Names.Count, prefab.HasAllNames));
    }

    private static PrefabOutline Read(string text) =>
        PrefabReader.Read("a.prefab.json", () => new MemoryStream(Encoding.UTF8.GetBytes(text)));
}
