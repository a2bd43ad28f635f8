using AssetGen.Definitions;
using AssetGen.Diagnostics;
using AssetGen.Formats.Lang;
using AssetGen.Output;
using AssetGen.Packs;
using AssetGen.Storage;

namespace AssetGen.Workspace.HandWritten;

/// <summary>Reads the folder that a project is built into, and tells by its ledger who wrote each file.</summary>
internal sealed class ExistingFilesReader(ProjectFolder project, string root, OutputFolder folder)
{
    private readonly string prefix = PrefixOf(folder, root);

    /// <summary>The folder of the setting <c>pack</c>; null where it is not set.</summary>
    public static OutputFolder? FolderOf(PackSettings settings, string root)
    {
        if (settings.Pack is not { } path || path.Contains('\0'))
        {
            return null;
        }

        var folder = OutputFolder.At(path.Replace('\\', '/'), root);
        return folder with { HoldsProject = RealPath.IsWithin(root, folder.Root) };
    }

    /// <summary>Null where the project has its output folder to itself, or after a fault is reported.</summary>
    /// <param name="project">The project's folder.</param>
    /// <param name="settings">May name a pack.</param>
    /// <param name="output">The folder that the build was asked to write to, if any.</param>
    /// <param name="diagnostics">Takes the faults of reading.</param>
    public static ExistingFiles? Read(
        ProjectFolder project,
        PackSettings settings,
        string? output,
        DiagnosticBag diagnostics
    )
    {
        if (settings.Pack is not null)
        {
            return ReadNamed(project, settings, diagnostics);
        }

        if (project.Root is not { } root || output is null)
        {
            return null;
        }

        // A folder that holds the project or lies among its sources is refused when the build comes to write.
        var folder = OutputFolder.At(output, root);
        var isAllowed = new WriteGuard(root, new DiagnosticBag()).AllowsFolder(folder);
        return isAllowed && folder.Label != OutputFolder.Dist
            ? new ExistingFilesReader(project, root, folder).Read(settings.ModId, readsAll: false, diagnostics)
            : null;
    }

    private static ExistingFiles? ReadNamed(ProjectFolder project, PackSettings settings, DiagnosticBag diagnostics)
    {
        var position = settings.PositionOf(nameof(settings.Pack));
        if (
            project.Root is not { } root
            || FolderOf(settings, root) is not { } folder
            || !Directory.Exists(folder.Root)
        )
        {
            var found = project.Root is null ? [] : PackFinder.InRepository(project.Root);
            diagnostics.Report(
                Codes.PackNotFound,
                position,
                $"there is no folder '{settings.Pack}'",
                found is [var only] ? $"Did you mean '{only}'?" : null
            );
            return null;
        }

        var reader = new ExistingFilesReader(project, root, folder);
        return reader.Read(settings.ModId, readsAll: !folder.HoldsProject, diagnostics) with { NamedAt = position };
    }

    /// <summary>The folder from the project's root, with a slash at its end; empty for the root itself.</summary>
    public static string PrefixOf(OutputFolder folder, string root) =>
        Path.GetRelativePath(root, folder.Root).Replace('\\', '/') is not "." and var path ? path + "/" : "";

    private ExistingFiles Read(string modId, bool readsAll, DiagnosticBag diagnostics)
    {
        diagnostics.Rules.AddPackFolder(prefix);
        var (own, others) = ReadLedgers(modId);
        List<PackFile> handWritten = [];
        List<PackFile> otherProjects = [];
        Dictionary<string, MixedLang> langs = [];
        foreach (var source in readsAll ? project.List(prefix[..^1]) : ListPackEntries())
        {
            var path = source[prefix.Length..];
            var (isLang, ours, theirs) = (LangPath.Of(path) is not null, own.Find(path), others.Find(path));
            if (
                IsOfJar(path)
                || (!isLang && ours is not null && theirs is null)
                || project.Read(source) is not { } content
            )
            {
                continue;
            }

            var file = PackFile.Copied(path, content, source);
            if (!isLang)
            {
                (theirs is null ? handWritten : otherProjects).Add(file);
                continue;
            }

            var lang = new MixedLang(file, ours?.Keys ?? []);
            var rest = lang.WithoutOwnLines();
            if ((ours ?? theirs) is null || HasOtherLines(rest.ReadLang(), theirs))
            {
                handWritten.Add(rest);
                langs[path] = lang;
            }
            else if (theirs is not null)
            {
                otherProjects.Add(rest);
            }
        }

        return new(folder, handWritten, otherProjects) { MixedLangs = langs };
    }

    /// <summary>These are for Java, and no part of the pack.</summary>
    private static bool IsOfJar(string path) =>
        path.StartsWith("META-INF/", StringComparison.Ordinal) || path.EndsWith(".class", StringComparison.Ordinal);

    private static bool HasOtherLines(LangFile lang, Ledger.Owned? written) =>
        lang.Faults.Count > 0 || lang.Entries.Any(entry => written?.Keys.Contains(entry.Key) != true);

    /// <summary>
    /// A ledger without a signature is taken for the project's own, as the first release wrote no other. A damaged
    /// ledger is reported by the writer.
    /// </summary>
    private (Ledger Own, Ledger Others) ReadLedgers(string modId)
    {
        var ledgers = LedgerFile.Read(folder, (_, _) => { });
        var own = new LedgerOwner(root, modId).Pick(ledgers, folder, new Pack()).Append(ledgers[0]).ToList();
        return (Ledger.Union(signature: null, own), Ledger.Union(signature: null, ledgers.Except(own)));
    }

    /// <summary>In a folder that may hold anything, only what the game looks for is read.</summary>
    private IEnumerable<string> ListPackEntries()
    {
        foreach (var entry in OutputFolder.PackEntries)
        {
            var source = prefix + Path.GetFileName(project.FullPathOf(prefix + entry));
            foreach (var file in Path.HasExtension(entry) ? [source] : project.List(source))
            {
                yield return file;
            }
        }
    }
}
