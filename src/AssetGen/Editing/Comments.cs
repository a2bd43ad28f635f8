namespace AssetGen.Editing;

/// <summary>The two forms of comment that roles and .ui files share.</summary>
internal static class Comments
{
    /// <summary>Null where no comment starts at the offset. One that is never closed ends with the text.</summary>
    public static int? EndOf(string text, int start) =>
        text.AsSpan(start) switch
        {
            ['/', '/', ..] rest => start + (rest.IndexOfAny('\r', '\n') is >= 0 and var end ? end : rest.Length),
            ['/', '*', ..] rest => start + (rest[2..].IndexOf("*/") is >= 0 and var end ? end + 4 : rest.Length),
            _ => null,
        };

    /// <summary>Whether a letter that is typed at the cursor would be part of the comment.</summary>
    public static bool Holds(string text, TextRange comment, int cursor) =>
        comment.Start < cursor
        && (cursor < comment.End || (cursor == comment.End && comment.In(text) is not ['/', '*', .., '*', '/']));
}
