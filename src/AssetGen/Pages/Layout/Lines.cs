using AssetGen.Formats.Ui;
using AssetGen.Pages.Css;
using AssetGen.Pages.Html;
using AssetGen.Pages.Markup;

namespace AssetGen.Pages.Layout;

/// <summary>
/// Gathers a block's inline content into lines. Texts that touch become the spans of one label, so that they wrap
/// together; what needs a box of its own makes the line a row.
/// </summary>
internal static class Lines
{
    /// <summary>A line of more letters is taken for a paragraph, where wrapping matters more than a word's box.</summary>
    private const int Paragraph = 60;

    public static double SpaceOf(ComputedStyle style) => Math.Round(style.FontSize * 0.3);

    public static void Form(ElementDraft parent)
    {
        if (parent.Box.Flow is not (Flow.Block or Flow.Free))
        {
            parent.Children.RemoveAll(IsBreak);
            return;
        }

        var isRow =
            parent.Page.Rules.TextTagsAreRows
            && HtmlTags.IsText(parent.Tag.Name)
            && LayoutChoice.BasicTags.Contains(parent.Tag.Name);
        List<ElementDraft> blocks = [];
        List<ElementDraft> line = [];
        foreach (var child in parent.Children)
        {
            if (
                Overlays.IsOutOfFlow(child)
                || Floats.SideOf(child) is not null
                || (IsBreak(child) && line.Count == 0 && Floats.Clears(child))
            )
            {
                blocks.Add(child);
            }
            else if (IsBreak(child))
            {
                blocks.Add(Join(line.Count > 0 ? line : [Blank(parent)], parent));
                line = [];
            }
            else if (isRow || IsInline(child))
            {
                line.Add(child);
            }
            else
            {
                blocks.AddRange(line.Count > 0 ? [Join(line, parent), child] : [child]);
                line = [];
            }
        }

        parent.Children = Floats.IntoRows(line.Count > 0 ? [.. blocks, Join(line, parent)] : blocks, parent);
        if (parent.Children is [{ Box.IsLine: true } row] && (isRow || parent.Place.Level == Level.Inline))
        {
            Adopt(parent, row);
        }
        else if (
            parent.Place.Level == Level.Inline
            && parent.Children is not ([] or [{ IsAnonymous: true, Runs: [_, ..] }])
        )
        {
            parent.Place.Level = Level.Block;
        }
    }

    private static void Adopt(ElementDraft parent, ElementDraft row)
    {
        var (box, fills) = (parent.Box, row.Children.Exists(child => child.Place.X.Size is { Pixels: null }));
        (parent.Children, box.Flow, box.IsLine, box.Wraps) = (row.Children, Flow.Row, true, row.Box.Wraps);
        if (parent.Page.Rules.HasInlineFlow)
        {
            (box.Justify, box.Items) = (row.Box.Justify, row.Box.Items);
        }

        parent.Place.Level = fills ? Level.Block : parent.Place.Level;
    }

    private static bool IsBreak(ElementDraft draft) => draft.Tag.Name == "br";

    private static bool IsInline(ElementDraft draft) =>
        draft.Place.Level != Level.Block
        && (draft.Page.Rules.HasInlineFlow || draft.Tag.Name is not ("span" or "label"));

    private static ElementDraft Blank(ElementDraft parent)
    {
        var label = parent.Anonymous("Label");
        label.Runs.Add(new(label.Markup.Text(" "), label.Style));
        label.Place.Level = Level.Inline;
        return label;
    }

