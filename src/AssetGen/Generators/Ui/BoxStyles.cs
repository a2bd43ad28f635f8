using AssetGen.Diagnostics;
using AssetGen.Formats.Ui;

namespace AssetGen.Generators.Ui;

/// <summary>Turns the CSS of an element's size, spacing, background and layout into its properties.</summary>
internal sealed class BoxStyles(ElementDraft draft, DiagnosticBag diagnostics)
{
    private static readonly string[] Sides = ["Top", "Right", "Bottom", "Left"];

    private readonly OrderedDictionary<string, UiValue> padding = [];
    private readonly Dictionary<string, CssDeclaration> layout = [];

    public void Apply(IEnumerable<CssDeclaration> declarations)
    {
        foreach (var declaration in declarations.Where(declaration => declaration.State is null))
        {
            Apply(declaration, new CssReader(declaration, diagnostics));
        }

        if (padding.Count > 0)
        {
            draft.Properties["Padding"] = Shorten(padding);
        }

        ApplyLayout();
    }

    private static string Capitalize(string word) => char.ToUpperInvariant(word[0]) + word[1..];

    private static void Set(OrderedDictionary<string, UiValue> target, string name, UiValue? value)
    {
        if (value is not null)
        {
            target[name] = value;
        }
    }

    /// <summary>One to four lengths, clockwise from the top.</summary>
    private static void SetSides(OrderedDictionary<string, UiValue> target, CssReader css, bool allowsAuto)
    {
        var parts = css.Parts;
        if (parts.Length is 0 or > 4)
        {
            css.Refuse("one to four lengths", "Write it like 8px, or 8px 16px.");
            return;
        }

        foreach (var (index, side) in Sides.Index())
        {
            // The game centres an element of a fixed size that is anchored on neither side.
            var part = parts[
                index < parts.Length ? index
                : parts.Length == 1 ? 0
                : index - 2
            ];
            Set(target, side, allowsAuto && part == "auto" ? null : css.Pixels(part));
        }
    }

    private UiObject Shorten(OrderedDictionary<string, UiValue> sides) =>
        sides.Count == Sides.Length && sides.Values.DistinctBy(UiWriter.Spell).ToList() is [var all]
            ? draft.Markup.Object(("Full", all))
            : draft.Markup.Object(null, sides);

    private void Apply(CssDeclaration declaration, CssReader css)
    {
        switch (declaration.Name.Split('-'))
        {
            case ["width" or "height"] when declaration.Value is "auto" or "100%":
                // Without a size, an element is stretched across its parent.
                draft.Anchor.Remove(Capitalize(declaration.Name));
                break;
            case ["width" or "height" or "top" or "right" or "bottom" or "left"] or ["min" or "max", "width"]:
                Set(draft.Anchor, string.Concat(declaration.Name.Split('-').Select(Capitalize)), css.Pixels());
                break;
            case ["margin"]:
                SetSides(draft.Anchor, css, allowsAuto: true);
                break;
            case ["padding"]:
                SetSides(padding, css, allowsAuto: false);
                break;
            case ["margin" or "padding", var side]:
                Set(declaration.Name[0] == 'm' ? draft.Anchor : padding, Capitalize(side), css.Pixels());
                break;
            case ["background", ..] when Tags.IsPicture(draft.Tag) || Tags.IsQrCode(draft.Tag):
                diagnostics.Report(
                    Codes.UnsupportedCss,
                    declaration.Position,
                    $"<{draft.Tag.Name}> is its own background",
                    "Put it inside a <div> that has this one."
                );
                break;
            case ["background", ..] when !ButtonStyles.IsButton(draft):
                Set(draft.Properties, "Background", css.Background());
                break;
            case ["flex"] or ["flex", "grow"]:
                Set(
                    draft.Properties,
                    "FlexWeight",
                    CssValues.Number(declaration.Value) is >= 0 and var weight && double.IsInteger(weight)
                        ? css.Markup.Number(weight)
                        : css.Refuse("one whole number", "Write it like flex: 1.")
                );
                break;
            case ["outline"]:
                SetOutline(css);
                break;
            case var _
                when CssProperties.OfLayout.Contains(declaration.Name)
                    || (declaration.Name == "text-align" && draft.Element.Name is "Group" or "Panel"):
                layout[declaration.Name] = declaration;
                break;
        }
    }

    private void SetOutline(CssReader css)
    {
        if (css.Parts.Where(part => part != "solid").ToArray() is [var size, var color])
        {
            Set(draft.Properties, "OutlineSize", css.Pixels(size, isWhole: false));
            Set(draft.Properties, "OutlineColor", css.Color(color));
        }
        else
        {
            css.Refuse("a width and a colour", "Write it like 1px solid #ffffff.");
        }
    }

    private string? Choose(string name, params (string, string)[] choices) =>
        layout.TryGetValue(name, out var declaration) ? new CssReader(declaration, diagnostics).Choose(choices) : null;

    private void ApplyLayout()
    {
        var display = Choose("display", ("none", "none"), ("block", "block"), ("flex", "flex"));
        if (display == "none")
        {
            draft.Properties["Visible"] = draft.Markup.Truth(false);
        }

        if (
            layout.Values.FirstOrDefault(declaration => declaration.Name != "display" || display == "flex")
            is not { } first
        )
        {
            return;
        }

        if (!draft.Element.Has("LayoutMode"))
        {
            diagnostics.Report(
                Codes.UnsupportedCss,
                first.Position,
                $"<{draft.Tag.Name}> has no children for '{first.Name}' to arrange",
                "Put it on a <div> around the element."
            );
        }
        else if (ModeOf(display) is { } mode)
        {
            draft.Properties["LayoutMode"] = draft.Markup.Word(mode);
            if (mode.EndsWith("Scrolling", StringComparison.Ordinal) && draft.Element.Has("ScrollbarStyle"))
            {
                draft.Properties.TryAdd("ScrollbarStyle", draft.Markup.Common("DefaultScrollbarStyle"));
            }
        }
    }

    private string? ModeOf(string? display)
    {
        (string, string)[] scrolling = [("auto scroll", "yes"), ("visible hidden", "no")];
        var direction = Choose("flex-direction", ("row", "row"), ("column", "column"));
        var along = Choose(
            "justify-content",
            ("flex-start start", "start"),
            ("center", "center"),
            ("flex-end end", "end")
        );
        var isCentred = Choose("align-items", ("stretch", "no"), ("center", "yes")) == "yes";
        var wraps = Choose("flex-wrap", ("nowrap", "no"), ("wrap", "yes")) == "yes";
        string?[] overflows =
        [
            Choose("overflow", scrolling),
            Choose("overflow-x", scrolling),
            Choose("overflow-y", scrolling),
        ];
        var isRow = direction is null ? display == "flex" || overflows[1] == "yes" : direction == "row";
        return (isRow, along) switch
        {
            _ when wraps => "LeftCenterWrap",
            _ when overflows.Contains("yes") => isRow ? "LeftScrolling" : "TopScrolling",
            (true, "center") => isCentred ? "CenterMiddle" : "Center",
            (false, "center") => isCentred ? "MiddleCenter" : "Middle",
            (_, "end") => isRow ? "Right" : "Bottom",
            _ when display == "flex" || direction is not null => isRow ? "Left" : "Top",

            // The dialect aligns a block's children as a row.
            _ => Choose("text-align", ("left start", "Left"), ("center", "Center"), ("right end", "Right")),
        };
    }
}
