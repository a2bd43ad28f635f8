using AssetGen.Diagnostics;
using AssetGen.Formats.Ui;
using AssetGen.Pages.Css;
using AssetGen.Pages.Html;
using AssetGen.Pages.Layout;

namespace AssetGen.Pages.Markup;

/// <summary>Turns an attribute into a property, a template's parameter or a request for Java.</summary>
internal sealed class AttributeMapper(DiagnosticBag diagnostics)
{
    private readonly PropertyValues values = new(diagnostics);

    public void Apply(ElementDraft draft, Setting setting)
    {
        var isNumber = draft.Element.Name == "NumberField";
        switch (setting.Name.ToLowerInvariant())
        {
            case "id":
                draft.Id = setting with
                {
                    Value = new MarkupFactory(setting.Position).Text(PageIds.NameFor(setting.Text)),
                };
                break;
            case "slot":
                draft.Slot = setting;
                break;
            case "m-if" or "m-show":
                Set(draft.Properties, "Visible", PropertyKind.Truth, setting);
                break;
            case "hidden":
                draft.Properties["Visible"] = draft.Markup.Truth(
                    PropertyValues.TruthOf(setting.Text, "hidden") == false
                );
                break;
            case "m-set":
                draft.Setters.AddRange(
                    WordsOf(setting).Select(word => SetterOf(draft, word, setting)).OfType<string>()
                );
                break;
            case "m-on":
                draft.Events.AddRange(WordsOf(setting).Where(word => HasEvent(draft, word, setting)));
                break;
            case "width" or "height" when setting.Text is "auto":
                break;
            case "width" or "height":
                SetSize(draft, setting.Is("width") ? Axis.X : Axis.Y, setting);
                break;
            case "colspan" or "span" when draft.Tag.Name is "td" or "th" or "col" or "colgroup":
                draft.Place.Span = (int)Math.Clamp(CssValues.Number(setting.Text) ?? 1, 1, Tracks.MaxColumns);
                break;
            case "alt" or "value" when setting.Text is "" && (isNumber || setting.Is("alt")):
            case "step" when setting.Text is "any":
                break;
            case "rowspan" when draft.Tag.Name is "td" or "th":
                draft.Place.Rows = (int)Math.Clamp(CssValues.Number(setting.Text) ?? 1, 1, PageCompiler.MaxElements);
                break;
            case "src"
                when draft is { Page.Rules.ApproximatesWebFeatures: true, Tag.Name: "img" }
                    && setting.Value is UiLiteral:
                if (WebPictures.Shown(setting.Text) is { } path)
                {
                    draft.Properties["Background"] = new MarkupFactory(setting.Position).Text(path);
                }
                else
                {
                    draft.Page.Note(setting.Position, WebPictures.LeftOut);
                }

                break;
            case "disabled" when !draft.Element.Has("Disabled") && draft.Element.Has("IsReadOnly"):
                Set(draft.Properties, "IsReadOnly", PropertyKind.Truth, setting);
                break;
            case "src" when Controls.IsPicture(draft.Tag):
                Set(draft.Properties, "Background", PropertyKind.Picture, setting);
                break;
            case "disabled" when draft.IsLabelledCheckBox:
                Set(draft.Properties, "Disabled", PropertyKind.Truth, setting);
                break;
            case "checked" or "value" when draft.IsLabelledCheckBox:
                Set(draft.Variables, "Checked", PropertyKind.Truth, setting);
                break;
            case "text" or "label" or "value" when draft.Takes("Text"):
                Set(draft.Variables, "Text", PropertyKind.Text, setting);
                break;
            case "value" when draft.Page.Rules.ControlsHaveHtmlValues && draft.Tag.Name is "button" or "li" or "data":
                break;
            case "text" or "value" when draft.Element.Name == "Button":
                // The client refuses a text on this element, so it gets a label.
                draft.Children.Add(draft.Anonymous("Label"));
                Set(draft.Children[^1].Properties, "Text", PropertyKind.Text, setting);
                break;
            case "closebutton" or "close-button" when draft.IsWindow:
                Set(draft.Variables, "CloseButton", PropertyKind.Truth, setting);
                break;
            case "placeholder" or "placeholdertext" or "placeholder-text" when isNumber:
                draft.Page.Note(setting.Position, "a number field's placeholder is its tooltip");
                Set(draft.Properties, "TooltipText", PropertyKind.Text, setting);
                break;
            case "min" or "max" or "step" when isNumber:
                SetFormat(draft, setting);
                break;
            case ['@', ..]
                when draft.Type is UiReference
                    && setting.Name is [_, >= 'A' and <= 'Z', ..]
                    && UiScanner.IsName(setting.Name[1..]):
                draft.Variables[setting.Name[1..]] = setting.Name.EndsWith("Text", StringComparison.Ordinal)
                    ? setting.Value
                    : PropertyValues.Guess(setting.Value);
                break;
            default:
                SetProperty(draft, setting);
                break;
        }
    }

    private static IEnumerable<string> WordsOf(Setting setting) =>
        setting.Text.Split([' ', ',', '\n', '\t'], StringSplitOptions.RemoveEmptyEntries).DefaultIfEmpty("").Distinct();

