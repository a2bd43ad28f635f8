using System.CommandLine;
using System.Text.Json.Nodes;
using AssetGen.Analysis;
using AssetGen.Cli.Reporting;
using AssetGen.Formats;
using AssetGen.Queries;

namespace AssetGen.Cli.Commands;

internal static class RefsCommand
{
    public static Command Create(Terminal terminal)
    {
        Argument<string> name = new("NAME")
        {
            Description = "An id, a file's path or a text's key",
            Validators = { ProjectArgument.RefuseOptions },
        };
        var pack = Question.PackArgument();
        Option<string?> type = new("--type")
        {
            HelpName = "TYPE",
            Description = "Where the name means several things, only the one of this type, such as Item",
        };
        Option<bool> prefabs = new("--prefabs") { Description = "Read the game's prefabs too, which takes longer" };
        Command command = new("refs", "List what names an id, a file or a text, and what it does with it")
        {
            name,
            pack,
            type,
            prefabs,
        };
        var question = new Question(command, terminal);
        command.SetAction(call =>
        {
            var typed = FromPackRoot(call.GetRequiredValue(name), question.Locate(call.GetValue(pack)), terminal);
            var analysis = question.Open(call, call.GetValue(pack)).Analysis;
            var query = new UseQuery(analysis)
            {
                OnlyType = call.GetValue(type),
                ReadsGamePrefabs = call.GetValue(prefabs),
            };
            var answer = query.Ask(typed);
            var limit = analysis.Surroundings.Game is { IsIndex: false }
                ? ""
                : "The game's files were not searched: give --game with its Assets.zip.";
            if (answer.Subjects is [])
            {
                var near = NearMisses.Of(typed, Subject.NamesLike(typed, analysis).Where(known => known != typed));
                return question.Unknown(
                    call,
                    $"there is no {query.OnlyType ?? "id, file or text"} '{typed}'.",
                    near,
                    limit
                );
            }

            if (question.AsksForJson(call))
            {
                question.Print(answer.Uses.Select(use => ToJson(use, analysis)));
            }
            else
            {
                Print(answer, analysis, question, terminal);
            }

            if (limit != "")
            {
                question.Note(limit);
            }

            return ExitCodes.Fine;
        });
        return command;
    }

    /// <summary>A shell completes a file's path from the working folder.</summary>
    private static string FromPackRoot(string typed, string? root, Terminal terminal)
    {
        if (string.IsNullOrWhiteSpace(typed))
        {
            throw new WrongCallException("the name is empty.");
        }

        var full = terminal.FullPath(typed);
        return
            root is not null
            && File.Exists(full)
            && full.StartsWith(root + Path.DirectorySeparatorChar, StringComparison.Ordinal)
            ? Path.GetRelativePath(root, full)
            : typed;
    }

    private static JsonObject ToJson(Use use, PackAnalysis analysis) =>
        GameJson.Map(
            ("relation", use.Relation),
            ("type", use.From.Asset?.Type.Name ?? NameTypes.File),
            ("id", use.From.Asset?.Id ?? use.From.Path),
            ("pack", PackNames.Of(analysis, use.From.Owner)),
            ("file", use.Position.File.Path),
            ("line", use.Position.Line),
            ("column", use.Position.Column),
            ("sure", use.IsSure),
            ("name", use.Subject.Name),
            ("nameType", use.Subject.Type),
            ("pattern", use.Pattern)
        );

    private static void Print(UseAnswer answer, PackAnalysis analysis, Question question, Terminal terminal)
    {
        foreach (var subject in answer.Subjects)
        {
            var uses = answer.Uses.FindAll(use => use.IsSure && use.Subject == subject);
            var count = uses is [] ? "no sure use" : Reporter.Count(uses.Count, "use");
            terminal.Output.WriteLine(
                $"{terminal.OutputPaint.Bold(TextFinding.Printable($"{subject.Type} {subject.Name}"))}: {count}"
            );
            question.Print(uses.GroupBy(use => use.Relation).SelectMany(same => same).Select(Row), "  ");
        }

        if (answer.Uses.FindAll(use => !use.IsSure) is [_, ..] mentions)
        {
            terminal.Output.WriteLine("Perhaps also, at places whose meaning is not known:");
            question.Print(mentions.Select(Row), "  ");
        }

        string[] Row(Use use) =>
            [
                use.Relation + (use.Pattern is null ? "" : $" as {use.Pattern}"),
                use.From.Asset is { } asset ? $"{asset.Type.Name} {asset.Id}" : Path.GetFileName(use.From.Path),
                (use.From.Owner is null ? "" : $"[{PackNames.Of(analysis, use.From.Owner)}] ") + use.Position,
            ];
    }
}
