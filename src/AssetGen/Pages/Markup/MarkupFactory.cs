using AssetGen.Diagnostics;
using AssetGen.Formats.Ui;
using AssetGen.Pages.Css;

namespace AssetGen.Pages.Markup;

/// <summary>Makes values that stem from one place in a page.</summary>
internal readonly record struct MarkupFactory(SourcePosition Position)
{
    /// <summary>The name under which a page imports the game's Common.ui for the tags that need it.</summary>
    public const string CommonAlias = "C";

    public UiLiteral Text(string text) => new(UiLiteralKind.String, text, Position);

    public UiLiteral Word(string word) => new(UiLiteralKind.Word, word, Position);

    public UiLiteral Truth(bool truth) => Word(truth ? "true" : "false");

    public UiLiteral Number(double number) => Number(CssValues.Spell(number));

    public UiLiteral Number(string digits) => new(UiLiteralKind.Number, digits, Position);

    public UiLiteral Color(CssColor color) => new(UiLiteralKind.Color, color.ToString(), Position);

    public UiReference Common(string name) => new(CommonAlias, name, Position);

    /// <summary>An object that spreads <paramref name="basis"/>, if there is one, and then sets its entries.</summary>
    public UiObject Object(UiValue? basis, IEnumerable<KeyValuePair<string, UiValue>> entries) =>
        new(
            [
                .. basis switch
                {
                    null => [],
                    UiObject inline => inline.Members.Where(member => !entries.Any(entry => entry.Key == member.Name)),
                    _ => [new UiMember(UiMember.Spread, basis)],
                },
                .. entries.Select(entry => new UiMember(entry.Key, entry.Value)),
            ],
            Position
        );

    public UiObject Object(params (string Name, UiValue? Value)[] entries) =>
        new(
            [
                .. entries
                    .Where(entry => entry.Value is not null)
                    .Select(entry => new UiMember(entry.Name, entry.Value!)),
            ],
            Position
        );
}
