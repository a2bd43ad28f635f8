using AssetGen.Analysis;
using AssetGen.Diagnostics;
using AssetGen.Generators;
using AssetGen.Packs;
using AssetGen.Storage;
using AssetGen.Workspace.HandWritten;

namespace AssetGen.Workspace;

/// <summary>A pack that was read as it is shipped. <paramref name="Name"/> is its folder's or its archive's.</summary>
internal sealed record FinishedPack(string Name, PackSource Source);

/// <summary>
/// A pack as it was when it was opened, and what is known of it. Checks, queries and the preview read it, and none
/// of them changes it.
/// </summary>
/// <param name="analysis">The pack's files, and what they are and name.</param>
/// <param name="folder">The folder that was opened. For an archive, it has no files.</param>
/// <param name="reading">The findings of reading the pack, or of loading the project.</param>
/// <param name="generating">For a project, the findings of generating its pack.</param>
internal sealed class Snapshot(
    PackAnalysis analysis,
    ProjectFolder folder,
    DiagnosticBag reading,
    DiagnosticBag? generating = null
)
{
    public PackAnalysis Analysis => analysis;

    /// <summary>Reads the files beside the pack, and knows all that has been read.</summary>
    public ProjectFolder Folder => folder;

    /// <summary>Null where there is no <c>assetgen.baseline</c>.</summary>
    public SourceFile? Baseline { get; init; }

    /// <summary>For a project, the files that lie in the pack's folder already. The hand-written ones are in the analysis.</summary>
    public ExistingFiles? Existing { get; private init; }

    /// <summary>What the generators made; null unless a project was opened.</summary>
    public GeneratedPack? Project { get; private init; }

    /// <summary>Null for a project, and for a pack that could not be read.</summary>
    public FinishedPack? Finished { get; init; }

    /// <summary>False where nothing could be read, which the findings then explain.</summary>
    public bool HasPack => Project is not null || Finished is not null;

    /// <summary>The third step of a build.</summary>
    public static Snapshot Analyse(LoadedProject loaded, GeneratedPack generated)
    {
        var existing = loaded.Existing;
        if (existing is { NamedAt: not null, IsForced: false })
        {
            existing.ReportReplaced(generated.Pack, generated.Findings);
        }

        var files = ParsedFiles.Reuse(existing?.Join(generated.Pack) ?? generated.Pack.Files, loaded.Folder);
        var analysis = new PackAnalysis(files, generated.Game, existing?.ForChecks(loaded.Outside) ?? loaded.Outside)
        {
            OwnCode = ModuleCode.Of(loaded.Folder, existing?.Folder.Root),
            HandWrittenFolder = existing?.Folder.Root,
            Memory = loaded.Folder.Memory,
        };
        return new(analysis, loaded.Folder, loaded.Findings, generated.Findings)
        {
            Project = generated,
            Existing = existing,
            Baseline = loaded.Baseline,
        };
    }

    /// <summary>A copy of the findings of opening the pack, which is the caller's to add to. No check has run yet.</summary>
    public DiagnosticBag CopyFindings() => generating is null ? reading.MergedWith() : reading.MergedWith(generating);
}
