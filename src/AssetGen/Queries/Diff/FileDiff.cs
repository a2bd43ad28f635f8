using System.Text;
using System.Text.Json;
using System.Text.Unicode;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Imaging;
using AssetGen.Packs;

namespace AssetGen.Queries.Diff;

/// <summary>Compares two files by what they hold: JSON by its values, a picture by its pixels and text by its lines.</summary>
internal static class FileDiff
{
    /// <summary>Null where they hold the same. Empty where they differ, but have no values to name.</summary>
    public static List<ValueChange>? Between(PackFile oldFile, PackFile newFile)
    {
        var (before, after) = (oldFile.Content, newFile.Content);
        if (before.AsSpan().SequenceEqual(after))
        {
            return null;
        }

        if (ReadJson(before) is { } left && ReadJson(after) is { } right)
        {
            return JsonDiff.Between(left, right) is [_, ..] changes ? changes : null;
        }

        return AreSamePicture(before, after) || AreSameText(before, after) ? null : [];
    }

    /// <summary>Models, animations and a plugin's files are JSON under many endings, so the content decides.</summary>
    private static JsonElement? ReadJson(byte[] content)
    {
        var text = content.AsSpan().TrimStart("\uFEFF \t\r\n"u8);

        // The reader takes only an object, and a plugin may keep a list in a file.
        return text switch
        {
            [(byte)'{' or (byte)'/', ..] => Parse(content),
            [(byte)'[', ..] => Parse([.. "{\"\":"u8, .. text, .. "\n}"u8])?.Get(""),
            _ => null,
        };

        static JsonElement? Parse(byte[] json) => JsonFile.Read("", json, new DiagnosticBag(), isLenient: true)?.Root;
    }

    /// <summary>An optimiser may change the colour of a pixel that cannot be seen.</summary>
    private static bool AreSamePicture(byte[] before, byte[] after) =>
        PngHeader.ReadSize(before) is { } size
        && size == PngHeader.ReadSize(after)
        && Png.TryDecode(before, out var left, out _)
        && Png.TryDecode(after, out var right, out _)
        && left.Pixels.Zip(right.Pixels).All(pair => pair.First == pair.Second || pair is { First.A: 0, Second.A: 0 });

    private static bool AreSameText(byte[] before, byte[] after) =>
        IsText(before) && IsText(after) && LinesOf(before) == LinesOf(after);

    private static bool IsText(byte[] content) => !content.Contains((byte)0) && Utf8.IsValid(content);

    private static string LinesOf(byte[] content) =>
        Encoding.UTF8.GetString(content).Replace("\r\n", "\n").TrimEnd('\n');
}
