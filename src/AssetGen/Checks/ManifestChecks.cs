using System.Text.Json;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Packs;

namespace AssetGen.Checks;

internal static class ManifestChecks
{
    private static readonly string[] PackLists = ["Dependencies", "OptionalDependencies", "LoadBefore"];

    public static void Check(Pack pack, DiagnosticBag diagnostics)
    {
        if (pack.Find(Pack.ManifestPath)?.ReadJson(diagnostics) is not { } file)
        {
            return;
        }

        if (file.Root.Get("Version") is { Text: { } version } written && !VersionRange.IsVersion(version))
        {
            diagnostics.Report(
                Codes.BadVersion,
                file.PositionOf(written),
                $"'{version}' is not a version",
                "Write it like 1.0.0."
            );
        }

        CheckRange(file.Root.Get("ServerVersion"));
        foreach (var other in PackLists.SelectMany(list => file.Root.Get(list).Properties))
        {
            CheckRange(other.Value);
            if (other.Name.Split(':') is not [{ Length: > 0 }, { Length: > 0 }])
            {
                diagnostics.Report(
                    Codes.BadVersion,
                    file.PositionOf(other),
                    $"'{other.Name}' is not a pack's id",
                    "Write it as Group:Name."
                );
            }
        }

        void CheckRange(JsonElement range)
        {
            if (range.Text is { } text && VersionRange.FindFault(text) is var (fault, cure))
            {
                diagnostics.Report(
                    Codes.BadVersion,
                    file.PositionOf(range),
                    $"the game cannot read the range '{text}': {fault}",
                    cure
                );
            }
        }
    }
}
