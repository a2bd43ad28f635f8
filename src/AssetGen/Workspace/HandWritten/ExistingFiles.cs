using AssetGen.Definitions;
using AssetGen.Definitions.Keys;
using AssetGen.Definitions.Nodes;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Output;
using AssetGen.Packs;

namespace AssetGen.Workspace.HandWritten;

/// <summary>
/// What lies in the folder that a project is built into, less what its own builds wrote there. Generators see these
/// files as they see another mod's, so a build never takes one over. The checks see them as part of the pack.
/// </summary>
/// <param name="Folder">The folder of the setting <c>pack</c>, or else of <c>--out</c>.</param>
/// <param name="HandWritten">The files that no ledger lists, and the .lang files that have such lines.</param>
/// <param name="OtherProjects">
/// The files of the projects that share the folder. Their ids can be named, but they are left to their own builds to
/// check: otherwise two projects could each wait for the other to be built.
/// </param>
internal sealed record ExistingFiles(
    OutputFolder Folder,
    IReadOnlyList<PackFile> HandWritten,
    IReadOnlyList<PackFile> OtherProjects
)
{
    /// <summary>Where the setting <c>pack</c> names the folder; null for that of <c>--out</c>.</summary>
    public SourcePosition? NamedAt { get; init; }

    /// <summary>The build may replace hand-written files.</summary>
    public bool IsForced { get; init; }

    /// <summary>Each hand-written .lang file, which builds add their own lines to, by its path in the pack.</summary>
    public IReadOnlyDictionary<string, MixedLang> MixedLangs { get; init; } = new Dictionary<string, MixedLang>();

    /// <summary>What generators can name, inherit from and draw icons from.</summary>
    public Surroundings ForGenerators(Surroundings around) => Add([.. OtherProjects, .. HandWritten], around);

    public Surroundings ForChecks(Surroundings around) => Add(OtherProjects, around);

    /// <summary>The folder's manifest gives the target and the plugin's id to a project that writes none and sets neither.</summary>
    public PackSettings Complete(PackSettings settings)
    {
        var file = HandWritten.Concat(OtherProjects).FirstOrDefault(found => found.Path == Pack.ManifestPath);
        if (ManifestFile.Read(file, new DiagnosticBag()) is not { Root: var manifest } json)
        {
            return settings;
        }

        Give(nameof(settings.Target), GameVersions.For(manifest.Get("ServerVersion").Text).ToString());
        if (IsName(manifest.Get("Group").Text) && IsName(manifest.Get("Name").Text))
        {
            Give(nameof(settings.PluginId), Pack.IdOf(manifest));
        }

        return settings;

        void Give(string key, string value)
        {
            if (!settings.Has(key))
            {
                var source = new Entry(key, json.Start, new ScalarNode(value, isPlain: false, json.Start));
                settings = settings with { Given = [.. settings.Given, new GivenKey(key, value, source)] };
            }
        }

        // Gradle fills in a placeholder only when it copies the file.
        static bool IsName(string? text) => text is [_, ..] && !text.AsSpan().ContainsAny("$@:");
    }

    /// <summary>The pack as it will be once <paramref name="generated"/> is written into the folder.</summary>
    public List<PackFile> Join(Pack generated)
    {
        List<PackFile> files = [];
        foreach (var file in HandWritten)
        {
            var made = generated.Find(file.Path);
            if (MixedLangs.GetValueOrDefault(file.Path) is { } mixed && made is not null)
            {
                files.Add(mixed.With(made));
            }
            else if (made is null)
            {
                files.Add(file);
            }
        }

        var joined = files.Select(file => file.Path).ToHashSet();
        files.AddRange(generated.Files.Where(file => !joined.Contains(file.Path)));
        return files;
    }

    /// <summary>Reports each hand-written file that a generated one would replace, which a check would otherwise pass over.</summary>
    public void ReportReplaced(Pack generated, DiagnosticBag diagnostics)
    {
        foreach (var file in HandWritten)
        {
            if (generated.Find(file.Path) is { } made && !MixedLangs.ContainsKey(file.Path) && made.Hash != file.Hash)
            {
                diagnostics.Report(
                    Codes.NotOurs,
                    file.Position,
                    $"AssetGen did not write this file, and {made.Position} would replace it",
                    "Delete the file or the definition, or give one of them another id.",
                    related: [new(made.Position, "the definition")]
                );
            }
        }
    }

    private static Surroundings Add(IReadOnlyList<PackFile> files, Surroundings around) =>
        files is [] ? around : around.WithFirst(new Neighbour(new MemorySource(files), isGame: false));

    private sealed class MemorySource : PackSource
    {
        private readonly Dictionary<string, PackFile> byPath = [];

        public MemorySource(IReadOnlyList<PackFile> files)
        {
            foreach (var file in files)
            {
                (byPath[file.Path], Lengths[file.Path]) = (file, file.Content.Length);
            }
        }

        protected override byte[] Read(string path, int length) => byPath[path].Content;
    }
}
