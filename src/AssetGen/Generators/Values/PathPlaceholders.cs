using AssetGen.Definitions;
using AssetGen.Diagnostics;
using AssetGen.Generators.Texts;

namespace AssetGen.Generators.Values;

/// <summary><c>{id}</c> and an item's fields, such as a palette's <c>{color}</c>, in its paths and ingredients.</summary>
internal static class PathPlaceholders
{
    /// <summary>Each value keeps its place in its file. Texts are left alone: they are filled for each locale.</summary>
    public static T WithPlaceholdersFilled<T>(this T item)
        where T : ItemDefinition => HasBraces(item) ? (T)Fill(item, name => ValueOf(item, name)) : item;

    /// <summary>For an item that has been filled.</summary>
    public static void ReportPlaceholders(this ItemDefinition item, DiagnosticBag diagnostics)
    {
        foreach (var key in item.Given)
        {
            if (HasBraces(key.Value))
            {
                _ = FillValue(key.Value, name => Report(key.Name, name));
            }
        }

        string? Report(string key, string name)
        {
            var known = (item.Fields ?? []).Select(field => field.Key).Prepend("id");
            diagnostics.Report(
                Codes.UnknownPlaceholder,
                item.PositionOf(key),
                $"nothing fills '{{{name}}}'",
                Spelling.DidYouMean(name, known)
            );
            return null;
        }
    }

    private static bool HasBraces(object? value) =>
        value switch
        {
            string text => text.Contains('{'),
            object[] list => Array.Exists(list, HasBraces),
            IReadOnlyDictionary<string, PlacedBlock> states => states.Values.Any(HasBraces),
            IReadOnlyDictionary<string, ItemAction> actions => actions.Values.Any(HasBraces),
            Options options and not Definition => Array.Exists(options.Given, key => HasBraces(key.Value)),
            _ => false,
        };

    private static bool HasBraces(ItemDefinition item) => Array.Exists(item.Given, key => HasBraces(key.Value));

    private static string? ValueOf(ItemDefinition item, string name)
    {
        var value =
            name == "id"
                ? item.Id
                : item
                    .Fields?.FirstOrDefault(field => field.Key.Equals(name, StringComparison.OrdinalIgnoreCase))
                    .Value?.ToString();

        // Anything else could turn a path or an ingredient into what the binder would have refused.
        return
            value?.Replace(' ', '_') is { } word
            && word.All(letter => char.IsLetterOrDigit(letter) || letter is '_' or '-')
            && word.Length > 0
            ? word
            : null;
    }

    private static Options Fill(Options options, Func<string, string?> valueOf) =>
        options with
        {
            Given = Array.ConvertAll(options.Given, key =>
                HasBraces(key.Value) ? key with { Value = FillValue(key.Value, valueOf) } : key
            ),
        };

    private static object? FillValue(object? value, Func<string, string?> valueOf) =>
        value switch
        {
            string text => Placeholders.Fill(text, valueOf),
            string[] texts => Array.ConvertAll(texts, text => Placeholders.Fill(text, valueOf)),
            Options[] groups and not Definition[] => FillEach(groups, valueOf),
            IReadOnlyDictionary<string, PlacedBlock> states => FillEach(states, valueOf),
            IReadOnlyDictionary<string, ItemAction> actions => FillEach(actions, valueOf),
            Options options => Fill(options, valueOf),
            _ => value,
        };

    /// <summary>A clone keeps the array's own type, which the key's getter asks for.</summary>
    private static Options[] FillEach(Options[] groups, Func<string, string?> valueOf)
    {
        var filled = (Options[])groups.Clone();
        for (var index = 0; index < filled.Length; index++)
        {
            filled[index] = Fill(groups[index], valueOf);
        }

        return filled;
    }

    private static OrderedDictionary<string, T> FillEach<T>(
        IReadOnlyDictionary<string, T> groups,
        Func<string, string?> valueOf
    )
        where T : Options => new(groups.Select(entry => KeyValuePair.Create(entry.Key, (T)Fill(entry.Value, valueOf))));
}
