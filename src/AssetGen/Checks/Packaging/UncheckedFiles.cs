using AssetGen.Analysis;
using AssetGen.Diagnostics;
using AssetGen.Formats.Lang;
using AssetGen.Formats.Ui;
using AssetGen.Game;
using AssetGen.Packs;

namespace AssetGen.Checks.Packaging;

/// <summary>Says which files under <c>Server/</c> and <c>Common/</c> no check understands, so that silence is not taken for approval.</summary>
internal static class UncheckedFiles
{
    /// <summary>The summary names this many kinds, and counts the rest together.</summary>
    private const int MostKinds = 3;

    public static void Report(PackAnalysis analysis, DiagnosticBag diagnostics)
    {
        List<PackFile> parsed = [];
        List<PackFile> unread = [];

        // A generated file was checked as its definition.
        foreach (var file in analysis.Files.Where(file => file.Origin is null && AssetFolders.IsLoaded(file.Path)))
        {
            if (OtherJsonChecks.Covers(file, analysis))
            {
                parsed.Add(file);
            }
            else if (!IsChecked(file, analysis))
            {
                unread.Add(file);
            }
        }

        Report(unread, "Not looked into", diagnostics);
        Report(parsed, "Only parsed", diagnostics);
    }

    private static void Report(List<PackFile> files, string heading, DiagnosticBag diagnostics)
    {
        if (files.Count == 0)
        {
            return;
        }

        var kinds = files
            .CountBy(KindOf)
            .OrderByDescending(kind => kind.Value)
            .ThenBy(kind => kind.Key, StringComparer.Ordinal)
            .ToList();
        var counts = kinds.Take(MostKinds).Select(kind => $"{kind.Value} {kind.Key}{(kind.Value == 1 ? "" : "s")}");
        var rest = kinds.Count > MostKinds ? $" and {kinds.Skip(MostKinds).Sum(kind => kind.Value)} more" : "";
        diagnostics.Report(
            Codes.NotLookedInto,
            SourcePosition.Of(Pack.ManifestPath),
            $"{heading}: {string.Join(", ", counts)}{rest}",
            cause: heading,
            related: [.. files.Select(file => new RelatedPlace(file.Position, KindOf(file)))]
        );
    }

    private static string KindOf(PackFile file) =>
        Path.GetExtension(file.Path) is { Length: > 0 } extension ? $"{extension} file" : "other file";

    private static bool IsChecked(PackFile file, PackAnalysis analysis) =>
        analysis.Game.AssetTypes.Of(file.Path) is not null
        || analysis.Prefabs.All.GetValueOrDefault(file) is not null
        || LangPath.Of(file.Path) is not null
        || UiPaths.IsMarkup(file.Path)
        || Path.GetExtension(file.Path.AsSpan()) is ".png" or ".ogg" or ".blockymodel" or ".blockyanim";
}
