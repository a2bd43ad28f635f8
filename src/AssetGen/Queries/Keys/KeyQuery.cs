using AssetGen.Game;
using AssetGen.Game.Shapes;

namespace AssetGen.Queries.Keys;

/// <summary>One of the game's keys.</summary>
/// <param name="Place">In the target, or in the nearest version that has the key.</param>
/// <param name="Versions">What it takes in each version that has it.</param>
/// <param name="Retirement">What replaced it, where an update took it away before the target.</param>
internal sealed record KeyAnswer(KeyPlace Place, OrderedDictionary<Version, string> Versions, Retirement? Retirement);

/// <summary>Explains the game's keys, by a path that starts at a type of asset.</summary>
internal sealed class KeyQuery(TargetGame target)
{
    private const string Manifest = "Manifest";

    /// <summary>The target comes first, then the later versions, and then the earlier ones.</summary>
    private readonly List<TargetGame> games =
    [
        target,
        .. GameVersions.All.Where(version => version > target.Version).Select(version => new TargetGame(version)),
        .. GameVersions
            .All.Where(version => version < target.Version)
            .Reverse()
            .Select(version => new TargetGame(version)),
    ];

    /// <summary>What a path can start with, in any version.</summary>
    public static IEnumerable<string> Roots =>
        FactTable.Read("shapes/types").Select(row => row["type"]).Append(Manifest).Distinct();

    /// <summary>Several where the path leaves out a form and several forms have the key. None for an unknown path.</summary>
    public List<KeyAnswer> Ask(string path)
    {
        var places = games.Select(game => Follow(path, game)).FirstOrDefault(found => found is not []) ?? [];
        return places.ConvertAll(place => new KeyAnswer(place, VersionsOf(place), FindRetirement(place.Path)));
    }

    /// <summary>Also for a key that was gone before the oldest version that can be a target.</summary>
    public Retirement? FindRetirement(string path) =>
        path.LastIndexOf('.') is > 0 and var dot && Follow(path, target) is []
            ? Follow(path[..dot], target)
                .SelectMany(place => place.Shapes)
                .Select(shape =>
                    shape.FindRetired(path[(dot + 1)..]) ?? shape.FindRetired($"{shape.Selector}={path[(dot + 1)..]}")
                )
                .FirstOrDefault(gone => gone is not null)
            : null;

    /// <summary>The paths that differ from an unknown one in its first unknown part.</summary>
    public List<string> NearMissesOf(string path)
    {
        var parts = path.Split('.');
        for (var known = parts.Length - 1; known > 0; known--)
        {
            if (Follow(string.Join('.', parts[..known]), target) is [var place, ..])
            {
                var inForms = place.Forms.SelectMany(place.Step).SelectMany(form => form.Keys);
                var names = place.Keys.Concat(inForms).Select(key => key.Name).Concat(place.Forms);
                return NearMisses.Of(parts[known], names).ConvertAll(name => $"{place.Path}.{name}");
            }
        }

        return NearMisses.Of(parts[0], Roots).ConvertAll(root => string.Join('.', [root, .. parts[1..]]));
    }

    private static List<KeyPlace> Follow(string path, TargetGame game)
    {
        var parts = path.Split('.');
        var root = Roots.FirstOrDefault(name => name.Equals(parts[0], StringComparison.OrdinalIgnoreCase)) ?? parts[0];
        if (root != Manifest && game.AssetTypes.Named(root) is null)
        {
            return [];
        }

        List<KeyPlace> places = [new(root, game.Shapes[root])];
        foreach (var part in parts[1..])
        {
            // Forms that share a key of one type lead on to the same keys, which would multiply at each step.
            places = [.. places.DistinctBy(place => place.Type).SelectMany(place => place.Step(part))];
        }

        return places;
    }

    private OrderedDictionary<Version, string> VersionsOf(KeyPlace place)
    {
        OrderedDictionary<Version, string> versions = [];
        foreach (var game in games.OrderBy(game => game.Version))
        {
            if (Follow(place.Path, game) is [var same, ..])
            {
                versions[game.Version] = TypeWords.Of(same.Type);
            }
        }

        return versions;
    }
}
