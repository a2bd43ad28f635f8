using AssetGen.Definitions;
using AssetGen.Generators;
using AssetGen.Plugin.Commands;

namespace AssetGen.Plugin.Java;

/// <summary>A constant of text, as a template sees it.</summary>
internal sealed record JavaConstant(string Name, string Value, string? Description = null);

/// <summary>Writes classes into the project's package, each from a template under <c>templates/java/</c>.</summary>
internal sealed class JavaFiles(GeneratorContext context, JavaSettings settings)
{
    private readonly TemplateOutput output = new(context, settings.Origin, new { settings.Package, context.ModId });

    public void Write(string className, object model) => Write(className, className, model);

    /// <summary>Gives the text; null after a fault is reported.</summary>
    public string? Write(string template, string className, object model) =>
        output.Write($"java/{template}.java", $"java/{settings.Package.Replace('.', '/')}/{className}.java", model);
}
