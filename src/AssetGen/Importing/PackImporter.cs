using AssetGen.Diagnostics;
using AssetGen.Game;
using AssetGen.Output;
using AssetGen.Packs;

namespace AssetGen.Importing;

/// <summary>How many of a pack's files became definitions or translations, and how many were copied.</summary>
internal sealed record ImportSummary(int Shortened, int Copied)
{
    public int Items { get; init; }

    public int ShortenedItems { get; init; }
}

/// <summary>
/// Turns a pack into a project. Nothing is taken on trust: the project is built in memory, and each file that does
/// not come out as it went in is copied instead.
/// </summary>
internal static class PackImporter
{
    /// <summary>Each round of refitting settles one more generation of children. Any that are left are copied.</summary>
    private const int MostGenerations = 4;

    /// <summary>Null after a fault is reported; the folder is then as it was.</summary>
    public static ImportSummary? Import(string packPath, string root, BuildOptions options, DiagnosticBag diagnostics)
    {
        if (!new WriteGuard(root, diagnostics).AllowsNewProject(StagedProject.IsLeftover))
        {
            return null;
        }

        // The project has its files at the root, wherever the pack had them, and a build names them in UTF-8.
        diagnostics.SetSeverity(Codes.WrappedPack, Severity.Info);
        diagnostics.SetSeverity(Codes.LegacyEntryName, Severity.Info);
        if (PackReader.ReadToCopy(packPath, diagnostics) is not { } files || diagnostics.HasErrors)
        {
            return null;
        }

        if (!files.Any(file => file.Path == Pack.ManifestPath || AssetFolders.IsLoaded(file.Path)))
        {
            diagnostics.Report(
                Codes.NoManifest,
                SourcePosition.Of(Path.GetFileName(packPath)),
                $"this is no pack: it has no {Pack.ManifestPath}, Server/ or Common/",
                "Give the folder or archive that holds those."
            );
            return null;
        }

        var pack = PackReader.Gather(files, diagnostics);
        foreach (var file in files.Where(file => pack.Find(file.Path) != file))
        {
            diagnostics.Report(
                Codes.LeftOut,
                file.Position,
                "a project cannot hold this path, so the file is left out"
            );
        }

        try
        {
            using var staged = new StagedProject(root);
            staged.Clear();
            var draft = new ProjectDraft(pack, Path.GetFileNameWithoutExtension(packPath), staged.Root);
            var summary = Write(draft, options, diagnostics);
            staged.Commit();
            return summary;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            diagnostics.Report(Codes.Unwritable, SourcePosition.Of(Path.GetFileName(root)), failure.Message);
            return null;
        }
    }

    private static ImportSummary Write(ProjectDraft draft, BuildOptions options, DiagnosticBag diagnostics)
    {
        draft.Fit(options);
        var trial = draft.Try(options);
        for (var round = 0; round < MostGenerations && draft.RefitChildren(trial, options); round++)
        {
            trial = draft.Try(options);
        }

        while (draft.DropLossy(trial))
        {
            trial = draft.Try(options);
        }

        trial = draft.Shorten(trial, options);
        foreach (var (path, difference) in trial.Differences())
        {
            diagnostics.Report(Codes.NotReproduced, SourcePosition.Of(path), difference);
        }

        var raised = trial.Errors.Select(error => error.Code).ToHashSet();
        List<Code> tolerated = [.. Codes.All.Where(code => raised.Contains(code.Id) && !code.IsFatal)];
        draft.Tolerate(tolerated);
        foreach (var error in trial.Errors)
        {
            diagnostics.Report(
                Codes.ImportedFault,
                error.Position,
                $"{error.Message} ({error.Code}{(tolerated.Exists(code => code.Id == error.Code) ? "" : ", which stops a build")})",
                error.Hint
            );
        }

        return draft.Summary;
    }
}
