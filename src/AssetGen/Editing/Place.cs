using AssetGen.Analysis;
using AssetGen.Diagnostics;
using AssetGen.Packs;
using AssetGen.Queries;
using AssetGen.Workspace;

namespace AssetGen.Editing;

/// <summary>Where something is defined.</summary>
/// <param name="Position">Its line and column, and its end. For a file as a whole, the start of the file.</param>
internal abstract record Place(SourcePosition Position)
{
    /// <summary>A place in the opened folder. Null where no file is there, as for one of the built-in templates.</summary>
    public static Place? InFolder(Snapshot snapshot, SourcePosition position)
    {
        var (folder, path) = (snapshot.Folder, position.File.Path);
        if (folder.Root is null || path.Contains('\0'))
        {
            return null;
        }

        var fullPath = Path.GetFullPath(folder.FullPathOf(path));
        var exists = folder.Unsaved.TryRead(path, out var content) ? content is not null : File.Exists(fullPath);
        return exists ? new DiskPlace(fullPath, position) : null;
    }

    /// <summary>A place in the file that <paramref name="position"/> names. Null for an index, which has only names.</summary>
    public static Place? Inside(Neighbour owner, PackAnalysis analysis, SourcePosition position) =>
        owner.IsIndex
            ? null
            : new OutsidePlace(PackNames.Of(analysis, owner), position.File.Path, position, () =>
                owner.Read(position.File.Path)
            );
}

/// <summary>In a file that the editor can open and change.</summary>
internal sealed record DiskPlace(string FullPath, SourcePosition Position) : Place(Position);

/// <summary>In a file of the game or of another mod, which is only for reading and may lie inside an archive.</summary>
/// <param name="Owner">"game", or a mod's <c>Group:Name</c>. A mod's author chose it, so it is no safe name for a file.</param>
/// <param name="Path">From the root of that pack, with forward slashes.</param>
/// <param name="Position">The line and column in that file.</param>
/// <param name="Read">Gives the file's bytes, or null where it cannot be read.</param>
internal sealed record OutsidePlace(string Owner, string Path, SourcePosition Position, Func<byte[]?> Read)
    : Place(Position);
