namespace AssetGen.Pages.Layout;

internal enum Align
{
    Stretch,
    Start,
    Center,
    End,
    Baseline,
    Between,
    Around,
    Evenly,
}

/// <summary>A direction, with the game's words for it.</summary>
/// <param name="Size">The field of an anchor.</param>
/// <param name="Start">The side, and the layout mode that gathers children there.</param>
/// <param name="Middle">The layout mode that centres them.</param>
/// <param name="End">Like <paramref name="Start"/>.</param>
internal sealed record Axis(string Size, string Start, string Middle, string End)
{
    public static readonly Axis X = new("Width", "Left", "Center", "Right");
    public static readonly Axis Y = new("Height", "Top", "Middle", "Bottom");
    public static readonly Axis[] Both = [X, Y];

    public Axis Across => this == X ? Y : X;

    public string ModeOf(Align align) =>
        align switch
        {
            Align.Center => Middle,
            Align.End => End,
            _ => Start,
        };
}
