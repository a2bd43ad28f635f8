using System.Reflection;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using AssetGen.Definitions;
using AssetGen.Definitions.Keys;

namespace AssetGen.KeyReference;

/// <summary>What the records say of themselves: the summaries that an IDE shows too, and their defaults.</summary>
internal sealed class KeyDocs
{
    /// <summary>This and the next two describe the top-level keys that have no record.</summary>
    public const string Defaults = "For a kind, the options of every definition that does not give its own.";

    public const string Json = "Any file of the pack by its path, in the game's own keys.";

    public const string Lang = "For a locale such as en-US, lines of its server.lang.";

    private readonly Dictionary<string, XElement> members = XDocument
        .Load(Path.ChangeExtension(typeof(KeyDocs).Assembly.Location, ".xml"), LoadOptions.PreserveWhitespace)
        .Descendants("member")
        .ToDictionary(member => (string?)member.Attribute("name") ?? "");

    /// <summary>Null for a key that is required, or whose default follows from others.</summary>
    public static JsonNode? DefaultOf(RecordKeys recordKeys, Key key) =>
        key.Rules.Required || key.Rules.HasNoFixedDefault || recordKeys.Type.IsAbstract
            ? null
            : key.Property.GetValue(recordKeys.Create([], default)) switch
            {
                string { Length: > 0 } text => text,
                bool truth => truth,
                int whole => whole,
                double number => number,
                Enum choice => key.Value.ChoiceNames.First(name =>
                    name.Equals(choice.ToString(), StringComparison.OrdinalIgnoreCase)
                ),
                _ => null,
            };

    /// <summary>The keys that an author writes: the id of a definition is the key above it.</summary>
    public static IEnumerable<Key> KeysOf(RecordKeys recordKeys) =>
        recordKeys.Keys.Where(key => key.Name != "id" || recordKeys.Type != typeof(OwnKind));

    public string Of(Type type) => Summary($"T:{type.FullName}");

    public string Of(PropertyInfo property) => Summary($"P:{property.DeclaringType?.FullName}.{property.Name}");

    /// <summary>For one of an enum's words, in any case. Empty for a word that is none of them.</summary>
    public string Of(Type choices, string word) =>
        Array.Find(Enum.GetNames(choices), name => name.Equals(word, StringComparison.OrdinalIgnoreCase)) is { } member
            ? Summary($"F:{choices.FullName}.{member}")
            : "";

    private static string ToMarkdown(XNode node) =>
        node switch
        {
            XText text => text.Value,
            XElement { Name.LocalName: "c" } code => $"`{code.Value}`",
            XElement link when ((string?)link.Attribute("cref") ?? (string?)link.Attribute("name")) is { } target =>
                target.Split('(')[0].Split('.')[^1].ToLowerInvariant(),
            XElement other => other.Value,
            _ => "",
        };

    private string Summary(string member)
    {
        var text = string.Concat(
            members.GetValueOrDefault(member)?.Element("summary")?.Nodes().Select(ToMarkdown) ?? []
        );
        return string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
    }
}
