using AssetGen.Analysis;
using AssetGen.Definitions;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Loading;
using AssetGen.Packs;
using AssetGen.Storage;

namespace AssetGen.Workspace;

/// <summary>
/// The one way to open a project or a finished pack, with its game, its neighbours and its target. Every command
/// goes through here, so all of them see the same pack.
/// </summary>
/// <param name="path">The full path of a project, or of a pack's folder, zip or jar. Null for no files at all.</param>
/// <param name="options">Names the game, the other mods, the target and the severities.</param>
internal sealed class PackWorkspace(string? path, BuildOptions options)
{
    /// <summary>
    /// Where the command was run. A finished pack has no <c>game.index</c> of its own, so that of the project at or
    /// above this folder is used.
    /// </summary>
    public string? WorkingFolder { get; init; }

    /// <summary>Whether the command names a target, as opposed to the project or the manifest.</summary>
    public bool AsksForTarget => options.Target is not null;

    /// <summary>For one pack of a mods folder, the game and the other mods, which are opened only once.</summary>
    public Surroundings? Opened { get; init; }

    private UnsavedFiles Unsaved { get; init; } = UnsavedFiles.None;

    private PackBuilder? Declared { get; init; }

    /// <summary>For a pack that a program declares, which counts as one more file of its source folder.</summary>
    public static PackWorkspace Of(PackBuilder pack, BuildOptions options) =>
        new(pack.SourceFolder is { } folder ? Path.GetFullPath(folder) : null, options) { Declared = pack };

    /// <summary>The same workspace, in which text stands in for files on disk, such as the result of a fix.</summary>
    public PackWorkspace With(UnsavedFiles unsaved) =>
        new(path, options)
        {
            WorkingFolder = WorkingFolder,
            Declared = Declared,
            Unsaved = unsaved,
        };

    /// <summary>The same files with another game or target.</summary>
    public PackWorkspace With(Func<BuildOptions, BuildOptions> change) =>
        new(path, change(options))
        {
            WorkingFolder = WorkingFolder,
            Declared = Declared,
            Unsaved = Unsaved,
        };

    /// <summary>Opens whatever is at the path. Opening a project runs its C#, and opening a pack runs nothing.</summary>
    public Snapshot Open() => path is null || PackReader.IsPack(path) ? OpenPack() : OpenProject();

    public Snapshot OpenProject()
    {
        var loaded = Load();
        return Snapshot.Analyse(loaded, PackGenerator.Generate(loaded));
    }

    /// <summary>An empty bag under the severities that the command line gives.</summary>
    public DiagnosticBag StartFindings() => new(new SeverityRules(options.Strict, options.Severities));

    /// <summary>The first step of a build.</summary>
    public LoadedProject Load()
    {
        var findings = StartFindings();
        var folder = new ProjectFolder(path, findings) { Unsaved = Unsaved };
        var surroundings = Surroundings.Open(RequestFrom(path), findings, options.IgnoresTaken ? null : folder);
        var definitions = ProjectLoader.Load(folder, findings, Declared);
        return new(folder, definitions, surroundings, options.Target, findings);
    }

    private Snapshot OpenPack()
    {
        var (findings, name) = (StartFindings(), Path.GetFileName(path) ?? "");
        var source = path is null ? null : PackSource.Open(path, findings)?.With(Unsaved);
        var files = source is null ? null : PackReader.ReadFiles(source, name, findings);
        var home = WorkingFolder is null ? null : ProjectFolder.Locate(null, WorkingFolder) ?? WorkingFolder;
        var surroundings = Opened ?? Surroundings.Open(RequestFrom(home), findings);
        var game = new TargetGame(ChooseTarget(files ?? []), surroundings.Schemas);
        var code = source is null || path is null ? [] : CodeFiles.OfPack(source, path);
        return new Snapshot(new PackAnalysis(files ?? [], game, surroundings) { OwnCode = code }, findings)
        {
            Finished = source is null || files is null ? null : new(name, source),
        };
    }

    private Version ChooseTarget(IReadOnlyList<PackFile> files)
    {
        var manifest = files.FirstOrDefault(file => file.Path == Pack.ManifestPath)?.ReadJson(new DiagnosticBag());
        return GameVersions.Find(options.Target ?? "") ?? GameVersions.For(manifest?.Root.Get("ServerVersion").Text);
    }

    private SurroundingsRequest RequestFrom(string? home) => new(options.Game, options.With, home, options.Variable);
}
