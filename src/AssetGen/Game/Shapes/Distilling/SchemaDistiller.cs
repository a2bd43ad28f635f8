using System.Text.Json;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Storage;

namespace AssetGen.Game.Shapes.Distilling;

/// <summary>
/// Reduces the game's schemas to names, types and bounds. <c>tools/AssetGen.Distil</c> merges the result into
/// <c>game/shapes/</c>, and a user's own schemas are read the same way. Whatever it does not understand takes any value.
/// </summary>
internal sealed partial class SchemaDistiller
{
    private const string Any = "any";

    private readonly SchemaFolder folder;
    private readonly ShapeDrafts drafts = new();
    private readonly Dictionary<string, string> names = [];
    private readonly Queue<string> pending = [];

    /// <summary>Each node that became a shape with keys. Its place is the name of that shape.</summary>
    private readonly List<SchemaNode> structs = [];

    private SchemaDistiller(SchemaFolder folder) => this.folder = folder;

    public static SchemaFacts Distil(string path, DiagnosticBag diagnostics) =>
        new SchemaDistiller(new SchemaFolder(path, diagnostics)).Distil() with
        {
            Folder = path,
        };

    /// <summary>What the schemas say of each key, by its shape's name, a tab and the key.</summary>
    public static Dictionary<string, string> ReadDescriptions(string path)
    {
        var distiller = new SchemaDistiller(new SchemaFolder(path, new DiagnosticBag()));
        distiller.Distil();
        Dictionary<string, string> descriptions = [];
        foreach (var node in distiller.structs)
        {
            foreach (var key in node.Json.Get("properties").Properties)
            {
                if (SchemaNode.DescriptionOf(key.Value) is { } description)
                {
                    descriptions.TryAdd($"{node.Place}\t{key.Name}", description);
                }
            }
        }

        return descriptions;
    }

    private SchemaFacts Distil()
    {
        var assets = folder.Documents.Where(file => !file.Value.Get("definitions").Exists).ToList();
        var types = string.Concat(assets.Select(file => TypeRow(NameOf(file.Key), file.Value.Get("hytale"))));

        // Selectors are named first, so that a copy of one inside another shape takes that name.
        foreach (var (file, root) in assets.Where(file => file.Value.Get("anyOf").Exists))
        {
            drafts.Define(names[file], RowsOf(new(root, file, names[file])));
        }

        while (pending.TryDequeue(out var reference))
        {
            if (Find(reference) is { Json.Exists: true } node)
            {
                drafts.Define(node.Place, RowsOf(node));
                structs.Add(node);
            }
        }

        return new SchemaFacts(types, drafts.ToTable());
    }

    private static string TypeRow(string name, JsonElement store) =>
        store.Get("path").Text is { } path
        && store.Get("extension").Text is ['.', ..] extension
        && ValueNotation.IsWord(path + extension)
            ? $"{name}\t{AssetFolders.Server}{path}/\t{extension}\t{string.Join(' ', SchemaNode.Texts(store.Get("internalKeys")).Where(ValueNotation.IsWord))}".TrimEnd()
                + "\n"
            : "";

    private static string TraitsOf(SchemaNode key, bool isRequired) =>
        string.Join(
            ' ',
            new[]
            {
                isRequired ? "required" : null,
                key.Says("hytale", "inheritsProperty") ? "inherited" : null,
                key.Says("hytaleCommonAsset", "isUIAsset") ? "interface" : null,
            }.OfType<string>()
        );

    private static bool IsStruct(SchemaNode node) =>
        node.Kinds is ["object"] && node.Json.Get("properties").Exists && !node.Json.Get("propertyNames").Exists;

    private static string Either(IEnumerable<string?> types) =>
        types.OfType<string>().Distinct().ToList() is [_, ..] choices && !choices.Contains(Any)
            ? string.Join(" | ", choices)
            : Any;

    private SchemaNode Find(string reference) =>
        new(folder.Find(reference), reference.Split('#')[0], names.GetValueOrDefault(reference, ""));

    /// <summary>Names what a reference leads to, which is distilled later: definitions hold one another.</summary>
    private string NameOf(string reference, string? wish = null)
    {
        if (!names.TryGetValue(reference, out var name))
        {
            var own = reference.Contains('#')
                ? reference[(reference.LastIndexOf('/') + 1)..]
                : Path.GetFileNameWithoutExtension(reference);
            names[reference] = name = drafts.Reserve(wish ?? NpcName(own) ?? own, own + ".Plain");
            pending.Enqueue(reference);
        }

        return name;
    }

