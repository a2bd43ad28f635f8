using AssetGen.Diagnostics;

namespace AssetGen.Workspace.Baselines;

/// <summary>Sets aside the findings that a pack had when its baseline was written, so that only new ones are reported.</summary>
internal static class Baseline
{
    /// <summary>The entries that would set aside all of these findings that can be.</summary>
    public static List<BaselineEntry> EntriesOf(IReadOnlyList<Diagnostic> findings)
    {
        var (anchors, fatal) = (new Anchors(), FatalCodes());
        return [.. findings.Where(found => CanHold(found, fatal)).Select(found => EntryOf(found, anchors))];
    }

    /// <summary>The errors that must stay errors. After one, parts of the pack may not have been checked, so findings may be missing.</summary>
    public static List<Diagnostic> FatalAmong(IReadOnlyList<Diagnostic> findings)
    {
        var fatal = FatalCodes();
        return [.. findings.Where(found => fatal.Contains(found.Code))];
    }

    /// <summary>The findings that <paramref name="file"/> does not list, and one for each entry that no longer occurs.</summary>
    public static DiagnosticBag Apply(SourceFile file, DiagnosticBag all)
    {
        var (findings, anchors, fatal) = (all.ToList(), new Anchors(), FatalCodes());
        var rest = all.ForAnotherStep();
        var unmatched = BaselineFile
            .Read(file, rest)
            .GroupBy(line => line.Entry)
            .ToDictionary(same => same.Key, same => new Queue<BaselineLine>(same));
        List<Diagnostic> fresh = [];
        foreach (var finding in findings)
        {
            if (
                !CanHold(finding, fatal)
                || unmatched.GetValueOrDefault(EntryOf(finding, anchors))?.TryDequeue(out _) != true
            )
            {
                fresh.Add(finding);
            }
        }

        var gone = unmatched.Values.SelectMany(lines => lines).ToList();
        foreach (var finding in fresh.FindAll(found => found is { Line: 1, Column: 1 } && CanHold(found, fatal)))
        {
            // A finding about a whole file stands at its start, and so has the anchor of whichever line comes first.
            if (gone.Find(line => line.Entry.Code == finding.Code && line.Entry.File == finding.File) is { } known)
            {
                gone.Remove(known);
                fresh.Remove(finding);
            }
        }

        rest.AddAll(fresh);
        rest.Baselined = findings.Count - fresh.Count;
        if (FatalAmong(findings) is [])
        {
            gone.ForEach(line => ReportGone(line, rest));
        }

        return rest;
    }

    private static HashSet<string> FatalCodes() => [.. Codes.All.Where(code => code.IsFatal).Select(code => code.Id)];

    /// <summary>The count of names that are not verified is no fault, and changes with every edit.</summary>
    private static bool CanHold(Diagnostic finding, HashSet<string> fatal) =>
        !fatal.Contains(finding.Code) && finding.Code != Codes.NotVerified.Id;

    private static BaselineEntry EntryOf(Diagnostic finding, Anchors anchors) =>
        new(Anchors.OnOneLine(finding.File), finding.Code, anchors.Of(finding.Position));

    private static void ReportGone(BaselineLine line, DiagnosticBag diagnostics) =>
        diagnostics.Report(
            Codes.GoneFromBaseline,
            line.Position,
            $"{line.Entry.Code} no longer occurs in {line.Entry.File}{(line.Entry.Anchor is "" ? "" : $" at {line.Entry.Anchor}")}"
        );
}
