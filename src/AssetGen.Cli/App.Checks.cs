using System.CommandLine;
using AssetGen.Cli.Commands;
using AssetGen.Cli.Reporting;

namespace AssetGen.Cli;

internal static partial class App
{
    static partial void AddCheckCommands(Command root, Terminal terminal)
    {
        root.Add(CheckCommand.Create(terminal));
        root.Add(ImportCommand.Create(terminal));
        root.Add(GameCommand.Create(terminal));
    }
}
