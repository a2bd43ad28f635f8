using System.CommandLine;
using System.Text.Json.Nodes;
using AssetGen.Analysis;
using AssetGen.Cli.Reporting;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Queries.Unused;

namespace AssetGen.Cli.Commands;

internal static class UnusedCommand
{
    public static Command Create(Terminal terminal)
    {
        var pack = Question.PackArgument();
        pack.Description = "A project, or a pack's folder, zip or jar; by default the nearest";
        Option<bool> unsure = new("--unsure")
        {
            Description = "Also list what cannot be proved unused, each with the reason",
        };
        Command command = new("unused", "List the files, texts and assets that nothing needs") { pack, unsure };
        var question = new Question(command, terminal);
        command.SetAction(call =>
        {
            if (question.Locate(call.GetValue(pack)) is null)
            {
                throw new WrongCallException("there is no project or pack in this folder or above it.");
            }

            var answer = UnusedQuery.Ask(question.Open(call, call.GetValue(pack)));
            var undecided = call.GetValue(unsure) ? answer.Undecided : [];
            if (question.AsksForJson(call))
            {
                question.Print(answer.Unused.Concat(undecided).SelectMany(found => found.Places, ToJson));
            }
            else
            {
                question.Print(answer.Unused.SelectMany(found => found.Places, ToRow));
                terminal.Output.WriteLine(
                    answer.Unused is [] ? "Nothing is known to be unused." : $"{answer.Unused.Count} unused."
                );
            }

            foreach (var same in answer.Undecided.GroupBy(found => found.Doubt))
            {
                var reason =
                    $"Cannot tell for {same.Count()} that nothing is seen to name: {Explain(same.Key, answer)}";
                if (undecided is [] || question.AsksForJson(call))
                {
                    question.Note(reason + (undecided is [] ? " --unsure lists them." : ""));
                }
                else
                {
                    terminal.Output.WriteLine(reason);
                    question.Print(same.SelectMany(found => found.Places, ToRow), "  ");
                }
            }
        });
        return command;
    }

    private static string Explain(Doubt? doubt, UnusedAnswer answer) =>
        doubt switch
        {
            Doubt.NoGame => "they may replace the game's own. Give --game with its Assets.zip.",
            Doubt.NoDependency =>
                $"{string.Join(", ", answer.MissingMods)} may have or name them. Give each with --with.",
            Doubt.NoCode =>
                "the plugin's code may name them, and AssetGen cannot see all of it. Ask about the built jar.",
            Doubt.BuiltInCode => "a plugin holds a part of their names, and may put the rest together.",
            _ => "what could not be read may name them. Fix the errors first.",
        };

    private static string[] ToRow(Candidate found, SourcePosition place) =>
        [
            found.Subject.Type,
            found.Subject.Name,
            (place.File.Path == found.Subject.Name ? "" : Show(found, place) + " ")
                + (found.NamedBy is { } user ? $"(named by {user}, which nothing needs)" : ""),
        ];

    private static string Show(Candidate found, SourcePosition place) =>
        found.File.Origin is null && found.Subject.Type != NameTypes.Text ? place.File.Path : place.ToString();

    private static JsonObject ToJson(Candidate found, SourcePosition place) =>
        GameJson.Map(
            ("type", found.Subject.Type),
            ("name", found.Subject.Name),
            ("file", place.File.Path),
            ("line", place.Line),
            ("column", place.Column),
            ("sure", found.Doubt is null),
            ("namedBy", found.NamedBy)
        );
}
