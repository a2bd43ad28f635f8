using AssetGen.Formats.Ui;
using AssetGen.Pages.Markup;

namespace AssetGen.Pages.Layout;

/// <summary>Guesses how wide content is, for the choices that the game leaves to us: where rows break, and what shrinks.</summary>
internal static class Estimates
{
    /// <summary>For a text that a key or code supplies.</summary>
    private const string UnknownText = "some words";

    /// <summary>On one line, without its margins.</summary>
    public static double WidthOf(ElementDraft draft)
    {
        var x = draft.Place.X;
        var written = x.Size?.Pixels is { } size ? Sizes.Outer(draft, Axis.X, size) : x.Fixed;
        var width = written ?? x.Natural ?? draft.Template?.Width ?? ContentOf(draft) + draft.Box.Insets(Axis.X);
        return Math.Max(Math.Min(width, x.Most ?? x.Max?.Pixels ?? width), x.Least ?? x.Min?.Pixels ?? 0);
    }

    public static double OuterWidthOf(ElementDraft draft) =>
        draft.IsHidden ? 0 : WidthOf(draft) + draft.Place.X.Margins;

    public static double TextWidthOf(ElementDraft draft) =>
        draft.Runs.Sum(run =>
            WidthOf(
                run.Text,
                run.Style.FontSize,
                TextStyles.IsBold(run.Style),
                run.Style["text-transform"]?.Word == "uppercase"
            )
        );

    /// <summary>It holds a text that could take several lines.</summary>
    public static bool CanWrap(ElementDraft draft) =>
        (
            TextStyles.Wraps(draft.Style)
            && draft.Runs.Exists(run =>
                run.Text is not UiLiteral { Kind: UiLiteralKind.String } text || text.Text.Contains(' ')
            )
        )
        || draft.Box.Wraps
        || draft.Children.Exists(CanWrap);

    private static double ContentOf(ElementDraft draft)
    {
        if (draft.Variables.GetValueOrDefault("Text") is { } caption)
        {
            var hasGameLook = !ButtonStyles.HasOwnLook(draft.Style);
            return WidthOf(
                    caption,
                    hasGameLook ? draft.Page.Sizes.ButtonFont : draft.Style.FontSize,
                    hasGameLook,
                    hasGameLook
                ) + (draft.Box.Padding.Count == 0 ? 2 * draft.Page.Sizes.ButtonPadding : 0);
        }

        List<double> parts = [.. draft.Children.Select(OuterWidthOf)];
        return TextWidthOf(draft)
            + (
                draft.Box.Flow == Flow.Row
                    ? parts.Sum() + draft.Box.ColumnGap * Math.Max(0, parts.Count - 1)
                    : parts.DefaultIfEmpty().Max()
            );
    }

    private static double WidthOf(UiValue value, double size, bool isBold, bool isUpper)
    {
        var text = value is UiLiteral { Kind: not UiLiteralKind.Key } literal ? literal.Text : UnknownText;
        var ems = (isUpper ? text.ToUpperInvariant() : text).Split('\n').Max(line => line.Sum(EmsOf));
        return ems * size * (isBold ? 1.12 : 1);
    }

    /// <summary>Of a wide sans-serif, since too much room does less harm than too little.</summary>
    private static double EmsOf(char letter) =>
        letter switch
        {
            ' ' or 'i' or 'j' or 'l' or 'I' or 'J' or '.' or ',' or ':' or ';' or '\'' or '|' => 0.3,
            'f' or 'r' or 't' or '-' or '(' or ')' or '/' or '!' => 0.38,
            'm' or 'w' or 'M' or 'W' or '%' or '@' or >= '\u2e80' => 0.92,
            _ => char.IsUpper(letter) ? 0.69 : 0.61,
        };
}
