using AssetGen.Diagnostics;
using AssetGen.Formats.Ui;

namespace AssetGen.Pages.Markup;

/// <summary>What an element asks of its children: a list takes options, and a template has named places.</summary>
internal static class ChildRules
{
    public static void Apply(ElementDraft draft, DiagnosticBag diagnostics)
    {
        var isList = draft.Element.Name == "DropdownBox";
        foreach (var child in draft.Children)
        {
            if (draft.Element != draft.Page.Elements.Unknown && isList != (child.Element.Name == "DropdownEntry"))
            {
                diagnostics.Report(
                    Codes.BadHtml,
                    child.Tag.Position,
                    "a <select> holds <option>s and nothing else, and nothing else holds one",
                    "Move the tag."
                );
            }
            else if (
                isList
                && (child.Properties.GetValueOrDefault("Value") ?? child.Properties.GetValueOrDefault("Text"))
                    is UiLiteral value
            )
            {
                child.Properties["Value"] = child.Markup.Text(value.Text);
                if (
                    child.Tag.Find("selected") is not null
                    || (draft.Page.Rules.ControlsHaveHtmlValues && !draft.Properties.ContainsKey("Value"))
                )
                {
                    draft.Properties["Value"] = child.Properties["Value"];
                }
            }

            if (
                child.Slot is { } slot
                && (
                    draft.Type is not UiReference
                    || !UiScanner.IsName(slot.Text)
                    || (draft.Template?.Inner is { Count: > 0 } parts && !parts.ContainsKey(slot.Text))
                )
            )
            {
                var hint = draft.Template?.Inner is { Count: > 0 } inner
                    ? Spelling.Suggest(slot.Text, inner.Keys)
                    : "Only a template has named places.";
                diagnostics.Report(
                    Codes.BadPageValue,
                    slot.Position,
                    $"<{draft.Tag.Name}> has no slot '{slot.Text}'",
                    hint
                );
                child.Slot = null;
            }
        }
    }
}
