namespace AssetGen.Formats.Lang;

/// <summary>The parts of a text that a translation must keep: its tags and its placeholders.</summary>
internal static class TextMarks
{
    /// <summary>Each as it is shown to an author: <c>{name}</c>, <c>&lt;b&gt;</c> or <c>&lt;/b&gt;</c>.</summary>
    public static SortedSet<string> Of(string text)
    {
        SortedSet<string> marks = new(StringComparer.Ordinal);
        var depth = 0;
        for (var i = 0; i < text.Length; i++)
        {
            // In {n, plural, one {day} other {days}}, every second level of braces is wording.
            if (text[i] == '{' && ++depth % 2 == 1 && NameAt(text.AsSpan(i + 1).TrimStart()) is { Length: > 0 } name)
            {
                marks.Add($"{{{name}}}");
            }
            else if (text[i] == '}')
            {
                depth = Math.Max(0, depth - 1);
            }
            else if (text[i] == '<' && TagAt(text.AsSpan(i + 1)) is { } tag)
            {
                marks.Add($"<{tag}>");
            }
        }

        return marks;
    }

    private static string? TagAt(ReadOnlySpan<char> rest)
    {
        var slash = rest.StartsWith('/') ? "/" : "";
        var name = NameAt(rest[slash.Length..]);
        return
            name is "b" or "i" or "color" or "item" or "msg"
            && rest[(slash.Length + name.Length)..] is ['>' or ' ' or '/', ..]
            ? slash + name
            : null;
    }

    private static string NameAt(ReadOnlySpan<char> rest)
    {
        var length = 0;
        while (length < rest.Length && (char.IsLetterOrDigit(rest[length]) || rest[length] is '_' or '.'))
        {
            length++;
        }

        return rest[..length].ToString();
    }
}
