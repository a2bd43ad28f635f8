using AssetGen.Diagnostics;
using AssetGen.Fixing;
using AssetGen.Workspace;

namespace AssetGen.Operations;

/// <summary>What <c>check --fix</c> did, or with <c>--diff</c> would do.</summary>
/// <param name="Check">The pack as it now is on disk, with a finding for each fix that was dropped.</param>
/// <param name="Fixed">How many findings the changes cure.</param>
/// <param name="Changes">The files that were changed, or would be.</param>
internal sealed record PackFix(PackCheck Check, int Fixed, IReadOnlyList<FileChange> Changes)
{
    /// <param name="workspace">The project or pack.</param>
    /// <param name="check">Gives the findings to mend. Those that it leaves out are not mended, but no fix may add to them.</param>
    /// <param name="files">Where its files are read from and written to.</param>
    /// <param name="takesUnsafe">Whether to apply the fixes that need a second look too.</param>
    /// <param name="writes">False only to see what would change.</param>
    public static PackFix Run(
        PackWorkspace workspace,
        Func<PackWorkspace, PackCheck> check,
        EditableFiles files,
        bool takesUnsafe,
        bool writes
    )
    {
        // A finding that the baseline lists is mended like any other.
        var whole = workspace.WithoutBaseline();
        var fixer = new Fixer(files, changes => FindingsOf(check(whole.With(changes.AsUnsaved()))), takesUnsafe);
        var plan = fixer.Plan();
        var own = workspace.StartFindings();
        foreach (var (finding, fix, reason) in plan.Dropped)
        {
            own.Report(Codes.FixDropped, finding.Position, $"the fix \"{fix.Title}\" was not applied: {reason}");
        }

        var changed = writes ? new ChangeWriter(plan.Changes, own).Write() : plan.Changes.Changes;
        var paths = changed.Select(change => change.Path).ToHashSet();
        var cured = plan.Fixed.Count(finding => finding.Fix?.Edits.All(edit => paths.Contains(edit.File.Path)) == true);
        var left = check(workspace);
        return new(left with { Result = left.Result.With(own) }, cured, changed);
    }

    private static List<Diagnostic> FindingsOf(PackCheck check) =>
        [.. check.Result.Diagnostics, .. check.Earlier.Select(finding => finding.WithoutFix())];
}
