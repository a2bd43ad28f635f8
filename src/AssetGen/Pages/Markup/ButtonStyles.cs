using AssetGen.Formats.Ui;
using AssetGen.Pages.Css;

namespace AssetGen.Pages.Markup;

/// <summary>A button draws its background and its text from a style for each of its states.</summary>
internal static class ButtonStyles
{
    /// <summary>A button that is pressed is hovered too.</summary>
    private static readonly (string Name, CssTarget[] Layers)[] States =
    [
        ("Default", []),
        ("Hovered", [CssTarget.Hovered]),
        ("Pressed", [CssTarget.Hovered, CssTarget.Pressed]),
        ("Disabled", [CssTarget.Disabled]),
    ];

    public static bool IsButton(ElementDraft draft) => draft.Element.Name is "Button" or "TextButton";

    /// <summary>As in a browser, a background ends a button's native look.</summary>
    public static bool HasOwnLook(ComputedStyle style) =>
        style.Page.Rules.BackgroundEndsButtonLook && Backgrounds.IsGiven(style);

    public static void Apply(ElementDraft draft)
    {
        var (style, hasText) = (draft.Style, draft.Element.Name == "TextButton");
        var changes = style
            .Others.Where(found => found.Target is CssTarget.Hovered or CssTarget.Pressed or CssTarget.Disabled)
            .ToList();
        foreach (
            var stray in changes.Where(found =>
                !IsButton(draft)
                || !(
                    IsBackground(found)
                    || found.IsCustom
                    || found.Name == "opacity"
                    || (hasText && CssProperties.OfText.Contains(found.Name))
                )
            )
        )
        {
            draft.Page.Note(stray.Position, "only a button's background and text change with its state");
        }

        var hasFont = hasText && TextStyles.Read(style, draft.Markup, inherits: false).Count > 0;
        if (!IsButton(draft) || !(Backgrounds.IsGiven(style) || hasFont || changes.Count > 0 || style.Opacity < 1))
        {
            return;
        }

        // Common.ui names the backgrounds of its first kind of button alone, so no other can be restyled in part.
        var isPrimary = draft.Tag.Name == "button" || draft.Template?.Name == "TextButton";
        if (draft.Type is UiReference && !isPrimary && !Backgrounds.IsGiven(style))
        {
            draft.Note($"<{draft.Tag.Name}> keeps its own look unless it is given a background");
            return;
        }

        if (isPrimary && !Backgrounds.IsGiven(style) && style.Opacity < 1)
        {
            draft.Note("'opacity' does not fade the game's controls");
        }

        draft.Properties["Style"] = draft.Markup.Object(
            draft.Properties.GetValueOrDefault("Style")
                ?? (isPrimary ? draft.Markup.Common("DefaultTextButtonStyle") : null),
            [
                .. States.Select(state =>
                    KeyValuePair.Create<string, UiValue>(
                        state.Name,
                        StyleOf(draft, state.Name, style.In(state.Layers), isPrimary)
                    )
                ),
            ]
        );
    }

    private static bool IsBackground(CssDeclaration declaration) =>
        declaration.Name.StartsWith("background", StringComparison.Ordinal);

    private static UiObject StyleOf(ElementDraft draft, string state, ComputedStyle style, bool isPrimary)
    {
        var markup = draft.Markup;
        var font = TextStyles.Read(style, markup, inherits: false);
        if (HasOwnLook(draft.Style))
        {
            font.TryAdd("TextColor", markup.Color(style.ReadableColor.Faded(style.Opacity)));
        }

        var label =
            draft.Type is UiReference
                ? markup.Common(state == "Disabled" ? "DefaultButtonDisabledLabelStyle" : "DefaultButtonLabelStyle")
                : null;
        return markup.Object(
            (
                "Background",
                Backgrounds.Read(style) ?? (isPrimary ? markup.Common($"DefaultButton{state}Background") : null)
            ),
            ("LabelStyle", draft.Element.Name == "TextButton" ? markup.Object(label, font) : null)
        );
    }
}
