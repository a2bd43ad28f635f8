using AssetGen.Game.Shapes;

namespace AssetGen.Queries.Keys;

/// <summary>Says in plain words what a type takes.</summary>
internal static class TypeWords
{
    private const int MostListedWords = 8;

    /// <summary>Another name for a type can hold itself, as a list of lists does.</summary>
    private const int Deepest = 6;

    public static string Of(JsonType type) => Of(type, depth: 0);

    public static bool IsBounded(Bounds bounds) => double.IsFinite(bounds.Least) || double.IsFinite(bounds.Most);

    private static string Of(JsonType type, int depth) =>
        type switch
        {
            EitherType either => string.Join(", or ", either.Choices.Select(choice => Of(choice, depth))),
            ListType list => $"a list{Within(list.Count, " entries")}, each {Of(list.Item, depth)}",
            MapType { Key: StringType } map => $"a map from names of your own to {Of(map.Value, depth)}",
            MapType map => $"a map from {Of(map.Key, depth)} to {Of(map.Value, depth)}",
            NamedType { Shape.Alias: { } alias } when depth < Deepest => Of(alias, depth + 1),
            NamedType named => $"an object ({named.Name})",
            NumberType number => (number.IsWhole ? "a whole number" : "a number") + Within(number.Bounds, ""),
            StringType text => "a string" + Within(text.Length, " characters"),
            ChoiceType { Words.Length: > MostListedWords } choice => $"one of {choice.Words.Length} words",
            ChoiceType choice => "one of " + string.Join(", ", choice.Words),
            IdType id => $"an id ({id.AssetType})",
            NodeNameType { IsImport: true } node => $"a name that another node exports ({node.Kind})",
            NodeNameType => "a name by which other nodes import this one",
            PrefabType prefab => $"the path of a prefab from {prefab.Roots[0]}",
            FileType file => OfFile(file),
            _ when type == JsonType.Flag => "true or false",
            _ when type == JsonType.Color => "a colour",
            _ when type == JsonType.TextKey => "the key of a text",
            _ => "anything",
        };

    private static string Within(Bounds bounds, string unit) => IsBounded(bounds) ? $" ({bounds}{unit})" : "";

    private static string OfFile(FileType file) =>
        $"the path from Common/ of a {(file.Extension + " file").TrimStart()}"
        + (file.Roots is [] ? "" : $" under {string.Join(" or ", file.Roots)}");
}
