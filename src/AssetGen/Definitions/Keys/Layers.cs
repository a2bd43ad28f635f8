using System.Text.Json.Nodes;

namespace AssetGen.Definitions.Keys;

/// <summary>Lays options over others: a definition over its defaults, a metal's part over the metal.</summary>
internal static class Layers
{
    /// <summary>
    /// Adds the keys of <paramref name="under"/> that the top's type has and the top lacks. Nested options and JSON
    /// merge key by key; any other value replaces.
    /// </summary>
    public static T Over<T>(this T top, Options? under)
        where T : Options
    {
        if (under is null)
        {
            return top;
        }

        var recordKeys = RecordKeys.Of(top.GetType());
        List<GivenKey> keys = [.. top.Given];
        foreach (var lower in under.Given)
        {
            if (top.FindGiven(lower.Name) is { } upper)
            {
                var isMerged = upper.Value is Options or JsonObject;
                keys[keys.IndexOf(upper)] = upper with
                {
                    Value = Merge(upper.Value, lower.Value),
                    Below = isMerged ? upper.Below ?? lower : null,
                };
            }
            else if (recordKeys.Find(lower.Name) is not null)
            {
                keys.Add(lower);
            }
        }

        return (T)(
            (Options)top with
            {
                Given = [.. keys],
                OwnKind = top.OwnKind ?? under.OwnKind,
                Position = top.Position.File is null ? under.Position : top.Position,
            }
        );
    }

    public static T Without<T>(this T options, params string[] properties)
        where T : Options =>
        (T)((Options)options with { Given = [.. options.Given.Where(key => !properties.Contains(key.Name))] });

    /// <summary>As if the key were given as <c>false</c>, unless it is given already.</summary>
    public static T TurnedOff<T>(this T options, string property)
        where T : Options =>
        options.Has(property)
            ? options
            : (T)((Options)options with { Given = [.. options.Given, new(property, null)] });

    private static object? Merge(object? top, object? under) =>
        (top, under) switch
        {
            (Options upper, Options lower) => upper.Over(lower),
            (JsonObject upper, JsonObject lower) => Merge(upper, lower),
            _ => top,
        };

    /// <summary>A null is kept, since the result may itself be a patch that removes a key.</summary>
    private static JsonObject Merge(JsonObject top, JsonObject under)
    {
        var merged = under.DeepClone().AsObject();
        foreach (var (key, value) in top)
        {
            merged[key] =
                value is JsonObject upper && under[key] is JsonObject lower ? Merge(upper, lower) : value?.DeepClone();
        }

        return merged;
    }
}
