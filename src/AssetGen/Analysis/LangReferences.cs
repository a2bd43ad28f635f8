using System.Text.RegularExpressions;
using AssetGen.Diagnostics;
using AssetGen.Game;

namespace AssetGen.Analysis;

/// <summary>A text can show an item by <c>&lt;item is="Id"/&gt;</c>, and another text by <c>&lt;msg key="..."/&gt;</c>.</summary>
internal static partial class LangReferences
{
    public static List<Reference> Find(Referrer from, LangSource file)
    {
        List<Reference> found = [];
        foreach (var entry in file.Lang.Entries)
        {
            for (var line = entry.FirstLine; line <= entry.LastLine && entry.Text.Contains('<'); line++)
            {
                foreach (Match tag in NamingTag().Matches(file.Source.LineText(line)))
                {
                    var name = tag.Groups["name"];
                    var written = file
                        .Source.At(line, name.Index + 1)
                        .To(file.Source.At(line, name.Index + 1 + name.Length));
                    var place = file.File.Origin is null
                        ? new Trace(written, IsExact: true)
                        : new(file.PositionOf(entry));
                    var type = tag.Groups["item"].Success ? AssetType.Item : NameTypes.Text;
                    found.Add(new TextReference(from, type, name.Value, Relations.Shows, place));
                }
            }
        }

        return found;
    }

    [GeneratedRegex("""<(?:(?<item>item)\s+is|msg\s+key)\s*=\s*\\?["'](?<name>[^"'\\<>]+)""")]
    private static partial Regex NamingTag();
}
