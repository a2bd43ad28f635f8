using AssetGen.Diagnostics;

namespace AssetGen.Pages;

/// <summary>What a page asks for and the game cannot do. An ordinary page has dozens, so they make one warning.</summary>
internal sealed class Approximations
{
    private const int MostPlaces = 3;

    private readonly HashSet<(SourcePosition Position, string Done)> notes = [];

    /// <param name="position">Where it is asked for.</param>
    /// <param name="done">What was done, as a clause that names the cause.</param>
    public void Note(SourcePosition position, string done) => notes.Add((position, done));

    public void Add(Approximations other) => notes.UnionWith(other.notes);

    public void Report(string page, DiagnosticBag diagnostics)
    {
        var ordered = notes
            .OrderBy(note => note.Position.File.Path == page ? "" : note.Position.File.Path, StringComparer.Ordinal)
            .ThenBy(note => (note.Position.Line, note.Position.Column))
            .ThenBy(note => note.Done, StringComparer.Ordinal)
            .ToList();
        if (ordered is [var (first, _), ..])
        {
            var clauses = ordered.GroupBy(
                note => note.Done,
                note => note.Position,
                (done, places) => $"{done} ({Spell(places, first.File)})"
            );
            diagnostics.Report(
                Codes.Approximated,
                first,
                $"the game can only approximate {Path.GetFileName(page)}: {string.Join("; ", clauses)}"
            );
        }
    }

    private static string Spell(IEnumerable<SourcePosition> places, SourceFile reported)
    {
        List<string> lines =
        [
            .. places
                .Select(place =>
                    $"{(place.File.Path == reported.Path ? "line " : Path.GetFileName(place.File.Path) + ":")}{place.Line}"
                )
                .Distinct(),
        ];
        return string.Join(", ", lines.Take(MostPlaces))
            + (lines.Count > MostPlaces ? $" and {lines.Count - MostPlaces} more" : "");
    }
}
