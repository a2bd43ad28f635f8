using AssetGen.Diagnostics;
using AssetGen.Formats.Lang;
using AssetGen.Game.Installed;
using AssetGen.Storage;

namespace AssetGen.Output;

/// <summary>
/// Decides on every path that a command writes, and reports what it refuses. Inside a folder that it has allowed,
/// the ledger's rules take over.
/// </summary>
/// <param name="root">The project's folder; the working folder for a command that has no project.</param>
/// <param name="diagnostics">Takes each refusal.</param>
internal sealed class WriteGuard(string root, DiagnosticBag diagnostics)
{
    private readonly ProjectPaths paths = new(root);

    /// <summary>Replace a file that someone else made, unless it is one of the project's sources.</summary>
    public bool Force { get; init; }

    /// <summary>For a folder of output. Among the sources, the next build would read it as input.</summary>
    public bool AllowsFolder(OutputFolder folder) =>
        File.Exists(RealPath.Of(folder.Root))
            ? Refuse(Codes.BadTarget, folder.Root, "this is a file, not a folder", "Give a folder's name.")
            : IsApartFromSources(folder.Root);

    /// <summary>For a folder that is filled whole. It may hold only what an earlier try has left.</summary>
    public bool AllowsNewProject(Func<string, bool> isLeftover) =>
        File.Exists(root) ? Refuse(Codes.FolderInUse, root, "this is a file, not a folder")
        : Directory.Exists(root) && !Directory.EnumerateFileSystemEntries(root).All(isLeftover)
            ? Refuse(Codes.FolderInUse, root, "this folder is not empty")
        : true;

    public bool IsApartFromSources(string path) =>
        !(RealPath.IsWithin(root, path) || ProjectFolder.InputFolders.Any(input => IsIn(input, path)))
        || Refuse(
            Codes.BadTarget,
            path,
            "output here would be mixed with the project's sources",
            "Choose a place of its own, such as dist."
        );

    /// <summary>
    /// For a single file. <paramref name="isOurs"/> is asked of one that exists, by its full path: did this command
    /// write it, so that nothing is lost with it?
    /// </summary>
    public bool AllowsFile(string path, Func<string, bool> isOurs, string? hint = null)
    {
        path = Path.GetFullPath(path, root);
        if (Directory.Exists(path))
        {
            return Refuse(Codes.BadTarget, path, "this is a folder, not a file", "Give a file's name.");
        }

        try
        {
            if (!File.Exists(path) || (WholeFile.IsEmpty(path) ? !IsSettings(path) : isOurs(path)))
            {
                return true;
            }
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return Refuse(Codes.Unwritable, path, failure.Message);
        }

        return IsSource(path)
            ? Refuse(
                Codes.NotOurs,
                path,
                "this is one of the project's sources, and would be replaced",
                "Write somewhere else, or move the file away."
            )
            : Force
                || Refuse(
                    Codes.NotOurs,
                    path,
                    "this file would be replaced, and what it holds lost",
                    hint ?? "Choose another name, or run again with --force to lose it."
                );
    }

    /// <summary>Writes a file that <see cref="AllowsFile"/> allows, unless there has been an error.</summary>
    public bool Write(string path, byte[] content, Func<string, bool> isOurs, string? hint = null)
    {
        if (!AllowsFile(path, isOurs, hint) || diagnostics.HasErrors)
        {
            return false;
        }

        path = Path.GetFullPath(path, root);
        try
        {
            WholeFile.Replace(path, content);
            return true;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return Refuse(Codes.Unwritable, path, failure.Message);
        }
    }

    /// <summary>For a source that it is the command's job to change, and whose content it has taken into account.</summary>
    public bool Update(string path, byte[] content) => Write(paths.FullPathOf(path), content, isOurs: _ => true);

    /// <summary>Leaves whatever is there already, without a word.</summary>
    public bool Create(string path, byte[] content) => !Path.Exists(paths.FullPathOf(path)) && Update(path, content);

    private static bool IsSettings(string path) => ProjectFolder.IsSettings(RealPath.Of(path));

    /// <summary>A translator's table may be kept beside the translations.</summary>
    private bool IsSource(string path) =>
        IsSettings(path)
        || IsIn(ProjectFolder.SettingsFile, path)
        || IsIn(GameIndex.FileName, path)
        || (
            IsIn("lang", path)
                ? path.EndsWith(LangPath.Extension, StringComparison.OrdinalIgnoreCase)
                : ProjectFolder.InputFolders.Any(input => IsIn(input, path))
        );

    /// <summary>A link among the sources counts as one, and so does what they link to. So does a name in another case.</summary>
    private bool IsIn(string source, string path) =>
        RealPath.IsWithin(path, paths.FullPathOf(source))
        || RealPath.IsWithin(Path.GetDirectoryName(path) ?? path, paths.FullPathOf(source))
        || Path.GetRelativePath(root, path)
            .Split(Path.DirectorySeparatorChar)[0]
            .Equals(source, StringComparison.OrdinalIgnoreCase);

    private bool Refuse(Code code, string path, string message, string? hint = null)
    {
        var label = OutputFolder.At(path, root).Label;
        diagnostics.Report(code, SourcePosition.Of(label == "." ? Path.GetFileName(root) : label), message, hint);
        return false;
    }
}
