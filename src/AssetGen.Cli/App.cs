using System.CommandLine;
using AssetGen.Cli.Commands;
using AssetGen.Cli.Reporting;

namespace AssetGen.Cli;

internal static class App
{
    public static int Run(IReadOnlyList<string> args, Terminal terminal)
    {
        // An argument that starts with @ is a name here, never a file of more arguments.
        var call = Define(terminal)
            .Parse(args is [] ? ["--help"] : args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        try
        {
            return call.Action is System.CommandLine.Invocation.ParseErrorAction
                ? throw new WrongCallException(ParseErrors.Describe(call))
                : call.Invoke(
                    new InvocationConfiguration
                    {
                        Output = terminal.Output,
                        Error = terminal.Error,
                        EnableDefaultExceptionHandler = false,
                    }
                );
        }
        catch (WrongCallException wrong)
        {
            var lines = wrong.Message.ReplaceLineEndings("\n").Split('\n').Select(TextFinding.Printable);
            terminal.Error.WriteLine($"assetgen: {string.Join(terminal.Error.NewLine, lines)}");
            return ExitCodes.WrongCall;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            terminal.Error.WriteLine($"assetgen: {TextFinding.Printable(failure.Message)}");
            return ExitCodes.Faults;
        }
    }

    private static Command Define(Terminal terminal) =>
        new("assetgen", "Builds and checks Hytale asset packs from short definitions.")
        {
            new System.CommandLine.Help.HelpOption(),
            new VersionOption { Action = new VersionAction() },
            InitCommand.Create(terminal),
            BuildCommand.Create(terminal),
            CheckCommand.Create(terminal),
            PreviewCommand.Create(terminal),
            ShowCommand.Create(terminal),
            RenameCommand.Create(terminal),
            RefsCommand.Create(terminal),
            SearchCommand.Create(terminal),
            UnusedCommand.Create(terminal),
            ImportCommand.Create(terminal),
            InstallCommand.Create(terminal),
            DiffCommand.Create(terminal),
            ReleaseCommand.Create(terminal),
            LangCommand.Create(terminal),
            CanCommand.Create(terminal),
            GameCommand.Create(terminal),
            CleanCommand.Create(terminal),
            ColorsCommand.Create(terminal),
            SchemaCommand.Create(terminal),
            ExplainCommand.Create(terminal),
            LspCommand.Create(terminal),
            CompletionCommand.Create(terminal),
            HelpCommand.Create(),
        };
}
