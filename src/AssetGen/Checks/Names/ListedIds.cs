using AssetGen.Game;
using AssetGen.Game.Names;

namespace AssetGen.Checks.Names;

/// <summary>What can be said of an id without the game at hand. Only a few types have their ids listed in full.</summary>
internal sealed class ListedIds(TargetGame game, string type)
{
    /// <summary>Where the target's own list is not known, an id that neither neighbouring version has is missing too.</summary>
    private readonly bool isOfTarget = game.AllIdsOf(type).Any();

    public IEnumerable<string> Ids => isOfTarget ? game.AllIdsOf(type) : game.PossibleIdsOf(type);

    /// <summary>What the ids are those of, for a message.</summary>
    public string Source =>
        isOfTarget ? $"version {game.Version} of the game" : $"the game before or after {game.Version}";

    public bool SurelyHas(string id) => isOfTarget && Lists(id);

    public bool SurelyLacks(string id) => Ids.Any() && !Lists(id);

    private bool Lists(string id) => Ids.Contains(id, StringComparer.OrdinalIgnoreCase);
}