    private static ElementDraft Join(List<ElementDraft> line, ElementDraft parent)
    {
        var letters = line.SelectMany(piece => piece.Runs).Sum(run => (run.Text as UiLiteral)?.Text.Length ?? 0);
        var isParagraph = letters > Paragraph && TextStyles.Wraps(parent.Style) && line.Count > 1;
        List<ElementDraft> pieces = [];
        foreach (var (index, piece) in line.Index())
        {
            piece.HasSpaceBefore |= index > 0 && line[index - 1].HasSpaceAfter;
            if (!Folds(piece, isParagraph))
            {
                pieces.Add(piece);
            }
            else if (
                pieces is [.., { IsAnonymous: true, Runs: [var run, ..] } label]
                && (isParagraph || run.Style.FontSize == piece.Runs[0].Style.FontSize)
            )
            {
                Append(label, piece);
            }
            else
            {
                pieces.Add(parent.Anonymous("Label"));
                (pieces[^1].HasSpaceBefore, pieces[^1].Place.Level) = (piece.HasSpaceBefore, Level.Inline);
                pieces[^1].Runs.AddRange(piece.Runs);
            }
        }

        if (pieces is [{ IsAnonymous: true } only])
        {
            only.HasSpaceAfter = line[^1].HasSpaceAfter;
            return only;
        }

        if (isParagraph && pieces.Count(piece => piece.Runs.Count > 0) > 1)
        {
            parent.Note("a text with an element inside it wraps in pieces");
        }

        return RowOf(pieces, parent);
    }

    private static ElementDraft RowOf(List<ElementDraft> pieces, ElementDraft parent)
    {
        var row = parent.Anonymous();
        row.Children = pieces;
        row.Box = new() { Flow = Flow.Row, IsLine = true };
        if (parent.Page.Rules.HasInlineFlow)
        {
            (row.Box.Items, row.Box.Wraps) = (Align.Baseline, TextStyles.Wraps(parent.Style));
            row.Box.Justify = TextStyles.AlignOf(parent.Style["text-align"]) ?? Align.Start;
        }

        foreach (var (index, piece) in pieces.Index())
        {
            var place = piece.Place;
            place.X.AddBefore(index > 0 && piece.HasSpaceBefore ? SpaceOf(parent.Style) : 0);
            if (!parent.Page.Rules.HasInlineFlow)
            {
                continue;
            }

            (place.Grow, place.Self) = (0, null);
            if (place.Level == Level.Inline)
            {
                // Such a box takes no size, and its padding does not move its line.
                (place.X.Size, place.Y.Size) = (null, null);
                (place.Y.Before, place.Y.After) = (-piece.Box.Inset(Axis.Y.Start), -piece.Box.Inset(Axis.Y.End));
            }
        }

        return row;
    }

    /// <summary>Whether it can be spans of a label, which have a colour and a style but no box, id or size.</summary>
    private static bool Folds(ElementDraft piece, bool isParagraph)
    {
        if (
            piece
            is not { Place.Level: Level.Inline, Runs: [_, ..], Setters: [], Events: [], Slot: null, MayHide: false }
        )
        {
            return false;
        }

        var isPlain =
            piece
                is {
                    Id: null,
                    Properties.Count: 0,
                    Anchor.Count: 0,
                    Box.Borders.Count: 0,
                    Place: { X.Margins: 0, Y.Margins: 0 }
                }
            && Axis.Both.All(axis => piece.Box.Insets(axis) == 0)
            && (piece.Page.Rules.HasInlineFlow || piece.Place is { X.Size: null, Y.Size: null, Grow: 0 });
        if (isPlain || !isParagraph || !piece.Page.Rules.HasInlineFlow || piece.Id is not null)
        {
            return isPlain;
        }

        piece.Note("words inside a paragraph keep their font, but get no box");
        return true;
    }

    private static void Append(ElementDraft label, ElementDraft piece)
    {
        if (piece.HasSpaceBefore)
        {
            label.Runs.Add(
                new(
                    label.Markup.Text(" "),
                    label.Runs[^1].Style == piece.Runs[0].Style ? piece.Runs[0].Style : label.Style
                )
            );
        }

        if (piece.Runs[0].Style.FontSize != label.Runs[0].Style.FontSize)
        {
            piece.Note("all words of a paragraph have one size");
        }

        label.Runs.AddRange(piece.Runs);
    }
}
