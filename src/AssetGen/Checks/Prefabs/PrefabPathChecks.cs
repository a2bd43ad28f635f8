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
    private readonly Dictionary<string, KnownNames> known = [];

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

        var names = NamesOf(type);
        var root = type.Roots[0];
        if (names.ByGist.GetValueOrDefault(GistOf(name)) is { } respelled)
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
            ReportMissing(field, $"no prefab is at '{name}' in {root}", name, context.Missing.Guess(name, names.All));
        }
        else if (names.Near.Find(name) is { } near)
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

    private KnownNames NamesOf(PrefabType type)
    {
        var key = $"{type.Spellings} {string.Join(' ', type.Roots)}";
        if (!known.TryGetValue(key, out var names))
        {
            string[] all = [.. Files.Under(type).Select(path => Spell(path, type.Spellings)).OfType<string>()];
            known[key] = names = new(all, all.DistinctBy(GistOf).ToDictionary(GistOf), new NearMissFinder(all));
        }

        return names;
    }

    /// <summary>Every name that a kind of key could have, as that key spells it.</summary>
    private sealed record KnownNames(string[] All, Dictionary<string, string> ByGist, NearMissFinder Near);
}
