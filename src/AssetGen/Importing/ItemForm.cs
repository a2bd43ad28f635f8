using System.Text.Json;
using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Formats;
using AssetGen.Formats.Lang;
using AssetGen.Game;
using AssetGen.Game.Kinds;
using AssetGen.Generators.Items;
using AssetGen.Packs;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Importing;

/// <summary>Says as much of an item as a definition's own keys can. A trial build shows what is left for its <c>set</c>.</summary>
/// <param name="file">The item.</param>
/// <param name="json">Its content.</param>
/// <param name="english">The texts of the pack's English <c>server.lang</c> that can move into a definition.</param>
/// <param name="parts">Tells a food by its template.</param>
internal sealed class ItemForm(
    PackFile file,
    JsonElement json,
    IReadOnlyDictionary<string, string> english,
    PartNames parts
)
{
    private const string NameEnding = ".name";

    private readonly JsonElement block = json.Get("BlockType");
    private readonly List<string> moved = [];

    /// <summary>A project without drawn icons names each one.</summary>
    public bool NamesIcon { get; init; }

    private string? Parent => json.Get("Parent").Text;

    /// <summary>Null for a food or furniture without a model, since a definition would give it one.</summary>
    public ShortForm? Describe()
    {
        var (kind, own) =
            Parent == parts["food.template"] && block.Get("CustomModel").Exists ? ("foods", Food())
            : !block.Exists ? ("items", Item())
            : Parent is null && block.Get("DrawType").Text == "Model" ? ("furniture", Furniture())
            : ("blocks", Block());
        var lacksModel = kind != "blocks" && Parent is null && own["model"] is null;
        if (lacksModel && (kind != "items" || own["texture"] is not null))
        {
            return null;
        }

        var options = Map(("parent", kind == "foods" ? null : Parent)).Patch(Texts()).Patch(own).Patch(Shared(own));
        if (lacksModel)
        {
            // Only a bare item goes without art, and no icon can be drawn of it.
            options = AlternativesTo(options, kind).First().Patch(Map(("icon", IconOf(isDrawn: false))));
        }

        return new(file, file.Id, options)
        {
            Kind = kind,
            MovedTexts = moved,
            Alternatives = [.. AlternativesTo(options, kind)],
        };
    }

    /// <summary>The folder of a file below that of its type; <c>.</c> for none.</summary>
    public static string FolderOf(PackFile file, string typeFolder) =>
        file.Path[typeFolder.Length..] is var path && path.LastIndexOf('/') is > 0 and var end ? path[..end] : ".";

    public static JsonNode? Figure(JsonElement number) =>
        number.Number is null ? null : JsonNode.Parse(number.GetRawText());

    private static string? Bare(string? path, string extension) =>
        path?.EndsWith(extension, StringComparison.Ordinal) == true && path.Contains('/')
            ? path[..^extension.Length]
            : null;

    private static string? ModelOf(JsonElement path) => Bare(path.Text, ".blockymodel");

    private static string? TextureOf(JsonElement path) => Bare(path.Text, ".png");

    /// <summary>An item that lacks what is usual for its kind is shorter bare, and one that has a form is shorter as that.</summary>
    private IEnumerable<JsonObject> AlternativesTo(JsonObject options, string kind)
    {
        var bare = Map(("bare", true)).Patch(options);
        bare.Remove("material");
        if (
            json.Get("TranslationProperties")
                .Get("Name")
                .Text?.StartsWith(LangPath.ServerPrefix, StringComparison.Ordinal) != true
            && moved is []
        )
        {
            bare.Remove("textKey");
        }

        if (json.Get("ItemEntity").Get("ParticleSystemId").ValueKind == JsonValueKind.Null)
        {
            bare["glows"] = false;
        }

        if (kind == "furniture" && block.Get("Support").Get("Down").Exists)
        {
            bare["placement"] = "floor";
        }

        yield return bare;
        if (kind == "blocks" && Parent is not null)
        {
            yield return WithoutLook(bare);
        }

        if (kind == "furniture" && FormOf(block) is { } form)
        {
            var formed = Map(("form", form)).Patch(options);
            formed.Remove("placement");
            formed["seatsAt"] ??= PlacesOf(block.Get("Beds"));
            yield return Map().Patch(formed);
        }
    }

    /// <summary>
    /// A child's <c>model</c> and <c>texture</c> also settle how it is drawn. Without them its look goes under
    /// <c>placed</c>, which writes nothing more.
    /// </summary>
    private JsonObject WithoutLook(JsonObject options) =>
        Map([.. options.Select(entry => (entry.Key, IsLook(entry.Key) ? null : entry.Value?.DeepClone()))])
            .Patch(Map(("icon", IconOf(isDrawn: false))));

    private static bool IsLook(string key) => key is "model" or "texture" or "top" or "bottom" or "scale";

    /// <summary>Null where a build gives the item the icon that it has, or none as it has none.</summary>
    private JsonNode? IconOf(bool isDrawn)
    {
        var icon = json.Get("Icon");
        if (!icon.Exists)
        {
            var looksLikeParent =
                Parent is not null
                && !json.Get("IconProperties").Exists
                && !ItemIcons.HasLook(json.ToNode()!.AsObject());
            return NamesIcon || looksLikeParent ? null : false;
        }

        return !NamesIcon && isDrawn && icon.Text == $"Icons/ItemsGenerated/{file.Id}.png"
            ? null
            : TextureOf(icon)?.Replace(file.Id, "{id}", StringComparison.Ordinal);
    }

    /// <summary>The form that a block's behaviour suggests. The trial shows whether it really is one.</summary>
    private static string? FormOf(JsonElement block)
    {
        var states = block.Get("State").Get("Definitions");
        var isClimbable = block.Get("MovementSettings").Get("IsClimbable").IsTrue;
        var use = block.Get("Interactions").Get("Use").Text;
        return block.Get("Beds").Exists ? "bed"
            : use == "Door_Horizontal" ? "trapdoor"
            : use == "Door" ? "door"
            : isClimbable ? "ladder"
            : states.Get("OpenWindow").Exists ? "chest"
            : states.Get("Off").Exists ? "lamp"
            : block.Get("Seats").Exists ? "chair"
            : block.Get("Supporting").Get("Up").Exists ? "table"
            : null;
    }

    private static JsonArray? PlacesOf(JsonElement mounts) =>
        ListOrNull(
            mounts.Items.Select(mount =>
                List([.. "XYZ".Select(axis => Figure(mount.Get("Offset").Get($"{axis}")) ?? 0)])
            )
        );

    private JsonObject Texts()
    {
        var texts = json.Get("TranslationProperties");
        var key = texts.Get("Name").Text ?? "";
        var stem =
            key.StartsWith(LangPath.ServerPrefix, StringComparison.Ordinal)
            && key.EndsWith(NameEnding, StringComparison.Ordinal)
            && key.Length > LangPath.ServerPrefix.Length + NameEnding.Length
                ? key[LangPath.ServerPrefix.Length..^NameEnding.Length]
                : $"items.{file.Id}";
        return Map(
            ("name", Move("Name", stem + NameEnding)),
            ("description", Move("Description", $"{stem}.description")),
            ("textKey", stem.Replace(file.Id, "{id}", StringComparison.Ordinal))
        );

        string? Move(string part, string own)
        {
            if (texts.Get(part).Text != LangPath.ServerPrefix + own || !english.TryGetValue(own, out var text))
            {
                return null;
            }

            moved.Add(own);
            return text;
        }
    }

    private JsonObject Shared(JsonObject own)
    {
        return Map(
            ("icon", IconOf(isDrawn: Parent is null || own["model"] is not null || own["texture"] is not null)),
            ("quality", json.Get("Quality").Text),
            ("level", Figure(json.Get("ItemLevel"))),
            ("maxStack", Figure(json.Get("MaxStack"))),
            ("categories", RecipeForm.OneOrList(json.Get("Categories").Items.Select(tab => tab.Text))),
            (
                "resourceTypes",
                RecipeForm.OneOrList(json.Get("ResourceTypes").Items.Select(type => type.Get("Id").Text))
            ),
            ("recipe", RecipeForm.Inline(json.Get("Recipe"))),
            ("folder", FolderOf(file, AssetFolders.Items))
        );
    }

    private JsonObject Item()
    {
        var isDim = json.Get("ItemEntity").Get("ParticleSystemId").ValueKind == JsonValueKind.Null;
        return Map(
            ("model", ModelOf(json.Get("Model"))),
            ("texture", TextureOf(json.Get("Texture"))),
            ("glows", isDim && (Parent is not null || json.Get("Quality").Exists) ? false : null)
        );
    }

    private JsonObject Placed() =>
        Map(
            ("model", ModelOf(block.Get("CustomModel"))),
            ("texture", TextureOf(block.Get("CustomModelTexture").Items.FirstOrDefault().Get("Texture"))),
            ("scale", Figure(block.Get("CustomModelScale")))
        );

    private JsonObject Surface() =>
        Map(
            (
                "material",
                Parent is null && Enum.GetNames<BlockMaterial>().Contains(block.Get("BlockSoundSetId").Text)
                    ? block.Get("BlockSoundSetId").Text?.ToLowerInvariant()
                    : null
            ),
            ("hitbox", block.Get("HitboxType").Text)
        );

    private JsonObject Block()
    {
        var faces = block.Get("Textures").Items.FirstOrDefault();
        var cube = Map(
            ("texture", TextureOf(faces.Get("All")) ?? TextureOf(faces.Get("Sides")) ?? TextureOf(faces.Get("North"))),
            ("top", TextureOf(faces.Get("Up"))),
            ("bottom", TextureOf(faces.Get("Down")))
        );
        return (block.Get("CustomModelTexture").Exists ? Placed() : cube).Patch(Surface());
    }

    private JsonObject Furniture()
    {
        var support = block.Get("Support");
        var slots = Figure(block.Get("BlockEntity").Get("Components").Get("ItemContainerBlock").Get("Capacity"));
        return Placed()
            .Patch(Map(("hitbox", false)))
            .Patch(Surface())
            .Patch(
                Map(
                    (
                        "placement",
                        support.Get("Down").Exists ? null
                        : support.Get("North").Exists ? "wall"
                        : support.Get("Up").Exists ? "ceiling"
                        : "anywhere"
                    ),
                    ("turning", block.Get("VariantRotation").Text == "None" ? "fixed" : null),
                    ("seatsAt", PlacesOf(block.Get("Seats"))),
                    ("slots", block.Get("Seats").Exists ? null : slots)
                )
            );
    }

    private JsonObject Food()
    {
        var steps = json.Get("InteractionVars").Get("Effect").Get("Interactions").Items;
        return Placed()
            .Patch(
                Map(
                    (
                        "effects",
                        RecipeForm.OneOrList(
                            steps.Select(step =>
                                step.Get("Type").Text == "ApplyEffect" ? step.Get("EffectId").Text : null
                            )
                        )
                    )
                )
            );
    }
}
