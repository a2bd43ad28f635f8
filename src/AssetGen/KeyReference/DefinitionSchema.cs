using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Definitions.Keys;
using static AssetGen.Formats.GameJson;

namespace AssetGen.KeyReference;

/// <summary>
/// The JSON Schema of a file of definitions, in draft 7, which editors know best. It marks no key as required, since
/// another file's <c>defaults</c> may supply any.
/// </summary>
internal sealed class DefinitionSchema
{
    private readonly KeyDocs docs = new();
    private readonly JsonObject shapes = [];

    public static JsonObject Create(IReadOnlyList<OwnKind> ownKinds) => new DefinitionSchema().Describe(ownKinds);

    private static JsonObject Closed(JsonObject properties) =>
        Map(("type", List("object", "null")), ("properties", properties), ("additionalProperties", false));

    private static JsonObject MapOf(JsonNode values) =>
        Map(("type", List("object", "null")), ("additionalProperties", values));

    private static JsonObject AnyOf(params JsonNode?[] choices) => Map(("anyOf", List(choices)));

    /// <summary>The reader takes <c>1.10</c> and <c>true</c> as text where a key wants text.</summary>
    private static JsonObject Scalar() => Map(("type", List("string", "number", "boolean")));

    private static JsonObject Reference(string name) => Map(("$ref", $"#/definitions/{Uri.EscapeDataString(name)}"));

    /// <summary>Draft 7 ignores whatever stands beside a reference.</summary>
    private static JsonObject Explained(JsonObject schema, string? description, JsonNode? usual = null) =>
        (schema.ContainsKey("$ref") ? Map(("allOf", List(schema))) : schema).Patch(
            Map(("description", description), ("default", usual))
        );

    /// <summary>An editor offers the listed words, and the pattern lets their other spellings pass as the reader does.</summary>
    private static JsonObject Choice(IEnumerable<string> words, params IEnumerable<string> others)
    {
        var spellings = words
            .Concat(others)
            .Select(word => string.Join("[-_]?", word.Where(letter => letter is not ('-' or '_')).Select(AnyCase)));
        return AnyOf(
            Map(("enum", ListOrNull(words))),
            Map(("type", "string"), ("pattern", $"^({string.Join('|', spellings)})$"))
        );

        static string AnyCase(char letter) =>
            char.IsAsciiLetter(letter)
                ? $"[{char.ToLowerInvariant(letter)}{char.ToUpperInvariant(letter)}]"
                : $"\\u{(int)letter:x4}";
    }

    private JsonObject Describe(IReadOnlyList<OwnKind> ownKinds)
    {
        var properties = PropertiesOf(RecordKeys.Of(typeof(PackSettings)));
        JsonObject defaults = [];
        var kinds = Kinds.All.Select(kind =>
            (Name: kind.Key, Schema: Refer(kind.Type), Description: (string?)docs.Of(kind.Type))
        );
        foreach (
            var (name, schema, description) in kinds.Concat(
                ownKinds.Select(kind => (kind.Id, Refer(kind), kind.Description))
            )
        )
        {
            defaults[name] = schema.DeepClone();
            var entry =
                schema["$ref"]?.ToString() == $"#/definitions/{nameof(Recipe)}"
                    ? AnyOf(schema, Map(("const", false)))
                    : schema;
            properties[name] = Explained(MapOf(entry), description);
        }

        properties["defaults"] = Explained(Closed(defaults), KeyDocs.Defaults);
        properties["json"] = Explained(MapOf(Map(("type", List("object", "array")))), KeyDocs.Json);
        properties["lang"] = Explained(MapOf(MapOf(Scalar())), KeyDocs.Lang);
        if (properties["diagnostics"] is JsonObject severities && severities["additionalProperties"] is { } severity)
        {
            severities["additionalProperties"] = AnyOf(severity.DeepClone(), MapOf(severity.DeepClone()));
        }

        properties["kinds"] = Explained(MapOf(Refer(typeof(OwnKind))), docs.Of(typeof(OwnKind)));
        foreach (var owner in ownKinds.SelectMany(kind => kind.PartOf).Distinct().Select(Kinds.Find).OfType<Kind>())
        {
            var parts = ownKinds
                .Where(kind => kind.PartOf.Contains(owner.Key))
                .Select(kind => (kind.Id, (JsonNode?)AnyOf(Refer(kind), Map(("type", "boolean")))));
            (shapes[owner.Type.Name]?["properties"]?["parts"] as JsonObject)?.Patch(Closed(Map([.. parts])));
        }

        var header = Map(("$schema", "http://json-schema.org/draft-07/schema#"), ("title", "AssetGen definitions"));
        return header
            .Patch(Closed(properties))
            .Patch(Map(("patternProperties", Map(("^([xX]-|[.$])", Map()))), ("definitions", shapes)));
    }

