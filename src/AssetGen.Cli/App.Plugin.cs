using System.CommandLine;
using AssetGen.Cli.Commands;
using AssetGen.Cli.Reporting;

namespace AssetGen.Cli;

internal static partial class App
{
    static partial void AddPluginCommands(Command root, Terminal terminal) => root.Add(CanCommand.Create(terminal));
}
