using System.IO.Hashing;
using System.Text;
using System.Text.Json.Nodes;
using AssetGen.Definitions;

namespace AssetGen.Generators.Texts;

/// <summary>The <c>{name}</c> parts of a wording. Any that has no value here is the game's, and stays as it is.</summary>
internal static class Placeholders
{
    /// <summary>An item's own text as a pattern over its base name, id, fields, usual text and the project's vars.</summary>
    public static Phrase? Bind(Text? given, Phrase? usual, ItemDefinition item, JsonObject? vars)
    {
        if (given is null)
        {
            return usual;
        }

        Dictionary<string, Phrase> arguments = [];
        foreach (var wording in given.ByLocale.Values)
        {
            Fill(wording, name =>
            {
                if (ValueOf(name) is { } value)
                {
                    arguments[name] = value;
                }

                return null;
            });
        }

        // Many items share a pattern from 'defaults', so it gets a key of its own and is translated once.
        var key =
            arguments.Count == 0
                ? null
                : $"{Phrase.SharedPrefix}pattern.{XxHash32.HashToUInt32(Encoding.UTF8.GetBytes(given.ToString())):x8}";
        return new Phrase(given, key)
        {
            Fallback = usual,
            Arguments = [.. arguments.Keys.Select(name => new Argument(name, arguments[name]))],
        };

        Phrase? ValueOf(string name) =>
            name switch
            {
                "0" => Phrase.BaseName(item.BaseName, item.Id),
                "id" => Fixed(item.Id),
                _ when name.StartsWith("vars.", StringComparison.Ordinal) => Fixed(vars?[name["vars.".Length..]]),
                "usual" => FieldOf(name) ?? usual ?? new Phrase(""),
                _ => FieldOf(name),
            };

        Phrase? FieldOf(string name) =>
            Fixed(
                item.Fields?.FirstOrDefault(field => field.Key.Equals(name, StringComparison.OrdinalIgnoreCase)).Value
            );
    }

    /// <summary>In one pass, so that braces in a value are never taken for placeholders.</summary>
    public static string Fill(string wording, Func<string, string?> valueOf)
    {
        var filled = new StringBuilder();
        var done = 0;
        for (var close = wording.IndexOf('}'); close >= 0; close = wording.IndexOf('}', close + 1))
        {
            var open = wording.AsSpan(done, close - done).LastIndexOf('{');
            var value = open < 0 ? null : valueOf(wording[(done + open + 1)..close]);
            filled.Append(wording, done, value is null ? close + 1 - done : open).Append(value);
            done = close + 1;
        }

        return done == 0 ? wording : filled.Append(wording, done, wording.Length - done).ToString();
    }

    /// <summary>A value is the same in every locale, unless it is a map of locales.</summary>
    private static Phrase? Fixed(JsonNode? value) =>
        value switch
        {
            null => null,
            JsonObject map => new Phrase(new Text(ByLocale(map))),
            JsonArray list => new Phrase(string.Join(", ", list)),
            _ => new Phrase(value.ToString()),
        };

    private static Dictionary<string, string> ByLocale(JsonObject map)
    {
        Dictionary<string, string> texts = [];
        foreach (var (locale, text) in map)
        {
            texts[Locales.Normalize(locale) ?? locale] = text?.ToString() ?? "";
        }

        return texts;
    }
}
