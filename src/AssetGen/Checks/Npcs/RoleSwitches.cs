using System.Globalization;
using System.Text.Json;
using AssetGen.Formats;

namespace AssetGen.Checks.Npcs;

/// <summary>
/// Works out a builder's <c>Enabled</c>. It knows the forms that the game's own roles use: a parameter, its negation,
/// a test for being empty, a comparison with a number, and these joined by <c>&amp;&amp;</c> and <c>||</c>.
/// </summary>
internal static class RoleSwitches
{
    /// <summary>Null where it cannot be told.</summary>
    public static bool? IsEnabled(Builder builder, RoleScope scope)
    {
        var enabled = builder.Field.Value.Get("Enabled");
        if (enabled.Get(RoleExpressions.Key).Text is not { } expression)
        {
            return enabled.Exists ? enabled.Flag : true;
        }

        var text = expression.Replace(" ", "", StringComparison.Ordinal);
        if (HasGroupOrQuote(text))
        {
            return null;
        }

        bool? any = false;
        foreach (var choice in text.Split("||"))
        {
            bool? all = true;
            foreach (var term in choice.Split("&&"))
            {
                all &= term is ['!', .. var negated] ? !Evaluate(negated, scope) : Evaluate(term, scope);
            }

            any |= all;
        }

        return any;
    }

    /// <summary>Splitting at the operators would misread these.</summary>
    private static bool HasGroupOrQuote(string text) =>
        text.AsSpan().ContainsAny('\'', '"')
        || text.Split('(')[..^1].Any(before => before is not [.., >= 'a' and <= 'z']);

    private static bool? Evaluate(string term, RoleScope scope)
    {
        if (term.Split('(') is [var function, [.. var argument, ')']])
        {
            return function.StartsWith("isEmpty", StringComparison.Ordinal)
                ? IsEmpty(scope.Find(argument)?.Value ?? default)
                : null;
        }

        if (term.Split('<', '>') is [var name, var figure])
        {
            if (
                scope.Find(name)?.Value.Number is not { } value
                || !double.TryParse(figure, NumberStyles.Float, CultureInfo.InvariantCulture, out var limit)
            )
            {
                return null;
            }

            return term[name.Length] == '<' ? value < limit : value > limit;
        }

        return scope.Find(term)?.Value.Flag;
    }

    private static bool? IsEmpty(JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.String => value.ValueEquals(""),
            JsonValueKind.Array => value.GetArrayLength() == 0,
            _ => null,
        };
}
