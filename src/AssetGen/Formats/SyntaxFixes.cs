using System.Text;
using System.Text.Json;
using System.Text.Unicode;
using AssetGen.Diagnostics;

namespace AssetGen.Formats;

/// <summary>Fixes for what keeps the game from reading a file at all, and changes none of its values.</summary>
internal static class SyntaxFixes
{
    /// <summary>Null unless the file is UTF-8 with a byte-order mark.</summary>
    public static Fix? RemoveByteOrderMark(string path, byte[] bytes) =>
        bytes is [0xEF, 0xBB, 0xBF, ..] && Utf8.IsValid(bytes)
            ? new(
                "Remove the byte-order mark",
                IsSafe: true,
                [TextEdit.Between(SourceFile.FromUtf8(path, bytes), 0, 1, "")]
            )
            {
                ComesFirst = true,
            }
            : null;

    /// <summary>Removes every comma that follows a last entry, up to the first fault of another kind.</summary>
    public static Fix? RemoveTrailingCommas(SourceFile file, byte[] bytes)
    {
        var start = bytes is [0xEF, 0xBB, 0xBF, ..] ? 3 : 0;
        var reader = new Utf8JsonReader(
            bytes.AsSpan(start),
            new()
            {
                MaxDepth = JsonFile.MaxDepth,
                AllowTrailingCommas = true,
                CommentHandling = JsonCommentHandling.Skip,
            }
        );
        List<TextEdit> edits = [];
        var (afterLastToken, counted, characters) = (start, 0, 0);
        while (TryRead(ref reader))
        {
            var gap = bytes.AsSpan(afterLastToken..Math.Max(afterLastToken, start + (int)reader.TokenStartIndex));
            if (
                reader.TokenType is JsonTokenType.EndObject or JsonTokenType.EndArray
                && gap.TrimStart(" \t\r\n"u8) is [(byte)',', ..]
            )
            {
                var comma = afterLastToken + gap.IndexOf((byte)',');
                characters += Encoding.UTF8.GetCharCount(bytes, counted, comma - counted);
                counted = comma;
                edits.Add(TextEdit.Between(file, characters, characters + 1, ""));
            }

            afterLastToken = start + (int)reader.BytesConsumed;
        }

        var title = edits.Count == 1 ? "Remove the comma" : $"Remove {edits.Count} commas that follow a last entry";
        return edits is [] ? null : new(title, IsSafe: true, edits) { ComesFirst = true };
    }

    private static bool TryRead(ref Utf8JsonReader reader)
    {
        try
        {
            return reader.Read();
        }
        catch (JsonException)
        {
            return false;
        }
    }
}
