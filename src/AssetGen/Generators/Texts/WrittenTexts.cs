using AssetGen.Definitions;
using AssetGen.Diagnostics;
using AssetGen.Formats.Lang;

namespace AssetGen.Generators.Texts;

/// <summary>The lines that an author wrote out: under <c>lang:</c>, in <c>lang/</c> and in the overlay.</summary>
internal static class WrittenTexts
{
    public static void Load(GeneratorContext context)
    {
        foreach (var line in context.Definitions.Lang)
        {
            context.Texts.AddWritten(line);
        }

        foreach (
            var path in context
                .Project.List("lang")
                .Where(path => path.EndsWith(LangPath.Extension, StringComparison.OrdinalIgnoreCase))
        )
        {
            if (Locales.Normalize(Path.GetFileNameWithoutExtension(path)) is not { } locale)
            {
                context.Diagnostics.Report(
                    Codes.StrayFile,
                    SourcePosition.Of(path),
                    "the file is not named after a locale, so it is not read",
                    Locales.Cure
                );
            }
            else if (context.Project.ReadText(path) is { } file)
            {
                Load(context, locale, file);
            }
        }

        foreach (var file in context.Pack.Files)
        {
            if (LangPath.Of(file.Path) is { Prefix: LangPath.ServerPrefix, Locale: var locale })
            {
                Load(context, locale, SourceFile.Decode(file.SourcePath, file.Content));
            }
        }
    }

    private static void Load(GeneratorContext context, string locale, SourceFile file)
    {
        var lang = LangFile.Parse(file.Text);
        foreach (var fault in lang.Faults)
        {
            context.Diagnostics.Report(Codes.BadLangLine, file.At(fault.Line), fault.Message);
        }

        foreach (var entry in lang.Entries)
        {
            context.Texts.AddWritten(new LangLine(locale, entry.Key, entry.Text, file.At(entry.FirstLine)));
        }
    }
}
