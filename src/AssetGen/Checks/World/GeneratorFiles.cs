using AssetGen.Analysis;
using AssetGen.Checks.Names;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Game.Shapes;
using AssetGen.Packs;

namespace AssetGen.Checks.World;

/// <summary>
/// Reads the files of <c>Server/HytaleGenerator/</c> for their nodes' names. Those that are assets are held to their
/// shapes like any others, so only the rest are checked here.
/// </summary>
internal sealed class GeneratorFiles(CheckContext context)
{
    public const string Folder = "Server/HytaleGenerator/";

    /// <summary>Where false, the target is known to read no folder but those of its types of asset.</summary>
    private bool MayReadOtherFolders => context.Game.OtherFolders.Contains(Folder);

    public static bool Holds(string path) =>
        path.StartsWith(Folder, StringComparison.Ordinal) && path.EndsWith(".json", StringComparison.Ordinal);

    public NodeNames ReadOwn()
    {
        var names = new NodeNames();
        foreach (var file in context.Files.Where(file => Holds(file.Path)))
        {
            // An asset's broken JSON is an error, which the check of its content reports.
            var faults = new DiagnosticBag();
            Add(names, file.Path, file.ReadJson(faults));
            if (context.Types.Of(file.Path) is null)
            {
                CheckOtherFile(file, faults);
            }
        }

        return names;
    }

    /// <summary>What the game's files and the other mods' export, as far as they are at hand.</summary>
    public NodeNames ReadOutside() =>
        context.Surroundings.Memory.Recall("exported nodes", ReadNeighbours, basis: context.Game);

    private NodeNames ReadNeighbours()
    {
        var names = new NodeNames();
        foreach (var neighbour in context.Surroundings.Neighbours.Where(neighbour => !neighbour.IsIndex))
        {
            foreach (var path in neighbour.Paths.Under(Folder).Where(Holds).Order(StringComparer.Ordinal))
            {
                Add(names, path, neighbour.ReadJson(path));
            }
        }

        // Their imports are not checked, and would keep all those files in memory.
        names.Imports.Clear();
        return names;
    }

    private void Add(NodeNames names, string path, JsonFile? json)
    {
        var type = context.Types.Of(path);
        if (type is null && !MayReadOtherFolders)
        {
            return;
        }

        if (json is null)
        {
            names.IsIncomplete = true;
        }
        else
        {
            var declared = type is null ? JsonType.Any : context.Assets.Shapes[type.Name];
            names.Add(json, new ValueTyper(context.Assets).Type(new(path, json.Root, declared)));
        }
    }

    private void CheckOtherFile(PackFile file, DiagnosticBag faults)
    {
        foreach (var fault in faults.ToList())
        {
            context.Diagnostics.Report(Codes.BrokenWorldFile, fault.Position, fault.Message, fault.Hint);
        }

        // Where the target's folders are all known, the check of placement reports every other one.
        var folder = file.Path[..(file.Path.IndexOf('/', Folder.Length) + 1)];
        if (MayReadOtherFolders && NearMiss.Among(context.Types.Folders, folder) is { } meant)
        {
            context.Diagnostics.Report(
                Codes.NotLoaded,
                file.Position,
                $"the game does not load {file.Path}",
                $"Move it to {meant}."
            );
        }
    }
}
