namespace AssetGen.Editing;

/// <summary>Strings in double quotes, as JSON and .ui files both write them.</summary>
internal static class Strings
{
    /// <summary>The offset of the closing quote, or else of the end of the line.</summary>
    public static int EndOfContent(string text, int openingQuote)
    {
        var at = openingQuote + 1;
        while (at < text.Length && text[at] is not ('"' or '\r' or '\n'))
        {
            at += text.AsSpan(at) is ['\\', '"' or '\\', ..] ? 2 : 1;
        }

        return at;
    }

    public static string Escape(string content) => content.Replace(@"\", @"\\").Replace("\"", "\\\"");

    /// <summary>Adds the quotes that the text lacks. After a folder, the cursor stays inside them.</summary>
    public static Completion Quote(Completion completion, bool hasOpening, bool hasClosing)
    {
        var (opening, content) = (hasOpening ? "" : "\"", Escape(completion.Label));
        return completion.Kind == CompletionKind.Folder && !hasClosing
            ? completion with
            {
                Insert = $"{opening}{Completion.EscapeForSnippet(content)}$0\"",
                IsSnippet = true,
            }
            : completion with
            {
                Insert = opening + content + (hasClosing ? "" : "\""),
            };
    }
}
