using AssetGen.Diagnostics;
using AssetGen.Formats.Lang;
using AssetGen.Packs;

namespace AssetGen.Analysis;

/// <summary>One .lang file of a pack, read as the game reads it.</summary>
internal sealed record LangSource(PackFile File, LangPath Place, SourceFile Source, LangFile Lang)
{
    /// <summary>A mark or a wrong encoding is reported once, and must not make every key look missing too.</summary>
    public static LangSource Read(PackFile file, LangPath place) =>
        file.Once(() =>
        {
            var source = SourceFile.Decode(file.SourcePath, file.Content);
            return new LangSource(
                file,
                place,
                source,
                file.Origin is null ? LangFile.Parse(source.Text) : file.ReadLang()
            );
        });

    /// <summary>The entry's key, or for a generated file the definition that gave the text.</summary>
    public SourcePosition PositionOf(LangEntry entry)
    {
        if (File.Origin is { } origin)
        {
            return origin.OfText(entry.Key);
        }

        var column = Math.Max(0, Source.LineText(entry.FirstLine).IndexOf(entry.Key, StringComparison.Ordinal)) + 1;
        return Source.At(entry.FirstLine, column).To(Source.At(entry.FirstLine, column + entry.Key.Length));
    }
}
