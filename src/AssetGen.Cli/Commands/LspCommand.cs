using System.CommandLine;
using AssetGen.Cli.LanguageServer;
using AssetGen.Cli.LanguageServer.Transport;
using AssetGen.Cli.Reporting;

namespace AssetGen.Cli.Commands;

internal static class LspCommand
{
    public static Command Create(Terminal terminal)
    {
        Command command = new("lsp", "Run the language server, which an editor starts")
        {
            new Option<bool>("--stdio") { Description = "Talk on standard input and output, as it always does" },
        };
        command.SetAction(_ =>
        {
            var (input, output) = StandardStreams.Take();
            return Server.RunAsync(input, output, terminal.Variable).GetAwaiter().GetResult();
        });
        return command;
    }
}
