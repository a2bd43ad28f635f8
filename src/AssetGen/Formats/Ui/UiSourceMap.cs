using AssetGen.Diagnostics;

namespace AssetGen.Formats.Ui;

/// <summary>The checks read generated markup back. This leads from a place in it to the HTML that it came from.</summary>
internal sealed class UiSourceMap(UiElement document) : Origin
{
    public override SourcePosition Start => document.Position;

    private Dictionary<string, SourcePosition> Sources => field ??= ListSources();

    public override SourcePosition OfMarkup(SourcePosition generated) =>
        Sources.GetValueOrDefault(KeyOf(generated), Start);

    private static string KeyOf(SourcePosition place) => $"{place.Line},{place.Column}";

    private Dictionary<string, SourcePosition> ListSources()
    {
        Dictionary<int, SourcePosition> marks = [];
        var written = new SourceFile("", UiWriter.Write(document, (offset, source) => marks[offset] = source));
        return marks.ToDictionary(mark => KeyOf(written.AtOffset(mark.Key)), mark => mark.Value);
    }
}
