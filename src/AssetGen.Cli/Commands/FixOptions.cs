using System.CommandLine;
using AssetGen.Cli.Reporting;
using AssetGen.Fixing;
using AssetGen.Operations;
using AssetGen.Packs;
using AssetGen.Workspace;

namespace AssetGen.Cli.Commands;

/// <summary>The options with which <c>check</c> mends what it finds.</summary>
internal sealed class FixOptions
{
    private readonly Option<bool> fix = new("--fix") { Description = "Apply the safe fixes" };
    private readonly Option<bool> unsafeFixes = new("--unsafe-fixes")
    {
        Description = "With --fix or --diff, also the fixes that guess what you meant",
    };
    private readonly Option<bool> diff = new("--diff") { Description = "Print the fixes as a diff, and write nothing" };

    public FixOptions(Command command)
    {
        command.Add(fix);
        command.Add(unsafeFixes);
        command.Add(diff);
    }

    /// <summary>What holds for every command that edits a pack. <paramref name="shows"/> is its <c>--diff</c>.</summary>
    public static void RefuseWrongCall(bool shows, bool isArchive, Reporter reporter)
    {
        if (shows && reporter.FillsOutput)
        {
            throw new WrongCallException("--diff prints a diff, so it takes no --format.");
        }

        if (!shows && isArchive)
        {
            throw new WrongCallException(
                "an archive is never edited. Unpack it and give the folder, or see the changes with --diff."
            );
        }
    }

    public bool IsGiven(ParseResult call) => call.GetValue(fix) || call.GetValue(diff) || call.GetValue(unsafeFixes);

    /// <summary>Checks the pack, after mending it if the call asks for that.</summary>
    public PackCheck Check(
        ParseResult call,
        Terminal terminal,
        Reporter reporter,
        PackWorkspace workspace,
        Func<PackWorkspace, PackCheck> check,
        string path
    )
    {
        var (shows, takesUnsafe) = (call.GetValue(diff), call.GetValue(unsafeFixes));
        if (!shows && !call.GetValue(fix))
        {
            return takesUnsafe
                ? throw new WrongCallException("--unsafe-fixes goes with --fix or --diff.")
                : check(workspace);
        }

        RefuseWrongCall(shows, PackSource.IsArchive(path), reporter);
        var outcome = PackFix.Run(workspace, check, new EditableFiles(path), takesUnsafe, writes: !shows);
        var tally = $"{Reporter.Count(outcome.Fixed, "finding")} in {Reporter.Count(outcome.Changes.Count, "file")}";
        if (shows)
        {
            terminal.WriteDocument(UnifiedDiff.Of(outcome.Changes));
            reporter.KeepOffOutput();
        }

        reporter.Say(shows ? $"Would fix {tally}." : $"Fixed {tally}.");
        return outcome.Check;
    }
}
