using System.Text;

namespace AssetGen.Plugin.Commands;

/// <summary>Keeps an author's text as text in Markdown, on one line.</summary>
internal static class MarkdownText
{
    public static string Escape(string? text)
    {
        var line = OneLine(text).Trim();
        var escaped = new StringBuilder();
        foreach (var (index, letter) in line.Index())
        {
            var startsList = letter is '-' or '+' or '='
                ? index == 0
                : letter is '.' or ')'
                    && line[..index] is { Length: > 0 and < 10 } before
                    && before.All(char.IsAsciiDigit);
            escaped.Append(startsList || @"\`*_[]<>|#&~$".Contains(letter) ? @"\" : "").Append(letter);
        }

        return escaped.ToString();
    }

    public static string Code(string? text)
    {
        var (line, fence) = (OneLine(text), "`");
        while (line.Contains(fence, StringComparison.Ordinal))
        {
            fence += fence;
        }

        return line is "" ? ""
            : fence is "`" ? $"`{line}`"
            : $"{fence} {line} {fence}";
    }

    /// <summary>A table is split at its bars before code is recognised.</summary>
    public static string CodeInTable(string? text) => Code(text).Replace("|", @"\|");

    private static string OneLine(string? text) =>
        string.Concat((text ?? "").ReplaceLineEndings(" ").Select(letter => char.IsControl(letter) ? ' ' : letter));
}
