using System.Globalization;
using AssetGen.Checks.Values;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Game.Rules;

namespace AssetGen.Checks.Rules;

/// <summary>Holds one object to one row of <c>game/rules/keys.tsv</c>.</summary>
internal sealed class KeyRuleChecks(Field owner, KeyRule rule, Func<Field, Field?> resolve)
{
    /// <param name="owner">The object.</param>
    /// <param name="rule">The rule.</param>
    /// <param name="resolve">Gives the value that a key has in the game, or null where that is not known.</param>
    public static void Check(in Field owner, KeyRule rule, Func<Field, Field?> resolve)
    {
        // Most objects have none of a rule's keys, and only defaults or a missing choice can then break it.
        if (owner.Value.Get(rule.Key).Exists || rule.Rule is "or" or "required" || rule.DefaultOf(rule.Key).Exists)
        {
            new KeyRuleChecks(owner, rule, resolve).Check();
        }
    }

    private void Check()
    {
        if (ValueOf(rule.Key) is not { } first)
        {
            return;
        }

        switch (rule.Rule)
        {
            case "atMost" or "below":
                CheckOrder(first, mayEqual: rule.Rule == "atMost");
                break;
            case "excludes":
                CheckExclusion(first);
                break;
            case "replaces":
                CheckReplaced(first);
                break;
            case "oneZero":
                CheckOneZero(first);
                break;
            case "atLeast":
                CheckLeast(first);
                break;
            case "required":
                CheckRequired(first);
                break;
            case "or":
                CheckChoice(first);
                break;
            case "needs":
                CheckNeed(first);
                break;
            case "keyOf":
                CheckKeyOf(first);
                break;
            case var _ when first.Place is { Walk.Asset: null or { File: not null } } place:
                ValueRuleChecks.Check(place, rule);
                break;
        }
    }

    private void CheckOrder(RuleValue low, bool mayEqual)
    {
        if (
            ValueOf(rule.Others[0]) is { } high
            && (mayEqual ? low.Value.Number > high.Value.Number : low.Value.Number >= high.Value.Number)
        )
        {
            Report(
                Codes.Contradiction,
                [low, high],
                $"'{low.Key}' is {low.Shown}, which is {(mayEqual ? "more" : "not less")} than '{high.Key}', {high.Shown}",
                $"Make '{low.Key}' {(mayEqual ? "at most" : "less than")} {high.Value}, or raise '{high.Key}'."
            );
        }
    }

    private void CheckExclusion(RuleValue first)
    {
        foreach (var key in first.IsGiven ? rule.Others : [])
        {
            if (ValueOf(key) is { IsGiven: true } other)
            {
                Report(
                    Codes.Contradiction,
                    [first, other],
                    $"'{first.Key}' cannot stand beside '{key}'{(other.Place is null ? ", which is on by default" : "")}",
                    rule.DefaultOf(key).IsTrue
                        ? $"Write \"{key}\": false."
                        : "Remove one of the two, or give it an entry of its own."
                );
            }
        }
    }

    private void CheckReplaced(RuleValue newer)
    {
        foreach (var key in rule.Others)
        {
            if (ValueOf(key) is { Value.Exists: true } older)
            {
                Report(
                    Codes.Contradiction,
                    [older, newer],
                    $"'{key}' cannot stand beside '{newer.Key}', which replaces it",
                    $"Remove '{key}'."
                );
            }
        }
    }

    private void CheckOneZero(RuleValue first)
    {
        if (
            first.Value.Number is { } one
            && ValueOf(rule.Others[0]) is { Value.Number: { } other } second
            && (one == 0) == (other == 0)
        )
        {
            Report(
                Codes.Contradiction,
                [first, second],
                $"exactly one of '{first.Key}' and '{second.Key}' must be 0, and they are {first.Shown} and {second.Shown}",
                "Set the one that is to count, and write 0 for the other."
            );
        }
    }

    private void CheckLeast(RuleValue first)
    {
        var (least, special) = (rule.Others[0], rule.Others[1]);
        if (first.Value.Number is { } number && number < Parse(least) && number != Parse(special))
        {
            Report(
                Codes.OutOfRange,
                [first],
                $"'{first.Key}' is {first.Shown}, but must be at least {least}, or {special}",
                $"Write {special} for no limit."
            );
        }

        static double Parse(string figure) => double.Parse(figure, CultureInfo.InvariantCulture);
    }

    private void CheckRequired(RuleValue first)
    {
        if (!first.Value.Exists)
        {
            Report(Codes.KeyRequired, [], $"'{owner.Key}' needs '{first.Key}'", "Add the key.");
        }
    }

    private void CheckChoice(RuleValue first)
    {
        List<RuleValue> values = [first, .. rule.Others.Select(ValueOf).OfType<RuleValue>()];
        if (values.Count > rule.Others.Length && !values.Exists(value => value.IsGiven))
        {
            var keys = string.Join(" or ", values.Select(value => $"'{value.Key}'"));
            Report(Codes.KeyRequired, values, $"'{owner.Key}' needs {keys}", "Switch one on, or give it a value.");
        }
    }

    private void CheckNeed(RuleValue first)
    {
        if (
            string.Equals(first.Value.Text, rule.Word, StringComparison.OrdinalIgnoreCase)
            && ValueOf(rule.Others[0]) is { IsGiven: false } needed
        )
        {
            Report(
                Codes.KeyRequired,
                [first, needed],
                $"where '{first.Key}' is {rule.Word}, '{needed.Key}' is needed",
                $"Give '{needed.Key}' a value."
            );
        }
    }

    private void CheckKeyOf(RuleValue first)
    {
        // A parent's entries may be added to those that are written here.
        if (
            !owner.Inherits
            && first.Value.Text is { } name
            && ValueOf(rule.Others[0]) is { IsGiven: true } map
            && !map.Value.Get(name).Exists
        )
        {
            Report(
                Codes.Contradiction,
                [first, map],
                $"'{first.Key}' is '{name}'{(first.Place is null ? " by default" : "")}, which is not among the '{map.Key}'",
                Spelling.DidYouMean(name, map.Value.Properties.Select(entry => entry.Name))
                    ?? $"Set '{first.Key}' to one of them."
            );
        }
    }

    /// <summary>Null where it is not known, since a parent or an expression gives it.</summary>
    private RuleValue? ValueOf(string key)
    {
        if (owner.Value.Get(key).Exists)
        {
            return resolve(owner[key]) is { } place ? new(key, place.Value, place) : null;
        }

        return owner.Inherits ? null : new(key, rule.DefaultOf(key), null);
    }

    /// <summary>A role's values may be written in the game's files, so the finding goes to the first in the pack's.</summary>
    private void Report(Code code, List<RuleValue> values, string message, string hint)
    {
        foreach (var place in values.Select(value => value.Place).Append(owner))
        {
            if (place is { Walk.Asset: null or { File: not null } } own)
            {
                own.Report(rule.IsCertain ? code : Codes.LikelyRefused, message, hint, cause: rule.Key);
                return;
            }
        }
    }
}
