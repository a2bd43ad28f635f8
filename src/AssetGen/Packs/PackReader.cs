using AssetGen.Diagnostics;
using AssetGen.Formats.Prefabs;
using AssetGen.Game;
using AssetGen.Storage;

namespace AssetGen.Packs;

/// <summary>Reads anyone's pack from a folder, zip or jar. Nothing in it is run.</summary>
internal static class PackReader
{
    /// <summary>All files that are held in memory together, unpacked.</summary>
    public const int MostBytes = 512 * Limits.Megabyte;

    /// <summary>All prefabs together. They take no memory, so this only bounds the time that an archive can cost.</summary>
    private const long MostStreamedBytes = 16L * Limits.PrefabBytes;

    /// <summary>A pack stays a pack when it holds an assetgen.yaml: building that would run a stranger's code.</summary>
    public static bool IsPack(string path) =>
        PackSource.IsArchive(path) || (Directory.Exists(path) && (HasManifest(path) || !ProjectFolder.IsProject(path)));

    public static bool HasManifest(string folder) => File.Exists(Path.Combine(folder, Pack.ManifestPath));

    /// <summary>For a pack that is to be copied, so every file is read whole and those left out are reported.</summary>
    public static IReadOnlyList<PackFile>? ReadToCopy(string path, DiagnosticBag diagnostics) =>
        PackSource.Open(path, diagnostics) is { } source
            ? ReadFiles(source, Path.GetFileName(path), diagnostics, isToCopy: true)
            : null;

    /// <summary>
    /// In the order of their paths, without litter or a plugin's compiled code. Prefabs stay in the source, since
    /// they can come to gigabytes. Null after a fault is reported that leaves nothing to read.
    /// </summary>
    public static IReadOnlyList<PackFile>? ReadFiles(
        PackSource source,
        string name,
        DiagnosticBag diagnostics,
        bool isToCopy = false
    )
    {
        var whole = SourcePosition.Of(name);
        if (FindExcess(source, isToCopy) is { } excess)
        {
            diagnostics.Report(Codes.RefusedPack, whole, excess);
            return null;
        }

        if (source is ArchiveSource { HasBackslashes: true })
        {
            diagnostics.Report(
                Codes.WrappedPack,
                whole,
                "its entries have \\ between their folders, so the game finds no folder in it",
                "Zip it with another tool, such as 7-Zip or tar."
            );
        }

        if (source is ArchiveSource { LegacyNames: [var first, ..] legacy })
        {
            var others = legacy.Count > 1 ? $" and {legacy.Count - 1} more are" : " is";
            diagnostics.Report(
                Codes.LegacyEntryName,
                whole,
                $"the entry '{first}'{others} named in code page 437 or another old one, not in UTF-8, so the game "
                    + "cannot open the archive"
            );
        }

        var root = FindWrapper(source) ?? "";
        if (root != "")
        {
            diagnostics.Report(
                Codes.WrappedPack,
                SourcePosition.Of(root + Pack.ManifestPath),
                $"the pack's files are inside the folder '{root[..^1]}', where the game does not look"
            );
        }

        if (isToCopy)
        {
            ReportSkipped(root, source, whole, diagnostics);
        }

        return ReadUnder(root, source, isToCopy, diagnostics);
    }

    /// <summary>A pack holds only paths that every system can; the game is content with others, so they only warn.</summary>
    public static Pack Gather(IEnumerable<PackFile> files, DiagnosticBag diagnostics)
    {
        var (pack, refusals) = (new Pack(), new DiagnosticBag());
        foreach (var file in files)
        {
            pack.Add(file, refusals);
        }

        foreach (var refusal in refusals.ToList())
        {
            diagnostics.Report(Codes.UnportablePath, refusal.Position, refusal.Message);
        }

        return pack;
    }

    private static void ReportSkipped(string root, PackSource source, SourcePosition whole, DiagnosticBag diagnostics)
    {
        foreach (var path in source.Litter.Where(path => path.StartsWith(root, StringComparison.Ordinal)))
        {
            // What else lies hidden among the assets, such as .DS_Store or .gitkeep, is nothing to the game.
            if (
                AssetFolders.IsLoaded(path[root.Length..])
                && !Path.GetFileName(path).StartsWith("._", StringComparison.Ordinal)
                && Path.GetExtension(path)
                    is ".json"
                        or ".png"
                        or ".lang"
                        or ".blockymodel"
                        or ".blockyanim"
                        or ".ogg"
                        or ".ui"
            )
            {
                diagnostics.Report(
                    Codes.LeftOut,
                    SourcePosition.Of(path),
                    "builds pass over hidden files, so this one is left out"
                );
            }
        }

        if (source.Lengths.Keys.Any(path => path.EndsWith(".class", StringComparison.Ordinal)))
        {
            diagnostics.Report(Codes.CodeLeftOut, whole, "its compiled classes are left out");
        }
    }

    private static bool IsCode(string path) =>
        path.EndsWith(".class", StringComparison.Ordinal) || path.StartsWith("META-INF/", StringComparison.Ordinal);

    /// <summary>A file that is small enough to be a Git LFS pointer is read whole, as each such file is looked at.</summary>
    private static bool IsStreamed(string path, long length) =>
        length > LfsPointer.MostBytes && PrefabPaths.IsAnyForm(path);

    private static string? FindExcess(PackSource source, bool isToCopy)
    {
        var (total, streamed) = (0L, 0L);
        foreach (var (path, length) in source.Lengths)
        {
            if (!isToCopy && IsStreamed(path, length))
            {
                // A prefab beyond the limit is reported and not read, so it costs nothing.
                streamed += length > Limits.PrefabBytes ? 0 : length;
                continue;
            }

            if (length > Limits.FileBytes)
            {
                return $"'{path}' is larger than {Limits.FileBytes / Limits.Megabyte} MB";
            }

            total += length;
        }

        return total > MostBytes ? $"its files come to more than {MostBytes / Limits.Megabyte} MB"
            : streamed > MostStreamedBytes ? $"its prefabs come to more than {MostStreamedBytes >> 30} GB"
            : null;
    }

    private static string? FindWrapper(PackSource source) =>
        source.Lengths.Keys.Any(path => path.Split('/', 2)[0] is Pack.ManifestPath or "Server" or "Common")
            ? null
            : source
                .Lengths.Keys.Where(path => path.EndsWith("/" + Pack.ManifestPath, StringComparison.Ordinal))
                .OrderBy(path => path.AsSpan().Count('/'))
                .ThenBy(path => path, StringComparer.Ordinal)
                .FirstOrDefault()
                ?[..^Pack.ManifestPath.Length];

    private static List<PackFile> ReadUnder(string root, PackSource source, bool isToCopy, DiagnosticBag diagnostics)
    {
        List<PackFile> files = [];
        foreach (var path in source.Lengths.Keys.Order(StringComparer.Ordinal))
        {
            if (!path.StartsWith(root, StringComparison.Ordinal) || IsCode(path[root.Length..]))
            {
                continue;
            }

            if (!isToCopy && IsStreamed(path, source.Lengths[path]))
            {
                files.Add(PackFile.Streamed(path[root.Length..], source, path));
            }
            else if (source.Read(path) is { } content)
            {
                files.Add(PackFile.Copied(path[root.Length..], content, path));
            }
            else
            {
                diagnostics.Report(Codes.Unreadable, SourcePosition.Of(path), "the file is damaged or locked");
            }
        }

        return files;
    }
}
