using AssetGen.Diagnostics;

namespace AssetGen.Fixing;

/// <summary>A fix that was not applied, and why.</summary>
internal sealed record DroppedFix(Diagnostic Finding, Fix Fix, string Reason);

/// <summary>What applying fixes would do. Nothing has been written yet.</summary>
/// <param name="Changes">The files as they would be.</param>
/// <param name="Fixed">The findings whose fixes are among the changes.</param>
/// <param name="Dropped">The fixes that were tried and left out.</param>
internal sealed record FixPlan(ChangeSet Changes, IReadOnlyList<Diagnostic> Fixed, IReadOnlyList<DroppedFix> Dropped);

/// <summary>
/// Applies fixes in passes, in memory, and checks the pack after each. One fix can bring the next to light, and of two
/// that overlap the second waits for the next pass. It ends when a pass changes nothing, so a second run changes nothing.
/// </summary>
/// <param name="files">Where the pack's files are read from.</param>
/// <param name="check">Gives the findings of the pack as it would be with some changes.</param>
/// <param name="takesUnsafe">Whether to apply the fixes that need a second look too.</param>
internal sealed class Fixer(EditableFiles files, Func<ChangeSet, IReadOnlyList<Diagnostic>> check, bool takesUnsafe)
{
    /// <summary>Only fixes that undo each other would need more.</summary>
    private const int MostPasses = 100;

    private readonly List<Diagnostic> fixedFindings = [];
    private readonly Dictionary<string, DroppedFix> dropped = [];

    public FixPlan Plan()
    {
        var state = StateOf(new ChangeSet(files));
        var fixedWhenRetried = 0;
        for (var pass = 0; pass < MostPasses; pass++)
        {
            if (Choose(state.Findings) is [_, ..] chosen)
            {
                var accepted = new Pass(this, state);
                accepted.Try(chosen);
                state = accepted.Result;
            }
            else if (dropped.Count > 0 && fixedFindings.Count > fixedWhenRetried)
            {
                // A fix that failed may work now that others are made, and must not be left for a second run.
                dropped.Clear();
                fixedWhenRetried = fixedFindings.Count;
            }
            else
            {
                break;
            }
        }

        return new(state.Changes, fixedFindings, [.. dropped.Values]);
    }

    private State StateOf(ChangeSet changes) => new(changes, check(changes));

    private void Drop(Candidate candidate, string reason) =>
        dropped[candidate.Finding.ToString()] = new(candidate.Finding, candidate.Fix, reason);

    private List<Candidate> Choose(IReadOnlyList<Diagnostic> findings)
    {
        List<Candidate> open = [];
        foreach (var finding in findings)
        {
            if (finding.Fix is not { } fix || !(fix.IsSafe || takesUnsafe) || dropped.ContainsKey(finding.ToString()))
            {
                continue;
            }

            if (
                fix.Edits.Select(edit => files.FindRefusal(edit.File.Path)).FirstOrDefault(why => why is not null) is
                { } refusal
            )
            {
                Drop(new(finding, fix), refusal);
            }
            else
            {
                open.Add(new(finding, fix));
            }
        }

        // A guess is made only once all that is sure has been mended, as that may do away with it.
        var turn = open.GroupBy(candidate =>
                candidate.Fix switch
                {
                    { ComesFirst: true } => 0,
                    { IsSafe: true } => 1,
                    _ => 2,
                }
            )
            .MinBy(same => same.Key);
        var taken = new TakenStretches();
        List<Candidate> chosen = [];
        foreach (var candidate in turn?.ToList() ?? [])
        {
            if (taken.TryTake(candidate.Fix.Edits))
            {
                chosen.Add(candidate);
            }
        }

        return chosen;
    }

    private sealed record Candidate(Diagnostic Finding, Fix Fix);

    private sealed record State(ChangeSet Changes, IReadOnlyList<Diagnostic> Findings);

    /// <summary>All edits of one pass are made to the same text, so each trial starts from there.</summary>
    private sealed class Pass(Fixer fixer, State start)
    {
        private readonly List<Candidate> accepted = [];

        public State Result
        {
            get => field ?? start;
            private set;
        }

        /// <summary>Where fixes fail together, their halves are tried, down to the ones that are at fault.</summary>
        public void Try(List<Candidate> candidates)
        {
            var changes = start.Changes.With(accepted.Concat(candidates).SelectMany(candidate => candidate.Fix.Edits));
            var trial = changes is null ? null : fixer.StateOf(changes);
            var fault =
                trial is null ? "its file has changed, or is in an encoding that cannot be kept"
                : candidates[0].Fix.ComesFirst ? null
                : FindNewError(trial) is { } error
                    ? $"it would bring the error {error.Code} in {error.File}: {error.Message}"
                : null;
            if (trial is not null && fault is null)
            {
                Result = trial;
                accepted.AddRange(candidates);
                fixer.fixedFindings.AddRange(candidates.Select(candidate => candidate.Finding));
            }
            else if (candidates is [var only])
            {
                fixer.Drop(only, fault ?? "");
            }
            else
            {
                Try(candidates[..(candidates.Count / 2)]);
                Try(candidates[(candidates.Count / 2)..]);
            }
        }

        private Diagnostic? FindNewError(State trial) => NewErrors.Of(Result.Findings, trial.Findings).FirstOrDefault();
    }
}
