using System.Text;
using AssetGen.Definitions;
using AssetGen.Diagnostics;
using AssetGen.Formats.Lang;
using AssetGen.Packs;

namespace AssetGen.Generators.Texts;

/// <summary>Writes each locale's <c>server.lang</c>, into the overlay's where there is one.</summary>
internal static class LangGenerator
{
    public static void Generate(GeneratorContext context)
    {
        foreach (var locale in context.Texts.Locales)
        {
            OrderedDictionary<string, string> texts = [];
            List<LangLine> lines = [];
            foreach (var line in context.Texts.Lines(locale))
            {
                if (LangWriter.FindFault(line.Key, line.Text) is { } fault)
                {
                    context.Diagnostics.Report(Codes.UnwritableText, line.Position, fault);
                }

                // The build fails on a faulty text. Its key is kept, so that the checks do not miss it too.
                if (LangWriter.FindFault(line.Key, "") is null)
                {
                    texts.Add(line.Key, line.Text);
                    lines.Add(line);
                }
            }

            if (texts.Count > 0)
            {
                Write(context, LangPath.ServerFile(locale), texts, lines);
            }
        }
    }

    private static void Write(
        GeneratorContext context,
        string path,
        OrderedDictionary<string, string> texts,
        List<LangLine> lines
    )
    {
        var overlay = context.Pack.Find(path);
        var origin = new LangOrigin(lines, overlay);
        var merged = LangWriter.Merge(overlay is null ? "" : Encoding.UTF8.GetString(overlay.Content), texts);
        if (overlay is null)
        {
            context.Add(PackFile.Generated(path, merged, origin));
        }
        else
        {
            context.Pack.Replace(PackFile.Generated(path, merged, origin));
        }
    }
}
