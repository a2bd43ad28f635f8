using System.CommandLine;
using System.Text.Json.Nodes;
using AssetGen.Cli.Reporting;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Game.Shapes;
using AssetGen.Queries.Keys;

namespace AssetGen.Cli.Commands;

/// <summary>The part of <c>explain</c> that prints one of the game's keys.</summary>
internal static class ExplainGameKey
{
    public static int Run(string path, TargetGame game, Question question, ParseResult call, Terminal terminal)
    {
        var query = new KeyQuery(game);
        var answers = query.Ask(path);
        if (answers is [])
        {
            return query.FindRetirement(path) is { } gone
                ? question.Unknown(call, $"'{path}' is gone since {gone.Since}.", [], gone.Cure)
                : question.Unknown(call, $"the game has no known key '{path}'.", query.NearMissesOf(path));
        }

        if (question.AsksForJson(call))
        {
            question.Print(answers.Select(answer => ToJson(answer, game.Version)));
        }
        else if (answers is [var only])
        {
            terminal.Output.WriteLine(terminal.OutputPaint.Bold(only.Place.Path));
            foreach (var line in Describe(only, game.Version))
            {
                terminal.Output.WriteLine(line);
            }
        }
        else
        {
            terminal.Output.WriteLine("Several forms have this key:");
            question.Print(
                answers.Select(answer => new[] { answer.Place.Path, TypeWords.Of(answer.Place.Type) }),
                "  "
            );
        }

        return ExitCodes.Fine;
    }

    private static List<string> ChoicesOf(KeyPlace place) =>
        [.. place.Leaves.OfType<ChoiceType>().SelectMany(choice => choice.Words).Distinct()];

    private static string? SelectorOf(KeyPlace place) =>
        place.Shapes.Select(shape => shape.Selector).FirstOrDefault(selector => selector is not null);

    private static List<string> Describe(KeyAnswer answer, Version target)
    {
        var place = answer.Place;
        List<string> lines = [];
        Add("Takes", TypeWords.Of(place.Type));
        Add("Choices", string.Join(", ", ChoicesOf(place)));
        Add("Required", place.Traits.Has(Traits.Required) ? "yes" : "");
        Add("Inherited", place.Traits.Has(Traits.Inherited) ? "a child that leaves it out has its parent's value" : "");
        Add("Versions", DescribeVersions(answer));
        Add(
            "Target",
            answer.Versions.ContainsKey(target) ? "" : $"{target} does not have it. {answer.Retirement?.Cure}"
        );
        Add("Forms", place.Forms.Any() ? $"chosen by {SelectorOf(place)}: {string.Join(", ", place.Forms)}" : "");
        if (place.Keys.OrderBy(key => key.Name, StringComparer.Ordinal).ToList() is [_, ..] keys)
        {
            var column = keys.Max(key => key.Name.Length);
            lines.AddRange("", "Keys");
            foreach (var key in keys)
            {
                var words = TypeWords.Of(key.Type) + (key.Traits.Has(Traits.Required) ? "; required" : "");
                lines.AddRange(ExplainCommand.Wrap($"  {key.Name.PadRight(column)}  ", words));
            }
        }

        return lines;

        void Add(string label, string text) =>
            lines.AddRange(text == "" ? [] : ExplainCommand.Wrap($"  {label, -9}  ", text));
    }

    private static string DescribeVersions(KeyAnswer answer) =>
        answer.Versions.Values.Distinct().Count() == 1
            ? string.Join(", ", answer.Versions.Keys)
            : string.Join(
                "; ",
                answer
                    .Versions.GroupBy(entry => entry.Value, entry => entry.Key)
                    .Select(same => $"in {string.Join(", ", same)} {same.Key}")
            );

    private static JsonObject ToJson(KeyAnswer answer, Version target)
    {
        var place = answer.Place;
        var bounds = place.Leaves.OfType<NumberType>().FirstOrDefault()?.Bounds ?? Bounds.None;
        return GameJson.Map(
            ("key", place.Path),
            ("type", TypeWords.Of(place.Type)),
            ("choices", GameJson.ListOrNull(ChoicesOf(place))),
            ("bounds", TypeWords.IsBounded(bounds) ? bounds.ToString() : null),
            ("minimum", double.IsFinite(bounds.Least) ? bounds.Least : null),
            ("maximum", double.IsFinite(bounds.Most) ? bounds.Most : null),
            ("required", place.Traits.Has(Traits.Required)),
            ("inherited", place.Traits.Has(Traits.Inherited)),
            ("versions", GameJson.ListOrNull(answer.Versions.Keys.Select(version => version.ToString()))),
            ("inTarget", answer.Versions.ContainsKey(target)),
            ("replacements", GameJson.ListOrNull(answer.Retirement?.Replacements ?? [])),
            ("forms", GameJson.ListOrNull(place.Forms)),
            ("keys", GameJson.ListOrNull(place.Keys.Select(ToJson)))
        );
    }

    private static JsonObject ToJson(ShapeKey key) =>
        GameJson.Map(
            ("name", key.Name),
            ("type", TypeWords.Of(key.Type)),
            ("required", key.Traits.Has(Traits.Required))
        );
}
