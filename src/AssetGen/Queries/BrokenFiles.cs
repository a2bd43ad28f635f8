using AssetGen.Analysis;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Formats.Ui;
using AssetGen.Game;
using AssetGen.Packs;
using AssetGen.Storage;
using AssetGen.Workspace;

namespace AssetGen.Queries;

/// <summary>Something that could not be read, so that an answer may lack what it holds.</summary>
/// <param name="Position">Where reading failed.</param>
/// <param name="Message">Why it failed.</param>
/// <param name="File">Null for a fault of a project's sources, of the game or of another mod, and for a file too large to search.</param>
internal sealed record BrokenFile(SourcePosition Position, string Message, PackFile? File = null);

internal static class BrokenFiles
{
    public static List<BrokenFile> Of(Snapshot snapshot) =>
        [
            .. snapshot
                .CopyFindings()
                .ToList()
                .Where(finding => finding.Severity == Severity.Error)
                .Select(finding => new BrokenFile(finding.Position, finding.Message))
                .Concat(In(snapshot.Analysis))
                .DistinctBy(broken => $"{broken.Position} {broken.Message}"),
        ];

    /// <summary>The pack's JSON, prefabs and markup files whose syntax or encoding is broken.</summary>
    public static IEnumerable<BrokenFile> In(PackAnalysis analysis) =>
        analysis.Files.Select(file => FindFault(file, analysis)).OfType<BrokenFile>();

    private static BrokenFile? FindFault(PackFile file, PackAnalysis analysis)
    {
        if (UiPaths.IsMarkup(file.Path))
        {
            return FindMarkupFault(file);
        }

        if (analysis.Prefabs.All.GetValueOrDefault(file)?.BreaksOffAt is { } fault)
        {
            return new(fault.Place, fault.Message, file.Weight > Limits.TextFileBytes ? null : file);
        }

        var faults = new DiagnosticBag();
        if (analysis.Game.AssetTypes.Of(file.Path) is { } type)
        {
            file.ReadJson(faults, isLenient: type.IsNpcRole);
        }
        else if (file.Path == Pack.ManifestPath || IsPluginJson(file))
        {
            JsonFile.Read(file.SourcePath, file.Content, faults, file.Origin, isLenient: true);
        }

        return faults.ToList() is [var first, ..] ? new(first.Position, first.Message, file) : null;
    }

    /// <summary>A plugin may keep a list in a file, which is no fault. Prefabs are too large to parse for this.</summary>
    private static bool IsPluginJson(PackFile file) =>
        file.Path.StartsWith(AssetFolders.Server, StringComparison.Ordinal)
        && Path.GetExtension(file.Path) is ".json" or ".patch" or ".put" or ".batch"
        && !OutsideReferences.IsPrefab(file.Path)
        && StartsAsObject(file.Content);

    private static bool StartsAsObject(ReadOnlySpan<byte> content)
    {
        // Skipping the bytes of byte-order marks, and zeros, finds the brace in UTF-16 too.
        ReadOnlySpan<byte> skipped = [0xEF, 0xBB, 0xBF, 0xFE, 0xFF, 0, .. " \t\r\n"u8];
        return content.TrimStart(skipped) is [(byte)'{', ..];
    }

    private static BrokenFile? FindMarkupFault(PackFile file)
    {
        if (file.Content.Length > Limits.TextFileBytes)
        {
            return new(file.Position, "the file is too large to read", file);
        }

        BrokenFile? first = null;
        UiParser.Read(SourceFile.Decode(file.SourcePath, file.Content), (position, message) =>
            first ??= new(position, message, file)
        );
        return first;
    }
}
