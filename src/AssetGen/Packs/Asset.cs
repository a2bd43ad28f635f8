using System.Text.Json;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Game;

namespace AssetGen.Packs;

/// <summary>An asset of the pack, the game or another mod. Any thread may read it.</summary>
internal sealed class Asset
{
    private readonly string path;
    private readonly JsonFile? ownJson;
    private readonly Lazy<JsonFile?>? outsideJson;

    public Asset(AssetType type, PackFile file, JsonFile? json)
    {
        (Type, path, Id, File, ownJson) = (type, file.Path, file.Id, file, json);
        var parent = Root.Get(AssetCatalogue.ParentKey);
        (HasParent, ParentId) = (parent.Exists, parent.Text);
    }

    public Asset(AssetType type, string path, Neighbour owner)
    {
        (Type, this.path, Id, Owner) = (type, path, System.IO.Path.GetFileNameWithoutExtension(path), owner);
        outsideJson = owner.IsIndex ? null : new(() => owner.ReadJson(path, isLenient: type.IsNpcRole));
    }

    public AssetType Type { get; }

    public string Id { get; }

    /// <summary>Null for one that is not the pack's own.</summary>
    public PackFile? File { get; }

    /// <summary>Null for the pack's own.</summary>
    public Neighbour? Owner { get; }

    /// <summary>Null where it is broken, or only its name is known.</summary>
    public JsonFile? Json => ownJson ?? outsideJson?.Value;

    public JsonElement Root => Json?.Root ?? default;

    /// <summary>Asked for each inherited field, so it is looked up once in the pack's own.</summary>
    public bool HasParent => Owner is null ? field : Root.Get(AssetCatalogue.ParentKey).Exists;

    /// <summary>Null where it has no parent, or where that is no string.</summary>
    public string? ParentId => Owner is null ? field : Root.Get(AssetCatalogue.ParentKey).Text;

    /// <summary>Its parent is the earlier asset of its own id, so it changes that one and does not replace it.</summary>
    public bool IsChange => ParentId == AssetCatalogue.Super;

    /// <summary>From the root of the pack that holds it.</summary>
    public string Path => path;

    public SourcePosition Position => File?.Position ?? SourcePosition.Of(path);

    public SourcePosition PositionOf(JsonElement value) =>
        value.Exists ? Json?.PositionOf(value) ?? Position : Position;
}
