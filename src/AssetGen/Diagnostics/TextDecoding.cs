using System.Text;
using System.Text.Unicode;

namespace AssetGen.Diagnostics;

/// <summary>Tells the forms of Unicode apart. Anything else is read as Windows-1252, for want of more to go on.</summary>
internal static class TextDecoding
{
    public static string Decode(ReadOnlySpan<byte> bytes) => Detect(bytes).GetString(bytes).TrimStart('\uFEFF');

    /// <summary>True for a file with no mark that is not UTF-8: its code page can only be guessed.</summary>
    public static bool IsLegacy(ReadOnlySpan<byte> bytes) => Detect(bytes).IsSingleByte;

    public static Encoding Detect(ReadOnlySpan<byte> bytes) =>
        bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
            _ when Utf8.IsValid(bytes) => Encoding.UTF8,
            _ => CodePagesEncodingProvider.Instance.GetEncoding(1252) ?? Encoding.Latin1,
        };
}
