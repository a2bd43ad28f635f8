using System.Text.RegularExpressions;
using AssetGen.Diagnostics;
using AssetGen.Game;
using AssetGen.Storage;

namespace AssetGen.Releases;

/// <summary>Holds a zip to what Modtale asks of an upload.</summary>
/// <param name="place">The zip, for findings.</param>
/// <param name="diagnostics">Takes each rule that the zip breaks.</param>
internal sealed partial class ModtaleRules(SourcePosition place, DiagnosticBag diagnostics)
{
    private const string Elsewhere = "If you publish elsewhere, turn this code off under 'diagnostics'.";

    private readonly Dictionary<string, Fact> rules = FactTable
        .Read("releases/modtale")
        .ToDictionary(row => row["rule"]);

    public void Check(ZipContent zip)
    {
        CheckPaths(zip.Entries);
        CheckSizes(zip);
        if (zip.Version is { } version && !SemanticVersion().IsMatch(version))
        {
            Report(
                $"takes a version such as 1.0.0 or 1.1.0-rc.1, and not '{version}'",
                $"Give the manifest such a version. {Elsewhere}"
            );
        }
    }

    /// <summary>The grammar of Semantic Versioning 2.0.0.</summary>
    [GeneratedRegex(
        @"\A(0|[1-9][0-9]*)(\.(0|[1-9][0-9]*)){2}(-(?!0[0-9]+([.+]|\z))[0-9A-Za-z-]+(\.(?!0[0-9]+([.+]|\z))[0-9A-Za-z-]+)*)?(\+[0-9A-Za-z-]+(\.[0-9A-Za-z-]+)*)?\z"
    )]
    private static partial Regex SemanticVersion();

    private void CheckPaths(IReadOnlyList<string> paths)
    {
        string[] endings = [.. rules["program-endings"].List("value"), .. rules["archive-endings"].List("value")];
        var parts = rules["refused-in-paths"].List("value");
        foreach (var path in paths)
        {
            if (Array.Find(endings, ending => path.EndsWith(ending, StringComparison.OrdinalIgnoreCase)) is { } refused)
            {
                Report($"takes no {refused} file in a pack, and the zip would hold '{path}'");
            }
            else if (Array.Find(parts, part => path.Contains(part, StringComparison.Ordinal)) is { } found)
            {
                Report($"takes no path with '{found}' in it, and the zip would hold '{path}'");
            }
        }
    }

    private void CheckSizes(ZipContent zip)
    {
        var (packed, unpacked) = (
            (double)zip.PackedBytes / Limits.Megabyte,
            (double)zip.UnpackedBytes / Limits.Megabyte
        );
        CheckLimit("most-entries", zip.Entries.Count, "files and folders");
        CheckLimit("most-megabytes", packed, "MB");
        CheckLimit("most-unpacked-megabytes", unpacked, "MB when unpacked");
        if (unpacked > rules["ratio-above-megabytes"].Whole("value"))
        {
            CheckLimit("most-ratio", unpacked / packed, "bytes of content for each byte of its own");
        }
    }

    private void CheckLimit(string rule, double actual, string unit)
    {
        var most = rules[rule].Whole("value");
        if (actual > most)
        {
            Report(
                $"takes a zip of at most {most} {unit}, and this one has {(long)Math.Ceiling(actual)}",
                $"Make the pack smaller, or split it. {Elsewhere}"
            );
        }
    }

    private void Report(string rule, string? hint = null) =>
        diagnostics.Report(Codes.RefusedByModtale, place, $"Modtale {rule}", hint);
}
