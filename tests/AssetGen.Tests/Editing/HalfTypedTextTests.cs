using AssetGen.Editing;
using CsCheck;
using static AssetGen.Tests.Editing.EditedPack;

namespace AssetGen.Tests.Editing;

/// <summary>No text and no cursor makes an answer throw, or gives a range that an editor would refuse.</summary>
public sealed class HalfTypedTextTests : IDisposable
{
    private const string Lang = "Server/Languages/de-DE/server.lang";

    private static readonly Dictionary<string, string> Samples = new()
    {
        [Item] = """
            { "Parent": "Bar", "Icon": "Icons/ItemsGenerated/Widget.png", "$Comment": "é😀 \ud83d \"a\" \\",
              "TranslationProperties": { "Name": "server.ui.title" }, "MaxStack": -1.5e3, "Consumable": true,
              "Recipe": { "Input": [{ "ItemId": "Widget" }], "BenchRequirement": [{ "Id": "Workbench", "Categories": [""] }] },
              "Interactions": { "Primary": { "Interactions": [{ "Type": "Simple", "Next": null }, "X"] } } }
            """,
        [Role] = """
            // A comment.
            { "Type": "Generic", "Parameters": { "Life": { "Value": 1 } }, /* Another. */ "MaxHealth": { "Compute": "Life" },
              "Instructions": [{ "Sensor": { "Type": "Player" } }, { "Reference": "Wolf", "Modify": { "NameTranslationKey": "a" } }] }
            """,
        [Page] = """
            $C = "../Common.ui"; // A comment.
            @Row = Group { @Size = 2 * (3 + @Size); @Row { } Background: (Color: #fff(0.5), TexturePath: "Logo.png"); };
            $C.@Window #Main { @Caption = %server.ui.title; /* é😀 */
              #Content { @Row { } Label { Style: LabelStyle(...$C.@Plain, FontSize: $C.@Plain.FontSize); TextSpans: [(Text: "\"")]; } }
            }
            """,
        [Lang] = "\uFEFF# A comment\r\nui.title = é😀 \\\n  more\n\n  items.Widget.name=\"a\"\r",
    };

    private readonly EditedPack pack = new();
    private readonly Assistant assistant = new();

    public static TheoryData<string> Paths => [.. Samples.Keys];

    public void Dispose() => pack.Dispose();

    [Theory]
    [MemberData(nameof(Paths))]
    public void Every_prefix_and_every_cursor_is_answered(string path)
    {
        var text = Samples[path];
        var offers = Enumerable.Range(0, text.Length + 1).Sum(at => Ask(path, text[..at], at) + Ask(path, text, at));

        Assert.InRange(offers, text.Length, int.MaxValue);
    }

    [Theory]
    [MemberData(nameof(Paths))]
    public void A_damaged_text_is_answered(string path) =>
        Gen.Select(Mutations.Of(Samples[path]), Gen.Int[0, Samples[path].Length])
            .Check(damaged => Ask(path, damaged.Item1, Math.Min(damaged.Item2, damaged.Item1.Length)), cases: 400);

    [Theory]
    [InlineData(Item, "{\"Recipe\":")]
    [InlineData(Item, "{[")]
    [InlineData(Role, "{\"Instructions\":[")]
    [InlineData(Page, "Group {")]
    [InlineData(Page, "@A = ([")]
    public void Endless_nesting_is_offered_nothing(string path, string opening)
    {
        var text = string.Concat(Enumerable.Repeat(opening, 20_000));

        Assert.Equal(0, Ask(path, text, text.Length));
    }

    private int Ask(string path, string text, int offset)
    {
        var cursor = new Cursor(pack.Snapshot, path, text, offset);
        var items = assistant.Complete(cursor).Items;
        foreach (var range in items.Select(item => item.Replaces).Distinct())
        {
            Assert.True(range.Touches(offset));
            Assert.False(range.In(text).AsSpan().ContainsAny('\r', '\n'));
        }

        Assert.NotEqual("", items is [var first, ..] ? first.Documentation?.Invoke() : null);
        Assert.InRange(assistant.Hover(cursor)?.Range.End ?? 0, 0, text.Length);
        assistant.FindDefinition(cursor);
        Assert.InRange(assistant.FindName(cursor)?.Range.End ?? 0, 0, text.Length);
        return items.Count;
    }
}
