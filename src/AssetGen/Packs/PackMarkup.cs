using AssetGen.Diagnostics;
using AssetGen.Formats.Ui;
using AssetGen.Storage;

namespace AssetGen.Packs;

internal static class PackMarkup
{
    /// <summary>Parses a <c>.ui</c> file once, as the client would. Null where it is broken.</summary>
    public static UiElement? ReadMarkup(this PackFile file, DiagnosticBag diagnostics) =>
        file.Once(diagnostics, faults => Parse(file, faults));

    private static UiElement? Parse(PackFile file, DiagnosticBag diagnostics)
    {
        if (file.Content.Length > Limits.TextFileBytes)
        {
            diagnostics.Report(
                Codes.OverLimit,
                file.Position,
                $"the file is larger than {Limits.TextFileBytes / Limits.Megabyte} MB"
            );
            return null;
        }

        return UiEncoding.Read(file.SourcePath, file.Content, text => UiParser.Read(text, ReportSyntax), diagnostics);

        void ReportSyntax(SourcePosition position, string fault) =>
            diagnostics.Report(Codes.BadUiSyntax, file.Origin?.OfMarkup(position) ?? position, fault);
    }
}
