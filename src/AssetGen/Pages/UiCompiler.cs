using System.Text;
using AssetGen.Diagnostics;
using AssetGen.Formats.Ui;
using AssetGen.Packs;
using AssetGen.Pages.Css;
using AssetGen.Pages.Html;
using AssetGen.Pages.Layout;
using AssetGen.Pages.Markup;

namespace AssetGen.Pages;

/// <summary>Turns <c>ui/</c> into <c>Common/UI/Custom/</c>: pages are compiled, and pictures, sounds and markup are copied.</summary>
internal sealed class UiCompiler
{
    private const string ComponentFolder = PageFiles.SourceFolder + "components/";

    private readonly UiInputs inputs;
    private readonly DiagnosticBag diagnostics;
    private readonly MadeFiles made;
    private readonly List<string> paths;
    private readonly LinkedSheets sheets;

    private UiCompiler(UiInputs inputs)
    {
        (this.inputs, diagnostics) = (inputs, inputs.Diagnostics);
        made = new(inputs.FindInPack);
        paths = [.. inputs.Project.List(PageFiles.SourceFolder.TrimEnd('/'))];
        sheets = new(paths.FindAll(IsSheet), inputs.Project, diagnostics);
    }

    private ElementCatalog Elements => field ??= new(inputs.Facts.Value);

    public static UiOutput Compile(UiInputs inputs) => new UiCompiler(inputs).CompileAll();

    private static bool IsHtml(string path) => Path.GetExtension(path).ToLowerInvariant() is ".html" or ".htm";

    private static bool IsSheet(string path) => path.EndsWith(".css", StringComparison.OrdinalIgnoreCase);

    private static bool IsComponent(string path) =>
        path.StartsWith(ComponentFolder, StringComparison.OrdinalIgnoreCase);

    private UiOutput CompileAll()
    {
        // Pictures are copied first, since a page asks for their sizes.
        paths.FindAll(path => !IsHtml(path) && !IsSheet(path)).ForEach(Copy);
        var components = ReadComponents(paths.Where(path => IsHtml(path) && IsComponent(path)));
        List<Page> pages = [];
        foreach (var source in paths.Where(path => IsHtml(path) && !IsComponent(path)))
        {
            if (Read(source) is { } html)
            {
                pages.Add(CompilePage(source, html, components));
            }
        }

        foreach (var unused in sheets.Unused)
        {
            ReportStray(unused, "Name it in a page, with <link rel=\"stylesheet\" href=\"...\">.");
        }

        return new(made.All, pages);
    }

    private void Copy(string source)
    {
        var extension = Path.GetExtension(source);
        if (extension is not (".png" or ".ogg" or UiPaths.Extension))
        {
            ReportStray(source, "ui/ holds .html, .css, .ui, .png and .ogg files.");
        }
        else if ((extension == UiPaths.Extension ? ReadAsUtf8(source) : inputs.Project.Read(source)) is { } content)
        {
            made.Add(PackFile.Copied(PageFiles.PackPathOf(source), content, source));
        }
    }

    /// <summary>Markup ships as plain UTF-8, which every client reads, however the author's editor saved it.</summary>
    private byte[]? ReadAsUtf8(string source) =>
        inputs.Project.ReadText(source) is { } markup ? Encoding.UTF8.GetBytes(markup.Text) : null;

    private Page CompilePage(string source, HtmlFile html, Dictionary<string, HtmlFile?> components)
    {
        var path = Path.ChangeExtension(PageFiles.PackPathOf(source), UiPaths.Extension);
        var files = new PageFiles(path, made, diagnostics);
        var rules = LayoutChoice.For(html, components.Keys, diagnostics);
        var page = new PageContext(Elements, rules, diagnostics) { HasDoctype = html.HasDoctype };
        var roots = new PageCompiler(files, components, page, inputs.Vars).Compile(html);
        page.Approximations.Report(source, diagnostics);
        var named = new PageIds(diagnostics).Assign(roots);

        var document = new UiElement(null, html.Html.Position);
        document.Children.AddRange(roots.Select(root => root.Finish()));
        files.Link(document);
        document.Imports.AddRange(files.Imports);
        made.Add(PackFile.Generated(path, UiWriter.Write(document), new UiSourceMap(document)));
        return new(path[UiPaths.Folder.Length..], named);
    }

    /// <summary>Gives the components by their tags. One whose faults have been reported is null.</summary>
    private Dictionary<string, HtmlFile?> ReadComponents(IEnumerable<string> sources)
    {
        const string Rename = "Rename the file, like ShopRow.html.";
        Dictionary<string, HtmlFile?> components = [];
        foreach (var source in sources)
        {
            var (name, component) = (Path.GetFileNameWithoutExtension(source), Read(source));
            var roots = component?.Body.Children.OfType<HtmlTag>().ToList();
            var place = roots is [_, var second, ..] ? second.Position : SourcePosition.Of(source);
            if (LayoutChoice.BasicTags.Contains(name) || !components.TryAdd(name, null))
            {
                diagnostics.Report(Codes.BadComponent, place, $"there is a tag <{name}> already", Rename);
            }
            else if (name is ['-', ..] || !UiScanner.IsName(name.Replace("-", "")))
            {
                diagnostics.Report(Codes.BadComponent, place, $"'{name}' cannot be the name of a tag", Rename);
            }
            else if (roots is not (null or [{ Name: not "slot" }]))
            {
                diagnostics.Report(
                    Codes.BadComponent,
                    place,
                    "a component has exactly one root element",
                    "Put a <div> around its content."
                );
            }
            else
            {
                components[name] = component;
            }
        }

        return components;
    }

    private HtmlFile? Read(string source) =>
        inputs.Project.ReadText(source) is { } file ? HtmlFile.Read(file, sheets, diagnostics) : null;

    private void ReportStray(string path, string hint) =>
        diagnostics.Report(Codes.StrayFile, SourcePosition.Of(path), "this file is not read", hint);
}
