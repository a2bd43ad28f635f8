using System.CommandLine;
using AssetGen.Cli.Reporting;
using AssetGen.Definitions;
using AssetGen.Generators.Texts;
using AssetGen.Translating;

namespace AssetGen.Cli.Commands;

internal static class LangCommand
{
    private const int MostListed = 10;

    public static Command Create(Terminal terminal)
    {
        ProjectArgument project = new();
        Option<string[]> locale = new("--locale")
        {
            HelpName = "LOCALE",
            Description = "Only this locale, which may be a new one; may be repeated",
        };
        Option<string?> export = new("--export")
        {
            HelpName = "FILE",
            Description = "Write what is missing as .xlsx or .csv, for a translator",
        };
        Option<string?> import = new("--import")
        {
            HelpName = "FILE",
            Description = "Read a filled .xlsx or .csv file into lang/, or the hand-written pack",
        };
        Option<bool> force = new("--force") { Description = "Let --export replace a file" };
        Command command = new("lang", "Show what each locale lacks, and exchange it with a translator")
        {
            project,
            locale,
            export,
            import,
            force,
        };
        var checking = new CheckingOptions(command);
        command.SetAction(call =>
        {
            var root = project.Locate(call, terminal);
            string[] chosen =
            [
                .. (call.GetValue(locale) ?? []).Select(typed =>
                    Locales.Normalize(typed)
                    ?? throw new WrongCallException($"'{typed}' is not a locale. {Locales.Cure}")
                ),
            ];
            var translations = new Translations(root, checking.Read(call, terminal));
            var coverage = translations.Measure(chosen);
            var outcome = (call.GetValue(export), call.GetValue(import)) switch
            {
                (null, null) => Describe(coverage, listsAll: chosen.Length > 0),
                (not null, null) when coverage is [] => throw new WrongCallException(
                    "the project has no locale but English yet. Name one with --locale."
                ),
                ({ } file, null) =>
                    $"Wrote {Reporter.Count(translations.Export(coverage, terminal.FullPath(file), call.GetValue(force)), "row")} to {file}.",
                (null, { } file) => Import(translations, CheckingOptions.Existing(file, terminal)),
                _ => throw new WrongCallException("--export cannot go with --import."),
            };
            return checking
                .ReporterOf(call, terminal, root)
                .Finish(new BuildResult(translations.Diagnostics), () => outcome);
        });
        return command;
    }

    private static string Import(Translations translations, string path)
    {
        var count = translations.Import(path);
        var places = translations.Written.Select(file =>
            file.StartsWith("lang/", StringComparison.Ordinal) ? "lang/" : file
        );
        return $"Read {Reporter.Count(count, "text")} into {string.Join(", ", places.Distinct().DefaultIfEmpty("lang/"))}.";
    }

    private static string Describe(IReadOnlyList<Coverage> locales, bool listsAll) =>
        locales is []
            ? "The project has no locale but English. To start one: assetgen lang --locale de-DE --export de-DE.csv"
            : string.Join(
                Environment.NewLine,
                locales.SelectMany(locale => Describe(locale, listsAll ? int.MaxValue : MostListed))
            );

    private static IEnumerable<string> Describe(Coverage coverage, int mostListed)
    {
        var (locale, translated, total, missing) = coverage;
        yield return $"{locale}: {translated} of {Reporter.Count(total, "text")} ({(total == 0 ? 100 : translated * 100 / total)}%), {Reporter.Count(missing.Count, "wording")} to translate";
        foreach (var (key, english) in missing.Take(mostListed))
        {
            yield return TextFinding.Printable($"  {key} = {english}");
        }

        if (missing.Count > mostListed)
        {
            yield return $"  and {missing.Count - mostListed} more, which --locale {locale} lists";
        }
    }
}
