using System.CommandLine;
using AssetGen.Diagnostics;

namespace AssetGen.Cli.Reporting;

internal static class ParseErrors
{
    public static string Describe(ParseResult call)
    {
        var command = call.CommandResult.Command;
        var path = string.Join(' ', NamesOf(command));
        var known = command
            .Subcommands.Select(inner => inner.Name)
            .Concat(command.Options.Select(option => option.Name));
        var fault = call.UnmatchedTokens is [var token, ..]
            ? $"'{token}' is not understood. {Spelling.DidYouMean(token, known)}".TrimEnd()
            : call.Errors[0].Message;
        return $"{fault}{Environment.NewLine}Run '{path} --help' for usage.";
    }

    private static IEnumerable<string> NamesOf(Command command) =>
        command.Parents.OfType<Command>().Take(1).SelectMany(NamesOf).Append(command.Name);
}
