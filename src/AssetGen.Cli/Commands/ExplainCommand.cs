using System.CommandLine;
using System.Text.Json.Nodes;
using AssetGen.Cli.Reporting;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Operations;
using AssetGen.Queries.Keys;

namespace AssetGen.Cli.Commands;

internal static class ExplainCommand
{
    private const int Width = 100;

    public static Command Create(Terminal terminal)
    {
        Argument<string?> topic = new("TOPIC")
        {
            Arity = ArgumentArity.ZeroOrOne,
            HelpName = "TOPIC",
            Description =
                "A kind like metals, a key of the game like Item.MaxStack, or a code like AG1004; without one, all are listed",
        };
        topic.CompletionSources.Add(_ => KindGuide.Topics);
        var pack = Question.PackArgument();
        Command command = new("explain", "Give a kind's keys, one of the game's keys, or what a finding's code means")
        {
            topic,
            pack,
        };
        var question = new Question(command, terminal);
        command.SetAction(call =>
        {
            var typed = call.GetValue(topic);
            if (typed is not null && IsGameKey(typed))
            {
                var game = question.Open(call, call.GetValue(pack), namesBrokenFiles: false).Analysis.Game;
                return ExplainGameKey.Run(typed, game, question, call, terminal);
            }

            if (question.AsksForJson(call))
            {
                question.Print(typed is null ? Codes.All.Select(ToJson) : [ToJson(typed)]);
            }
            else
            {
                var lines = typed is null ? ListAll() : Explain(typed, terminal.OutputPaint);
                terminal.Output.WriteLine(string.Join(Environment.NewLine, lines));
            }

            return ExitCodes.Fine;
        });
        return command;
    }

    /// <summary>Lines after the first are indented as far as <paramref name="label"/> reaches.</summary>
    public static IEnumerable<string> Wrap(string label, string text)
    {
        var line = label;
        foreach (var word in text.Split(' '))
        {
            if (line.Length > label.Length && line.Length + word.Length > Width)
            {
                yield return line.TrimEnd();
                line = new string(' ', label.Length);
            }

            line += word + " ";
        }

        yield return line.TrimEnd();
    }

    private static Code? FindCode(string topic) => Codes.Find(topic) ?? Codes.Find("AG" + topic);

    /// <summary>The game's types start with a capital, and a project's kinds do not.</summary>
    private static bool IsGameKey(string topic) =>
        KindGuide.Find(topic) is null
        && topic.Split('.') switch
        {
            [var root] => KeyQuery.Roots.Contains(root)
                || (root is [>= 'A' and <= 'Z', ..] && Spelling.Nearest(root, KeyQuery.Roots, slips: 1) is not null),
            [var root, ..] => KeyQuery.Roots.Contains(root, StringComparer.OrdinalIgnoreCase)
                || (root is [>= 'A' and <= 'Z', ..] && KindGuide.Find(root) is null),
            _ => false,
        };

    private static WrongCallException Unknown(string topic) =>
        new(
            $"there is no code or kind '{topic}'. "
                + (Spelling.DidYouMean(topic, KindGuide.Topics) ?? "Run 'assetgen explain' for the list.")
        );

    private static JsonObject ToJson(string topic) =>
        FindCode(topic) is { } code ? ToJson(code) : ToJson(KindGuide.Find(topic) ?? throw Unknown(topic));

    private static JsonObject ToJson(Code code) =>
        GameJson.Map(
            ("code", code.Id),
            ("severity", NameOf(code.Severity)),
            ("title", code.Title),
            ("cause", code.Cause),
            ("cure", code.Cure)
        );

    private static JsonObject ToJson(KindGuide guide) =>
        GameJson.Map(
            ("kind", guide.Topic),
            ("summary", guide.Summary),
            (
                "keys",
                GameJson.ListOrNull(
                    guide.Keys.Select(key => GameJson.Map(("name", key.Name), ("meaning", key.Meaning)))
                )
            ),
            ("example", guide.Example)
        );

    private static string NameOf(Severity severity) => severity.ToString().ToLowerInvariant();

    private static IEnumerable<string> ListAll() =>
        [
            .. Codes.All.Select(code => $"{code.Id}  {NameOf(code.Severity), -7}  {code.Title}"),
            "",
            .. Wrap("Kinds:  ", string.Join(", ", KindGuide.Topics)),
            "",
            "For the game's own keys, give a type or a path, like Item or Item.BlockType.Seats.",
        ];

    private static string[] Explain(string topic, Paint paint) =>
        FindCode(topic) is { } code
            ? Explain(code, paint)
            : Explain(KindGuide.Find(topic) ?? throw Unknown(topic), paint);

    private static string[] Explain(Code code, Paint paint)
    {
        var setting = code.IsFatal
            ? "always"
            : $"to change it, write diagnostics: {{ {code.Id}: off }}, or info, warning or error";
        return
        [
            paint.Bold($"{code.Id}: {code.Title}"),
            "",
            code.Cause,
            "",
            $"What to do: {code.Cure}",
            $"Severity: {NameOf(code.Severity)} ({setting})",
        ];
    }

    /// <summary>The example comes last, where a terminal leaves it in sight.</summary>
    private static string[] Explain(KindGuide guide, Paint paint)
    {
        var column = guide.Keys.Max(key => key.Name.Length);
        return
        [
            paint.Bold(guide.Topic),
            .. Wrap("", guide.Summary),
            "",
            .. guide.Keys.SelectMany(key => Wrap($"  {key.Name.PadRight(column)}  ", key.Meaning)),
            .. guide.Example?.Split('\n').Prepend("").Prepend(paint.Bold("Example")).Prepend("") ?? [],
        ];
    }
}
