using AssetGen.Diagnostics;
using AssetGen.Packs;
using AssetGen.Storage;

namespace AssetGen.Workspace.HandWritten;

/// <summary>Finds a plugin's sources in a repository that may have several modules.</summary>
internal static class ModuleCode
{
    /// <summary>The sources of the repository's root, and of the module whose resources <paramref name="packFolder"/> is.</summary>
    public static IEnumerable<CodeFile> Of(ProjectFolder repository, string? packFolder)
    {
        var own = CodeFiles.OfProject(repository);
        return repository.Root is { } root && packFolder is not null
            ? own.Concat(Beside(repository, Path.GetRelativePath(root, packFolder).Replace('\\', '/')))
                .DistinctBy(file => file.Path)
            : own;
    }

    private static IEnumerable<CodeFile> Beside(ProjectFolder repository, string pack)
    {
        if (!pack.EndsWith("/" + PackFinder.Resources, StringComparison.Ordinal))
        {
            yield break;
        }

        var (quiet, main) = (repository.ReportingTo(new DiagnosticBag()), pack[..pack.LastIndexOf('/')]);
        foreach (var path in quiet.List(main + "/java").Concat(quiet.List(main + "/kotlin")))
        {
            if (Path.GetExtension(path) is ".java" or ".kt")
            {
                yield return new(path, () => quiet.Read(path, Limits.TextFileBytes));
            }
        }
    }
}
