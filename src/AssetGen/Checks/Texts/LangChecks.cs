using System.Text.Unicode;
using AssetGen.Analysis;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Formats.Lang;

namespace AssetGen.Checks.Texts;

internal static class LangChecks
{
    public static void Check(CheckContext context)
    {
        Dictionary<string, LangSource> firstFiles = [];
        foreach (var file in context.Texts.Files)
        {
            // A generated file is sound; the faults of the author's lines in it were reported as they were read.
            if (file.File.Origin is null)
            {
                CheckForm(file, context.Diagnostics);
                CheckPrefix(file, context);
            }

            foreach (var entry in file.Lang.Entries)
            {
                var key = file.Place.Prefix + entry.Key;
                if (context.Texts.Files.Count > 1 && !firstFiles.TryAdd($"{file.Place.Locale} {key}", file))
                {
                    context.Diagnostics.Report(
                        Codes.TextIgnored,
                        file.PositionOf(entry),
                        $"'{key}' is in {firstFiles[$"{file.Place.Locale} {key}"].File.SourcePath} too"
                    );
                }
                else if (file.Place.Locale != PackTexts.English)
                {
                    CompareMarks(file, entry, key, context);
                }
                else if (context.Surroundings.Game?.TextKeys.Contains(key) == true)
                {
                    context.Diagnostics.Report(
                        Codes.TextIgnored,
                        file.PositionOf(entry),
                        $"the game has '{key}' already"
                    );
                }
            }
        }
    }

    private static void CheckForm(LangSource file, DiagnosticBag diagnostics)
    {
        var content = file.File.Content;
        const string Cure = "Save it as UTF-8 without a byte-order mark.";
        if (!Utf8.IsValid(content) || content.Contains((byte)0))
        {
            diagnostics.Report(
                Codes.BadLangEncoding,
                file.Source.Start,
                "the file is not UTF-8, so the game drops it",
                Cure
            );
        }
        else if (content is [0xEF, 0xBB, 0xBF, ..])
        {
            var loss = file.Lang.Entries is [{ FirstLine: 1 } first, ..]
                ? $"spoils the key '{first.Key}'"
                : "drops the file";
            diagnostics.Report(
                Codes.BadLangEncoding,
                file.Source.Start,
                $"a byte-order mark at its start {loss}",
                Cure,
                fix: SyntaxFixes.RemoveByteOrderMark(file.File.SourcePath, content)
            );
        }

        foreach (var fault in file.Lang.Faults)
        {
            diagnostics.Report(Codes.BadLangLine, file.Source.At(fault.Line), fault.Message);
        }

        foreach (var odd in file.Lang.FindOddKeys())
        {
            diagnostics.Report(
                Codes.OddSpaceInKey,
                file.PositionOf(odd),
                $"a no-break space is part of the key '{odd.Key}'"
            );
        }

        if (!IsLocale(file.Place.Locale))
        {
            diagnostics.Report(Codes.NotALocale, file.Source.Start, $"no player has the locale '{file.Place.Locale}'");
        }
    }

    /// <summary>A key that an asset names doubled works, and one that it names plainly is reported there.</summary>
    private static void CheckPrefix(LangSource file, CheckContext context)
    {
        var prefix = file.Place.Prefix;
        var doubled = file
            .Lang.Entries.Where(entry =>
                entry.Key.StartsWith(prefix, StringComparison.Ordinal)
                && !context.Analysis.References.To(NameTypes.Text, prefix + entry.Key).Any()
                && !context.Analysis.References.To(NameTypes.Text, entry.Key).Any()
            )
            .ToList();
        if (doubled is [var first, ..])
        {
            var keys = new NameGroup(file.PositionOf(first), doubled.ConvertAll(entry => entry.Key));
            context.Diagnostics.Report(
                Codes.DoubledPrefix,
                keys.Position,
                $"{keys} {keys.Verb("starts", "start")} with the file's name, which the game puts before each key again",
                $"Write the key as '{first.Key[prefix.Length..]}': it is then known as '{first.Key}'.",
                fix: DoubledPrefixes.Remove(context, prefix, doubled.Select(entry => entry.Key))
            );
        }
    }

    private static bool IsLocale(string name) =>
        name.Split('-') is [{ Length: 2 or 3 } language, .., { Length: > 1 } region]
        && language.All(char.IsAsciiLetterLower)
        && !char.IsLower(region[0]);

    private static void CompareMarks(LangSource file, LangEntry entry, string key, CheckContext context)
    {
        if (!context.Texts.InEnglish.TryGetValue(key, out var english))
        {
            return;
        }

        var (wanted, found) = (TextMarks.Of(english), TextMarks.Of(entry.Text));
        if (!wanted.SetEquals(found))
        {
            string?[] differences = [Describe("lacks", wanted.Except(found)), Describe("adds", found.Except(wanted))];
            context.Diagnostics.Report(
                Codes.MarksDiffer,
                file.PositionOf(entry),
                $"beside {PackTexts.English}, the {file.Place.Locale} text '{entry.Key}' "
                    + string.Join(" and ", differences.OfType<string>())
            );
        }

        static string? Describe(string verb, IEnumerable<string> marks) =>
            string.Join(' ', marks) is [_, ..] list ? $"{verb} {list}" : null;
    }
}
