using System.Text.Json;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Game.Shapes;
using AssetGen.Packs;

namespace AssetGen.Analysis;

/// <summary>Lists what an asset names, by the type at each of its places. Assets that it holds inline count.</summary>
internal sealed class AssetReferences(PackAnalysis analysis)
{
    /// <summary>The game names a block's state like <c>*Door_State_Definitions_Open</c>.</summary>
    private const string StateInfix = "_State_";

    private static readonly StringType Keyword = new(Bounds.None);

    private readonly NamingKeys keys = analysis.Game.NamingKeys;
    private readonly RoleParameterTypes parameters = new(analysis);

    public List<Reference> Find(Asset asset) => Find(asset, analysis.TypesOf(asset));

    /// <param name="asset">Any asset.</param>
    /// <param name="root">Its types; null where it cannot be read.</param>
    public List<Reference> Find(Asset asset, TypedValue? root)
    {
        if (asset.Json is not { } json || root is null)
        {
            return [];
        }

        var file = new FileReferences(new(asset.Path, asset, asset.Owner), json);
        AddAll(file, asset, root);
        if (asset.Type.Name == AssetType.Item)
        {
            AddConventions(file, asset);
        }

        return file.Found;
    }

    private static bool IsFileParent(TypedValue typed) => typed is { Key: AssetCatalogue.ParentKey, Depth: 1 };

    /// <summary>A plugin's own object may be a map from ids. In a role, such keys are the names of parameters.</summary>
    private static bool IsKeyOfUnknownObject(TypedValue typed) =>
        typed.Outer is { Kind: JsonKinds.Object } outer && outer.Type == JsonType.Any;

    /// <summary>The name of a form, and a role's expression, have no type of their own but are surely no ids.</summary>
    private static bool IsKeyword(Asset asset, TypedValue typed) =>
        typed.Type == JsonType.Any
        && (typed is { Key: "Type", Listed: not null } || (asset.Type.IsNpcRole && typed.Key == "Compute"));

    public static string WithoutState(string id) =>
        id.StartsWith('*') && id.IndexOf(StateInfix, StringComparison.Ordinal) is > 0 and var end ? id[1..end] : id;

    private void AddAll(FileReferences file, Asset asset, TypedValue typed)
    {
        if (typed.Outer?.Type is MapType map)
        {
            Add(file, typed, typed.Key, map.Key, isKey: true);
        }
        else if (IsKeyOfUnknownObject(typed) && !asset.Type.IsNpcRole)
        {
            Add(file, typed, typed.Key, JsonType.Any, isKey: true);
        }

        if (typed.Text is { Length: > 0 } text)
        {
            Add(file, typed, text, TypeOfString(asset, typed), isKey: false);
        }

        for (var index = 0; index < typed.Inner.Count; index++)
        {
            AddAll(file, asset, typed.Inner[index]);
        }
    }

    /// <summary>Unlike the shapes, this knows what a file's parent and a role's parameters name.</summary>
    public JsonType TypeOfString(Asset asset, TypedValue typed) =>
        IsKeyword(asset, typed) ? Keyword
        : asset.Type.IsNpcRole ? parameters.TypeOf(asset, typed) ?? typed.Type
        : IsFileParent(typed) ? new IdType(asset.Type.Name)
        : typed.Type;

    private void Add(FileReferences file, TypedValue typed, string text, JsonType type, bool isKey)
    {
        var (nameType, name) = type switch
        {
            IdType id when text == AssetCatalogue.Super => (id.AssetType, file.From.Asset?.Id ?? text),
            IdType id => (id.AssetType, WithoutState(text)),
            FileType => (NameTypes.File, PathOf(text, typed.Traits)),
            NodeNameType { IsImport: true } => (NameTypes.Export, text),
            PrefabType prefab => (NameTypes.File, analysis.PrefabFiles.PathOf(prefab, text)),
            StringType when !isKey && NamingKeyOf(typed)?.Names is { } named => (named, WithoutState(text)),
            StringType or NodeNameType => (NameTypes.Word, text),
            _ when type == JsonType.TextKey => (NameTypes.Text, text),
            _ when type == JsonType.Any => (NameTypes.Unknown, text),
            _ => (null, text),
        };
        if (nameType is not null)
        {
            var relation = nameType is NameTypes.Unknown or NameTypes.Word
                ? Relations.Mentions
                : RelationOf(typed, nameType);
            file.Add(
                ReferenceIndex.TypeOfName(nameType),
                name,
                relation,
                typed.Value,
                isKey,
                text != AssetCatalogue.Super
            );
        }
    }

    private string PathOf(string name, Traits traits)
    {
        var path = AssetFolders.Common + name.Replace('\\', '/');
        return traits.Has(Traits.Interface) ? analysis.InterfaceFileFor(path) : path;
    }

    /// <summary>The entries of a list or a map are named by the key of that list or map.</summary>
    public NamingKey? NamingKeyOf(TypedValue typed)
    {
        while (typed is { Listed: null, Outer: { Type: ListType or MapType } outer })
        {
            typed = outer;
        }

        return keys.Find(typed.Owner?.Name, typed.Key);
    }

    /// <summary>An item id means one thing under a recipe's input and another under its output, so the nearest listed key decides.</summary>
    private string RelationOf(TypedValue typed, string nameType)
    {
        if (
            typed.Key is AssetCatalogue.ParentKey
            || (typed is { Key: "Reference", Depth: 1 } && nameType == AssetType.Role)
        )
        {
            return Relations.Inherits;
        }

        if (nameType is NameTypes.File or NameTypes.Text)
        {
            return nameType == NameTypes.Text ? Relations.Shows : Relations.Uses;
        }

        for (var around = typed; around is not null; around = around.Outer)
        {
            if (keys.Find(around.Owner?.Name, around.Key) is { Relation: { } relation })
            {
                return relation;
            }
        }

        return Relations.Uses;
    }

    /// <summary>An item's own recipe makes the item, and an item that names no texts has those of its id.</summary>
    private void AddConventions(FileReferences file, Asset item)
    {
        if (item.Root.Get("Recipe") is { ValueKind: JsonValueKind.Object } recipe && !recipe.Get("Output").Exists)
        {
            file.Add(AssetType.Item, item.Id, Relations.Makes, recipe, isKey: true, isWritten: false);
        }

        var texts = analysis.Assets.Resolve(item)["TranslationProperties"];
        AddUsualText("Name", "name");
        AddUsualText("Description", "description");

        void AddUsualText(string key, string ending)
        {
            if (!texts[key].Value.Exists)
            {
                file.Add(
                    NameTypes.Text,
                    $"server.items.{item.Id}.{ending}",
                    Relations.Shows,
                    item.Root,
                    isKey: false,
                    isWritten: false
                );
            }
        }
    }

    private sealed class FileReferences(Referrer from, JsonFile json)
    {
        public Referrer From => from;

        public List<Reference> Found { get; } = [];

        public void Add(string type, string name, string relation, JsonElement value, bool isKey, bool isWritten) =>
            Found.Add(
                new JsonReference(from, type, name, relation, json, value) { IsKey = isKey, IsWritten = isWritten }
            );
    }
}
