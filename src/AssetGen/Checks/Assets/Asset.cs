using System.Text.Json;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Packs;

namespace AssetGen.Checks.Assets;

/// <summary>An asset of the pack, the game or another mod.</summary>
internal sealed class Asset
{
    private readonly string path;
    private JsonFile? json;
    private bool isRead;

    public Asset(AssetType type, PackFile file, JsonFile? json) =>
        (Type, path, Id, File, this.json, isRead) = (type, file.Path, file.Id, file, json, true);

    public Asset(AssetType type, string path, Neighbour owner) =>
        (Type, this.path, Id, Owner) = (type, path, Path.GetFileNameWithoutExtension(path), owner);

    public AssetType Type { get; }

    public string Id { get; }

    /// <summary>Null for one that is not the pack's own.</summary>
    public PackFile? File { get; }

    /// <summary>Null for the pack's own.</summary>
    public Neighbour? Owner { get; }

    /// <summary>Null where it is broken, or only its name is known.</summary>
    public JsonFile? Json
    {
        get
        {
            if (!isRead)
            {
                (json, isRead) = (Owner?.ReadJson(path), true);
            }

            return json;
        }
    }

    public JsonElement Root => Json?.Root ?? default;

    public SourcePosition Position => File?.Position ?? SourcePosition.Of(path);

    public SourcePosition PositionOf(JsonElement value) =>
        value.Exists ? Json?.PositionOf(value) ?? Position : Position;
}
