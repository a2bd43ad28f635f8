using System.CommandLine;
using AssetGen.Cli.Reporting;
using AssetGen.Fixing;
using AssetGen.Fixing.Renaming;

namespace AssetGen.Cli.Commands;

internal static class RenameCommand
{
    public static Command Create(Terminal terminal)
    {
        Argument<string> oldId = new("OLD")
        {
            Description = "An id of the pack, or a definition's",
            Validators = { ProjectArgument.RefuseOptions },
        };
        Argument<string> newId = new("NEW")
        {
            Description = "The id that it gets",
            Validators = { ProjectArgument.RefuseOptions },
        };
        ProjectArgument subject = new("A project, or a pack's folder");
        Option<string?> type = new("--type")
        {
            HelpName = "TYPE",
            Description = "Only the asset of this type, such as Item, where several have the id",
        };
        Option<bool> diff = new("--diff") { Description = "Print the changes as a diff, and write nothing" };
        Command command = new("rename", "Change an id, its file, its texts' keys and every reference")
        {
            oldId,
            newId,
            subject,
            type,
            diff,
        };
        var checking = new CheckingOptions(command);
        command.SetAction(call =>
        {
            var (root, shows) = (subject.LocateProjectOrPack(call, terminal), call.GetValue(diff));
            var (files, reporter) = (new EditableFiles(root), checking.ReporterOf(call, terminal, root));
            FixOptions.RefuseWrongCall(shows, files.IsArchive, reporter);
            var workspace = checking.WorkspaceOf(root, call, terminal);
            var findings = workspace.StartFindings();
            var (from, to) = (call.GetRequiredValue(oldId), call.GetRequiredValue(newId));
            var plan = new Renamer(workspace, files, findings).Plan(from, to, call.GetValue(type));
            var changed =
                plan is null || findings.HasFailed ? []
                : shows ? plan.Changes.Changes
                : new ChangeWriter(plan.Changes, findings) { IsAllOrNothing = true }.Write();
            if (shows)
            {
                terminal.WriteDocument(UnifiedDiff.Of(changed));
                reporter.KeepOffOutput();
            }

            return reporter.Finish(new BuildResult(findings), () =>
                $"{(shows ? "Would rename" : terminal.OutputPaint.Good("Renamed"))} {from} to {to} in {Reporter.Count(changed.Count, "file")}."
            );
        });
        return command;
    }
}
