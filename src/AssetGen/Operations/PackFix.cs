using AssetGen.Checks;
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
    public static PackFix Run(PackWorkspace workspace, string root, bool takesUnsafe, bool writes)
    {
        var fixer = new Fixer(
            new EditableFiles(root),
            changes => PackChecker.Check(workspace.With(changes.AsUnsaved()).Open()).ToList(),
            takesUnsafe
        );
        var plan = fixer.Plan();
        var own = new DiagnosticBag();
        foreach (var (finding, fix, reason) in plan.Dropped)
        {
            own.Report(Codes.FixDropped, finding.Position, $"the fix \"{fix.Title}\" was not applied: {reason}");
        }

        var changed = writes ? new ChangeWriter(plan.Changes, own).Write() : plan.Changes.Changes;
        var paths = changed.Select(change => change.Path).ToHashSet();
        var cured = plan.Fixed.Count(finding => finding.Fix?.Edits.All(edit => paths.Contains(edit.File.Path)) == true);
        return new(PackCheck.Of(workspace.Open(), own), cured, changed);
    }
}
