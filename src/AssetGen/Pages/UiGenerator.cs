using System.Text;
using AssetGen.Diagnostics;
using AssetGen.Formats.Ui;
using AssetGen.Game.Interface;
using AssetGen.Generators;
using AssetGen.Packs;
using AssetGen.Pages.Html;
using AssetGen.Storage;

namespace AssetGen.Pages;

/// <summary>A page, as Java sees it.</summary>
/// <param name="Path">From <c>Common/UI/Custom/</c>, as the server names it.</param>
/// <param name="Elements">Those that have an id.</param>
internal sealed record Page(string Path, IReadOnlyList<NamedElement> Elements);

/// <summary>Turns <c>ui/</c> into <c>Common/UI/Custom/</c>: pages are compiled, and pictures and markup are copied.</summary>
internal static class UiGenerator
{
    private const string ComponentFolder = PageFiles.SourceFolder + "components/";

    public static List<Page> Generate(GeneratorContext context)
    {
        List<string> sources = [];
        List<string> sheets = [];
        foreach (var path in context.Project.List(PageFiles.SourceFolder.TrimEnd('/')))
        {
            if (Path.GetExtension(path).ToLowerInvariant() is ".html" or ".htm")
            {
                sources.Add(path);
            }
            else if (Path.GetExtension(path).Equals(".css", StringComparison.OrdinalIgnoreCase))
            {
                sheets.Add(path);
            }
            else if (Path.GetExtension(path) is not (".png" or ".ogg" or UiPaths.Extension))
            {
                ReportStray(path, "ui/ holds .html, .css, .ui, .png and .ogg files.", context);
            }
            else if (ReadCopy(path, context.Project) is { } content)
            {
                context.Add(PackFile.Copied(PageFiles.PackPathOf(path), content, path));
            }
        }

        return sources.Count + sheets.Count == 0 ? [] : Compile(sources, new LinkedSheets(sheets, context), context);
    }

    /// <summary>Markup ships as plain UTF-8, which every client reads, however the author's editor saved it.</summary>
    private static byte[]? ReadCopy(string path, ProjectFolder project) =>
        Path.GetExtension(path) != UiPaths.Extension ? project.Read(path)
        : project.ReadText(path) is { } markup ? Encoding.UTF8.GetBytes(markup.Text)
        : null;

    private static void ReportStray(string path, string hint, GeneratorContext context) =>
        context.Diagnostics.Report(Codes.StrayFile, SourcePosition.Of(path), "this file is not read", hint);

    private static List<Page> Compile(List<string> sources, LinkedSheets sheets, GeneratorContext context)
    {
        var isComponent = sources.ToLookup(path =>
            path.StartsWith(ComponentFolder, StringComparison.OrdinalIgnoreCase)
        );
        var components = ReadComponents(isComponent[true], sheets, context);
        var elements = new ElementCatalog(context.Game.Interface);
        List<Page> pages = [];
        foreach (var source in isComponent[false])
        {
            if (Read(source, sheets, context) is not { } html)
            {
                continue;
            }

            var path = Path.ChangeExtension(PageFiles.PackPathOf(source), UiPaths.Extension);
            var files = new PageFiles(path, context);
            var isWeb = LayoutChoice.IsWeb(html, components.Keys, context.Diagnostics);
            var page = new PageContext(elements, isWeb, context.Diagnostics) { HasDoctype = isWeb && html.HasDoctype };
            var roots = new PageCompiler(files, components, page, context.Settings.Vars).Compile(html);
            page.Approximations.Report(source, context.Diagnostics);
            pages.Add(new(path[UiPaths.Folder.Length..], new PageIds(context.Diagnostics).Assign(roots)));

            var document = new UiElement(null, html.Html.Position);
            document.Children.AddRange(roots.Select(root => root.Finish()));
            files.Link(document);
            document.Imports.AddRange(files.Imports);
            context.Add(PackFile.Generated(path, UiWriter.Write(document), new UiSourceMap(document)));
        }

        foreach (var unused in sheets.Unused)
        {
            ReportStray(unused, "Name it in a page, with <link rel=\"stylesheet\" href=\"...\">.", context);
        }

        return pages;
    }

    private static Dictionary<string, HtmlFile?> ReadComponents(
        IEnumerable<string> sources,
        LinkedSheets sheets,
        GeneratorContext context
    )
    {
        Dictionary<string, HtmlFile?> components = [];
        foreach (var source in sources)
        {
            var (name, component) = (Path.GetFileNameWithoutExtension(source), Read(source, sheets, context));
            var roots = component?.Body.Children.OfType<HtmlTag>().ToList();
            var isTaken = LayoutChoice.BasicTags.Contains(name) || components.ContainsKey(name);
            var fault =
                isTaken ? $"there is a tag <{name}> already"
                : name is ['-', ..] || !UiScanner.IsName(name.Replace("-", ""))
                    ? $"'{name}' cannot be the name of a tag"
                : roots is not (null or [{ Name: not "slot" }]) ? "a component has exactly one root element"
                : null;
            if (fault is not null)
            {
                var place = roots is [_, var second, ..] ? second.Position : SourcePosition.Of(source);
                context.Diagnostics.Report(
                    Codes.BadComponent,
                    place,
                    fault,
                    fault.EndsWith("element", StringComparison.Ordinal)
                        ? "Put a <div> around its content."
                        : "Rename the file, like ShopRow.html."
                );
            }

            if (!isTaken)
            {
                components[name] = fault is null ? component : null;
            }
        }

        return components;
    }

    private static HtmlFile? Read(string source, LinkedSheets sheets, GeneratorContext context) =>
        context.Project.ReadText(source) is { } file ? HtmlFile.Read(file, sheets, context.Diagnostics) : null;
}
