using System.CommandLine;
using AssetGen.Cli.Reporting;
using AssetGen.Diagnostics;
using AssetGen.Workspace;

namespace AssetGen.Cli.Commands;

/// <summary>The options of every command that checks a pack and reports on it.</summary>
internal sealed class CheckingOptions
{
    private readonly SurroundingOptions surroundings;
    private readonly Option<bool> strict = new("--strict") { Description = "Fail on warnings too" };
    private readonly Option<string> format = new("--format") { Description = "How findings are printed" };
    private readonly Option<bool> quiet = new("--quiet", "-q") { Description = "Print only errors and warnings" };
    private readonly Option<bool> verbose = new("--verbose")
    {
        Description = "Print every finding in full, even where many are alike",
    };
    private readonly Option<string[]> severity = new("--severity")
    {
        HelpName = "CODE=LEVEL",
        Description = "Set a code to off, info, warning or error, like AG3203=off; may be repeated",
    };

    public CheckingOptions(Command command)
    {
        surroundings = new(command);
        format.AcceptOnlyFromAmong("text", "json", "github", "sarif");
        foreach (var option in new Option[] { strict, severity, format, quiet, verbose })
        {
            command.Add(option);
        }
    }

    public BuildOptions Read(ParseResult call, Terminal terminal) =>
        surroundings.Read(call, terminal) with
        {
            Severities = Array.ConvertAll(call.GetValue(severity) ?? [], ReadSeverity),
            Strict = call.GetValue(strict),
        };

    /// <summary>The project or pack at a full path, with the game and the mods that the call names.</summary>
    public PackWorkspace WorkspaceOf(string? path, ParseResult call, Terminal terminal) =>
        new(path, Read(call, terminal)) { WorkingFolder = terminal.WorkingFolder };

    public bool AsksForJson(ParseResult call) => call.GetValue(format) == "json";

    public Reporter ReporterOf(ParseResult call, Terminal terminal, string root) =>
        new(
            terminal,
            root,
            call.GetValue(format) switch
            {
                "json" => ReportFormat.Json,
                "github" => ReportFormat.GitHub,
                "sarif" => ReportFormat.Sarif,
                _ => ReportFormat.Text,
            },
            call.GetValue(quiet)
        )
        {
            Verbose = call.GetValue(verbose),
        };

    public static string Existing(string path, Terminal terminal) =>
        Path.Exists(terminal.FullPath(path))
            ? terminal.FullPath(path)
            : throw new WrongCallException($"there is nothing at '{path}'.");

    private static Code ReadSeverity(string setting)
    {
        if (
            setting.Split('=') is not [var id, var level]
            || !level.All(char.IsAsciiLetter)
            || !Enum.TryParse<Severity>(level, ignoreCase: true, out var wanted)
        )
        {
            throw new WrongCallException(
                $"--severity takes a code and off, info, warning or error, like AG3203=off, not '{setting}'."
            );
        }

        var code = Codes.Find(id) ?? throw new WrongCallException($"there is no code {id}.");
        return code.IsFatal && wanted != Severity.Error
            ? throw new WrongCallException($"{code.Id} stays an error.")
            : code with
            {
                Severity = wanted,
            };
    }
}
