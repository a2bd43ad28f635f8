using AssetGen.Diagnostics;
using AssetGen.Formats.Ui;
using AssetGen.Pages.Css;
using AssetGen.Pages.Html;
using AssetGen.Pages.Layout;

namespace AssetGen.Pages.Markup;

/// <summary>Gives a draft its styles, its attributes and its content.</summary>
internal sealed class ElementBuilder(PageFiles files, DiagnosticBag diagnostics)
{
    private readonly AttributeMapper attributes = new(diagnostics);

    /// <summary>Reads the CSS that decides how the draft's content is gathered.</summary>
    public static void Open(ElementDraft draft, List<Setting> settings)
    {
        (draft.Place, draft.Box) = (PlacementReader.Read(draft.Style), BoxReader.Read(draft.Style));
        var (box, isHtml) = (draft.Box, HtmlTags.Has(draft.Tag.Name) && draft.Template is null);
        if (
            settings.Exists(setting =>
                setting.Name.Replace("-", "").Equals("LayoutMode", StringComparison.OrdinalIgnoreCase)
            )
        )
        {
            box.Flow = Flow.Column;
        }
        else if (
            box is { Flow: Flow.Block, Scrolls: null, Justify: Align.Start, Items: Align.Stretch, RowGap: 0 }
            && !draft.IsWindow
            && !isHtml
        )
        {
            box.Flow = Flow.Free;
        }

        if (!draft.Element.Has("LayoutMode") || !draft.Element.HoldsChildren || Controls.IsPicture(draft.Tag))
        {
            (box.Flow, box.Scrolls, box.Wraps) = (Flow.Free, null, false);
        }

        if (draft.Tag.Name == "textarea" && box.Padding.Count == 0)
        {
            Array.ForEach(Box.Sides, side => box.Padding[side] = draft.Page.Sizes.FieldPadding);
        }

        Controls.Size(draft, settings);
    }

    /// <summary>Gives the finished draft, which is a label in place of a group that holds a text alone.</summary>
    public ElementDraft Close(ElementDraft draft, List<Setting> settings)
    {
        if (draft.Element.HoldsChildren && draft.Element.Name != "DropdownBox")
        {
            DrawnSwitches.Replace(draft);
            Markers.Add(draft, settings);
            ElementDraft?[] content =
            [
                Markers.Part(draft, CssTarget.Before),
                .. draft.Children,
                Markers.Part(draft, CssTarget.After),
            ];
            draft.Children = [.. content.OfType<ElementDraft>()];
            Lines.Form(draft);
            draft = AsLabel(draft, settings) ?? draft;
        }
        else if (draft.Style.Others.FirstOrDefault(other => other.Name == "content") is { } content)
        {
            draft.Page.Note(content.Position, "a control has no '::before' or '::after'");
        }

        TagLayouts.Apply(draft);
        Backgrounds.Apply(draft);
        if (draft.Style.IsHidden)
        {
            draft.Hide();
        }
        else if (draft.Style["visibility"]?.Choose(("hidden collapse", true), ("visible", false)) == true)
        {
            draft.Hide();
            draft.Style["visibility"]?.Note("what 'visibility' hides takes no room");
        }

        ApplySettings(draft, settings);
        ButtonStyles.Apply(draft);
        ChildRules.Apply(draft, diagnostics);
        return draft;
    }

    /// <summary>Texts are written last, since a label's runs may yet join another's.</summary>
    public static void WriteTexts(ElementDraft draft)
    {
        TextStyles.Apply(draft);
        if (
            draft.Element.Name == "Label"
            && draft.Box.Style?["display"]?.Word is "flex" or "inline-flex" or "grid" or "inline-grid"
        )
        {
            var (box, isGrid) = (
                draft.Box,
                draft.Style["display"]?.Word.EndsWith("grid", StringComparison.Ordinal) == true
            );
            var isColumn = draft.Style["flex-direction"]?.Word == "column";
            var along = isGrid ? BoxReader.AlignOf(draft.Style["justify-items"]) ?? box.Justify : box.Justify;
            TextStyles.Move(draft, isColumn ? Axis.Y : Axis.X, along);
            TextStyles.Move(draft, isColumn ? Axis.X : Axis.Y, box.Items);
        }

        draft.Children.ForEach(WriteTexts);
    }

    private static ElementDraft? AsLabel(ElementDraft group, List<Setting> settings)
    {
        var (tag, label) = (group.Tag, group.Page.Elements.Plain(group.Tag, "Label", group.Style));
        var wantsText = settings.Exists(setting =>
            label.Element.PropertyOf(setting.Name) is "Text" or "TextSpans" or "Style"
            || (setting.Is("m-set") && setting.Text.Contains("text", StringComparison.OrdinalIgnoreCase))
        );

        // Code may add to a block that has an id.
        var hasId = settings.Exists(setting => setting.Is("id"));
        var isText = HtmlTags.IsText(tag.Name);
        if (group.Page.Rules.ContentDecidesLabels)
        {
            var hasContent = group.Children.Count > 0;
            isText = wantsText || (isText ? hasContent || hasId : hasContent && !hasId);
        }

        if (
            !isText
            || !HtmlTags.Has(tag.Name)
            || tag.Name is "body" or "tr" or "table"
            || group
                is not {
                    Element.Name: "Group",
                    Template: null,
                    Box.Scrolls: null,
                    Children: [] or [{ IsAnonymous: true, Runs: [_, ..] }]
                }
            || settings.Exists(setting =>
                group.Element.PropertyOf(setting.Name) is { } name && !label.Element.Has(name)
            )
        )
        {
            return null;
        }

        (label.Place, label.Box, label.Owners) = (group.Place, group.Box, group.Owners);
        (label.Box.Flow, label.Box.Wraps) = (Flow.Free, false);
        if (group.Children is [var text])
        {
            label.Runs.AddRange(text.Runs);
            (label.HasSpaceBefore, label.HasSpaceAfter) = (text.HasSpaceBefore, text.HasSpaceAfter);
        }

        return label;
    }

    private void ApplySettings(ElementDraft draft, List<Setting> settings)
    {
        var tag = draft.Tag;
        if (Controls.IsQrCode(tag))
        {
            files.AddQrCode(
                draft,
                Setting.Take(settings, "data", "value"),
                Setting.Take(settings, "blocksize", "block-size")
            );
        }
        else if (Controls.IsPicture(tag) && (tag.Find("src") ?? tag.Find(":src")) is null)
        {
            diagnostics.Report(Codes.BadPageValue, tag.Position, $"<{tag.Name}> needs 'src'", "Name a .png under ui/.");
        }
        else if (tag.Name == "option")
        {
            Setting.Take(settings, "selected");
        }
        else if (HtmlTags.IsEmbedded(tag.Name))
        {
            settings.RemoveAll(setting => setting.Name is not ("id" or "width" or "height" or "hidden"));
            draft.Note($"<{tag.Name}> is an empty box, which an <img> with a PNG would fill");
        }

        settings.ForEach(setting => attributes.Apply(draft, setting));
        if (Controls.IsPicture(tag) && draft.Properties.GetValueOrDefault("Background") is UiLiteral picture)
        {
            files.SizePicture(draft, picture);
            draft.Properties["Background"] = Backgrounds.Faded(picture, draft.Style);
        }
    }
}
