using System.Text.Json;
using AssetGen.Checks.Values;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Packs;

namespace AssetGen.Checks.Assets;

internal static class InteractionChecks
{
    /// <summary>False for a single step that stands where a root, which lists steps, is wanted.</summary>
    public static bool CheckRoot(in Field root)
    {
        if (root.Value.Get("Interactions").Exists)
        {
            return true;
        }

        if (root.Value.Get("Type").Text is not { } type)
        {
            CheckEmptyRoot(root);
            return true;
        }

        root.Report(
            Codes.Inconsistent,
            $"'{root.Key}' takes a root interaction, and this is a single {type} step, so nothing runs",
            "Put it in a list: { \"Interactions\": [ ... ] }."
        );
        return false;
    }

    /// <summary>The game refuses an empty list of steps, but loads a root that leaves the list out.</summary>
    private static void CheckEmptyRoot(in Field root)
    {
        if (
            root.Value.Get("Interactions").ValueKind == JsonValueKind.Undefined
            && !root.Value.Get(AssetCatalogue.ParentKey).Exists
        )
        {
            root.Report(
                Codes.Inconsistent,
                $"'{root.Key}' is a root interaction without 'Interactions', so nothing runs",
                "List its steps there. To switch it off on purpose, list one: { \"Type\": \"Simple\" }."
            );
        }
    }
}
