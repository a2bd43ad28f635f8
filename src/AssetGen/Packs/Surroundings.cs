using System.Collections.Concurrent;
using AssetGen.Diagnostics;
using AssetGen.Game;
using AssetGen.Game.Installed;
using AssetGen.Game.Shapes;
using AssetGen.Game.Shapes.Distilling;
using AssetGen.Storage;

namespace AssetGen.Packs;

/// <summary>Where to look for the game and for other mods. A relative path starts at the project's folder.</summary>
internal sealed record SurroundingsRequest(
    string? Game,
    IReadOnlyList<string> With,
    string? ProjectRoot,
    Func<string, string?> Variable
);

/// <summary>What lies outside a pack: the game and the other mods that it leans on. Nothing in it needs disposing.</summary>
internal sealed class Surroundings
{
    private readonly Dictionary<string, PackFile?> files = [];
    private OutsideAssets? assets;
    private Surroundings? withoutCopy;

    private Surroundings(IReadOnlyList<Neighbour> neighbours, OwnSchemas? schemas, UserCache cache) =>
        (Neighbours, Schemas, Cache) = (neighbours, schemas, cache);

    /// <summary>The mods, the taken files and then the game: the first that has an asset is the one whose asset counts.</summary>
    public IReadOnlyList<Neighbour> Neighbours { get; }

    /// <summary>Null where there is neither a game nor an index, so that nothing can be called missing.</summary>
    public Neighbour? Game => Neighbours is [.., { IsGame: true, IsTaken: false } game] ? game : null;

    /// <summary>The facts of the schemas that the user's game generated, from their folder or from an index.</summary>
    public OwnSchemas? Schemas { get; }

    /// <summary>Keeps what is worked out from the game from one run to the next.</summary>
    public UserCache Cache { get; }

    /// <summary>Whether the neighbours are all the mods of a server, so that a dependency which is not among them is missing.</summary>
    public bool IsWholeServer { get; private init; }

    /// <summary>Keeps what follows from the neighbours alone, which is the same however the pack is edited.</summary>
    public ReadMemory Memory { get; } = new();

    /// <summary>Shared with all surroundings that are made from these, since they have the same schemas.</summary>
    private ConcurrentDictionary<Version, TargetGame> Targets { get; init; } = [];

    /// <summary>The full path of each file or folder that a request leads to. Nothing is opened.</summary>
    public static IReadOnlyList<string> Locate(SurroundingsRequest request)
    {
        var (game, schemas) = GameLocation.Of(request.Game, request.ProjectRoot, request.Variable);
        return [.. new[] { game, schemas }.OfType<string>(), .. ModsOf(request)];
    }

    /// <summary>The files that <paramref name="project"/> has taken win over the game's, so that every machine builds alike.</summary>
    public static Surroundings Open(
        SurroundingsRequest request,
        DiagnosticBag diagnostics,
        ProjectFolder? project = null
    )
    {
        var (game, schemas) = GameLocation.Of(request.Game, request.ProjectRoot, request.Variable);
        List<Neighbour> neighbours = [];
        foreach (var mod in ModsOf(request))
        {
            if (Exists(mod, diagnostics) && OpenMod(mod, diagnostics) is { } neighbour)
            {
                neighbours.Add(neighbour);
                neighbour.IsOneOfFolder = !request.With.Any(named => FullPathOf(named, request) == mod);
            }
        }

        var found = game is null ? null : OpenGame(game, diagnostics);
        if (project?.List(ProjectFolder.TakenFolder) is [_, ..] paths)
        {
            var taken = new TakenFiles(project, paths);
            taken.CompareWith(found, diagnostics);
            neighbours.Add(new(taken, isGame: true));
        }

        if (found is not null)
        {
            neighbours.Add(found);
        }

        var facts = schemas is null
            ? neighbours.LastOrDefault()?.Schemas
            : SchemaDistiller.Distil(schemas, diagnostics);
        return new(
            neighbours,
            facts is null ? null : new(facts, SourcePosition.Of(Path.GetFileName(schemas ?? game) ?? ""), diagnostics),
            UserCache.Of(request.Variable)
        );
    }

    /// <summary>Null after a fault is reported.</summary>
    public static Neighbour? OpenGame(string path, DiagnosticBag diagnostics)
    {
        if (!Exists(path, diagnostics))
        {
            return null;
        }

        if (Directory.Exists(path) || PackSource.IsArchive(path))
        {
            return OpenFiles(path, diagnostics) is { } source
                ? new Neighbour(source, isGame: true) { ServerVersion = ServerJar.FindVersion(path) }
                : null;
        }

        var name = Path.GetFileName(path);
        return
            new ProjectFolder(Path.GetDirectoryName(path), diagnostics).Read(name) is { } bytes
            && GameIndex.Parse(SourceFile.Decode(name, bytes), diagnostics) is { } index
            ? new Neighbour(index)
            : null;
    }

