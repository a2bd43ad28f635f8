using System.Text;
using System.Text.Unicode;

namespace AssetGen.Diagnostics;

/// <summary>The one place that decides what encoding an author's file is in.</summary>
internal static class TextDecoding
{
    public static string Decode(ReadOnlySpan<byte> bytes) => Detect(bytes).GetString(bytes).TrimStart('\uFEFF');

    /// <summary>True for a file with no mark that is not UTF-8: its code page can only be guessed.</summary>
    public static bool IsLegacy(ReadOnlySpan<byte> bytes) => Detect(bytes).IsSingleByte;

    /// <summary>
    /// Where a legacy file shows that it is not Windows-1252, or -1. Western text has its accents a few at a time,
    /// while Cyrillic and East Asian text is all high bytes, and UTF-8 with one stray byte has telltale pairs.
    /// </summary>
    public static int FindForeignText(ReadOnlySpan<byte> bytes)
    {
        for (var at = 0; at < bytes.Length; at++)
        {
            if (
                bytes[at..]
                is [>= 0x80, >= 0x80, >= 0x80, >= 0x80, ..]
                    or [0xC2 or 0xC3 or 0xC5 or 0xD0, >= 0x80 and <= 0xBF, ..]
                    or [0xE2, 0x80, >= 0x80, ..]
                    or [0x81 or 0x8D or 0x8F or 0x90 or 0x9D, ..]
            )
            {
                return at;
            }
        }

        return -1;
    }

    private static Encoding Detect(ReadOnlySpan<byte> bytes) =>
        bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
            _ when Utf8.IsValid(bytes) => Encoding.UTF8,
            _ => CodePagesEncodingProvider.Instance.GetEncoding(1252) ?? Encoding.Latin1,
        };
}
