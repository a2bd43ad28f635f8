namespace AssetGen.Loading.Yaml;

/// <summary>
/// Finds each # that was meant as a colour or a tag but starts a comment. Inside braces such a comment swallows the
/// closing one too, and the parser would fail lines later. So each is swapped for a mark before parsing: the file
/// then parses, the fault is reported where it is, and the file's other faults are found in the same run.
/// </summary>
internal static class UnquotedHashes
{
    /// <summary>A private-use character, as long as the # that it stands for, so that positions hold.</summary>
    public const char Mark = '\uF8F0';

    public static string Hide(string text)
    {
        char[]? hidden = null;
        for (var at = text.IndexOf('#'); at >= 0; at = text.IndexOf('#', at + 1))
        {
            if (at > 0 && text[at - 1] is ' ' or '\t' or '[' or ',' && StandsForValue(text, at))
            {
                (hidden ??= text.ToCharArray())[at] = Mark;
            }
        }

        return hidden is null ? text : new string(hidden);
    }

    private static bool StandsForValue(string text, int at)
    {
        var end = at + 1;
        while (end < text.Length && (char.IsLetterOrDigit(text[end]) || text[end] is '_' or '='))
        {
            end++;
        }

        var before = text.AsSpan(0, at).TrimEnd(" \t");
        var after = text.AsSpan(end).TrimStart(" \t");
        if (
            end == at + 1
            || before
                is not ([.., ':' or ',' or '[' or '-'] or [.., ' ' or '[', _, 'x'] or [.., >= '0' and <= '9', 'x'])
        )
        {
            return false;
        }

        return after switch
        {
            [',' or ']' or '}', ..] => true,
            [] or ['\r' or '\n' or '#', ..] => before[^1] is not (',' or '[') && !IsFollowedByBlock(text, at),
            _ => false,
        };
    }

    /// <summary>In <c>metals: #mine</c> above an indented line, the comment is a comment.</summary>
    private static bool IsFollowedByBlock(string text, int at)
    {
        var line = text.AsSpan(text.LastIndexOfAny(['\r', '\n'], at) + 1);
        var keyColumn = line.IndexOfAnyExcept(' ', '-');
        var isKey = line[keyColumn] != '#';
        var ownLine = true;
        foreach (var next in line.EnumerateLines())
        {
            if (!ownLine && next.IndexOfAnyExcept(' ') is >= 0 and var indent && next[indent] != '#')
            {
                return isKey
                    ? indent > keyColumn || (indent == keyColumn && next[indent] == '-')
                    : indent > line.IndexOf('-');
            }

            ownLine = false;
        }

        return false;
    }
}
