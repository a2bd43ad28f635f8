using System.CommandLine;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using AssetGen.Cli.Reporting;
using AssetGen.Formats;
using AssetGen.Queries.Diff;

namespace AssetGen.Cli.Commands;

internal static class DiffCommand
{
    private const string Markdown = "markdown";
    private const int MostValuesShown = 8;
    private const int LongestValue = 60;

    private static readonly JsonSerializerOptions OneLine = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        MaxDepth = JsonFile.MaxDepth,
    };

    public static Command Create(Terminal terminal)
    {
        Argument<string> old = new("OLD")
        {
            Description = "The earlier project, or pack's folder, zip or jar",
            Validators = { ProjectArgument.RefuseOptions },
        };
        Argument<string?> current = new("NEW")
        {
            Description = "The later one; by default the nearest project or pack",
            Arity = ArgumentArity.ZeroOrOne,
            Validators = { ProjectArgument.RefuseOptions },
        };
        Command command = new("diff", "List what was added, removed and changed between two packs") { old, current };
        var question = new Question(command, terminal, Markdown);
        command.SetAction(call =>
        {
            var (oldPath, newPath) = (call.GetRequiredValue(old), call.GetValue(current));
            if (question.Locate(newPath) is null)
            {
                throw new WrongCallException(
                    $"there is no project or pack here to compare '{oldPath}' with. Name one after it."
                );
            }

            var before = question.Open(call, oldPath, label: "In the old pack, ").Analysis;
            var after = question.Open(call, newPath, label: "In the new pack, ").Analysis;
            var differences = PackDiff.Between(before, after);
            if (question.AsksForJson(call))
            {
                question.Print(differences.Select(ToJson));
            }
            else if (question.AsksFor(call, Markdown))
            {
                terminal.Output.Write(new ReleaseNotes(before, after, differences).Write());
            }
            else
            {
                differences.ForEach(found => question.Print(LinesOf(found).Select(line => new[] { line })));
                terminal.Output.WriteLine(Tally(differences));
            }
        });
        return command;
    }

    private static string WordFor(Change change) => change.ToString().ToLowerInvariant();

    private static string Tally(List<Difference> differences) =>
        differences is []
            ? "No differences."
            : string.Join(
                ", ",
                Enum.GetValues<Change>()
                    .Select(change => $"{differences.Count(found => found.Change == change)} {WordFor(change)}")
            ) + ".";

    private static IEnumerable<string> LinesOf(Difference found)
    {
        const string Indent = "           ";
        var note =
            found.Locale is { } locale ? $" ({locale})"
            : found.RenamedTo is { } newId ? $" (renamed to {newId}, and kept)"
            : "";
        yield return $"{WordFor(found.Change), -7}  {found.Type} {found.Id}{note}";
        if (found.Change != Change.Changed || found.RenamedTo is not null)
        {
            yield break;
        }

        foreach (var value in found.Values.Take(MostValuesShown))
        {
            var key = value.Key == "" ? "" : value.Key + ": ";
            var from = value.Change == Change.Added ? "(none)" : Show(value.Old);
            var to = value.Change == Change.Removed ? "(none)" : Show(value.New);
            yield return $"{Indent}{key}{from} -> {to}";
        }

        if (found.Values.Count > MostValuesShown)
        {
            yield return $"{Indent}and {found.Values.Count - MostValuesShown} more, which --format json lists";
        }
    }

    private static string Show(JsonNode? value)
    {
        var text = value?.ToJsonString(OneLine) ?? "null";
        return text.Length <= LongestValue || value is JsonValue
            ? text
            : string.Concat(text.EnumerateRunes().Take(LongestValue)) + "...";
    }

    private static JsonObject ToJson(Difference found) =>
        GameJson.Map(
            ("change", WordFor(found.Change)),
            ("type", found.Type),
            ("id", found.Id),
            ("file", found.Path),
            ("locale", found.Locale),
            ("renamedTo", found.RenamedTo),
            ("values", GameJson.ListOrNull(found.Values.Select(ToJson)))
        );

    private static JsonObject ToJson(ValueChange value) =>
        new()
        {
            ["change"] = WordFor(value.Change),
            ["key"] = value.Key,
            ["old"] = value.Old,
            ["new"] = value.New,
        };
}