    private JsonObject Refer(Type type)
    {
        if (shapes.TryAdd(type.Name, null))
        {
            var recordKeys = RecordKeys.Of(type);
            var map = Closed(PropertiesOf(recordKeys));
            shapes[type.Name] = recordKeys.Shorthands.Any()
                ? AnyOf([map, .. recordKeys.Shorthands.Select(key => Describe(key.Value, key.Rules))])
                : map;
        }

        return Reference(type.Name);
    }

    private JsonObject Refer(OwnKind kind)
    {
        var properties = kind.Item is not null
            ? PropertiesOf(RecordKeys.Of(typeof(Item)))
            : Map(
                (
                    "set",
                    Explained(
                        Map(("type", "object")),
                        "Any of the game's own JSON keys, merged into each item that the template yields."
                    )
                )
            );
        foreach (var (name, parameter) in kind.Parameters)
        {
            properties[name] = Explained(
                Describe(parameter.RecordKeys, parameter.Rules),
                parameter.Description,
                parameter.Default?.DeepClone()
            );
        }

        shapes["kinds." + kind.Id] = Closed(properties);
        return Reference("kinds." + kind.Id);
    }

    private JsonObject PropertiesOf(RecordKeys recordKeys)
    {
        JsonObject properties = [];
        foreach (var key in KeyDocs.KeysOf(recordKeys))
        {
            var description = docs.Of(key.Property) + (key.Rules.Required ? " Required." : "");
            var schema = properties[key.Name] = Explained(
                Describe(key.Value, key.Rules),
                description,
                KeyDocs.DefaultOf(recordKeys, key)
            );
            foreach (var alias in key.Spellings.Skip(1).Where(name => recordKeys.Find(name) == key))
            {
                properties[alias] = schema.DeepClone();
            }
        }

        return properties;
    }

    private JsonObject Describe(KeyType value, KeyAttribute rules) =>
        value switch
        {
            { Sort: ValueSort.Boolean } => Map(("type", "boolean")),
            { Sort: ValueSort.Integer or ValueSort.Number } => Map(
                ("type", value.Sort == ValueSort.Integer ? "integer" : "number"),
                ("minimum", double.IsFinite(rules.Min) ? rules.Min : null),
                ("maximum", double.IsFinite(rules.Max) ? rules.Max : null)
            ),
            { Sort: ValueSort.Choice } => Choice(
                value.ChoiceNames,
                OtherSpellings.OfChoices(value.Type).Select(other => other.Spelling)
            ),
            { Sort: ValueSort.Text } => AnyOf(
                Scalar(),
                MapOf(Scalar()).Patch(Map(("propertyNames", Map(("pattern", "^[A-Za-z]{2,3}[-_][A-Za-z0-9]{2,3}$")))))
            ),
            { Sort: ValueSort.Json } => value.Type == typeof(JsonObject) ? Map(("type", "object")) : [],
            { Sort: ValueSort.Options } => AnyOf(Refer(value.Type), Map(("type", "boolean"))),
            { Sort: ValueSort.Map, Element: { } inner } => MapOf(Describe(inner, rules)),
            { Element: { } item } => AnyOf(
                Map(("type", "array"), ("items", Describe(item, rules))),
                value.Sort == ValueSort.Definitions
                    ? MapOf(Describe(item, rules)).Patch(Map(("type", List("object", "string", "null"))))
                    : Describe(item, rules)
            ),
            _ when rules.Choices is { } words => Choice(words),
            _ when rules.Format == TextFormat.Color => Map(("type", "string"), ("pattern", "^#([0-9A-Fa-f]{3}){1,2}$")),
            _ => Scalar(),
        };
}
