using System.Text.Json;
using AssetGen.Analysis;
using AssetGen.Checks.Names;
using AssetGen.Checks.Values;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Formats.Prefabs;
using AssetGen.Game.Prefabs;
using AssetGen.Game.Shapes;

namespace AssetGen.Checks.Prefabs;

/// <summary>Looks up the paths by which assets and prefabs name a prefab. The game mostly says nothing of a wrong one.</summary>
internal sealed class PrefabPathChecks(CheckContext context)
{
    private readonly Dictionary<string, KnownNames> ownNames = [];

    private PrefabFiles Files => context.Analysis.PrefabFiles;

    public void Check(in Field field, string name, PrefabType declared)
    {
        if (name == "" || Narrow(declared, field) is not { } type || Files.Find(type, name) is not null)
        {
            return;
        }

        var slashed = name.Replace('\\', '/');
        if (slashed != name && !type.Spellings.HasFlag(PrefabSpellings.Dotted) && Files.Find(type, slashed) is not null)
        {
            field.Report(
                Codes.BackslashInPrefabPath,
                $"'{name}' is found in a zip and on Windows, but not in a folder on Linux or macOS",
                $"Write '{slashed}'.",
                cause: "backslash",
                field.Replacing(name, slashed, isSafe: true)
            );
            return;
        }

        var (own, outside) = NamesOf(type);
        var root = type.Roots[0];
        if ((own.FindByGist(name) ?? outside.FindByGist(name)) is { } respelled)
        {
            ReportSpelling(field, name, root, respelled, $"Write '{respelled}'.");
        }
        else if (WithoutRoot(name) != name)
        {
            var hint = $"The path starts below {root}. Write '{WithoutRoot(name)}'.";
            ReportSpelling(field, name, root, WithoutRoot(name), hint);
        }
        else if (!context.NeedsUnseenMod && (Files.AreTheGamesListed || IsInOwnFolder(name, type)))
        {
            var meant = context.Missing.Guess(new SoughtName(KindOf(type), name, own.All, () => outside.All));
            ReportMissing(field, $"no prefab is at '{name}' in {root}", name, meant);
        }
        else if ((own.FindNearMiss(name) ?? outside.FindNearMiss(name)) is { } near)
        {
            ReportMissing(field, $"the pack has no prefab at '{name}'", name, near);
        }
        else
        {
            context.Missing.CountUnverified(field, "prefab", name);
        }
    }

    private static void ReportSpelling(in Field field, string name, string root, string meant, string hint) =>
        field.Report(
            Codes.MissingPrefab,
            $"the game finds no prefab at '{name}' in {root}",
            hint,
            cause: "spelling",
            field.Replacing(name, meant, isSafe: true)
        );

    private static void ReportMissing(in Field field, string message, string name, string? meant) =>
        field.Report(
            Codes.MissingPrefab,
            message,
            Spelling.DidYouMean(meant),
            cause: "missing",
            field.Replacing(name, meant, isSafe: false)
        );

    /// <summary>The keys around a path choose its root. Null where the path is not used, or lies outside every pack.</summary>
    private static PrefabType? Narrow(PrefabType type, in Field field)
    {
        var isOfProp = type.Spellings.HasFlag(PrefabSpellings.Folder);
        var isOfWorld = isOfProp ? false : (bool?)null;
        foreach (var around in ObjectsAround(field.Value, field.Walk.Json.Root))
        {
            var root = around.Get("RootDirectory").Text?.ToUpperInvariant();
            if (around.Get("Skip").IsTrue || root is not (null or "ASSET" or "WORLDGEN"))
            {
                return null;
            }

            isOfWorld = root is null ? isOfWorld : root == "WORLDGEN";
            isOfWorld = isOfProp && around.Get("LegacyPath").IsTrue ? true : isOfWorld;
        }

        return isOfWorld is { } chosen ? new([type.Roots[chosen ? ^1 : 0]], type.Spellings) : type;
    }

    private static List<JsonElement> ObjectsAround(JsonElement value, JsonElement root)
    {
        List<JsonElement> around = [];
        for (var at = root; at.Exists; )
        {
            around.Add(at);
            at = at
                .Items.Concat(at.Properties.Select(entry => entry.Value))
                .FirstOrDefault(inner => JsonFile.IsWithin(value, inner));
        }

        return around;
    }

    /// <summary>What is left of a path without all that authors get wrong: its root, its ending, its case and its separators.</summary>
    private static string GistOf(string name)
    {
        var path = WithoutRoot(name).ToUpperInvariant().Replace('\\', '/').Replace('.', '/').TrimEnd('/', '*');
        foreach (var ending in (ReadOnlySpan<string>)["/JSON", "/PREFAB"])
        {
            path = path.EndsWith(ending, StringComparison.Ordinal) ? path[..^ending.Length] : path;
        }

        return path;
    }

    private static string WithoutRoot(string name)
    {
        foreach (var root in (ReadOnlySpan<string>)["/", "Server/", "Server.", "Prefabs/", "Prefabs."])
        {
            name = name.StartsWith(root, StringComparison.Ordinal) ? name[root.Length..] : name;
        }

        return name;
    }

    /// <summary>How a key writes a prefab's path, or a folder's. Null where it cannot name that.</summary>
    private static string? Spell(string path, PrefabSpellings spellings)
    {
        var isFolder = path.EndsWith('/');
        if (spellings.HasFlag(PrefabSpellings.Dotted))
        {
            var stem = isFolder ? path + "*" : path[..^PrefabPaths.Ending.Length];
            return stem.Contains('.') ? null : stem.Replace('/', '.');
        }

        return !isFolder || spellings.HasFlag(PrefabSpellings.Slash) ? path
            : spellings.HasFlag(PrefabSpellings.Folder) ? path[..^1]
            : null;
    }

    /// <summary>A folder that a pack has and the game has not is all at hand, even where the game's prefabs are not.</summary>
    private bool IsInOwnFolder(string name, PrefabType type)
    {
        var top = name.Split('/', '\\', '.')[0];
        return Files.Has($"{type.Roots[0]}{top}/")
            && !context.Game.Prefabs.Folders.Contains(top, StringComparer.OrdinalIgnoreCase);
    }

    /// <summary>Two keys with the same roots and spellings can have the same names.</summary>
    private string KindOf(PrefabType type) => $"prefabs {type.Spellings} {string.Join(' ', Files.RootsOf(type))}";

    private (KnownNames Own, KnownNames Outside) NamesOf(PrefabType type)
    {
        var kind = KindOf(type);
        if (!ownNames.TryGetValue(kind, out var own))
        {
            ownNames[kind] = own = NamesIn(Files.Own);
        }

        return (own, context.Surroundings.Memory.Recall(kind, () => NamesIn(Files.Outside)));

        KnownNames NamesIn(PrefabListing listing) =>
            new([.. listing.Under(Files.RootsOf(type)).Select(path => Spell(path, type.Spellings)).OfType<string>()]);
    }

    /// <summary>Every name that a kind of key could have, as that key spells it. Any thread may ask.</summary>
    private sealed class KnownNames(string[] all)
    {
        private readonly Dictionary<string, string> byGist = all.DistinctBy(GistOf).ToDictionary(GistOf);
        private readonly NearMissFinder near = new(all);

        public string[] All => all;

        public string? FindByGist(string name) => byGist.GetValueOrDefault(GistOf(name));

        public string? FindNearMiss(string name)
        {
            lock (near)
            {
                return near.Find(name);
            }
        }
    }
}
