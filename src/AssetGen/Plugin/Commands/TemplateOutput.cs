using AssetGen.Diagnostics;
using AssetGen.Generators;
using AssetGen.Packs;
using AssetGen.Plugin.Java;
using AssetGen.Templating;
using Scriban.Runtime;

namespace AssetGen.Plugin.Commands;

/// <summary>Renders templates into <c>generated/</c>. Models hold plain text; a template escapes it with a filter.</summary>
/// <param name="context">The build.</param>
/// <param name="origin">What the files follow from.</param>
/// <param name="common">Values that every template sees beside its own model.</param>
internal sealed class TemplateOutput(GeneratorContext context, Origin origin, object common)
{
    private readonly Dictionary<string, TextTemplate?> templates = [];

    /// <summary>Gives the text; null after a fault is reported.</summary>
    public string? Write(string template, string path, object model)
    {
        if (!templates.TryGetValue(template, out var parsed))
        {
            templates[template] = parsed = TextTemplate.Load(
                $"templates/{template}.scriban",
                context.Folder,
                context.Diagnostics
            );
        }

        var sandbox = new TemplateSandbox();
        var globals = new ScriptObject();
        globals.Import("quote", JavaText.Quote);
        globals.Import("comment", JavaText.Comment);
        globals.Import("markdown", MarkdownText.Escape);
        globals.Import("code", MarkdownText.Code);
        globals.Import("cell", MarkdownText.CodeInTable);
        globals.Import(common, renamer: sandbox.MemberRenamer);
        globals.Import(model, renamer: sandbox.MemberRenamer);
        sandbox.PushGlobal(globals);
        var text = parsed?.Render(sandbox, parsed.File, context.Diagnostics);
        if (text is not null)
        {
            context.AddExtra(PackFile.Generated(path, text, origin));
        }

        return text;
    }
}
