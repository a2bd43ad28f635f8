using System.Text;
using AssetGen.Definitions;
using AssetGen.Diagnostics;
using AssetGen.Formats.Lang;
using AssetGen.Packs;

namespace AssetGen.Generators.Texts;

/// <summary>Writes each locale's <c>server.lang</c>, into the overlay's where there is one.</summary>
internal static class LangGenerator
{
    public static void Generate(PackDraft draft, DiagnosticBag diagnostics)
    {
        foreach (var locale in draft.Texts.Locales)
        {
            OrderedDictionary<string, string> texts = [];
            List<LangLine> lines = [];
            foreach (var line in draft.Texts.Lines(locale))
            {
                if (LangWriter.FindFault(line.Key, line.Text) is { } fault)
                {
                    diagnostics.Report(Codes.UnwritableText, line.Position, fault);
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
                Write(draft, LangPath.ServerFile(locale), texts, lines);
            }
        }
    }

    private static void Write(
        PackDraft draft,
        string path,
        OrderedDictionary<string, string> texts,
        List<LangLine> lines
    )
    {
        var overlay = draft.Pack.Find(path);
        var origin = new LangOrigin(lines, overlay);
        var merged = LangWriter.Merge(overlay is null ? "" : Encoding.UTF8.GetString(overlay.Content), texts);
        if (overlay is null)
        {
            draft.Add(PackFile.Generated(path, merged, origin));
        }
        else
        {
            draft.Pack.Replace(PackFile.Generated(path, merged, origin));
        }
    }
}
