using AssetGen.Diagnostics;
using AssetGen.Workspace.Baselines;

namespace AssetGen.Fixing.Renaming;

/// <summary>Carries a baseline's entries along with a rename, so that old findings do not return as new ones.</summary>
/// <param name="earlier">The findings before the rename, without the baseline.</param>
/// <param name="later">The findings after it.</param>
/// <param name="withoutIds">Makes a text the same before and after the rename.</param>
internal sealed class RenamedBaseline(
    IReadOnlyList<Diagnostic> earlier,
    IReadOnlyList<Diagnostic> later,
    Func<string, string> withoutIds
)
{
    /// <summary>Null where the baseline is damaged or cannot be edited.</summary>
    public ChangeSet? AddTo(ChangeSet changes, SourceFile baseline)
    {
        var faults = new DiagnosticBag();
        var lines = BaselineFile.Read(baseline, faults);
        if (faults.HasErrors)
        {
            return null;
        }

        var entries = Carry(lines.ConvertAll(line => line.Entry), changes);
        if (entries.SequenceEqual(lines.Select(line => line.Entry)))
        {
            return changes;
        }

        // The sorted entries take the places of the old ones, so the file keeps its line ends and its encoding.
        var sorted = entries.Select(entry => entry.ToString()).Order(StringComparer.Ordinal);
        var edits = lines.Zip(sorted, (line, text) => new TextEdit(line.Position, line.Position.End, text));
        return changes.Files.FindRefusal(baseline.Path) is null ? changes.With(edits) : null;
    }

    /// <summary>An entry follows its finding. One that has none, such as an outdated one, follows its file.</summary>
    private List<BaselineEntry> Carry(List<BaselineEntry> entries, ChangeSet changes)
    {
        var (before, after) = (Baseline.EntriesOf(earlier).ToHashSet(), Baseline.EntriesOf(later).ToHashSet());
        var successors = after.Except(before).ToLookup(entry => withoutIds(entry.ToString()));
        var newPaths = changes.Changes.ToDictionary(change => change.Path, change => change.NewPath);
        List<BaselineEntry> carried = [];
        foreach (var entry in entries)
        {
            var moved = entry with { File = newPaths.GetValueOrDefault(entry.File, entry.File) };
            var isChanged = before.Contains(entry) && !after.Contains(moved);
            carried.Add(isChanged ? successors[withoutIds(entry.ToString())].FirstOrDefault(moved) : moved);
        }

        return carried;
    }
}
