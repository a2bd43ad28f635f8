using AssetGen.Analysis;
using AssetGen.Diagnostics;
using AssetGen.Packs;
using AssetGen.Preview.Subjects;
using AssetGen.Queries;

namespace AssetGen.Preview;

/// <summary>The files whose content a site lacks. Besides those that a query reads, it shows models, tags and texts.</summary>
internal static class UnreadFiles
{
    public static List<BrokenFile> In(PackAnalysis analysis) =>
        [
            .. BrokenFiles.In(analysis).Concat(analysis.Files.Select(FindFault).OfType<BrokenFile>()).Select(WithCause),
            .. from texts in analysis.Texts.Files
            from fault in texts.Lang.Faults.Take(1)
            select new BrokenFile(texts.Source.At(fault.Line), fault.Message, texts.File),
        ];

    private static BrokenFile WithCause(BrokenFile broken) =>
        broken.File is { } file && LfsPointer.Is(file.Content)
            ? broken with
            {
                Message = $"the file {LfsPointer.Fault}",
            }
            : broken;

    private static BrokenFile? FindFault(PackFile file)
    {
        var faults = new DiagnosticBag();
        var isUnread = file.Path.EndsWith(".blockymodel", StringComparison.Ordinal)
            ? file.ReadModel(faults) is null
            : file.IsJsonUnder(SetArticles.TagFolder) && file.ReadJson(faults) is null;
        return isUnread && faults.ToList() is [var first, ..] ? new(first.Position, first.Message, file) : null;
    }
}
