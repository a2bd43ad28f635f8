using AssetGen.Diagnostics;

namespace AssetGen.Storage;

/// <summary>Lists a project's files, in order, less hidden ones and editors' litter.</summary>
internal sealed class FolderWalk(DiagnosticBag diagnostics)
{
    private readonly List<string> files = [];

    /// <summary>The files of all the <paramref name="places"/> that go by the folder's name, under that name.</summary>
    public static List<string> List(string folder, List<string> places, DiagnosticBag diagnostics)
    {
        var walk = new FolderWalk(diagnostics);
        foreach (var place in places)
        {
            if (new DirectoryInfo(place) is { Exists: true } directory)
            {
                walk.Walk(directory, folder, visited: []);
            }
        }

        walk.files.Sort(StringComparer.Ordinal);
        return places.Count > 1 ? walk.WithoutTwins() : walk.files;
    }

    /// <summary>
    /// The tables and YAML files beside the settings, and the folders whose names are almost those of sources. All else
    /// is left out, so that a new log or output folder does not make the next build run again.
    /// </summary>
    public static List<string> ListTop(string root)
    {
        List<string> names = [];
        try
        {
            foreach (var entry in new DirectoryInfo(root).EnumerateFileSystemInfos())
            {
                if (entry is DirectoryInfo ? IsAlmostInput(entry.Name) : MayHoldDefinitions(entry.Name))
                {
                    names.Add(entry is DirectoryInfo ? entry.Name + "/" : entry.Name);
                }
            }
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // Nothing here is built, so a folder that cannot be listed is no fault.
        }

        names.Sort(StringComparer.Ordinal);
        return names;
    }

    /// <summary>On Linux, a name that is not UTF-8 is listed with U+FFFD in it, and cannot be opened by that name.</summary>
    public static bool ReportUnnamable(FileSystemInfo entry, string path, DiagnosticBag diagnostics)
    {
        if (!entry.Name.Contains('\uFFFD') || Path.Exists(entry.FullName))
        {
            return false;
        }

        diagnostics.Report(
            Codes.Unreadable,
            SourcePosition.Of(path),
            "its name is not in UTF-8, as happens when a zip with names in code page 437 is unpacked",
            "Rename it, with letters, digits and underscores."
        );
        return true;
    }

    private static bool IsAlmostInput(string name) =>
        Array.IndexOf(ProjectFolder.InputFolders, name) < 0
        && (
            Array.IndexOf(ProjectFolder.InputFolders, name.ToLowerInvariant()) >= 0
            || name.StartsWith("defin", StringComparison.OrdinalIgnoreCase)
        );

    private static bool MayHoldDefinitions(string name) =>
        Path.GetExtension(name).ToUpperInvariant() is ".YAML" or ".YML" or ".CSV" or ".TSV" or ".XLSX" or ".XLSM"
        && !FileNames.IsLitter(name)
        && !ProjectFolder.IsSettings(name);

    private List<string> WithoutTwins()
    {
        List<string> distinct = [];
        foreach (var path in files)
        {
            if (distinct is [.., var last] && last == path)
            {
                diagnostics.Report(
                    Codes.PathClash,
                    SourcePosition.Of(path),
                    "this file is in two folders whose names differ only in case",
                    "Keep one of the two files, and join the folders."
                );
            }
            else
            {
                distinct.Add(path);
            }
        }

        return distinct;
    }

    private void Walk(DirectoryInfo directory, string folder, List<string> visited)
    {
        try
        {
            var real = RealPath.Of(directory.FullName);
            if (visited.Contains(real))
            {
                diagnostics.Report(
                    Codes.Unreadable,
                    SourcePosition.Of(folder),
                    "this link leads back to its own folder"
                );
                return;
            }

            foreach (var entry in directory.EnumerateFileSystemInfos())
            {
                var path = $"{folder}/{entry.Name}";
                if (FileNames.IsLitter(entry.Name) || ReportUnnamable(entry, path, diagnostics))
                {
                    continue;
                }

                if (entry is DirectoryInfo inner)
                {
                    Walk(inner, path, [.. visited, real]);
                }
                else
                {
                    files.Add(path);
                }
            }
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            diagnostics.Report(Codes.Unreadable, SourcePosition.Of(folder), failure.Message);
        }
    }
}
