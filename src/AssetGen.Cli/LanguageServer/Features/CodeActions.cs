using AssetGen.Cli.LanguageServer.Protocol;
using AssetGen.Cli.LanguageServer.Workspaces;
using AssetGen.Diagnostics;
using AssetGen.Fixing;

namespace AssetGen.Cli.LanguageServer.Features;

/// <summary>Quick fixes, and the action that makes all of a file's safe fixes as <c>check --fix</c> does.</summary>
internal sealed class CodeActions(DocumentInPack file, ClientCapabilities client)
{
    private const string QuickFix = "quickfix";
    private const string FixAll = "source.fixAll.assetgen";
    private const string FixAllTitle = "Make all safe fixes in this file";

    private readonly EditableFiles files = new(file.State.Opener.Root) { Unsaved = file.State.Unsaved };
    private readonly WorkspaceEdits edits = new(file.State, client);

    public List<CodeAction> List(CodeActionParams asked, CancellationToken cancellation)
    {
        if (file.IsForeign)
        {
            return [];
        }

        var only = asked.Context?.Only;
        var actions = only is null || Covers(only, QuickFix) ? ListQuickFixes(asked, cancellation) : [];
        if (only is not null && Covers(only, FixAll) && PlanFixAll(cancellation) is { } edit)
        {
            actions.Add(new(FixAllTitle, FixAll, edit));
        }

        return actions;
    }

    /// <summary>Null where there is nothing to fix.</summary>
    public WorkspaceEdit? PlanFixAll(CancellationToken cancellation) =>
        edits.Of(new Fixer(files, changes => Check(changes, cancellation), takesUnsafe: false).Plan().Changes);

    private static bool Covers(string[] kinds, string kind) =>
        kinds.Any(wanted => (kind + ".").StartsWith(wanted + ".", StringComparison.Ordinal));

    /// <summary>Other files' findings are not mended, but no fix may add to them.</summary>
    private List<Diagnostic> Check(ChangeSet changes, CancellationToken cancellation) =>
        [
            .. file
                .State.Opener.Check(changes.AsUnsaved(), cancellation)
                .Findings.Select(finding => finding.File == file.Path ? finding : finding.WithoutFix()),
        ];

    /// <summary>Editors ask at each move of the cursor, and again when findings arrive, so the last check has to do.</summary>
    private List<CodeAction> ListQuickFixes(CodeActionParams asked, CancellationToken cancellation)
    {
        if (file.Pack.Latest is not { } latest)
        {
            return [];
        }

        var places = new FindingPlaces(latest);
        var fixable = latest.Findings.Where(finding => finding.File == file.Path && finding.Fix is not null).ToList();
        List<CodeAction> actions = [];
        foreach (var finding in fixable)
        {
            if (
                finding.Fix is { } fix
                && file.State.RangeOf(finding.Position, finding.Position.End).Touches(asked.Range)
                && CanApply(fix)
                && edits.Of(fix.Edits) is { } edit
            )
            {
                actions.Add(new(fix.Title, QuickFix, edit, [places.Describe(finding)], IsPreferred: fix.IsSafe));
            }
        }

        if (
            actions.Exists(action => action.IsPreferred == true)
            && fixable.Count(finding => finding.Fix?.IsSafe == true) > 1
        )
        {
            actions.Add(
                client.ResolvesActions
                    ? new(FixAllTitle, QuickFix, Data: asked.TextDocument)
                    : new(FixAllTitle, QuickFix, PlanFixAll(cancellation))
            );
        }

        return actions;
    }

    /// <summary>A fix that was made for an earlier text would damage this one.</summary>
    private bool CanApply(Fix fix) =>
        fix.Edits.All(edit => files.FindRefusal(edit.File.Path) is null)
        && new ChangeSet(files).With(fix.Edits) is not null;
}
