using AssetGen.Pages.Css;

namespace AssetGen.Pages.Layout;

internal enum Level
{
    Block,

    /// <summary>Part of a line's text.</summary>
    Inline,

    /// <summary>A box of its own in a line.</summary>
    InlineBlock,
}

/// <summary>How an element lies in its parent. A wrapper around the element takes this over.</summary>
internal sealed class Placement
{
    public Extent X { get; } = new();

    public Extent Y { get; } = new();

    public Level Level { get; set; }

    /// <summary>Its share of the space that is left.</summary>
    public double Grow { get; set; }

    public CssLength? Basis { get; set; }

    public bool Shrinks { get; set; } = true;

    /// <summary>Across its parent's direction.</summary>
    public Align? Self { get; set; }

    /// <summary>The columns that it takes in a grid or a table.</summary>
    public int Span { get; set; } = 1;

    /// <summary>The rows that it takes in a table.</summary>
    public int Rows { get; set; } = 1;

    /// <summary>Its width over its height.</summary>
    public double? Ratio { get; set; }

    public Extent this[Axis axis] => axis == Axis.X ? X : Y;
}

/// <summary>An element's size and margins in one direction. Sizes in pixels include padding and border.</summary>
internal sealed class Extent
{
    /// <summary>As written, until it is worked out into <see cref="Fixed"/> or <see cref="Share"/>.</summary>
    public CssLength? Size { get; set; }

    public CssLength? Min { get; set; }

    public CssLength? Max { get; set; }

    /// <summary>The size that the markup gives it.</summary>
    public double? Fixed { get; set; }

    /// <summary>Of a parent whose size only the game knows.</summary>
    public double? Share { get; set; }

    public double? Least { get; set; }

    public double? Most { get; set; }

    /// <summary>A control's or picture's own size, which holds unless it is stretched.</summary>
    public double? Natural { get; set; }

    /// <summary>The size that its parent will give it, where that follows from the page.</summary>
    public double? Given { get; set; }

    public double? Known => Fixed ?? Given;

    /// <summary>Its parent decides its size, and not its content.</summary>
    public bool IsStretched { get; set; }

    /// <summary>It is about as large as the screen.</summary>
    public bool SpansScreen { get; set; }

    public bool FitsContent { get; set; }

    /// <summary>The size that its template gives it no longer holds.</summary>
    public bool IsFreed { get; set; }

    /// <summary>The margin. To the game, none differs from 0: it centres an element with a size that has neither.</summary>
    public double? Before { get; set; }

    public double? After { get; set; }

    public bool IsAutoBefore { get; set; }

    public bool IsAutoAfter { get; set; }

    public double Margins => (Before ?? 0) + (After ?? 0);

    public void AddBefore(double pixels) => Before = pixels == 0 ? Before : (Before ?? 0) + pixels;

    public void AddAfter(double pixels) => After = pixels == 0 ? After : (After ?? 0) + pixels;
}