    private List<ShapeRow> RowsOf(SchemaNode node) =>
        RoleFileRows(node) ?? SelectorRows(node) ?? (IsStruct(node) ? KeyRows(node) : [new("", TypeOf(node) ?? Any)]);

    private List<ShapeRow> KeyRows(SchemaNode node)
    {
        var required = SchemaNode.Texts(node.Json.Get("required")).ToHashSet();
        List<ShapeRow> rows = [];
        foreach (var property in node.Json.Get("properties").Properties)
        {
            var key = node.Inner(property.Value) with { Place = $"{node.Place}.{property.Name}" };
            if (property.Name is [not ('$' or '*'), ..] && ValueNotation.IsWord(property.Name))
            {
                var type = key.Json.Get("const").Exists ? Any : TypeOf(key) ?? Any;
                rows.Add(new(property.Name, type, TraitsOf(key, required.Contains(property.Name))));
            }
        }

        if (node["additionalProperties"] is { Json.ValueKind: not JsonValueKind.False } rest)
        {
            rows.Add(new("*", TypeOf(rest) ?? Any));
        }

        return rows;
    }

    private string? TypeOf(SchemaNode node, string? assetType = null)
    {
        assetType = node.Json.Get("hytaleAssetRef").Text ?? assetType;
        return node.Depth > Limits.Nesting ? Any
            : node.Reference is { } reference ? NameOf(reference)
            : SelectorRows(node) is { } forms ? drafts.Share(forms, SharedEnding(forms), node.Place)
            : node.Json.Get("anyOf").Exists ? Either(node.Alternatives.SelectMany(other => Choices(other, assetType)))
            : node.Json.Get("if").Exists ? Either(Choices(node, assetType))
            : node.Kinds is [var only] ? TypeOf(node, only, assetType)
            : node.Kinds is [] ? ChoiceOf(node) ?? Any
            : Either(node.Kinds.Select(kind => TypeOf(node, kind, assetType)));
    }

    /// <summary>Alternatives within alternatives are one list, and so are the two branches of a condition.</summary>
    private IEnumerable<string?> Choices(SchemaNode node, string? assetType) =>
        node.Depth > Limits.Nesting || SelectorRows(node) is not null ? [TypeOf(node, assetType)]
        : node.Json.Get("if").Exists ? Choices(node["then"], assetType).Concat(Choices(node["else"], assetType))
        : node.Json.ValueKind == JsonValueKind.False ? []
        : node.Json.Get("anyOf").Exists
            ? node.Alternatives.SelectMany(other => Choices(other, node.Json.Get("hytaleAssetRef").Text ?? assetType))
        : [TypeOf(node, assetType)];

    private string? TypeOf(SchemaNode node, string kind, string? assetType) =>
        kind switch
        {
            "boolean" => "bool",
            "integer" or "number" => ValueNotation.OfNumber(node.Json, isWhole: kind == "integer"),
            "string" => ChoiceOf(node) ?? ValueNotation.OfString(node, assetType),
            "array" => $"[{TypeOf(node["items"], assetType) ?? Any}]{ValueNotation.CountOf(node.Json)}",
            "object" when IsStruct(node) => ShareStruct(node),
            "object" => $"{{{KeyTypeOf(node)}: {TypeOf(node["additionalProperties"]) ?? Any}}}",
            _ => Any,
        };

    private string ShareStruct(SchemaNode node)
    {
        var name = drafts.Share(KeyRows(node), TitleOf(node), node.Place);
        structs.Add(node with { Place = name });
        return name;
    }

    private string KeyTypeOf(SchemaNode map)
    {
        const string MapTitle = "Map of ";
        var keys = map["propertyNames"];
        var title =
            map.Title?.StartsWith(MapTitle, StringComparison.Ordinal) == true ? map.Title[MapTitle.Length..] : null;
        return ChoiceOf(keys, title)
            ?? ValueNotation.OfNumericKey(keys.Json)
            ?? ValueNotation.OfString(keys, keys.Json.Get("hytaleAssetRef").Text)
            ?? "string";
    }

    /// <summary>An enum is a shape of its own, so that a word which an update adds is corrected in one place.</summary>
    private string? ChoiceOf(SchemaNode node, string? title = null) =>
        ValueNotation.OfChoice(node.Json) is { } choice
            ? drafts.Share([new("", choice)], title ?? TitleOf(node), node.Place + ".Choice")
            : null;
}
