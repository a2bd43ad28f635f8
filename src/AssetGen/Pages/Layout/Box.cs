using AssetGen.Pages.Css;
using AssetGen.Pages.Markup;

namespace AssetGen.Pages.Layout;

internal enum Flow
{
    /// <summary>Each child is anchored in the whole box.</summary>
    Free,
    Block,
    Row,
    Column,
    Grid,
    Table,
}

internal sealed record Border(double Width, CssColor Color);

/// <summary>How an element holds its content.</summary>
internal sealed class Box
{
    /// <summary>What it was read from; null for one that the layout made.</summary>
    public ComputedStyle? Style { get; init; }

    /// <summary>Clockwise from the top.</summary>
    public static readonly string[] Sides = [Axis.Y.Start, Axis.X.End, Axis.Y.End, Axis.X.Start];

    public Flow Flow { get; set; }

    public Align Justify { get; set; } = Align.Start;

    public Align Items { get; set; }

    public double RowGap { get; set; }

    public double ColumnGap { get; set; }

    public bool Wraps { get; set; }

    /// <summary>It is a line of inline content, whose boxes do not shrink.</summary>
    public bool IsLine { get; set; }

    /// <summary>It stands in for an element that is out of the flow, and has that element as its only child.</summary>
    public bool HoldsOverlay { get; set; }

    /// <summary>The share of its room that its children's percentages leave empty.</summary>
    public double Unshared { get; set; }

    /// <summary>The direction in which it scrolls.</summary>
    public Axis? Scrolls { get; set; }

    /// <summary>The game's <c>LayoutMode</c>, once it is chosen.</summary>
    public string? Mode { get; set; }

    /// <summary>By side.</summary>
    public Dictionary<string, double> Padding { get; } = [];

    public Dictionary<string, Border> Borders { get; } = [];

    /// <summary>What a label's line is higher than the game's.</summary>
    public double Leading { get; set; }

    /// <summary>A list item's bullet or number.</summary>
    public ElementDraft? Marker { get; set; }

    public Axis Direction => Flow == Flow.Row ? Axis.X : Axis.Y;

    public double Gap => Flow == Flow.Row ? ColumnGap : RowGap;

    public double Inset(string side) => Padding.GetValueOrDefault(side) + (Borders.GetValueOrDefault(side)?.Width ?? 0);

    public double Insets(Axis axis) => Inset(axis.Start) + Inset(axis.End);
}
