using AssetGen.Definitions;
using AssetGen.Diagnostics;
using AssetGen.Packs;
using AssetGen.Storage;

namespace AssetGen.Workspace;

/// <summary>What the first step gives: a project's definitions, with the game and the mods around it.</summary>
/// <param name="Folder">Where the project's other files are read from.</param>
/// <param name="Definitions">All that the project declares.</param>
/// <param name="Surroundings">The game and the other mods.</param>
/// <param name="AskedTarget">The version that the command was asked for, which outranks the project's own.</param>
/// <param name="Findings">The faults of reading all these.</param>
internal sealed record LoadedProject(
    ProjectFolder Folder,
    DefinitionSet Definitions,
    Surroundings Surroundings,
    string? AskedTarget,
    DiagnosticBag Findings
);
