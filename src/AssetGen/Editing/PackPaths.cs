using AssetGen.Definitions;
using AssetGen.Formats.Lang;
using AssetGen.Game;
using AssetGen.Packs;
using AssetGen.Workspace;
using AssetGen.Workspace.HandWritten;

namespace AssetGen.Editing;

/// <summary>Says where an author's file lands in the pack. The file may be newer than the snapshot.</summary>
internal static class PackPaths
{
    /// <summary>Null for a file that is no part of the pack.</summary>
    /// <param name="snapshot">The project or the pack.</param>
    /// <param name="path">From the folder that was opened.</param>
    public static string? Of(Snapshot snapshot, string path)
    {
        if (snapshot.Project is null)
        {
            return Under(PrefixOfFinished(snapshot), path);
        }

        return path.Split('/', 2) switch
        {
            ["overlay", var rest] => rest,
            ["public", var rest] => AssetFolders.Common + rest,
            ["lang", var name] => OfLang(name),
            _ when snapshot is { Existing.Folder: var pack, Folder.Root: { } root } => Under(
                ExistingFilesReader.PrefixOf(pack, root),
                path
            ),
            _ => null,
        };
    }

    private static string? OfLang(string name) =>
        name.EndsWith(LangPath.Extension, StringComparison.OrdinalIgnoreCase)
        && Locales.Normalize(Path.GetFileNameWithoutExtension(name)) is { } locale
            ? LangPath.ServerFile(locale)
            : null;

    /// <summary>In a plugin's repository, the pack lies in a folder such as <c>src/main/resources/</c>.</summary>
    private static string PrefixOfFinished(Snapshot snapshot) =>
        (snapshot.Analysis.Find(Pack.ManifestPath) ?? (snapshot.Analysis.Files is [var first, ..] ? first : null))
            is { } file
        && file.SourcePath.EndsWith(file.Path, StringComparison.Ordinal)
            ? file.SourcePath[..^file.Path.Length]
            : "";

    private static string? Under(string prefix, string path) =>
        path.StartsWith(prefix, StringComparison.Ordinal) ? path[prefix.Length..] : null;
}
