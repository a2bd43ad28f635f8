using AssetGen.Pages.Css;

namespace AssetGen.Pages.Layout;

/// <summary>Reads the CSS of an element's size, margins and place in its parent.</summary>
internal static class PlacementReader
{
    public static Placement Read(ComputedStyle style)
    {
        var place = new Placement
        {
            Level = BoxReader.DisplayOf(style).Level,
            Grow = Math.Clamp(style["flex-grow"]?.Number() ?? 0, 0, CssLength.Limit),
            Shrinks = style["flex-shrink"]?.Number() != 0,
            Basis = style["flex-basis"] is { Word: not ("auto" or "content") } basis ? basis.Length() : null,
            Self = BoxReader.AlignOf(style["align-self"]),
            Ratio = RatioOf(style["aspect-ratio"]),
        };
        foreach (var axis in Axis.Both)
        {
            Read(place[axis], axis, style);
        }

        return place;
    }

    /// <summary>A margin, padding or gap. Its percentage is one of the nearest width that is written in pixels.</summary>
    public static double? Spacing(CssReader? css)
    {
        if (css is not { Word: not ("auto" or "normal") } || css.Length() is not { } length)
        {
            return null;
        }

        if (length.Pixels is null)
        {
            css.Note($"a percentage in '{css.Declaration.Written}' is one of the nearest width in pixels");
            for (
                var above = css.Declaration.Name.EndsWith("gap", StringComparison.Ordinal)
                    ? css.Style
                    : css.Style.Parent;
                above is not null;
                above = above.Parent
            )
            {
                if ((SizeOf(above["width"])?.Pixels ?? SizeOf(above["max-width"])?.Pixels) is { } width)
                {
                    return length.At(width);
                }
            }
        }

        return length.At(CssLength.ScreenWidth);
    }

    private static void Read(Extent extent, Axis axis, ComputedStyle style)
    {
        var (size, start, end) = (
            axis.Size.ToLowerInvariant(),
            axis.Start.ToLowerInvariant(),
            axis.End.ToLowerInvariant()
        );
        (extent.Size, extent.Min, extent.Max) = (
            SizeOf(style[size]),
            SizeOf(style["min-" + size]),
            SizeOf(style["max-" + size])
        );
        extent.FitsContent = style[size]?.Word.EndsWith("-content", StringComparison.Ordinal) == true;
        (extent.Before, extent.After) = (Spacing(style["margin-" + start]), Spacing(style["margin-" + end]));
        extent.IsAutoBefore = style["margin-" + start]?.Word == "auto";
        extent.IsAutoAfter = style["margin-" + end]?.Word == "auto";
        if (style["position"] is null or { Word: "static" })
        {
            // Without a 'position', offsets are the game's anchors.
            (extent.Before, extent.After) = (
                Spacing(style.Later(start, "margin-" + start)),
                Spacing(style.Later(end, "margin-" + end))
            );
        }
        else if (style["position"]?.Word == "relative" && (Spacing(style[start]) ?? -Spacing(style[end])) is { } shift)
        {
            extent.AddBefore(shift);
            extent.AddAfter(-shift);
        }
    }

    private static CssLength? SizeOf(CssReader? css) =>
        css?.Word switch
        {
            null or "auto" or "none" or "fit-content" or "max-content" or "min-content" => null,
            "100vw" or "100vh" or "100dvw" or "100dvh" or "100svh" or "100lvh" => CssLength.Whole,
            _ => css.Length(),
        };

    private static double? RatioOf(CssReader? css)
    {
        double? ratio = css?.Value.Split('/', StringSplitOptions.TrimEntries).Select(CssValues.Number).ToArray() switch
        {
            [> 0 and var only] => only,
            [> 0 and var width, > 0 and var height] => width / height,
            _ => null,
        };
        if (ratio is null && css is { Word: not "auto" })
        {
            css.Refuse<string>("a ratio", "Write it like 16 / 9.");
        }

        return ratio;
    }
}
