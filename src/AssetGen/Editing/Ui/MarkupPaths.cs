using AssetGen.Analysis;
using AssetGen.Editing.Names;
using AssetGen.Formats.Ui;
using AssetGen.Game;
using AssetGen.Game.Shapes;

namespace AssetGen.Editing.Ui;

/// <summary>Completes a path inside markup, which starts at the folder of its file.</summary>
internal static class MarkupPaths
{
    /// <summary>Offers the files in the folder that is typed so far, and then all others of the interface.</summary>
    /// <param name="names">Lists the files.</param>
    /// <param name="file">The markup's path in the pack.</param>
    /// <param name="extension">With its dot.</param>
    /// <param name="typed">The part of the path that stands before the cursor.</param>
    /// <param name="range">All of the path that is written.</param>
    public static CompletionList Complete(
        KnownNames names,
        string file,
        string extension,
        string typed,
        TextRange range
    )
    {
        var start = typed[..(typed.LastIndexOf('/') + 1)];
        var folder = UiPaths.Resolve(file, start) + "/";
        var near = folder == "/" ? [] : Under(folder, path => start + path[folder.Length..]);
        List<NameList> lists = [.. near, .. Under(UiPaths.Folder, path => UiPaths.Relative(file, path))];
        var files = names.Complete(
            lists,
            typed,
            name => new(name, CompletionKind.File, range),
            name => new(NameTypes.File, names.Analysis.InterfaceFileFor(UiPaths.Resolve(file, name) ?? ""))
        );
        return files.IsIncomplete ? CompletionList.Join([NextFolders.Of(lists, typed, range), files]) : files;

        IEnumerable<NameList> Under(string root, Func<string, string> spell) =>
            names
                .Lists.OfFiles(new FileType(extension, [AssetFolders.WithoutCommon(root)]), isInterface: true)
                .Select(list =>
                    list with
                    {
                        Names = list
                            .Names.Select(name => AssetFolders.Common + name)
                            .Where(path => path != file)
                            .Select(spell),
                    }
                );
    }
}
