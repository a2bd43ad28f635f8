using System.Text.Json;
using System.Text.Json.Nodes;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Packs;
using AssetGen.Storage;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Importing;

/// <summary>A definition that is meant to give one of a pack's files.</summary>
/// <param name="File">The file that it stands for.</param>
/// <param name="Key">The setting, or the definition's id.</param>
/// <param name="Options">In a definition's own keys.</param>
internal sealed record ShortForm(PackFile File, string Key, JsonObject Options)
{
    /// <summary>The key that its definition stands under; null for a setting.</summary>
    public string? Kind { get; init; }

    /// <summary>The keys of the English texts that it holds, which <c>lang/</c> then need not.</summary>
    public IReadOnlyList<string> MovedTexts { get; init; } = [];

    /// <summary>Other options that may give the same file in fewer words.</summary>
    public IReadOnlyList<JsonObject> Alternatives { get; init; } = [];

    public JsonElement Json => File.ReadJson(new())?.Root ?? default;

    public bool IsItem => File.IsJsonUnder(AssetFolders.Items);

    /// <summary>A recipe or a hitbox always fits on one line, and a definition of any other kind may need several.</summary>
    public bool IsOneLine => Kind is "recipes" or "hitboxes";

    /// <summary>Than its file, were that written on one line too.</summary>
    public bool IsShorter(IReadOnlyDictionary<string, string> english) =>
        FlowYaml.Of(OwnKeys.Promote(this).Options).Length - MovedTexts.Sum(key => english[key].Length)
        < FlowYaml.Of(JsonNode.Parse(File.ReadJson(new())?.Root.GetRawText() ?? "{}")).Length;

    /// <summary>Null for a file that has no short form, or is not sound JSON.</summary>
    public static ShortForm? Of(
        PackFile file,
        string modId,
        AssetForms others,
        Func<JsonElement, ShortForm?> describeItem
    )
    {
        Func<JsonElement, ShortForm?>? describe =
            file.Path == $"{AssetFolders.Categories}{modId}.json" ? json => new(file, "categories", Section(json))
            : file.Path == Pack.ManifestPath ? json => new(file, "manifest", Manifest(json))
            : file.IsJsonUnder(AssetFolders.Recipes) ? json => Recipe(file, json)
            : file.IsJsonUnder(AssetFolders.Hitboxes) ? json => Hitbox(file, json)
            : file.IsJsonUnder(AssetFolders.Items) ? describeItem
            : others.DescriberOf(file);
        return
            describe is not null
            && file.ReadJson(new()) is { Root: var root, UnreadKeys: null }
            && FitsYaml(root, Limits.Nesting / 2)
            ? describe(root)
            : null;
    }

    /// <summary>Says with <c>set</c> what the other keys could not. False where there is nothing to add, or too much.</summary>
    public bool Patch(PackFile built)
    {
        var patch = MergePatch.Between(built.ReadJson(new())?.Root ?? default, Json);

        // A list is patched whole, and a definition that repeats its lists is not short.
        if (
            patch.Count == 0
            || patch.Any(entry =>
                entry
                    is {
                        Key: "Input"
                            or "BenchRequirement"
                            or "Children"
                            or "Boxes"
                            or "Container"
                            or "TradeSlots"
                            or "Layers"
                            or "Spawners"
                    }
            )
        )
        {
            return false;
        }

        Options["set"] = patch;
        return true;
    }

    /// <summary>False for a key that is given twice, deep nesting, and a number with an exponent, which may be of any size.</summary>
    private static bool FitsYaml(JsonElement json, int depth) =>
        json.ValueKind == JsonValueKind.Number
            ? !json.GetRawText().Contains('e', StringComparison.OrdinalIgnoreCase)
            : depth > 0
                && json.Properties.DistinctBy(entry => entry.Name).Count() == json.Properties.Count()
                && json.Items.Concat(json.Properties.Select(entry => entry.Value))
                    .All(inner => FitsYaml(inner, depth - 1));

    private static JsonObject Manifest(JsonElement json) =>
        Map(
            ("group", json.Get("Group").Text),
            ("name", json.Get("Name").Text),
            ("version", json.Get("Version").Text),
            ("description", json.Get("Description").Text),
            (
                "authors",
                ListOrNull(json.Get("Authors").Items.Where(author => author.Get("Name").Text is [_, ..]).Select(Author))
            ),
            ("website", json.Get("Website").Text),
            ("main", json.Get("Main").Text),
            ("serverVersion", json.Get("ServerVersion").Text),
            ("dependencies", Ranges(json.Get("Dependencies"))),
            ("optionalDependencies", Ranges(json.Get("OptionalDependencies"))),
            ("loadBefore", Ranges(json.Get("LoadBefore"))),
            ("disabledByDefault", json.Get("DisabledByDefault").IsTrue ? true : null),
            ("includesAssetPack", json.Get("IncludesAssetPack").ValueKind == JsonValueKind.False ? false : null)
        );

    private static JsonObject Author(JsonElement json) =>
        Map(("name", json.Get("Name").Text), ("email", json.Get("Email").Text), ("url", json.Get("Url").Text));

    private static JsonObject? Ranges(JsonElement packs) =>
        packs.Properties.Any()
            ? Map([.. packs.Properties.Select(pack => (pack.Name, (JsonNode?)pack.Value.Text))])
            : null;

    /// <summary>The names stay among the texts, whose lines win over generated ones.</summary>
    private static JsonObject Section(JsonElement json) =>
        Map(
            ("icon", IconName(json)),
            ("order", json.Get("Order").Number),
            (
                "children",
                ListOrNull(
                    json.Get("Children").Items.Select(tab => Map(("id", tab.Get("Id").Text), ("icon", IconName(tab))))
                )
            )
        );

    private static string? IconName(JsonElement json) =>
        json.Get("Icon").Text?.Split('/', 3) is ["Icons", "ItemCategories", [.. var name, '.', 'p', 'n', 'g']]
            ? name
            : null;

    private static ShortForm? Recipe(PackFile file, JsonElement json)
    {
        var id = file.Path.IndexOf('/', AssetFolders.Recipes.Length) < 0 ? file.Id : file.Path[..^".json".Length];
        return RecipeForm.Standalone(json) is { } recipe ? new(file, id, recipe) { Kind = "recipes" } : null;
    }

    private static ShortForm Hitbox(PackFile file, JsonElement json)
    {
        var boxes = json.Get("Boxes").Items.Select(box => List([.. Corner(box.Get("Min")), .. Corner(box.Get("Max"))]));
        var folder = ItemForm.FolderOf(file, AssetFolders.Hitboxes);
        return new(file, file.Id, Map(("boxes", ListOrNull(boxes)), ("folder", folder == "." ? null : folder)))
        {
            Kind = "hitboxes",
        };

        static IEnumerable<JsonNode> Corner(JsonElement point) =>
            "XYZ".Select(axis => ItemForm.Figure(point.Get($"{axis}")) ?? 0);
    }
}
