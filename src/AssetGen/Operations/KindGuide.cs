using AssetGen.Definitions;
using AssetGen.Definitions.Keys;
using AssetGen.Diagnostics;
using AssetGen.KeyReference;
using AssetGen.Storage;

namespace AssetGen.Operations;

/// <summary>What <c>explain</c> says of a kind, or of a key that takes keys of its own, such as <c>metals.ores</c>.</summary>
/// <param name="Topic">As the manual spells it.</param>
/// <param name="Summary">What it is.</param>
/// <param name="Keys">The type's own first, and last those that every kind has.</param>
/// <param name="Example">YAML that builds as it is; null below the level of a kind.</param>
internal sealed record KindGuide(
    string Topic,
    string Summary,
    IReadOnlyList<(string Name, string Meaning)> Keys,
    string? Example
)
{
    private const string Settings = "settings";

    /// <summary>With the key that declares an author's own, which is written as a kind is.</summary>
    public static IEnumerable<Kind> Explained => Kinds.All.Append(new("kinds", typeof(OwnKind)));

    public static IEnumerable<string> Topics => Explained.Select(kind => kind.Key).Append(Settings);

    /// <summary>Null where there is no such topic.</summary>
    public static KindGuide? Find(string topic)
    {
        var (names, docs) = (topic.Split('.'), new KeyDocs());
        var kind = Explained.FirstOrDefault(known => known.Key.Equals(names[0], StringComparison.OrdinalIgnoreCase));
        var (path, type) = (kind?.Key ?? Settings, kind?.Type ?? typeof(PackSettings));

        // A setting stands at the top level, so "manifest" is a topic as "metals" is.
        foreach (var name in kind is not null || names[0] == Settings ? names[1..] : names)
        {
            if (RecordKeys.Of(type).Find(name) is not { } key || OptionsIn(key.Value) is not { } inner)
            {
                return null;
            }

            (path, type) = (Below(path, key), inner);
        }

        var recordKeys = RecordKeys.Of(type);
        var keys = KeyDocs.KeysOf(recordKeys).Where(key => key.Name != "id" || type != kind?.Type);
        return new(
            path,
            docs.Of(type),
            [
                .. keys.OrderBy(key => !key.Rules.Required)
                    .Select(key => (key.Name, Describe(recordKeys, key, path, docs))),
            ],
            ExampleOf(path)
        );
    }

    private static string Below(string path, Key key) => path == Settings ? key.Name : $"{path}.{key.Name}";

    private static Type? OptionsIn(KeyType value) =>
        value.Element is { } element ? OptionsIn(element)
        : value.Sort == ValueSort.Options ? value.Type
        : null;

    private static string Describe(RecordKeys recordKeys, Key key, string path, KeyDocs docs)
    {
        var single = key.Value.Element ?? key.Value;
        var choices = single.Sort == ValueSort.Choice ? single.ChoiceNames : key.Rules.Choices;
        string?[] sentences =
        [
            key.Rules.Required ? "Required." : null,
            docs.Of(key.Property),
            choices is null ? null : $"Choices: {string.Join(", ", choices)}.",
            KeyDocs.DefaultOf(recordKeys, key) is { } usual ? $"Default: {usual}." : null,
            OptionsIn(key.Value) is null ? null : $"Its keys: explain {Below(path, key)}",
        ];
        return string.Join(' ', sentences.OfType<string>());
    }

    private static string? ExampleOf(string kind) =>
        TextDecoding
            .Decode(BuiltIn.Read("templates/kind-examples.yaml"))
            .Split("---\n")
            .Select(document => document.TrimEnd().Split('\n').Where(line => line is not ['#', ..]).ToList())
            .Where(lines => lines.FindLast(line => line is not [' ', ..]) == kind + ":")
            .Select(lines => string.Join('\n', lines))
            .FirstOrDefault();
}
