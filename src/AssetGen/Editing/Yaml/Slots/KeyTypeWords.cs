using AssetGen.Definitions.Keys;
using AssetGen.Loading.Binding;

namespace AssetGen.Editing.Yaml.Slots;

/// <summary>Says in plain words what a key of a definition takes.</summary>
internal static class KeyTypeWords
{
    private const int MostListedWords = 8;

    public static string Of(KeyType type, KeyAttribute rules) =>
        type switch
        {
            { Sort: ValueSort.Boolean } => "true or false",
            { Sort: ValueSort.Integer } => "a whole number" + ScalarBinder.DescribeRange(rules),
            { Sort: ValueSort.Number } => "a number" + ScalarBinder.DescribeRange(rules),
            { Sort: ValueSort.Choice } => OneOf(type.ChoiceNames),
            { Sort: ValueSort.Text } => "a text, or a map from locales to texts",
            { Sort: ValueSort.Json } => "JSON",
            { Sort: ValueSort.Options } => "a map of keys",
            { Sort: ValueSort.Definitions } => "a map from ids to keys",
            { Sort: ValueSort.Map, Element: { } value } => $"a map from names to {Of(value, rules)}",
            { Element: { } item } => $"a list, each {Of(item, rules)}",
            _ when rules.Choices is { } words => OneOf(words),
            _ => rules.Format switch
            {
                TextFormat.Color => "a colour",
                TextFormat.Id => "an id",
                TextFormat.Path => "a path",
                TextFormat.Ingredient => "an ingredient",
                TextFormat.Item => "an item",
                _ => "a string",
            },
        };

    private static string OneOf(IReadOnlyList<string> words) =>
        words.Count <= MostListedWords ? "one of " + string.Join(", ", words) : $"one of {words.Count} words";
}
