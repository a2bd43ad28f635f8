using System.Globalization;
using AssetGen.Cli.LanguageServer.Protocol;
using AssetGen.Diagnostics;
using AssetGen.Packs;
using AssetGen.Storage;

namespace AssetGen.Cli.LanguageServer.Documents;

/// <summary>
/// Copies of the game's and other mods' files in the user's cache folder, since every editor can open a plain file and
/// few can open one inside a zip. Each lies under the hash of its content, so a copy never changes.
/// </summary>
internal sealed class ReadOnlyCopies(Func<string, string?> variable)
{
    private string Folder =>
        field ??= Path.GetFullPath(Path.Combine(UserCache.Of(variable).Folder ?? SpareFolder, "read-only"));

    private static string SpareFolder => Path.Combine(Path.GetTempPath(), $"assetgen-{Environment.UserName}");

    /// <summary>For a copy, the path that the original has in its pack. Null for any other file.</summary>
    public string? OriginalOf(string fullPath) =>
        FullPaths.Within(Folder, fullPath)?.Split('/', 2) is [_, var path] ? path : null;

    /// <summary>The place in a copy of its file. Null where only the file's name is known, as in an index.</summary>
    public Location? Locate(SourcePosition place, Func<byte[]?> read) =>
        Copy(place.File.Path, read) is { } copy
            ? new(FileUris.Of(copy), Document.RangeOf(place, place.End, open: null))
            : null;

    private string? Copy(string path, Func<byte[]?> read)
    {
        // The path comes from someone else's archive, and must not lead out of the folder.
        if (FileNames.FaultOfPath(path) is not null || read() is not { } content)
        {
            return null;
        }

        var hash = PackFile.HashOf(content).ToString("x16", CultureInfo.InvariantCulture);
        var copy = new FileInfo(Path.Combine(Folder, hash, path));
        if (!copy.Exists)
        {
            // Another editor's server may want the same copy, and must never see half of it.
            copy.Directory?.Create();
            var staged = $"{copy.FullName}.{Path.GetRandomFileName()}";
            File.WriteAllBytes(staged, content);
            File.Move(staged, copy.FullName, overwrite: true);
            File.SetAttributes(copy.FullName, FileAttributes.ReadOnly);
        }

        return copy.FullName;
    }
}
