using System.Text.Json;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Packs;

namespace AssetGen.Checks.Mods;

/// <summary>Demands of a manifest that contradict one another, or that the mods beside it cannot meet.</summary>
internal static class LoadOrderChecks
{
    public static void Check(CheckContext context, JsonFile manifest)
    {
        var id = Pack.IdOf(manifest.Root);
        List<JsonElement> mods = [];
        foreach (var neighbour in context.Surroundings.Neighbours)
        {
            if (!neighbour.IsGame && neighbour.Manifest is { } mod)
            {
                mods.Add(mod.Root);
            }
        }

        if (mods.Exists(mod => Pack.IdOf(mod) == id))
        {
            context.Diagnostics.Report(
                Codes.NoLoadOrder,
                manifest.Start,
                $"another mod has the id '{id}' too",
                cause: "id"
            );
        }

        foreach (var needed in manifest.Root.Get("Dependencies").Properties)
        {
            if (needed.Name != id && manifest.Root.Get("LoadBefore").Get(needed.Name).Exists)
            {
                context.Diagnostics.Report(
                    Codes.NoLoadOrder,
                    manifest.PositionOf(needed),
                    $"the pack depends on '{needed.Name}', and is to load before it"
                );
                return;
            }

            if (context.Surroundings.IsWholeServer && needed.Name != id)
            {
                CheckPresent(context, manifest, needed, mods);
            }
        }

        if (mods is not [] || LoadOrder.Names(manifest, id))
        {
            CheckCycle(context, manifest, new LoadOrder([manifest.Root, .. mods]).FindCycle(id));
        }
    }

    private static void CheckCycle(CheckContext context, JsonFile manifest, List<string>? cycle)
    {
        if (cycle is not [var first, ..])
        {
            return;
        }

        var demand = LoadOrder
            .DependencyLists.Select(list => manifest.Root.Get(list).Get(first))
            .FirstOrDefault(range => range.Exists);
        context.Diagnostics.Report(
            Codes.NoLoadOrder,
            manifest.Trace(demand, isKey: true).Position,
            cycle switch
            {
                [_] => "the pack depends on itself",
                [_, _] => $"the pack and '{first}' depend on each other",
                _ => $"the pack waits for itself to load: {cycle[^1]} > {string.Join(" > ", cycle)}",
            },
            "Remove one of these demands. An optional dependency and LoadBefore count too.",
            cause: "cycle"
        );
    }

    /// <summary>The game's own modules are always there, and a plugin may hold others under <c>SubPlugins</c>.</summary>
    private static void CheckPresent(
        CheckContext context,
        JsonFile manifest,
        JsonProperty needed,
        List<JsonElement> mods
    )
    {
        List<string> ids = [.. mods.Append(manifest.Root).SelectMany(IdsIn)];
        if (!needed.Name.StartsWith("Hytale:", StringComparison.Ordinal) && !ids.Contains(needed.Name))
        {
            context.Diagnostics.Report(
                Codes.MissingDependency,
                manifest.PositionOf(needed),
                $"the dependency '{needed.Name}' is not among the mods",
                Spelling.DidYouMean(needed.Name, ids)
            );
        }
    }

    private static IEnumerable<string> IdsIn(JsonElement manifest) =>
        manifest
            .Get("SubPlugins")
            .Items.Select(plugin => $"{plugin.Get("Group").Text ?? manifest.Get("Group").Text}:{plugin.Get("Name")}")
            .Prepend(Pack.IdOf(manifest));
}
