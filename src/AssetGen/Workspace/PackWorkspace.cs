using AssetGen.Analysis;
using AssetGen.Definitions;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Loading;
using AssetGen.Packs;
using AssetGen.Storage;
using AssetGen.Workspace.Baselines;
using AssetGen.Workspace.HandWritten;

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

    /// <summary>For a caller that opens the same files many times, such as an editor with each keystroke.</summary>
    public ReadMemory Memory { get; init; } = ReadMemory.None;

    private UnsavedFiles Unsaved { get; init; } = UnsavedFiles.None;

    private bool IgnoresBaseline { get; init; }

    private PackBuilder? Declared { get; init; }

    /// <summary>For a pack that a program declares, which counts as one more file of its source folder.</summary>
    public static PackWorkspace Of(PackBuilder pack, BuildOptions options) =>
        new(pack.SourceFolder is { } folder ? Path.GetFullPath(folder) : null, options) { Declared = pack };

    /// <summary>The same workspace, in which text stands in for files on disk, such as the result of a fix.</summary>
    public PackWorkspace With(UnsavedFiles unsaved) => Copy(options, unsaved, IgnoresBaseline);

    /// <summary>The same files with another game or target.</summary>
    public PackWorkspace With(Func<BuildOptions, BuildOptions> change) =>
        Copy(change(options), Unsaved, IgnoresBaseline);

    /// <summary>The same workspace, in which the findings that the baseline lists are reported too.</summary>
    public PackWorkspace WithoutBaseline() => Copy(options, Unsaved, ignoresBaseline: true);

    /// <summary>
    /// Opens whatever is at the path. Opening a project runs its C#, and opening a pack runs nothing. A folder that is
    /// both is opened as a project only if its settings name a pack and it has no C#.
    /// </summary>
    public Snapshot Open()
    {
        if (path is not null && !PackReader.IsPack(path))
        {
            return OpenProject();
        }

        var findings = StartFindings();

        // On a server, a mod's own settings and baseline count for nothing.
        var folder = new ProjectFolder(Opened is null && Directory.Exists(path) ? path : null, findings)
        {
            Unsaved = Unsaved,
            Memory = Memory,
        };
        if (
            folder.Root is { } root
            && ProjectFolder.IsProject(root)
            && ProjectLoader.PeekSettings(folder) is { Pack: not null } settings
        )
        {
            if (!ProjectLoader.HasCode(folder))
            {
                return OpenProject();
            }

            findings.Report(
                Codes.SettingsNotRead,
                settings.PositionOf(nameof(settings.Pack)),
                "this folder is a pack and has definitions in C#, so it is checked as it is, without these settings"
            );
        }

        return OpenPack(folder, findings);
    }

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
        var folder = new ProjectFolder(path, findings)
        {
            Unsaved = Unsaved,
            Memory = Memory,
            Cache = options.Cache ?? ProjectFolder.CacheOf(path),
        };
        var definitions = ProjectLoader.Load(folder, findings, Declared, options.RunsCode);
        var mods = FindMods(definitions.Settings, findings);
        folder.Inputs.Packs = mods.ConvertAll(PackInput.Of);
        var request = RequestFrom(path) with { With = [.. options.With, .. mods] };
        var surroundings = OpenSurroundings(request, findings, options.IgnoresTaken ? null : folder);
        var loaded = new LoadedProject(folder, definitions, surroundings, options.Target, findings)
        {
            Baseline = ReadBaseline(folder),
        };

        // The folder of a pack that a program declares is its own, as a project's dist is.
        var output = Declared is null ? options.Output : null;
        return ExistingFilesReader.Read(folder, definitions.Settings, output, findings) is { } existing
            ? HandWrittenProject.Around(existing with { IsForced = options.Force }, loaded)
            : loaded;
    }

    /// <summary>The full paths of the mods of the setting <c>with</c>, less those that the command line gives too.</summary>
    private List<string> FindMods(PackSettings settings, DiagnosticBag findings)
    {
        List<string> mods = [];
        var root = path ?? Environment.CurrentDirectory;
        foreach (var given in settings.With)
        {
            var full = given is "" || given.Contains('\0') ? null : Path.GetFullPath(given.Replace('\\', '/'), root);
            if (!Path.Exists(full))
            {
                findings.Report(
                    Codes.Unreadable,
                    settings.Locate(given),
                    $"there is nothing at '{given}'",
                    $"Give a mod's folder, zip or jar, starting from the folder of {ProjectFolder.SettingsFile}."
                );
            }
            else if (!mods.Contains(full) && !options.With.Any(other => Path.GetFullPath(other, root) == full))
            {
                mods.Add(full);
            }
        }

        return mods;
    }

    /// <summary>In a plugin's repository, the pack is a folder further in, and findings name its files from the root.</summary>
    private Snapshot OpenPack(ProjectFolder folder, DiagnosticBag findings)
    {
        var inner = folder.Root is { } root ? Memory.Recall("packs", () => PackFinder.InSourceRepository(root)) : [];
        var (packPath, prefix) = inner is [var only]
            ? (Path.GetFullPath(only, folder.Root ?? ""), only + "/")
            : (path, "");
        if (inner.Count > 1 && path is not null)
        {
            PackFinder.ReportSeveral(inner, path, "Give the folder of one of them.", findings);
            packPath = null;
        }

        var name = Path.GetFileName(packPath) ?? "";
        folder.Inputs.Packs = packPath is null ? [] : [PackInput.Of(packPath)];
        var source = packPath is null ? null : OpenSource(packPath, findings)?.With(Unsaved.Under(prefix));
        var read = source is null ? null : PackReader.ReadFiles(source, name, findings);
        List<PackFile> files =
        [
            .. (read ?? [])
                .Where(file => file.Path != BaselineFile.Name)
                .Select(file =>
                    prefix is "" ? file : PackFile.Copied(file.Path, file.Content, prefix + file.SourcePath)
                ),
        ];
        var home = WorkingFolder is { } working
            ? Memory.Recall("project", () => ProjectFolder.Locate(null, working) ?? working)
            : null;
        var surroundings = Opened ?? OpenSurroundings(RequestFrom(home), findings, project: null);
        var game = surroundings.GameAt(ChooseTarget(files));
        var code =
            source is null || packPath is null ? []
            : prefix is "" ? CodeFiles.OfPack(source, packPath)
            : ModuleCode.Of(folder, packPath);
        var analysis = new PackAnalysis(ParsedFiles.Reuse(files, folder), game, surroundings)
        {
            OwnCode = code,
            Memory = Memory,
        };
        return new Snapshot(analysis, folder, findings)
        {
            Finished = source is null || read is null ? null : new(name, source),
            Baseline = ReadBaseline(folder),
        };
    }

    private PackSource? OpenSource(string packPath, DiagnosticBag findings) => Memory.Recall("pack", findings, faults =>
        {
            var source = PackSource.Open(packPath, faults);
            return source is FolderSource folder && !Memory.IsNone ? new RememberedSource(folder) : source;
        });

    /// <summary>Nobody tells the memory when the game is updated or a mod is built again, so their files' dates count.</summary>
    private Surroundings OpenSurroundings(
        SurroundingsRequest request,
        DiagnosticBag findings,
        ProjectFolder? project
    ) =>
        Memory.Recall(
            "surroundings",
            findings,
            faults => Surroundings.Open(request, faults, project),
            basis: Memory.IsNone
                ? null
                : (project is null, string.Join('\n', Surroundings.Locate(request).Select(PackInput.Of)))
        );

    private PackWorkspace Copy(BuildOptions changed, UnsavedFiles unsaved, bool ignoresBaseline) =>
        new(path, changed)
        {
            WorkingFolder = WorkingFolder,
            Opened = Opened,
            Declared = Declared,
            Memory = Memory,
            Unsaved = unsaved,
            IgnoresBaseline = ignoresBaseline,
        };

    private SourceFile? ReadBaseline(ProjectFolder folder) =>
        !IgnoresBaseline && folder.Read(BaselineFile.Name) is { } bytes
            ? SourceFile.Decode(BaselineFile.Name, bytes)
            : null;

    private Version ChooseTarget(IReadOnlyList<PackFile> files)
    {
        var manifest = ManifestFile.Read(
            files.FirstOrDefault(file => file.Path == Pack.ManifestPath),
            new DiagnosticBag()
        );
        return GameVersions.Find(options.Target ?? "") ?? GameVersions.For(manifest?.Root.Get("ServerVersion").Text);
    }

    private SurroundingsRequest RequestFrom(string? home) => new(options.Game, options.With, home, options.Variable);
}
