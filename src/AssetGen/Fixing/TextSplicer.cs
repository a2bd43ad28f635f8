using System.Text;
using AssetGen.Diagnostics;

namespace AssetGen.Fixing;

/// <summary>Applies edits to a file's bytes, and leaves every other byte as it is, in any encoding.</summary>
internal static class TextSplicer
{
    /// <summary>Null where the bytes are not the text that the edits were made for, or the edits overlap.</summary>
    public static byte[]? Apply(byte[] bytes, List<TextEdit> edits)
    {
        // In a code page each byte is one character, so Latin-1 keeps both the offsets and the bytes of any of them.
        var isCodePage = TextDecoding.IsLegacy(bytes);
        var encoding = isCodePage ? Encoding.Latin1 : TextDecoding.Detect(bytes);
        var text = encoding.GetString(bytes);
        if (
            !encoding.GetBytes(text).SequenceEqual(bytes)
            || (isCodePage && !edits.TrueForAll(edit => Ascii.IsValid(edit.NewText)))
            || !edits.Select(edit => edit.File).Distinct().All(file => IsTextOf(file, text, isCodePage))
        )
        {
            return null;
        }

        var (result, copied) = (new StringBuilder(), 0);
        foreach (
            var splice in edits
                .Select(edit => Splice.Of(edit, text))
                .Distinct()
                .OrderBy(splice => splice.Start)
                .ThenBy(splice => splice.End)
        )
        {
            if (splice.Start < copied)
            {
                return null;
            }

            result.Append(text, copied, splice.Start - copied).Append(splice.NewText);
            copied = splice.End;
        }

        return encoding.GetBytes(result.Append(text, copied, text.Length - copied).ToString());
    }

    /// <summary>Most readers drop a byte-order mark, so their text may lack the first character.</summary>
    private static bool IsTextOf(SourceFile file, string text, bool isCodePage) =>
        isCodePage
            ? file.Text.Length == text.Length
                && text.Zip(file.Text).All(pair => pair.First == pair.Second || pair.First > '\x7F')
            : text == file.Text || text == '\uFEFF' + file.Text;

    private sealed record Splice(int Start, int End, string NewText)
    {
        public static Splice Of(TextEdit edit, string text)
        {
            var mark = text.Length - edit.File.Text.Length;
            return new(mark + edit.File.OffsetOf(edit.Start), mark + edit.File.OffsetOf(edit.End), edit.NewText);
        }
    }
}
