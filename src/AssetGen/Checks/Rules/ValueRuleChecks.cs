using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;
using AssetGen.Checks.Values;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Game.Rules;

namespace AssetGen.Checks.Rules;

/// <summary>The rows of <c>game/rules/keys.tsv</c> that are about one value alone: a list, a map, a name or a vector.</summary>
internal static partial class ValueRuleChecks
{
    private static readonly string[] Axes = ["X", "Y", "Z"];

    public static void Check(in Field entries, KeyRule rule)
    {
        switch (rule.Rule)
        {
            case "filled":
                CheckFilled(entries, rule);
                break;
            case "named":
                CheckName(entries, rule);
                break;
            case "notZero" or "noZeroAxis":
                CheckZeros(entries, rule);
                break;
            case "among":
                CheckAmong(entries, rule);
                break;
            case "allAtLeast":
                CheckAllAtLeast(entries, rule);
                break;
            case "file":
                CheckFile(entries, rule);
                break;
            case "hasKeys":
                CheckKeys(entries, rule);
                break;
            case "noNull":
                CheckNulls(entries, rule);
                break;
            case "unique":
                CheckRepeats(entries, rule);
                break;
            case "ascending" or "rising":
                CheckOrder(entries, rule, mayEqual: rule.Rule == "ascending");
                break;
            case "durations":
                CheckDurations(entries, rule);
                break;
            default:
                throw new InvalidOperationException($"There is no rule '{rule.Rule}'.");
        }
    }

    private static void CheckFilled(in Field entries, KeyRule rule)
    {
        var value = entries.Value;
        if (
            value.ValueKind is JsonValueKind.Array or JsonValueKind.Object
            && !value.Items.Any()
            && !value.Properties.Any()
            && !(entries.Inherits && value.ValueKind == JsonValueKind.Object)
        )
        {
            entries.Report(CodeOf(rule, Codes.OutOfRange), $"'{rule.Key}' cannot be empty", "Give it an entry.");
        }
    }

    private static void CheckName(in Field name, KeyRule rule)
    {
        foreach (var value in name.Value.Items.Append(name.Value).Where(value => value.Text == ""))
        {
            (name with { Value = value }).Report(
                CodeOf(rule, Codes.OutOfRange),
                $"a name in '{name.Key}' cannot be empty",
                "Fill it in."
            );
        }
    }

    private static void CheckZeros(Field value, KeyRule rule)
    {
        var zeros = Array.FindAll(Axes, axis => value.Value.Get(axis).Number == 0);
        if (rule.Rule == "notZero" ? value.Value.Number == 0 || zeros.Length == Axes.Length : zeros is not [])
        {
            value.Report(
                CodeOf(rule, Codes.OutOfRange),
                $"'{rule.Key}' cannot be 0{(zeros is [] ? "" : $" along {string.Join(" and ", zeros)}")}",
                "Write another number."
            );
        }
    }

    private static void CheckAmong(in Field field, KeyRule rule)
    {
        var written = field.Value.Text ?? field.Value.Number?.ToString(CultureInfo.InvariantCulture);
        if (written is not null && !rule.Others.Contains(written))
        {
            field.Report(
                CodeOf(rule, Codes.NotAChoice),
                $"'{rule.Key}' cannot be '{written}'",
                $"Use one of: {string.Join(", ", rule.Others)}."
            );
        }
    }

    private static void CheckAllAtLeast(in Field entries, KeyRule rule)
    {
        var least = double.Parse(rule.Others[0], CultureInfo.InvariantCulture);
        var numbers = entries.Value.Items.Concat(entries.Value.Properties.Select(entry => entry.Value));
        foreach (var number in numbers.Where(number => number.Number < least))
        {
            (entries with { Value = number }).Report(
                CodeOf(rule, Codes.OutOfRange),
                $"no number of '{rule.Key}' can be less than {rule.Others[0]}",
                $"Write {rule.Others[0]} or more."
            );
        }
    }

    private static void CheckFile(in Field field, KeyRule rule)
    {
        if (field.Value.Text is not { } name)
        {
            return;
        }

        var (context, path) = (field.Context, rule.Others[0].Replace("*", name, StringComparison.Ordinal));
        if (context.Find(path) is not null || context.Surroundings.Has(path))
        {
            return;
        }

        if (context.KnowsEveryName)
        {
            field.Report(
                CodeOf(rule, Codes.MissingReference),
                $"'{name}' stands for {path}, which is not in the pack or the game",
                "Add that file, or correct the name."
            );
        }
        else
        {
            context.Missing.CountUnverified(field, "file", path);
        }
    }

