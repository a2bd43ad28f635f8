using System.Text.Json;
using System.Text.Json.Nodes;
using AssetGen.Game;
using AssetGen.Game.Kinds;
using AssetGen.Packs;

namespace AssetGen.Importing;

/// <summary>The kinds whose definition gives just one file, and needs nothing else from the pack.</summary>
internal sealed class AssetForms(TargetGame game)
{
    private readonly AssetKind[] kinds =
    [
        new("drops", AssetFolders.Drops, ".json", EconomyForms.DropList),
        new("shops", game.FolderOf("BarterShopAsset"), ".json", EconomyForms.Shop),
        new("sounds", game.FolderOf("SoundEvent"), ".json", EffectForms.Sound),
        new("particles", game.FolderOf("ParticleSystem"), ".particlesystem", EffectForms.ParticleSystem),
        new("effects", game.FolderOf("EntityEffect"), ".json", EffectForms.Effect),
    ];

    /// <summary>Null for a file of none of these kinds.</summary>
    public Func<JsonElement, ShortForm?>? DescriberOf(PackFile file)
    {
        var kind = kinds.FirstOrDefault(kind =>
            file.Path.StartsWith(kind.Folder, StringComparison.Ordinal)
            && file.Path.EndsWith(kind.Extension, StringComparison.Ordinal)
        );
        return kind is null ? null : json => Describe(file, kind, json);
    }

    private static ShortForm? Describe(PackFile file, AssetKind kind, JsonElement json)
    {
        if (kind.Describe(json) is not { } options)
        {
            return null;
        }

        if (ItemForm.FolderOf(file, kind.Folder) is not "." and var folder)
        {
            options["folder"] = folder;
        }

        return new(file, Path.GetFileNameWithoutExtension(file.Path), options) { Kind = kind.Key };
    }

    private sealed record AssetKind(
        string Key,
        string Folder,
        string Extension,
        Func<JsonElement, JsonObject?> Describe
    );
}
