namespace AssetGen.Definitions.Keys;

/// <summary>Says what a list of numbers stands for, and so how many it must hold.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class FiguresAttribute(FigureList list) : Attribute
{
    public FigureList List { get; } = list;
}

internal enum FigureList
{
    /// <summary>One number, or the least and the most.</summary>
    Range,

    /// <summary>One number for both sides of zero, or one for each side.</summary>
    Spread,

    /// <summary>One number for all three axes, or x, y and z.</summary>
    Size,

    /// <summary>x, y and z.</summary>
    Point,

    /// <summary>Any number of points.</summary>
    Points,

    /// <summary>Two points.</summary>
    Corners,
}
