using AssetGen.Pages.Css;
using AssetGen.Pages.Markup;

namespace AssetGen.Pages.Layout;

/// <summary>What some tags do to their layout that no style of theirs says.</summary>
internal static class TagLayouts
{
    public static void Apply(ElementDraft draft)
    {
        var (box, style) = (draft.Box, draft.Style);
        switch (draft.Tag.Name)
        {
            case "hr":
                FlattenRule(draft);
                break;
            case "button" when box is { Flow: Flow.Block, Justify: Align.Start }:
                (box.Flow, box.Justify, box.Items) = draft.Page.Rules.ButtonContentIsRow
                    ? (Flow.Row, Align.Center, Align.Center)
                    : (Flow.Block, Align.Center, box.Items);
                break;
            case "ProgressBar":
                draft.Place.X.IsFreed = true;
                draft.Place.Y.Natural = draft.Page.Elements.Facts.Common["ProgressBar"].Height;
                break;
            case "progress" or "meter":
                draft.Place.X.IsFreed = true;
                break;
            case "details":
                draft.Note("<details> neither opens nor closes");
                foreach (
                    var hidden in draft.Children.Where(child =>
                        child.Tag.Name != "summary" && draft.Tag.Find("open") is null
                    )
                )
                {
                    hidden.Hide();
                }

                break;
            case "legend" when (style.Parent?["border-top-style"]?.Word ?? "none") != "none":
                draft.Note("a <legend> stands inside its border");
                break;
            case "dialog" when draft.Tag.Find("open") is null:
                draft.Note("a <dialog> is shown unless it is 'hidden'");
                break;
            case "sub" or "sup":
                draft.Note("<sub> and <sup> stand on their line");
                break;
        }

        var display = style["display"]?.Word;
        if (display == "table-cell")
        {
            box.Justify =
                box.Flow == Flow.Block ? TextStyles.AlignOf(style["vertical-align"]) ?? Align.Start : box.Justify;

            // This holds for a row that is a page of its own; a table gives its cells their widths.
            (draft.Place.Grow, draft.Place.Basis) = draft.Place.X.Size is null ? (1, CssLength.Of(0)) : (0, null);
        }
        else if (display == "table")
        {
            draft.Place.X.FitsContent =
                draft.Place.X.Size is null && style.Parent?["display"]?.Word is not ("flex" or "grid");
        }
        else if (
            draft.Page.Rules.TextAlignMakesRow
            && draft.Element.Name is "Group" or "Panel"
            && IsPlainBlock(draft)
            && TextStyles.AlignOf(style.Authored("text-align")) is { } align
        )
        {
            (box.Flow, box.Justify) = (Flow.Row, align);
        }
    }

    private static bool IsPlainBlock(ElementDraft draft) =>
        draft.Box is { Flow: Flow.Block or Flow.Free, Justify: Align.Start, Scrolls: null } or { IsLine: true };

    /// <summary>A rule is all border, which is simpler as a background.</summary>
    private static void FlattenRule(ElementDraft rule)
    {
        if (rule.Box.Borders.Values.FirstOrDefault() is { } border && rule.Place.Y.Size is null)
        {
            rule.Place.Y.Fixed = rule.Box.Insets(Axis.Y);
            rule.Properties["Background"] = rule.Markup.Color(border.Color);
            rule.Box.Borders.Clear();
        }
    }
}
