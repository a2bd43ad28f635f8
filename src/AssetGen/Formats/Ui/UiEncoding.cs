using System.Text;
using AssetGen.Diagnostics;

namespace AssetGen.Formats.Ui;

/// <summary>The client decodes a <c>.ui</c> file by its byte-order mark, and as UTF-8 where it has none.</summary>
internal static class UiEncoding
{
    /// <summary>What decoding puts in place of a byte that is not UTF-8.</summary>
    private const char LostLetter = '\uFFFD';

    /// <summary>Parses a file as the client would, and reports what its encoding does to it.</summary>
    /// <param name="path">The file's, as findings show it.</param>
    /// <param name="content">Its bytes.</param>
    /// <param name="parse">Gives null after reporting syntax errors.</param>
    /// <param name="diagnostics">Takes what is found about the encoding.</param>
    public static UiElement? Read(
        string path,
        byte[] content,
        Func<SourceFile, UiElement?> parse,
        DiagnosticBag diagnostics
    )
    {
        if (TextDecoding.IsLegacy(content))
        {
            var garbled = new SourceFile(path, Encoding.UTF8.GetString(content).TrimStart('\uFEFF'));
            var root = parse(garbled);
            if (FirstLoss(garbled, root) is { } place)
            {
                var message =
                    "the file is not UTF-8, so the client cannot read the letters here that are outside ASCII";
                diagnostics.Report(Codes.GarbledUiText, place, message, Codes.GarbledUiText.Cure);
            }

            return root;
        }

        var file = SourceFile.Decode(path, content);
        if (content is [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..])
        {
            var message =
                $"the file is saved as {(content is [_, _, 0, 0, ..] ? "UTF-32" : "UTF-16")}, which only an early client is known to read";
            diagnostics.Report(Codes.UnusualUiEncoding, file.Start, message, Codes.UnusualUiEncoding.Cure);
        }
        else if (content is [not 0, 0, ..] or [0, not 0, ..])
        {
            var message = "the file is saved as UTF-16 without a byte-order mark, so the client cannot read it";
            diagnostics.Report(Codes.BadUiEncoding, file.Start, message, Codes.BadUiEncoding.Cure);
        }

        return parse(file);
    }

    /// <summary>A letter that is lost in a comment does no harm. In a file that does not parse, it may be the cause.</summary>
    private static SourcePosition? FirstLoss(SourceFile file, UiElement? root) =>
        root is null
            ? file.AtOffset(file.Text.IndexOf(LostLetter))
            : root.WithDescendants()
                .OfType<UiLiteral>()
                .FirstOrDefault(literal => literal.Text.Contains(LostLetter))
                ?.Position;
}
