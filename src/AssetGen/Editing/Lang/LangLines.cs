using AssetGen.Formats.Lang;

namespace AssetGen.Editing.Lang;

/// <summary>The key of a line, without the spaces around it. It is empty on an empty line.</summary>
internal sealed record LangKey(TextRange Range, bool HasEquals);

/// <summary>Finds the keys of a .lang file, also on lines that have no <c>=</c> or no text yet.</summary>
internal sealed class LangLines
{
    public LangLines(string text)
    {
        var (start, isContinued) = (0, false);
        foreach (var line in LangFile.SplitLines(text))
        {
            var content = LangFile.Trim(line.TrimStart('\uFEFF'));
            if (!isContinued && !content.StartsWith('#'))
            {
                Keys.Add(KeyOf(line.TrimEnd('\r', '\n'), start));
            }

            isContinued = content is [not '#', ..] ? content.EndsWith('\\') : isContinued;
            start += line.Length;
        }

        if (!isContinued && text is "" or [.., '\r' or '\n'])
        {
            Keys.Add(KeyOf("", text.Length));
        }
    }

    public List<LangKey> Keys { get; } = [];

    /// <summary>Null in a comment, in a text, and on a line that continues a text.</summary>
    public LangKey? KeyAt(int offset) => Keys.Find(key => key.Range.Touches(offset));

    private static LangKey KeyOf(string line, int start)
    {
        var equals = line.IndexOf('=');
        var key = line.AsSpan(0, equals < 0 ? line.Length : equals).TrimStart("\uFEFF \t");
        var first = start + (equals < 0 ? line.Length : equals) - key.Length;
        return new(new(first, first + key.TrimEnd(" \t").Length), HasEquals: equals >= 0);
    }
}
