using System.Text.Json.Nodes;
using AssetGen.Diagnostics;
using AssetGen.Game.Interface;
using AssetGen.Packs;
using AssetGen.Storage;

namespace AssetGen.Pages;

/// <summary>All that the compilation of <c>ui/</c> needs from a build.</summary>
/// <param name="Project">The folder that holds <c>ui/</c>.</param>
/// <param name="Facts">They are read on demand, since most projects have no page.</param>
/// <param name="Vars">The project's <c>vars</c>.</param>
/// <param name="FindInPack">Finds a file that the pack already has, by its path there.</param>
/// <param name="Diagnostics">Takes faults.</param>
internal sealed record UiInputs(
    ProjectFolder Project,
    Lazy<InterfaceFacts> Facts,
    JsonObject? Vars,
    Func<string, PackFile?> FindInPack,
    DiagnosticBag Diagnostics
);
