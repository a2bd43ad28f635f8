using AssetGen.Packs;
using AssetGen.Plugin.Commands;

namespace AssetGen.Editing;

/// <summary>Writes hovers. What a user or the game wrote goes through here, so that it stays text.</summary>
internal static class Markdown
{
    /// <summary>VS Code cuts Markdown off at 100,000 characters, and Base64 makes four characters of three bytes.</summary>
    private const int LargestPicture = 64 * 1024;

    private const int LongestText = 2000;

    /// <summary>Line breaks stay, and a very long text is cut short.</summary>
    public static string Text(string text)
    {
        var shown = text.Length <= LongestText ? text : CutShort(text);
        return string.Join("  \n", shown.ReplaceLineEndings("\n").Split('\n').Select(MarkdownText.Escape));
    }

    public static string Code(string text) => MarkdownText.Code(text.Length <= LongestText ? text : CutShort(text));

    /// <summary>Leaves out the paragraphs that are null or empty.</summary>
    public static string Paragraphs(params IEnumerable<string?> paragraphs) =>
        string.Join("\n\n", paragraphs.Where(paragraph => !string.IsNullOrEmpty(paragraph)));

    /// <summary>Null for a file that is no PNG, or is too large to show.</summary>
    public static string? Picture(PackFile? file) =>
        file is { PictureSize: not null, Content: { Length: > 0 and <= LargestPicture } content }
            ? $"![](data:image/png;base64,{Convert.ToBase64String(content)})"
            : null;

    private static string CutShort(string text) =>
        text[..(char.IsLowSurrogate(text[LongestText]) ? LongestText - 1 : LongestText)] + "…";
}
