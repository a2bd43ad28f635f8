using AssetGen.Diagnostics;
using AssetGen.Storage;

namespace AssetGen.Packs;

/// <summary>A class, or a Java or Kotlin source file, that has not been read yet.</summary>
/// <param name="Path">From the root of the pack or the project. Source beside a pack starts with <c>../</c>.</param>
/// <param name="Read">Gives null where the file is damaged, locked or larger than <see cref="Limits.TextFileBytes"/>.</param>
internal sealed record CodeFile(string Path, Func<byte[]?> Read)
{
    public bool IsClass => Path.EndsWith(".class", StringComparison.Ordinal);

    public bool IsKotlin => Path.EndsWith(".kt", StringComparison.Ordinal);
}

/// <summary>Finds a plugin's code where Gradle and Maven keep it. Nothing is listed until the result is enumerated.</summary>
internal static class CodeFiles
{
    private const string Sources = "src";
    private const string Resources = "/src/main/resources";

    /// <summary>A project holds the plugin's sources, or is itself a folder of the plugin's, beside them.</summary>
    private static readonly string[] ProjectSources = [Sources, "../src/main/java", "../src/main/kotlin"];

    /// <summary>The code in a pack's folder or jar, and for a pack in <c>src/main/resources</c> that beside it.</summary>
    public static IEnumerable<CodeFile> OfPack(PackSource pack, string fullPath)
    {
        foreach (var path in CodeAmong(pack.Lengths.Keys))
        {
            yield return new(path, () => ReadSmall(pack, path));
        }

        var folder = Path.TrimEndingDirectorySeparator(fullPath).Replace(Path.DirectorySeparatorChar, '/');
        if (
            !folder.EndsWith(Resources, StringComparison.Ordinal)
            || PackSource.Open($"{folder[..^Resources.Length]}/{Sources}", new DiagnosticBag()) is not { } sources
        )
        {
            yield break;
        }

        foreach (var path in CodeAmong(sources.Lengths.Keys))
        {
            if (!IsTest(path) && !path.StartsWith("main/resources/", StringComparison.Ordinal))
            {
                var shown = path.StartsWith("main/", StringComparison.Ordinal) ? path["main/".Length..] : "../" + path;
                yield return new("../" + shown, () => ReadSmall(sources, path));
            }
        }
    }

    /// <summary>The reads count as the build's, so its stamp notices a change. Their faults are no faults of the pack.</summary>
    public static IEnumerable<CodeFile> OfProject(ProjectFolder project)
    {
        var quiet = project.ReportingTo(new DiagnosticBag());
        foreach (var folder in ProjectSources)
        {
            foreach (var path in CodeAmong(quiet.List(folder)))
            {
                if (folder != Sources || !IsTest(path[(Sources.Length + 1)..]))
                {
                    yield return new(path, () => quiet.Read(path, Limits.TextFileBytes));
                }
            }
        }
    }

    private static IEnumerable<string> CodeAmong(IEnumerable<string> paths) =>
        paths.Where(path => Path.GetExtension(path) is ".class" or ".java" or ".kt").Order(StringComparer.Ordinal);

    /// <summary>Source sets such as <c>test</c> and <c>integrationTest</c> are not shipped, and make up names freely.</summary>
    private static bool IsTest(string pathInSources) =>
        pathInSources.Split('/') is [var set, _, ..]
        && (set.StartsWith("test", StringComparison.Ordinal) || set.EndsWith("Test", StringComparison.Ordinal));

    private static byte[]? ReadSmall(PackSource source, string path) =>
        source.Lengths[path] <= Limits.TextFileBytes ? source.Read(path) : null;
}
