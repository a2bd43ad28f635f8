using AssetGen.Diagnostics;
using AssetGen.Formats.Ui;
using AssetGen.Packs;

namespace AssetGen.Analysis;

/// <summary>Lists the documents, pictures, sounds and texts that a .ui file names.</summary>
internal static class MarkupReferences
{
    public static List<Reference> Find(Referrer from, PackFile file, PackAnalysis analysis)
    {
        if (file.ReadMarkup(new DiagnosticBag()) is not { } root)
        {
            return [];
        }

        List<Reference> found = [];
        foreach (var mention in UiMentions.Of(new UiDocument(file.Path, root)))
        {
            var start = mention.Position;
            var place = file.Origin is { } origin
                ? new Trace(origin.OfMarkup(start))
                : new Trace(start.To(start with { Column = start.Column + mention.Length }), IsExact: true);
            if (mention.Kind == UiMentionKind.TextKey)
            {
                found.Add(new TextReference(from, NameTypes.Text, mention.Name, Relations.Shows, place));
            }
            else if (mention is { Kind: not UiMentionKind.ImportedName, Path: { } path })
            {
                found.Add(
                    new TextReference(from, NameTypes.File, analysis.InterfaceFileFor(path), Relations.Uses, place)
                );
            }
        }

        return found;
    }
}
