using AssetGen.Diagnostics;
using AssetGen.Formats.Ui;
using AssetGen.Storage;

namespace AssetGen.Checks.Ui;

/// <summary>Reads every <c>.ui</c> file of a pack, generated ones too, as the client does when a player joins.</summary>
internal static class UiChecks
{
    public static void Check(CheckContext context)
    {
        var diagnostics = context.Diagnostics;
        Dictionary<string, UiDocument?> files = [];
        foreach (var file in context.Files.Where(file => UiPaths.IsMarkup(file.Path)))
        {
            files[file.Path] = Read(file.SourcePath, file.Content, file.Origin, diagnostics) is { } root
                ? new UiFile(file.Path, root, file.Origin)
                : null;
        }

        List<UiFile> own = [.. files.Values.OfType<UiFile>()];
        if (own.Count == 0)
        {
            return;
        }

        // The client works out a variable only where it is used; the game's own Common.ui has unused ones that are broken.
        HashSet<string> used =
        [
            .. own.SelectMany(file => file.Root.WithDescendants()).OfType<UiReference>().Select(name => name.Name),
        ];
        var references = new UiReferences(context, used, diagnostics);
        foreach (var file in own)
        {
            new UiGrammar(file, diagnostics).Check();
            references.Check(file);
        }

        new UiElements(context, new UiResolver(Open)).Check(own);

        UiDocument? Open(string path) =>
            files.TryGetValue(path, out var known)
                ? known
                : files[path] =
                    context.Surroundings.Read(path) is { } content
                    && Read(path, content, null, new DiagnosticBag()) is { } root
                        ? new UiDocument(path, root)
                        : null;
    }

    private static UiElement? Read(string shown, byte[] content, Origin? origin, DiagnosticBag diagnostics)
    {
        if (content.Length > Limits.TextFileBytes)
        {
            diagnostics.Report(
                Codes.OverLimit,
                origin?.Start ?? SourcePosition.Of(shown),
                $"the file is larger than {Limits.TextFileBytes / Limits.Megabyte} MB"
            );
            return null;
        }

        return UiEncoding.Read(shown, content, file => UiParser.Read(file, ReportSyntax), diagnostics);

        void ReportSyntax(SourcePosition position, string fault) =>
            diagnostics.Report(Codes.BadUiSyntax, origin?.OfMarkup(position) ?? position, fault);
    }
}