    private static void CheckKeys(Field map, KeyRule rule)
    {
        var missing = Array.FindAll(rule.Others, key => !map.Value.Get(key).Exists);
        if (missing is not [] && !map.Inherits && map.Value.ValueKind == JsonValueKind.Object)
        {
            map.Report(
                CodeOf(rule, Codes.KeyRequired),
                $"'{rule.Key}' has no entry for {string.Join(", ", missing)}",
                $"Give it one for each of {rule.Others[0]} to {rule.Others[^1]}."
            );
        }
    }

    private static void CheckNulls(in Field list, KeyRule rule)
    {
        var items = list.Value.Items.Concat(list.Value.Properties.SelectMany(entry => entry.Value.Items));
        foreach (var item in items.Where(item => !item.Exists))
        {
            (list with { Value = item }).Report(
                CodeOf(rule, Codes.RefusedNull),
                $"an entry of '{rule.Key}' cannot be null",
                "Remove the entry."
            );
        }
    }

    private static void CheckRepeats(in Field list, KeyRule rule)
    {
        HashSet<string> seen = [];
        foreach (var value in Compared(list, rule))
        {
            if (value.ValueKind is JsonValueKind.String or JsonValueKind.Number && !seen.Add(value.ToString()))
            {
                (list with { Value = value }).Report(
                    CodeOf(rule, Codes.RepeatedEntry),
                    $"'{rule.Key}' has {(rule.Others is [var key] ? $"the {key} " : "")}'{value}' twice",
                    "Remove one of the two."
                );
            }
        }
    }

    private static void CheckOrder(in Field list, KeyRule rule, bool mayEqual)
    {
        double? last = null;
        foreach (var value in Compared(list, rule))
        {
            if (mayEqual ? value.Number < last : value.Number <= last)
            {
                (list with { Value = value }).Report(
                    CodeOf(rule, Codes.OutOfRange),
                    rule.Others is [var key]
                        ? $"each entry of '{rule.Key}' needs a greater '{key}' than the one before it"
                        : $"'{rule.Key}' must go from its least to its most",
                    "Put them in order."
                );
            }

            last = value.Number;
        }
    }

    /// <summary>The server reads a span as whole days if it can, and refuses a range whose ends are read differently.</summary>
    private static void CheckDurations(in Field range, KeyRule rule)
    {
        var ends = range.Value.Items.Select(end => end.Text).OfType<string>().ToList();
        if (ends.Find(end => !Days().IsMatch(end) && !Time().IsMatch(end)) is { } unread)
        {
            range.Report(
                CodeOf(rule, Codes.WrongKind),
                $"'{unread}' is no span of time",
                "Write it like P1D for a day, or PT90M for 90 minutes."
            );
        }
        else if (ends.Exists(Days().IsMatch) && !ends.TrueForAll(Days().IsMatch))
        {
            range.Report(
                CodeOf(rule, Codes.Contradiction),
                $"one end of '{rule.Key}' is in whole days, and the other is not",
                "Write both with a T, like PT12H and PT24H."
            );
        }
    }

    [GeneratedRegex(@"^P?(?=.)([-+]?\d+Y)?([-+]?\d+M)?([-+]?\d+W)?([-+]?\d+D)?$", RegexOptions.IgnoreCase)]
    private static partial Regex Days();

    [GeneratedRegex(@"^P?([-+]?\d+D)?T(?=.)([-+]?\d+H)?([-+]?\d+M)?([-+]?\d+([.,]\d*)?S)?$", RegexOptions.IgnoreCase)]
    private static partial Regex Time();

    /// <summary>The entries of a list, or the one key of each that the rule names.</summary>
    private static IEnumerable<JsonElement> Compared(in Field list, KeyRule rule) =>
        rule.Others is [var key] ? list.Value.Items.Select(item => item.Get(key)) : list.Value.Items;

    private static Code CodeOf(KeyRule rule, Code refusal) => rule.IsCertain ? refusal : Codes.LikelyRefused;
}
