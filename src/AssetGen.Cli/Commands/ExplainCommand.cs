using System.CommandLine;
using AssetGen.Cli.Reporting;
using AssetGen.Diagnostics;

namespace AssetGen.Cli.Commands;

internal static class ExplainCommand
{
    public static Command Create(Terminal terminal)
    {
        Argument<string?> id = new("CODE")
        {
            Arity = ArgumentArity.ZeroOrOne,
            Description = "A code like AG1004; without one, all are listed",
        };
        Command command = new("explain", "Give a code's cause and cure") { id };
        command.SetAction(call =>
        {
            var lines = call.GetValue(id) is { } typed
                ? Explain(typed, terminal.OutputPaint)
                : Codes.All.Select(code => $"{code.Id}  {NameOf(code.Severity), -7}  {code.Title}");
            terminal.Output.WriteLine(string.Join(Environment.NewLine, lines));
        });
        return command;
    }

    private static string NameOf(Severity severity) => severity.ToString().ToLowerInvariant();

    private static string[] Explain(string id, Paint paint)
    {
        var code = Codes.Find(id)
            ?? Codes.Find("AG" + id)
            ?? throw new WrongCallException($"there is no code '{id}'. Run 'assetgen explain' for the list.");
        var setting = code.IsFatal
            ? "always"
            : $"to change it, write diagnostics: {{ {code.Id}: off }}, or warning or error";
        return
        [
            paint.Bold($"{code.Id}: {code.Title}"),
            "",
            code.Cause,
            "",
            $"Cure: {code.Cure}",
            $"Severity: {NameOf(code.Severity)} ({setting})",
        ];
    }
}
