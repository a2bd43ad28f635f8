using System.Text.Json;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Storage;

namespace AssetGen.Packs;

/// <summary>A tree of files in memory, which can be written on any system without one file landing on another.</summary>
internal sealed class Pack
{
    public const string ManifestPath = "manifest.json";

    private readonly OrderedDictionary<string, PackFile> files = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Each folder as it is spelled, with the first file in it.</summary>
    private readonly Dictionary<string, (string Spelling, PackFile File)> folders = new(
        StringComparer.OrdinalIgnoreCase
    );

    /// <summary>In the order in which they were added.</summary>
    public IReadOnlyList<PackFile> Files => files.Values;

    /// <summary><c>Group:Name</c>, by which the game and other packs know it.</summary>
    public static string IdOf(JsonElement manifest) => $"{manifest.Get("Group")}:{manifest.Get("Name")}";

    /// <summary>By its exact path, as the game finds a file.</summary>
    public PackFile? Find(string path) => FindIgnoringCase(path) is { } file && file.Path == path ? file : null;

    public PackFile? FindIgnoringCase(string path) => files.TryGetValue(path, out var file) ? file : null;

    /// <summary>The place of a file in <see cref="Files"/>, whatever its case; -1 where there is none.</summary>
    public int IndexOf(string path) => files.IndexOf(path);

    public bool HasFolder(string path) => folders.ContainsKey(path);

    /// <summary>False after reporting that the path is illegal or taken.</summary>
    public bool Add(PackFile file, DiagnosticBag diagnostics)
    {
        if (FileNames.FaultOfPath(file.Path) is { } fault)
        {
            diagnostics.Report(Codes.BadPath, file.Position, $"'{file.Path}' cannot be a path in the pack: {fault}");
            return false;
        }

        if (FindClash(file.Path) is var (other, clash))
        {
            diagnostics.Report(Codes.PathClash, file.Position, $"{clash}: here and from {other.Position}");
            return false;
        }

        files.Add(file.Path, file);
        foreach (var folder in FileNames.FoldersOf(file.Path))
        {
            if (!folders.TryAdd(folder, (folder, file)))
            {
                break;
            }
        }

        return true;
    }

    /// <summary>Puts a file in the place of the one at its path.</summary>
    public void Replace(PackFile file) => files[file.Path] = file;

    private (PackFile Other, string Clash)? FindClash(string path)
    {
        if (files.TryGetValue(path, out var twin))
        {
            return (
                twin,
                twin.Path == path ? $"'{path}' is written twice" : $"'{path}' and '{twin.Path}' differ only in case"
            );
        }

        if (folders.TryGetValue(path, out var holder))
        {
            return (holder.File, $"'{path}' is both a file and a folder");
        }

        foreach (var folder in FileNames.FoldersOf(path))
        {
            if (folders.TryGetValue(folder, out var known))
            {
                return known.Spelling == folder
                    ? null
                    : (known.File, $"the folders '{folder}' and '{known.Spelling}' differ only in case");
            }

            if (files.TryGetValue(folder, out var blocker))
            {
                return (blocker, $"'{folder}' is both a file and a folder");
            }
        }

        return null;
    }
}
