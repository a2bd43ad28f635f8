using AssetGen.Definitions;
using AssetGen.Diagnostics;
using AssetGen.Formats.Lang;

namespace AssetGen.Generators.Texts;

/// <summary>The lines that an author wrote out: under <c>lang:</c>, in <c>lang/</c> and in the overlay.</summary>
internal static class WrittenTexts
{
    public static void Load(ProjectContext context, TextTable texts)
    {
        foreach (var line in context.Definitions.Lang)
        {
            texts.AddWritten(line);
        }

        foreach (var path in context.Folder.List("lang"))
        {
            if (!path.EndsWith(LangPath.Extension, StringComparison.OrdinalIgnoreCase))
            {
                ReportMisnamed(context, path);
            }
            else if (Locales.Normalize(Path.GetFileNameWithoutExtension(path)) is not { } locale)
            {
                context.Diagnostics.Report(
                    Codes.StrayFile,
                    SourcePosition.Of(path),
                    "the file is not named after a locale, so it is not read",
                    Locales.Cure
                );
            }
            else if (context.Folder.ReadText(path) is { } file)
            {
                Load(context, texts, locale, new SourceFile(path, LangFile.WithPlainSpaces(file.Text)));
            }
        }

        foreach (var file in context.Authored.Files)
        {
            if (LangPath.Of(file.Path) is { Prefix: LangPath.ServerPrefix, Locale: var locale })
            {
                Load(context, texts, locale, SourceFile.Decode(file.SourcePath, file.Content));
            }
        }
    }

    /// <summary>Notepad saves de-DE.lang as de-DE.lang.txt. A table for a translator may well lie here.</summary>
    private static void ReportMisnamed(ProjectContext context, string path)
    {
        if (
            Path.GetFileName(path).Split('.') is [var stem, .. var endings]
            && string.Join('.', endings).ToUpperInvariant() is "" or "TXT" or "LANG.TXT" or "LANG.RTF"
            && Locales.Normalize(stem) is { } locale
        )
        {
            context.Diagnostics.Report(
                Codes.StrayFile,
                SourcePosition.Of(path),
                $"the file does not end in {LangPath.Extension}, so it is not read",
                $"Rename it to {locale}{LangPath.Extension}. Windows may hide the last ending."
            );
        }
    }

    private static void Load(ProjectContext context, TextTable texts, string locale, SourceFile file)
    {
        var lang = LangFile.Parse(file.Text);
        foreach (var fault in lang.Faults)
        {
            context.Diagnostics.Report(Codes.BadLangLine, file.At(fault.Line), fault.Message);
        }

        foreach (var odd in lang.FindOddKeys())
        {
            context.Diagnostics.Report(
                Codes.OddSpaceInKey,
                file.At(odd.FirstLine),
                $"a no-break space is part of the key '{odd.Key}'"
            );
        }

        foreach (var entry in lang.Entries)
        {
            texts.AddWritten(new LangLine(locale, entry.Key, entry.Text, file.At(entry.FirstLine)));
        }
    }
}
