using System.Text.Json;
using AssetGen.Formats;

namespace AssetGen.Packs;

/// <summary>
/// The order in which a server loads packs, by their manifests. In rounds, it takes every pack that waits for no other,
/// sorted by id. A pack waits for its dependencies, optional ones too, and for each pack that lists it under
/// <c>LoadBefore</c>.
/// </summary>
internal sealed class LoadOrder
{
    public static readonly string[] DependencyLists = ["Dependencies", "OptionalDependencies"];

    private readonly Dictionary<string, HashSet<string>> dependencies = [];
    private readonly Dictionary<string, HashSet<string>> waitsFor = [];

    /// <summary>Of two manifests with one id, the first counts.</summary>
    public LoadOrder(IEnumerable<JsonElement> manifests)
    {
        var byId = manifests.DistinctBy(Pack.IdOf).ToDictionary(Pack.IdOf);
        foreach (var (id, manifest) in byId)
        {
            dependencies[id] = [.. DependencyLists.SelectMany(list => NamesIn(manifest, list)).Where(byId.ContainsKey)];
            waitsFor[id] = [.. dependencies[id]];
        }

        foreach (var (id, manifest) in byId)
        {
            foreach (var later in NamesIn(manifest, "LoadBefore"))
            {
                waitsFor.GetValueOrDefault(later)?.Add(id);
            }
        }

        HashSet<string> left = [.. byId.Keys];
        while (left.Where(id => !waitsFor[id].Overlaps(left)).Order(StringComparer.Ordinal).ToList() is [_, ..] round)
        {
            Ids.AddRange(round);
            left.ExceptWith(round);
        }
    }

    /// <summary>The packs that can be loaded, first to last. Those in a cycle, and those that wait for one, are missing.</summary>
    public List<string> Ids { get; } = [];

    /// <summary>Whether a manifest has a pack among its dependencies, optional or not.</summary>
    public static bool Names(JsonFile? manifest, string? id) =>
        manifest is not null && id is not null && DependencyLists.Any(list => manifest.Root.Get(list).Get(id).Exists);

    /// <summary>Whether a pack names another among its dependencies, or depends on one that does.</summary>
    public bool DependsOn(string id, string other) => FindPath(dependencies, id, other) is not null;

    /// <summary>The packs by which one comes to wait for itself, from the first that it waits for round to itself. Null if it does not.</summary>
    public List<string>? FindCycle(string id) => FindPath(waitsFor, id, id);

    private static IEnumerable<string> NamesIn(JsonElement manifest, string list) =>
        manifest.Get(list).Properties.Select(entry => entry.Name);

    /// <summary>A shortest path, without its start.</summary>
    private static List<string>? FindPath(Dictionary<string, HashSet<string>> edges, string from, string to)
    {
        Dictionary<string, string> cameFrom = [];
        Queue<string> pending = new([from]);
        while (!cameFrom.ContainsKey(to) && pending.TryDequeue(out var id))
        {
            foreach (var next in edges.GetValueOrDefault(id) ?? [])
            {
                if (cameFrom.TryAdd(next, id))
                {
                    pending.Enqueue(next);
                }
            }
        }

        if (!cameFrom.ContainsKey(to))
        {
            return null;
        }

        List<string> path = [to];
        while (cameFrom[path[0]] != from)
        {
            path.Insert(0, cameFrom[path[0]]);
        }

        return path;
    }
}
