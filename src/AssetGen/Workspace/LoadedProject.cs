using AssetGen.Definitions;
using AssetGen.Diagnostics;
using AssetGen.Packs;
using AssetGen.Storage;
using AssetGen.Workspace.HandWritten;

namespace AssetGen.Workspace;

/// <summary>What the first step gives: a project's definitions, with the game and the mods around it.</summary>
/// <param name="Folder">Where the project's other files are read from.</param>
/// <param name="Definitions">All that the project declares.</param>
/// <param name="Outside">The game and the other mods.</param>
/// <param name="AskedTarget">The version that the command was asked for, which outranks the project's own.</param>
/// <param name="Findings">The faults of reading all these.</param>
internal sealed record LoadedProject(
    ProjectFolder Folder,
    DefinitionSet Definitions,
    Surroundings Outside,
    string? AskedTarget,
    DiagnosticBag Findings
)
{
    /// <summary>Null where the project has its output folder to itself.</summary>
    public ExistingFiles? Existing { get; init; }

    /// <summary>Null where there is no <c>assetgen.baseline</c>.</summary>
    public SourceFile? Baseline { get; init; }

    /// <summary>All that generators can lean on: the game, the other mods and the files that are in the pack already.</summary>
    public Surroundings Surroundings => field ??= Existing?.ForGenerators(Outside) ?? Outside;
}