    /// <summary>Null after a fault is reported.</summary>
    public static Neighbour? OpenMod(string path, DiagnosticBag diagnostics)
    {
        if (Directory.Exists(path) && !PackReader.IsPack(path))
        {
            diagnostics.Report(
                Codes.BadGame,
                SourcePosition.Of(Path.GetFileName(path)),
                "this is a project, not a pack",
                "Build it, and give its dist folder."
            );
            return null;
        }

        return PackSource.Open(path, diagnostics) is { } source
            ? new Neighbour(source, isGame: false)
            {
                Code = CodeFiles.OfPack(source, path),
                IsJar = path.EndsWith(".jar", StringComparison.OrdinalIgnoreCase),
            }
            : null;
    }

    /// <summary>A folder of mods may hold the pack itself, or the release that it is to replace. That is no neighbour.</summary>
    public Surroundings WithoutCopyOf(Func<string?> id)
    {
        var others = Neighbours.Where(mod => !mod.IsOneOfFolder || mod.Id != id()).ToList();
        if (others.Count == Neighbours.Count)
        {
            return this;
        }

        return withoutCopy is { } known && known.Neighbours.SequenceEqual(others)
            ? known
            : withoutCopy = new(others, Schemas, Cache) { IsWholeServer = IsWholeServer, Targets = Targets };
    }

    /// <summary>The facts of one version, with the user's schemas. They are read once for all packs that lie among these.</summary>
    public TargetGame GameAt(Version version) => Targets.GetOrAdd(version, _ => new(version, Schemas));

    /// <summary>The same game, with the other mods of a mods folder.</summary>
    public Surroundings OnServerWith(IEnumerable<Neighbour> mods) =>
        new([.. mods, .. Neighbours], Schemas, Cache) { IsWholeServer = true, Targets = Targets };

    /// <summary>The same, with one more neighbour that outranks the others.</summary>
    public Surroundings WithFirst(Neighbour neighbour) =>
        new([neighbour, .. Neighbours], Schemas, Cache) { Targets = Targets };

    /// <summary>Whether the game or another mod has a file at exactly this path in a pack.</summary>
    public bool Has(string path) => Neighbours.Any(neighbour => neighbour.Paths.Contains(path));

    /// <summary>The paths under a folder in the game and in each mod, so one path may come several times.</summary>
    public IEnumerable<string> PathsUnder(string folder) =>
        Neighbours.SelectMany(neighbour => neighbour.Paths.Under(folder));

    /// <summary>A file by its path in a pack; null where no source holds its content. Any thread may ask.</summary>
    public byte[]? Read(string path) =>
        Neighbours.FirstOrDefault(neighbour => neighbour.Paths.Contains(path))?.Read(path);

    /// <summary>As <see cref="Read"/>, but kept, so that a model is parsed once for its icon and its checks.</summary>
    public PackFile? Find(string path)
    {
        lock (files)
        {
            return files.TryGetValue(path, out var known)
                ? known
                : files[path] = Read(path) is { } content ? PackFile.Copied(path, content, path) : null;
        }
    }

    /// <summary>Listed once, however many packs are looked at between them.</summary>
    public OutsideAssets AssetsOf(AssetTypes types) =>
        assets is { } listed && listed.IsSortedBy(types) ? listed : assets = new(Neighbours, types);

    private static string FullPathOf(string path, SurroundingsRequest request) =>
        Path.GetFullPath(path, request.ProjectRoot ?? Environment.CurrentDirectory);

    private static IEnumerable<string> ModsOf(SurroundingsRequest request) =>
        request.With.Select(path => FullPathOf(path, request)).SelectMany(path => ModsFolder.List(path) ?? [path]);

    private static PackSource? OpenFiles(string path, DiagnosticBag diagnostics)
    {
        var source = PackSource.Open(path, diagnostics);
        if (source?.Paths.Folders.Any(AssetFolders.IsLoaded) == false)
        {
            diagnostics.Report(
                Codes.BadGame,
                SourcePosition.Of(Path.GetFileName(path)),
                "it holds no Common/ or Server/"
            );
            return null;
        }

        return source;
    }

    private static bool Exists(string path, DiagnosticBag diagnostics)
    {
        if (!Path.Exists(path))
        {
            diagnostics.Report(Codes.Unreadable, SourcePosition.Of(path), "there is nothing at this path");
        }

        return Path.Exists(path);
    }
}
