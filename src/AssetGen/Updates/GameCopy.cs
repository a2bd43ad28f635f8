using AssetGen.Analysis;
using AssetGen.Game;
using AssetGen.Packs;

namespace AssetGen.Updates;

/// <summary>One of the two copies of the game that an update lies between, as its files or as an index of them.</summary>
internal sealed class GameCopy
{
    private readonly AssetIds assets = new();

    public GameCopy(Neighbour game, AssetTypes types)
    {
        Files = game;
        foreach (var path in game.Paths)
        {
            if (types.Of(path) is { } type)
            {
                assets.Add(new Asset(type, path, game));
            }
        }
    }

    public Neighbour Files { get; }

    /// <summary>The path of the file that has an id, or the path itself for a file; null where this copy has neither.</summary>
    public string? PathOf(string type, string name) =>
        type == NameTypes.File ? (Files.Paths.Contains(name) ? name : null) : assets.Find(type, name)?.Path;
}
