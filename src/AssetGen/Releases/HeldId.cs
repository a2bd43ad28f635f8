using System.Text.Json;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Packs;

namespace AssetGen.Releases;

/// <summary>An id that a saved world can hold.</summary>
/// <param name="Kind">One of <see cref="Kinds"/>.</param>
/// <param name="Id">As the game knows it. That of a state starts with a star.</param>
internal sealed record HeldId(string Kind, string Id)
{
    public const string Item = "item";
    public const string Block = "block";
    public const string State = "state";
    public const string Creature = "creature";

    public static IReadOnlyList<string> Kinds { get; } = [Block, Creature, Item, State];

    /// <summary>The game's id of an item's or a block's state starts with this.</summary>
    public static string StatePrefixOf(string owner) => $"*{owner}_State_";

    /// <summary>The pack's own ids. One that replaces the game's or another mod's lives on without the pack.</summary>
    public static IEnumerable<HeldId> AllOf(AssetCatalogue assets) =>
        assets.All.Where(asset => !IsReplacement(asset, assets)).SelectMany(Of);

    /// <summary>The asset's own id and those of its states; nothing for a type that no world stores.</summary>
    public static IEnumerable<HeldId> Of(Asset asset)
    {
        var (id, root) = (asset.Id, asset.Root);
        return asset.Type.Name switch
        {
            AssetType.Item =>
            [
                new(root.Get(AssetType.Block).Exists ? Block : Item, id),
                .. StatesOfBlock(id, root.Get(AssetType.Block)),
                .. root.Get("State").Properties.Select(state => new HeldId(State, StatePrefixOf(id) + state.Name)),
            ],
            AssetType.Block => [new(Block, id), .. StatesOfBlock(id, root)],
            AssetType.Role when CanSpawn(root) => [new(Creature, id)],
            _ => [],
        };
    }

    private static IEnumerable<HeldId> StatesOfBlock(string id, JsonElement block) =>
        block
            .Get("State")
            .Get("Definitions")
            .Properties.Select(state => new HeldId(State, $"{StatePrefixOf(id)}Definitions_{state.Name}"));

    private static bool CanSpawn(JsonElement role) => role.Get("Type").Text is not ("Abstract" or "Component");

    private static bool IsReplacement(Asset asset, AssetCatalogue assets) =>
        asset.File?.Replaces == true || asset.IsChange || assets.FindOutside(asset.Type.Name, asset.Id) is not null;
}
