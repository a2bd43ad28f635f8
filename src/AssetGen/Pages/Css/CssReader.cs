using System.Text.RegularExpressions;
using AssetGen.Diagnostics;
using AssetGen.Pages.Markup;

namespace AssetGen.Pages.Css;

/// <summary>Reads the value of one declaration. Each method gives null after reporting a value that it does not take.</summary>
/// <param name="Declaration">A longhand.</param>
/// <param name="Style">Of the element that it is declared for.</param>
internal sealed partial record CssReader(CssDeclaration Declaration, ComputedStyle Style)
{
    public string Value => Declaration.Value;

    public string Word => Value.Trim('"', '\'').ToLowerInvariant();

    public MarkupFactory Markup => new(Declaration.Position);

    public CssLength? Length()
    {
        if (ScreenUnit().IsMatch(Value))
        {
            Note($"'vw' and 'vh' are worked out for a screen of {CssLength.ScreenWidth} x {CssLength.ScreenHeight}");
        }

        var standard = ScreenUnit().Replace(Value, "$1");
        return Style.LengthOf(standard) ?? Refuse<CssLength>("a length", "Write it like 12px, 1.5rem or 50%.");
    }

    /// <summary>A length whose percentage is one of <paramref name="whole"/>.</summary>
    public double? Pixels(double whole) => Length()?.At(whole);

    public double? Number()
    {
        var number = CssValues.Number(Value);
        if (number is null)
        {
            Refuse<string>("a number", "Write it like 1.");
        }

        return number;
    }

    /// <summary>From 0 to 1.</summary>
    public double? Share() =>
        (Value is [.. var percent, '%'] ? CssValues.Number(percent) / 100 ?? Number() : Number()) is { } share
            ? Math.Clamp(share, 0, 1)
            : null;

    public double? FontSize() =>
        Word switch
        {
            "xx-small" => 9,
            "x-small" => 10,
            "small" => 13,
            "medium" => 16,
            "large" => 18,
            "x-large" => 24,
            "xx-large" => 32,
            "smaller" => Style.FontSize / 1.2,
            "larger" => Style.FontSize * 1.2,
            _ => Pixels(Style.FontSize) is { } size ? Math.Max(size, 0) : null,
        };

    public CssColor? Color() =>
        Word == "currentcolor"
            ? Style.TextColor
            : CssColor.Parse(Value)
                ?? Refuse<CssColor>("a colour", "Write it like #ff0000, rgba(0, 0, 0, 0.5) or gold.");

    /// <summary>
    /// The result that goes with the word that was written. Several words for one result have blanks between them.
    /// Another word that a browser takes is left out.
    /// </summary>
    public T? Choose<T>(params (string Words, T Result)[] choices)
        where T : struct
    {
        foreach (var (words, result) in choices)
        {
            if (words.Split(' ').Contains(Word))
            {
                return result;
            }
        }

        if (CssValues.Longhands(Declaration.Name, Value).Count > 0)
        {
            LeaveOut();
        }
        else
        {
            Refuse<string>(
                "another word",
                Spelling.Suggest(Word, [.. choices.SelectMany(choice => choice.Words.Split(' '))])
            );
        }

        return null;
    }

    public void LeaveOut() => Note($"'{Declaration.Written}: {Value}' is left out");

    public void Note(string done) => Style.Page.Note(Declaration.Position, done);

    public T? Refuse<T>(string expected, string hint)
        where T : class
    {
        if (CssValues.IsBeyondLibrary(Value))
        {
            LeaveOut();
            return null;
        }

        Style.Page.Diagnostics.Report(
            Codes.BadPageValue,
            Declaration.Position,
            $"'{Declaration.Written}' takes {expected}, not '{Value}'",
            hint
        );
        return null;
    }

    [GeneratedRegex(@"(?<=\d)[dsl]?(v(?:w|h|min|max))\b")]
    private static partial Regex ScreenUnit();
}
