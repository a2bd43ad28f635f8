using AssetGen.Diagnostics;
using AssetGen.Formats.Ui;

namespace AssetGen.Generators.Ui;

/// <summary>A button draws its background and its text from a style for each of its states.</summary>
internal static class ButtonStyles
{
    private static readonly string[] States = ["Default", "Hovered", "Pressed", "Disabled"];

    public static bool IsButton(ElementDraft draft) => draft.Element.Name is "Button" or "TextButton";

    public static void Apply(ElementDraft draft, IReadOnlyList<CssDeclaration> declarations, DiagnosticBag diagnostics)
    {
        var hasText = draft.Element.Name == "TextButton";
        var own = declarations
            .Where(found =>
                IsButton(draft) && (IsBackground(found) || (hasText && CssProperties.OfText.Contains(found.Name)))
            )
            .ToList();
        foreach (var stray in declarations.Where(found => found.State is not null).Except(own))
        {
            diagnostics.Report(
                Codes.UnsupportedCss,
                stray.Position,
                $"'{stray.Name}' of <{draft.Tag.Name}> cannot change with its state",
                "Only a button's background and text can."
            );
        }

        // Common.ui names the backgrounds of its first kind of button alone, so no other can be restyled in part.
        var isPrimary = draft.Tag.Name == "button" || draft.TemplateName == "TextButton";
        if (
            own.Count > 0
            && draft.Type is UiReference
            && !isPrimary
            && !own.Any(found => IsBackground(found) && found.State is null)
        )
        {
            diagnostics.Report(
                Codes.UnsupportedCss,
                own[0].Position,
                $"<{draft.Tag.Name}> has a look of its own, which can only be replaced whole",
                "Give it a background too, or use <button>."
            );
        }
        else if (own.Count > 0)
        {
            var basis = draft.Properties.GetValueOrDefault("Style")
                ?? (isPrimary ? draft.Markup.Common("DefaultTextButtonStyle") : null);
            draft.Properties["Style"] = draft.Markup.Object(
                basis,
                [
                    .. States.Select(state =>
                        KeyValuePair.Create<string, UiValue>(state, StyleOf(draft, state, isPrimary, own, diagnostics))
                    ),
                ]
            );
        }
    }

    private static bool IsBackground(CssDeclaration declaration) =>
        declaration.Name.StartsWith("background", StringComparison.Ordinal);

    private static UiObject StyleOf(
        ElementDraft draft,
        string state,
        bool isPrimary,
        List<CssDeclaration> all,
        DiagnosticBag diagnostics
    )
    {
        // A button that is pressed is hovered too.
        string?[] layers = [null, state == "Pressed" ? "Hovered" : null, state];
        var declarations = layers.Distinct().SelectMany(layer => all.Where(found => found.State == layer)).ToList();
        var markup = draft.Markup;
        var background =
            declarations.FindLast(IsBackground) is { } last ? new CssReader(last, diagnostics).Background()
            : isPrimary ? markup.Common($"DefaultButton{state}Background")
            : null;
        var label =
            draft.Type is UiReference
                ? markup.Common(state == "Disabled" ? "DefaultButtonDisabledLabelStyle" : "DefaultButtonLabelStyle")
                : null;
        return markup.Object(
            ("Background", background),
            (
                "LabelStyle",
                draft.Element.Name == "TextButton"
                    ? markup.Object(label, TextStyles.Read(declarations, diagnostics))
                    : null
            )
        );
    }
}
