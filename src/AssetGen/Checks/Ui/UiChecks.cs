using AssetGen.Diagnostics;
using AssetGen.Formats.Ui;
using AssetGen.Packs;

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
            files[file.Path] = file.ReadMarkup(diagnostics) is { } root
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
                : files[path] = context.Surroundings.Find(path)?.ReadMarkup(new DiagnosticBag()) is { } root
                    ? new UiDocument(path, root)
                    : null;
    }
}
