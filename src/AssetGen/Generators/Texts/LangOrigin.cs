using AssetGen.Definitions;
using AssetGen.Diagnostics;
using AssetGen.Packs;

namespace AssetGen.Generators.Texts;

/// <summary>Leads from a key of a generated .lang file to its definition, or to its line in the author's own file.</summary>
/// <param name="lines">The generated lines, of which there is at least one.</param>
/// <param name="overlay">The author's file that they were merged into, if there is one.</param>
internal sealed class LangOrigin(List<LangLine> lines, PackFile? overlay) : Origin
{
    public override SourcePosition Start => lines[0].Position;

    private Dictionary<string, SourcePosition> Places => field ??= ListPlaces();

    public override SourcePosition OfText(string key) => Places.GetValueOrDefault(key, Start);

    private Dictionary<string, SourcePosition> ListPlaces()
    {
        var places = lines.ToDictionary(line => line.Key, line => line.Position);
        if (overlay is not null)
        {
            var written = SourceFile.Decode(overlay.SourcePath, overlay.Content);
            foreach (var entry in overlay.ReadLang().Entries)
            {
                places.TryAdd(entry.Key, written.At(entry.FirstLine));
            }
        }

        return places;
    }
}
