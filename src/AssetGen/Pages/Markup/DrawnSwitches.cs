namespace AssetGen.Pages.Markup;

/// <summary>
/// A page draws a switch by hiding a check box in a label, and styling an empty tag after it. That drawing would never
/// change in the game, so the box is shown in its place.
/// </summary>
internal static class DrawnSwitches
{
    public static void Replace(ElementDraft label)
    {
        var at = label.Children.FindIndex(child =>
            child is { Tag.Name: "input", IsLabelledCheckBox: true, Style: { IsHidden: true } or { Opacity: 0 } }
        );
        if (
            label is not { Tag.Name: "label", Page.Rules.ReplacesDrawnSwitches: true }
            || at < 0
            || label.Children.ElementAtOrDefault(at + 1) is not { Tag.IsEmpty: true, IsAnonymous: false } drawing
        )
        {
            return;
        }

        var box = label.Children[at];
        box.Note("the game's check box takes the place of one that is drawn with CSS");
        box.Properties.Remove("Visible");
        (box.Place.X.Size, box.Place.Y.Size) = (null, null);
        drawing.Hide();
    }
}
