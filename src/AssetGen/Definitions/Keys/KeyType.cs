using System.Text.Json;
using System.Text.Json.Nodes;

namespace AssetGen.Definitions.Keys;

internal enum ValueSort
{
    String,
    Boolean,
    Integer,
    Number,
    Choice,
    Text,
    Json,
    Options,
    List,

    /// <summary>A list of definitions, which is written as a map from id to options or as a list.</summary>
    Definitions,
    Map,
}

/// <summary>The sort of value that a property's type stands for; for a list or map, also that of its values.</summary>
internal sealed record KeyType(ValueSort Sort, Type Type, KeyType? Element = null)
{
    public IReadOnlyList<string> ChoiceNames => [.. Enum.GetNames(Type).Select(JsonNamingPolicy.CamelCase.ConvertName)];

    /// <summary>What is left once all lists and maps are opened.</summary>
    public KeyType Single => Element?.Single ?? this;

    public static KeyType Of(Type declared)
    {
        var type = Nullable.GetUnderlyingType(declared) ?? declared;
        return type.GenericTypeArguments switch
        {
            [var item] => new(
                item.IsSubclassOf(typeof(Definition)) ? ValueSort.Definitions : ValueSort.List,
                type,
                Of(item)
            ),
            [_, var value] => new(ValueSort.Map, type, Of(value)),
            _ => new(SortOf(type), type),
        };
    }

    private static ValueSort SortOf(Type type) =>
        type == typeof(string) ? ValueSort.String
        : type == typeof(bool) ? ValueSort.Boolean
        : type == typeof(int) ? ValueSort.Integer
        : type == typeof(double) ? ValueSort.Number
        : type == typeof(Text) ? ValueSort.Text
        : type.IsEnum ? ValueSort.Choice
        : type.IsSubclassOf(typeof(Options)) ? ValueSort.Options
        : type.IsAssignableTo(typeof(JsonNode)) ? ValueSort.Json
        : throw new NotSupportedException($"A key cannot be of type {type}.");
}