    /// <summary>The element that code talks to: in a check box with a label, that is the box.</summary>
    public static ElementType TargetOf(ElementDraft draft, string property) =>
        draft.IsLabelledCheckBox && property is "Value" or "Disabled" or "change"
            ? draft.Page.Elements.Find("CheckBox") ?? draft.Element
            : draft.Element;

    private void Set(
        OrderedDictionary<string, UiValue> target,
        string name,
        PropertyKind kind,
        Setting setting,
        IReadOnlyList<string>? words = null
    )
    {
        if (values.Convert(name, kind, words ?? [], setting.Value) is { } value)
        {
            target[name] = value;
        }
    }

    private void SetSize(ElementDraft draft, Axis axis, Setting setting)
    {
        if (setting.Value is UiLiteral && draft.Style.LengthOf(setting.Text) is { } length)
        {
            var isStyled =
                draft.Page.Rules.CssSizeBeatsAttribute
                && draft.Style.Authored(axis.Size.ToLowerInvariant()) is not null;
            draft.Place[axis].Size = isStyled ? draft.Place[axis].Size : length;
            draft.Place[axis].FitsContent &= isStyled;
        }
        else
        {
            Set(draft.Anchor, axis.Size, PropertyKind.Whole, setting);
        }
    }

    private void SetProperty(ElementDraft draft, Setting setting)
    {
        if (draft.Element.PropertyOf(setting.Name) is { } property)
        {
            Set(draft.Properties, property, draft.Element.KindOf(property), setting, draft.Element.WordsOf(property));
        }
        else if (WebAttributes.Approximate(setting.Name.Replace("-", ""), draft.Page.Rules) is { } done)
        {
            draft.Page.Note(setting.Position, done);
        }
        else if (!WebAttributes.IsMeaningless(setting.Name))
        {
            Refuse(draft, setting);
        }
    }

    /// <summary>HTML and its frameworks have attributes without end, so only a near miss is taken for a fault.</summary>
    private static bool IsOfWeb(ElementDraft draft, Setting setting) =>
        draft.Page.Rules.ApproximatesWebFeatures
        && HtmlTags.Has(draft.Tag.Name)
        && !setting.Name.StartsWith("m-", StringComparison.Ordinal)
        && !setting.Name.Any(char.IsUpper)
        && Spelling.Nearest(setting.Name.Replace("-", ""), draft.Element.Properties) is null;

    private void Refuse(ElementDraft draft, Setting setting)
    {
        if (IsOfWeb(draft, setting))
        {
            draft.Page.Note(setting.Position, $"'{setting.Name}' is left out");
            return;
        }

        var hint = setting.Name.ToLowerInvariant() switch
        {
            ['o', 'n', _, _, ..] or ['@', ..] when setting.Name is not ['@', >= 'A' and <= 'Z', ..] =>
                "Ask for a binding with m-on=\"click\", and handle it in Java.",
            ['@', ..] => "Only a template takes parameters.",
            "text" => "Put the text between the tags.",
            _ => Spelling.Suggest(setting.Name.Replace("-", ""), draft.Element.Properties),
        };
        diagnostics.Report(
            Codes.UnsupportedAttribute,
            setting.Position,
            $"<{draft.Tag.Name}> has no attribute '{setting.Name}'",
            hint
        );
    }

    private void SetFormat(ElementDraft draft, Setting setting)
    {
        OrderedDictionary<string, UiValue> entry = [];
        Set(
            entry,
            setting.Is("step") ? "Step"
                : setting.Is("min") ? "MinValue"
                : "MaxValue",
            PropertyKind.Number,
            setting
        );
        if (entry.GetValueOrDefault("Step") is UiLiteral step && step.Text.Split('.') is [_, var decimals])
        {
            entry["MaxDecimalPlaces"] = draft.Markup.Number(decimals.Length);
        }

        draft.Properties["Format"] = draft.Markup.Object(draft.Properties.GetValueOrDefault("Format"), entry);
    }

    private string? SetterOf(ElementDraft draft, string word, Setting setting)
    {
        List<string> settable =
        [
            .. draft.Element.Properties.Where(name =>
                draft.Element.KindOf(name)
                    is PropertyKind.Text
                        or PropertyKind.Truth
                        or PropertyKind.Whole
                        or PropertyKind.Number
                        or PropertyKind.Color
            ),
            .. draft.IsLabelledCheckBox ? ["Value", "Disabled"] : Array.Empty<string>(),
        ];
        var property = draft.Element.PropertyOf(word) ?? TargetOf(draft, "Value").PropertyOf(word);
        if (property is not null && settable.Contains(property))
        {
            return property;
        }

        diagnostics.Report(
            Codes.BadPageValue,
            setting.Position,
            $"<{draft.Tag.Name}> has no '{word}' that Java can set",
            Spelling.Suggest(word, settable)
        );
        return null;
    }

    private bool HasEvent(ElementDraft draft, string word, Setting setting)
    {
        var events = TargetOf(draft, "change").Events;
        if (!events.Contains(word))
        {
            var hint =
                word == "click" || events.Length == 0
                    ? "Put it inside a <button> or <Button>, and ask that for the event."
                    : Spelling.Suggest(word, events);
            diagnostics.Report(Codes.BadPageValue, setting.Position, $"<{draft.Tag.Name}> has no event '{word}'", hint);
        }

        return events.Contains(word);
    }
}
