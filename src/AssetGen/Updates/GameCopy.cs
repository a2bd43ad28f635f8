using AssetGen.Analysis;
using AssetGen.Game;
using AssetGen.Packs;

namespace AssetGen.Updates;

/// <summary>One of the two copies of the game that an update lies between, as its files or as an index of them.</summary>
internal sealed class GameCopy(Neighbour game, AssetTypes types)
{
    public Neighbour Files => game;

    /// <summary>The path of the file that has an id, or the path itself for a file; null where this copy has neither.</summary>
    public string? PathOf(string type, string name) =>
        type == NameTypes.File
            ? (Files.Paths.Contains(name) ? name : null)
            : game.ContentsFor(types).Find(type, name)?.Path;
}
