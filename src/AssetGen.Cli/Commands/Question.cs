using System.CommandLine;
using System.Text;
using System.Text.Json.Nodes;
using AssetGen.Cli.Reporting;
using AssetGen.Formats;
using AssetGen.Packs;
using AssetGen.Queries;
using AssetGen.Storage;
using AssetGen.Workspace;

namespace AssetGen.Cli.Commands;

/// <summary>
/// What the commands that answer a question share. Standard output holds the answer alone, and what limits it goes to
/// standard error.
/// </summary>
internal sealed class Question
{
    private const int MostBrokenFiles = 20;

    /// <summary>A longer cell does not push the cells after it to the right in all other rows.</summary>
    private const int WidestAligned = 60;

    private readonly Terminal terminal;
    private readonly SurroundingOptions surroundings;
    private readonly Option<string> format = new("--format") { Description = "How the answer is printed" };

    public Question(Command command, Terminal terminal, params string[] moreFormats)
    {
        (this.terminal, surroundings) = (terminal, new(command));
        format.AcceptOnlyFromAmong(["text", "json", .. moreFormats]);
        command.Add(format);
    }

    public static Argument<string?> PackArgument() =>
        new("PACK")
        {
            Description =
                "A project, or a pack's folder, zip or jar; by default the nearest, and with none the game alone",
            Arity = ArgumentArity.ZeroOrOne,
            Validators = { ProjectArgument.RefuseOptions },
        };

    /// <summary>The full path of the project or pack. Null where none is given, and none is at or above the working folder.</summary>
    public string? Locate(string? given)
    {
        if (given is not null)
        {
            var path = CheckingOptions.Existing(given, terminal);
            return PackReader.IsPack(path)
                ? path
                : ProjectFolder.Locate(path, terminal.WorkingFolder)
                    ?? throw new WrongCallException($"'{given}' is not a project, a folder, a zip or a jar.");
        }

        // A project's overlay and dist folders hold a manifest too, so a project above wins over a pack above.
        var folder = terminal.WorkingFolder;
        if (!PackReader.HasManifest(folder) && ProjectFolder.Locate(null, folder) is { } project)
        {
            return project;
        }

        while (folder is not null && !PackReader.HasManifest(folder))
        {
            folder = Path.GetDirectoryName(folder);
        }

        return folder;
    }

    public Snapshot Open(ParseResult call, string? pack, bool namesBrokenFiles = true, string label = "")
    {
        var path = Locate(pack);
        var snapshot = new PackWorkspace(path, surroundings.Read(call, terminal))
        {
            WorkingFolder = terminal.WorkingFolder,
        }.Open();
        var broken = namesBrokenFiles ? BrokenFiles.Of(snapshot) : [];
        if (path is not null && !snapshot.HasPack && broken is [var fault, ..])
        {
            throw new IOException($"{fault.Position.File.Path}: {fault.Message}");
        }

        if (pack is not null && broken is [] && snapshot.Analysis.Files.Count == 0)
        {
            Note($"'{pack}' holds no files of a pack.");
        }

        foreach (var file in broken.Take(MostBrokenFiles))
        {
            Note($"{label}{file.Position}: {file.Message.TrimEnd('.')}. The answer may lack what this file holds.");
        }

        if (broken.Count > MostBrokenFiles)
        {
            Note($"There are {broken.Count - MostBrokenFiles} more such faults. 'assetgen check' lists them.");
        }

        return snapshot;
    }

    public bool AsksFor(ParseResult call, string name) => call.GetValue(format) == name;

    public bool AsksForJson(ParseResult call) => AsksFor(call, "json");

    public void Note(string line) => terminal.Error.WriteLine(TextFinding.Printable(line));

    public void Print(IEnumerable<JsonObject> rows) =>
        terminal.Output.Write(Encoding.UTF8.GetString(new JsonArray([.. rows]).ToBytes()));

    /// <summary>Prints rows of equal length in columns.</summary>
    public void Print(IEnumerable<string[]> table, string indent = "")
    {
        var rows = table.ToList();
        var widths = (rows.FirstOrDefault() ?? [])
            .Select(
                (_, column) =>
                    rows.Select(row => row[column].Length).Where(width => width <= WidestAligned).DefaultIfEmpty().Max()
            )
            .ToList();
        foreach (var row in rows)
        {
            var line = string.Join("  ", row.Select((cell, column) => cell.PadRight(widths[column])));
            terminal.Output.WriteLine(indent + TextFinding.Printable(line.TrimEnd()));
        }
    }

    /// <summary>Says that a name is not known, and gives the exit code. JSON is still a list, so that a script can read it.</summary>
    public int Unknown(ParseResult call, string message, List<string> nearMisses, string otherwise = "")
    {
        if (AsksForJson(call))
        {
            Print(Enumerable.Empty<JsonObject>());
        }

        var quoted = nearMisses.ConvertAll(name => $"'{name}'");
        var hint = quoted switch
        {
            [] => otherwise,
            [var only] => $"Did you mean {only}?",
            [.. var others, var last] => $"Did you mean {string.Join(", ", others)} or {last}?",
        };
        Note($"assetgen: {message} {hint}".TrimEnd());
        return ExitCodes.Faults;
    }
}
