using AssetGen.Diagnostics;
using AssetGen.Formats.Ui;
using AssetGen.Pages.Html;
using AssetGen.Pages.Markup;
using AssetGen.Storage;

namespace AssetGen.Pages.Css;

/// <summary>The style sheets under <c>ui/</c>, which pages and other sheets name.</summary>
internal sealed class LinkedSheets(IReadOnlyList<string> paths, ProjectFolder project, DiagnosticBag diagnostics)
{
    private readonly Dictionary<string, Excerpt?> opened = [];

    public IEnumerable<string> Unused => paths.Except(opened.Keys);

    /// <summary>Null after saying why it is not read.</summary>
    public Excerpt? Open(string name, SourcePosition position, Approximations approximations)
    {
        if (name.Contains("//", StringComparison.Ordinal))
        {
            approximations.Note(position, "a style sheet on the web is not fetched");
            return null;
        }

        var target = PageFiles.Resolve(new MarkupFactory(position).Text(WebPictures.PathOf(name)));
        if (paths.FirstOrDefault(known => PageFiles.PackPathOf(known) == target) is not { } path)
        {
            diagnostics.Report(
                Codes.BadPageValue,
                position,
                $"there is no style sheet '{name}'",
                Spelling.DidYouMean(name, paths.Select(known => UiPaths.Relative(position.File.Path, known)))
                    ?? "Put the .css file under ui/, and name it from this file's folder."
            );
            return null;
        }

        return opened.TryGetValue(path, out var sheet)
            ? sheet
            : opened[path] = project.ReadText(path) is { } file ? Excerpt.Of(file) : null;
    }
}
