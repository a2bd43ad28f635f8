using System.CommandLine;
using AssetGen.Cli.Reporting;
using AssetGen.Game;
using AssetGen.Operations;
using AssetGen.Workspace;

namespace AssetGen.Cli.Commands;

internal sealed class SinceOption : Option<string?>
{
    public SinceOption()
        : base("--since")
    {
        HelpName = "OLD";
        Description = "Report only what is new since this version of the game, like 0.6, or its Assets.zip";
    }

    /// <summary>How the call wants a workspace checked: whole, or for what an update brings.</summary>
    public Func<PackWorkspace, PackCheck> CheckerOf(ParseResult call, Terminal terminal)
    {
        if (call.GetValue(this) is not { } old)
        {
            return workspace => PackCheck.Of(workspace.Open());
        }

        if (Path.Exists(terminal.FullPath(old)))
        {
            return new UpdateCheck(EarlierGame: terminal.FullPath(old), EarlierVersion: null).Run;
        }

        return GameVersions.MinorOf(old) is { } version && GameVersions.All.Contains(version)
            ? new UpdateCheck(EarlierGame: null, version).Run
            : throw new WrongCallException(
                $"--since takes {GameVersions.Listed}, or the path of the earlier game, and there is nothing at '{old}'."
            );
    }
}
