using AssetGen.Pages.Css;
using AssetGen.Pages.Markup;

namespace AssetGen.Pages.Layout;

/// <summary>A column of a grid or a table, which has pixels or else a weight.</summary>
internal sealed record Track(double Pixels, double Weight = 0);

/// <summary>Gives the cells of several rows the same widths, since the game has no columns.</summary>
internal static class Tracks
{
    public const int MaxColumns = 100;

    /// <summary>Where the room is known, weights become pixels.</summary>
    public static List<Track> Fit(List<Track> tracks, double? room, double gap)
    {
        var weights = tracks.Sum(track => track.Weight);
        return room - tracks.Sum(track => track.Pixels) - gap * (tracks.Count - 1) is { } left && weights > 0
            ? tracks.ConvertAll(track => new Track(track.Pixels + Math.Max(0, left) * track.Weight / weights))
            : tracks;
    }

    /// <summary>Each cell of a row, with its first column.</summary>
    public static IEnumerable<(ElementDraft Cell, int Column)> CellsOf(ElementDraft row)
    {
        var column = 0;
        foreach (var cell in row.Children.Where(cell => !Overlays.IsOutOfFlow(cell)))
        {
            yield return (cell, column);
            column += cell.IsHidden ? 0 : cell.Place.Span;
        }
    }

    public static void Apply(ElementDraft row, List<Track> tracks)
    {
        var missing = tracks.Count - row.Children.Where(cell => !cell.IsHidden).Sum(cell => cell.Place.Span);
        if (missing > 0 && tracks.Exists(track => track.Weight > 0))
        {
            row.Children.AddRange(Enumerable.Range(0, missing).Select(_ => row.Anonymous()));
        }

        foreach (var (cell, column) in CellsOf(row))
        {
            var (place, own) = (cell.Place, tracks.Skip(column).Take(cell.Place.Span).ToList());
            var pixels = own.Sum(track => track.Pixels) + row.Box.ColumnGap * (own.Count - 1) - place.X.Margins;
            (place.Grow, place.Shrinks, place.X.Size) = (own.Sum(track => track.Weight), false, null);
            (place.X.Fixed, place.Basis) =
                place.Grow > 0 ? ((double?)null, CssLength.Of(0)) : (Math.Max(0, pixels), null);
        }
    }
}
