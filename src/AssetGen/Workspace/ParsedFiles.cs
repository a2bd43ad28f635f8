using System.Collections.Concurrent;
using AssetGen.Packs;
using AssetGen.Storage;

namespace AssetGen.Workspace;

/// <summary>A file keeps what has been parsed of it, so one that has not changed serves the next opening of its pack too.</summary>
internal static class ParsedFiles
{
    /// <summary>The same files, with those of an earlier opening in the place of their equals.</summary>
    public static IReadOnlyList<PackFile> Reuse(IReadOnlyList<PackFile> files, ProjectFolder folder)
    {
        if (folder.Memory.IsNone)
        {
            return files;
        }

        var earlier = folder.Memory.Recall("parsed files", () => new ConcurrentDictionary<string, PackFile>());
        return [.. files.Select(file => file.Origin is null ? Choose(file) : file)];

        PackFile Choose(PackFile file)
        {
            // A file that is streamed cannot be compared, so it counts as changed while it is being edited.
            if (file.IsStreamed && folder.Unsaved.TryRead(file.SourcePath, out _))
            {
                return file;
            }

            return earlier.TryGetValue(file.Path, out var known) && known.IsCopyOfSame(file)
                ? known
                : earlier[file.Path] = file;
        }
    }
}
