using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Packs;

namespace AssetGen.Workspace;

/// <summary>One entry of a mods folder.</summary>
/// <param name="Path">Its full path.</param>
/// <param name="Files">Null where it cannot be listed, which opening it then reports.</param>
internal sealed record InstalledMod(string Path, Neighbour? Files)
{
    public string Name => System.IO.Path.GetFileName(Path);

    /// <summary>The server loads nothing of an entry without a manifest that it can read.</summary>
    public bool IsLoaded => Files?.Manifest is not null;
}

/// <summary>Opens the packs of a mods folder as one server would load them. The game and each pack are listed only once.</summary>
internal sealed class ModsWorkspace
{
    private readonly BuildOptions options;
    private readonly Surroundings shared;

    /// <param name="paths">The packs in the folder.</param>
    /// <param name="home">Where a <c>game.index</c> is looked for.</param>
    /// <param name="options">Names the game, the target and the severities. The packs of <c>With</c> are loaded too.</param>
    public ModsWorkspace(IEnumerable<string> paths, string home, BuildOptions options)
    {
        Findings = new DiagnosticBag(new SeverityRules(options.Strict, options.Severities));
        shared = Surroundings.Open(new(options.Game, options.With, home, options.Variable), Findings);
        List<InstalledMod> mods =
        [
            .. paths.Select(path => new InstalledMod(path, Surroundings.OpenMod(path, new DiagnosticBag()))),
        ];
        var packs = mods.Select(mod => mod.Files)
            .Concat(shared.Neighbours)
            .Where(mod => mod is { IsGame: false, BringsAssets: true });
        Order = new LoadOrder(
            packs.Select(pack => pack?.Manifest).OfType<JsonFile>().Select(manifest => manifest.Root)
        );
        Mods = [.. mods.OrderBy(mod => TurnOf(mod) ?? int.MaxValue)];
        Target = GameVersions.Find(options.Target ?? $"{shared.Game?.GameVersion}") ?? ChooseTarget();
        this.options = options with { Target = Target.ToString() };
    }

    /// <summary>The findings of opening the game.</summary>
    public DiagnosticBag Findings { get; }

    /// <summary>In the order of loading, and then those whose assets are not loaded.</summary>
    public IReadOnlyList<InstalledMod> Mods { get; }

    /// <summary>A server is of one version, so all its packs are checked for that.</summary>
    public Version Target { get; }

    private LoadOrder Order { get; }

    /// <summary>A pack's place in the order of loading, from 1. Null where its assets are not loaded.</summary>
    public int? TurnOf(InstalledMod mod) =>
        mod.Files is { BringsAssets: true, Id: { } id } && Order.Ids.IndexOf(id) is >= 0 and var index
            ? index + 1
            : null;

    /// <summary>One pack among all the others. The nearest earlier pack is asked first, as its assets are the ones in force.</summary>
    public Snapshot Open(InstalledMod mod)
    {
        var (earlier, later) = (Mods.TakeWhile(other => other != mod), Mods.SkipWhile(other => other != mod).Skip(1));
        var others = earlier
            .Reverse()
            .Concat(later)
            .Where(other => other.IsLoaded)
            .Select(other => other.Files)
            .OfType<Neighbour>();
        return new PackWorkspace(mod.Path, options) { Opened = shared.OnServerWith(others) }.Open();
    }

    /// <summary>The version that the most manifests admit, and of those the newest.</summary>
    private Version ChooseTarget()
    {
        var admitted = Mods.SelectMany(mod =>
                GameVersions.AdmittedBy(mod.Files?.Manifest?.Root.Get("ServerVersion").Text)
            )
            .ToList();
        return GameVersions.All.OrderBy(version => admitted.Count(other => other == version)).Last();
    }
}
