using AssetGen.Definitions;
using AssetGen.Diagnostics;
using AssetGen.Game;
using AssetGen.Generators.Crafting;
using AssetGen.Generators.Files;
using AssetGen.Packs;
using AssetGen.Storage;

namespace AssetGen.Generators;

/// <summary>What a project is, and where its faults are reported. All of it is known before any generator runs.</summary>
internal class ProjectContext
{
    private readonly string? serverVersions;

    public ProjectContext(
        DefinitionSet definitions,
        ProjectFolder folder,
        Surroundings surroundings,
        PackView authored,
        string? askedTarget,
        DiagnosticBag diagnostics
    )
    {
        (Definitions, Folder, Surroundings) = (definitions, folder, surroundings);
        (Authored, Diagnostics) = (authored, diagnostics);
        serverVersions = TargetChoice.RangeOf(Settings, authored, diagnostics);
        Game = surroundings.GameAt(TargetChoice.Of(askedTarget, Settings, serverVersions, diagnostics));
        OwnRecipes = new(definitions);
    }

    protected ProjectContext(ProjectContext project)
    {
        (Definitions, Folder, Surroundings) = (project.Definitions, project.Folder, project.Surroundings);
        (Authored, Diagnostics) = (project.Authored, project.Diagnostics);
        (serverVersions, Game, OwnRecipes) = (project.serverVersions, project.Game, project.OwnRecipes);
    }

    public DefinitionSet Definitions { get; }

    public ProjectFolder Folder { get; }

    public Surroundings Surroundings { get; }

    /// <summary>The files that the author wrote out: those of <c>public/</c>, <c>overlay/</c> and <c>json:</c>.</summary>
    public PackView Authored { get; }

    public TargetGame Game { get; }

    public OwnRecipes OwnRecipes { get; }

    public DiagnosticBag Diagnostics { get; }

    /// <summary>The versions of the game that the manifest lets load the pack.</summary>
    public IReadOnlyList<Version> AdmittedVersions => GameVersions.AdmittedBy(serverVersions);

    public PackSettings Settings => Definitions.Settings;

    public string ModId => Settings.ModId;
}
