using AssetGen.Storage;

namespace AssetGen.Cli.LanguageServer.Documents;

/// <summary>Compares full paths as the editor gives them, without asking the disk.</summary>
internal static class FullPaths
{
    public static StringComparer Comparer =>
        OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;

    /// <summary>The path as findings name it: from the folder, with forward slashes.</summary>
    public static string From(string folder, string path) =>
        Path.GetRelativePath(folder, path).Replace(Path.DirectorySeparatorChar, '/');

    /// <summary>As <see cref="From"/>, but null for a path outside the folder. The folder itself is <c>.</c>.</summary>
    public static string? Within(string folder, string path) =>
        From(folder, path) is var relative && relative.Split('/')[0] != ".." && !Path.IsPathRooted(relative)
            ? relative
            : null;

    /// <summary>Whether a relative path leads through a folder like <c>.git</c>, or to an editor's backup.</summary>
    public static bool IsLitter(string relative) =>
        relative.Split('/').Any(name => name is not ("." or "..") && FileNames.IsLitter(name));

    /// <summary>The folders that hold a path, from the innermost out.</summary>
    public static IEnumerable<string> FoldersAbove(string path)
    {
        for (var folder = Path.GetDirectoryName(path); folder is not null; folder = Path.GetDirectoryName(folder))
        {
            yield return folder;
        }
    }
}
