using AssetGen.Analysis;
using AssetGen.Diagnostics;
using AssetGen.Generators;
using AssetGen.Packs;

namespace AssetGen.Workspace;

/// <summary>A pack that was read as it is shipped. <paramref name="Name"/> is its folder's or its archive's.</summary>
internal sealed record FinishedPack(string Name, PackSource Source);

/// <summary>
/// A pack as it was when it was opened, and what is known of it. Checks, queries and the preview read it, and none
/// of them changes it.
/// </summary>
/// <param name="analysis">The pack's files, and what they are and name.</param>
/// <param name="reading">The findings of reading the pack, or of loading the project.</param>
/// <param name="generating">For a project, the findings of generating its pack.</param>
internal sealed class Snapshot(PackAnalysis analysis, DiagnosticBag reading, DiagnosticBag? generating = null)
{
    public PackAnalysis Analysis => analysis;

    /// <summary>What the generators made; null unless a project was opened.</summary>
    public GeneratedPack? Project { get; private init; }

    /// <summary>Null for a project, and for a pack that could not be read.</summary>
    public FinishedPack? Finished { get; init; }

    /// <summary>False where nothing could be read, which the findings then explain.</summary>
    public bool HasPack => Project is not null || Finished is not null;

    /// <summary>The third step of a build.</summary>
    public static Snapshot Analyse(LoadedProject loaded, GeneratedPack generated) =>
        new(
            new PackAnalysis(generated.Pack.Files, generated.Game, loaded.Surroundings)
            {
                OwnCode = CodeFiles.OfProject(loaded.Folder),
            },
            loaded.Findings,
            generated.Findings
        )
        {
            Project = generated,
        };

    /// <summary>A copy of the findings of opening the pack, which is the caller's to add to. No check has run yet.</summary>
    public DiagnosticBag CopyFindings() => generating is null ? reading.MergedWith() : reading.MergedWith(generating);
}
