using System.Buffers;
using System.Text;
using System.Text.RegularExpressions;
using AssetGen.Diagnostics;
using UtfUnknown;

namespace AssetGen.Storage.CodePages;

/// <summary>
/// Reads a file that is in no form of Unicode. The locale of a text speaks first, then how its words are spelled. The
/// detector comes last, since it is weak on a few short words.
/// </summary>
internal sealed partial class LegacyText(byte[] bytes, Func<string, IEnumerable<Passage>> passagesOf)
{
    private const double SureConfidence = 0.6;

    /// <summary>Below this many bytes beyond ASCII, the detector's confidence means little.</summary>
    private const int EnoughToDetect = 16;

    private const int LongestSample = 60;

    private readonly Dictionary<int, List<Passage>> readings = [];

    public static SourceFile Read(
        string path,
        byte[] bytes,
        Func<string, IEnumerable<Passage>> passagesOf,
        DiagnosticBag diagnostics
    )
    {
        var legacy = new LegacyText(bytes, passagesOf);
        var choice = legacy.Choose();
        var page = choice?.Page ?? Language.Western;
        var file = new SourceFile(path, EncodingOf(page).GetString(bytes));
        var position = file.AtOffset(file.Text.AsSpan().IndexOfAnyExceptInRange('\0', '\x7F'));
        var read = $"was read as {NameOf(page)}, which gives '{legacy.SampleOf(page, choice?.RunnerUp)}'";
        var (code, message) = choice switch
        {
            null => (Codes.UnknownEncoding, "the file is not UTF-8 throughout, and its code page cannot be told"),
            { IsSure: true } => (Codes.GuessedEncoding, $"the file is not UTF-8, and {read}"),
            { RunnerUp: { } runnerUp } => (
                Codes.DoubtfulEncoding,
                $"the file is not UTF-8, and {read}; {NameOf(runnerUp)} would give '{legacy.SampleOf(runnerUp, page)}'"
            ),
            _ => (Codes.DoubtfulEncoding, $"the file's code page is in doubt; it {read}"),
        };
        diagnostics.Report(code, position, message);
        return file;
    }

    private static Encoding EncodingOf(int page) =>
        CodePagesEncodingProvider.Instance.GetEncoding(page) ?? Encoding.GetEncoding(page);

    private static string NameOf(int page) =>
        page switch
        {
            Language.MacRoman => "Mac Roman",
            >= 1250 and <= 1258 => $"Windows-{page}",
            _ => EncodingOf(page).WebName,
        };

    /// <summary>English with typographer's marks, which a Mac's code page would turn into accents.</summary>
    [GeneratedRegex(@"\p{L}\p{P}(?<!\p{IsBasicLatin})(?!(s|t|d|m|ll|re|ve)\b)\p{L}|\p{L}(?<!\p{IsBasicLatin})")]
    private static partial Regex AccentOrMarkInWord();

    private Choice? Choose() =>
        IsMostlyUtf8() && !ChanceUtf8.Is(bytes) ? null : ByLocale() ?? BySpelling() ?? ByDetector();

    /// <summary>Only the passages that differ between code pages.</summary>
    private List<Passage> In(int page) =>
        readings.GetValueOrDefault(page)
        ?? (
            readings[page] = [
                .. passagesOf(EncodingOf(page).GetString(bytes)).Where(passage => !Ascii.IsValid(passage.Text)),
            ]
        );

    private string TextIn(int page) => string.Join('\n', In(page).Select(passage => passage.Text));

    private Choice? ByLocale() =>
        In(Language.Western)
            .SelectMany(passage => passage.Language?.Pages ?? [])
            .Distinct()
            .Select(page => (Page: page, Misfits: CountMisfits(page)))
            .Where(reading => reading.Misfits is not null)
            .OrderBy(reading => reading.Misfits)
            .Select(reading => new Choice(reading.Page, IsSure: true))
            .FirstOrDefault();

    /// <summary>Null where the texts with a locale cannot be in this code page. Some of their words may be borrowed.</summary>
    private int? CountMisfits(int page)
    {
        var (misfits, unexplained, letters) = (0, 0, 0);
        foreach (var (language, text) in In(page))
        {
            if (language?.CountMisfits(text) is { } count)
            {
                misfits += count;
                unexplained += count == 0 ? 0 : ForeignWords(text, page).Sum(language.CountMisfits);
                letters += text.Count(language.Has);
            }
        }

        return letters > 0 && letters >= misfits && unexplained * 10 <= letters ? misfits : null;
    }

    private static IEnumerable<string> ForeignWords(string text, int page) =>
        text.Split(' ', '\n').Where(word => !Ascii.IsValid(word) && !Language.AnyWrites(word, page));

    /// <summary>The code pages in which all the text is spelled as some one language spells.</summary>
    private Choice? BySpelling()
    {
        var plausible = Language
            .Latin.SelectMany(language => language.Pages.Select((page, rank) => (language, page, rank)))
            .Where(candidate => Language.IsCommon(candidate.page))
            .OrderBy(candidate => candidate.rank)
            .Where(candidate => candidate.language.CountMisfits(TextIn(candidate.page)) == 0)
            .Select(candidate => candidate.page)
            .Distinct()
            .DistinctBy(TextIn)
            .ToList();
        if (HasRunOfHighBytes())
        {
            return null;
        }

        if (plausible is [])
        {
            // English texts borrow names from several languages.
            return ForeignWords(TextIn(Language.Western), Language.Western).Any()
                ? null
                : new(Language.Western, IsSure: true);
        }

        if (
            plausible is [_]
            || (plausible[0] == Language.Western && !AccentOrMarkInWord().IsMatch(TextIn(plausible[0])))
        )
        {
            return new Choice(plausible[0], IsSure: true);
        }

        var detected = Detect();
        var agreed = plausible.FindIndex(page => detected is not null && TextIn(page) == TextIn(detected.Page));
        var best = plausible[detected?.IsSure == true ? Math.Max(0, agreed) : 0];
        return new Choice(best, agreed >= 0 && detected?.IsSure == true, plausible.First(page => page != best));
    }

    /// <summary>Without its word, another script is refused, and Latin text is read as western and left in doubt.</summary>
    private Choice? ByDetector() =>
        Detect() is { IsSure: true } detected ? detected with { IsSure = HasRunOfHighBytes() }
        : HasRunOfHighBytes() || bytes.AsSpan().ContainsAny<byte>([0x81, 0x8D, 0x8F, 0x90, 0x9D]) ? null
        : new Choice(Language.Western, IsSure: false);

    /// <summary>Keys and ids are English, and would drown the few words that matter, so it is given only those.</summary>
    private Choice? Detect()
    {
        var words = EncodingOf(Language.Western).GetBytes(TextIn(Language.Western));
        return
            CharsetDetector.DetectFromBytes(words).Detected is { Encoding: { } encoding, Confidence: var confidence }
            && encoding.CodePage != Encoding.UTF8.CodePage
            ? new Choice(
                encoding.CodePage == Encoding.Latin1.CodePage ? Language.Western : encoding.CodePage,
                confidence >= SureConfidence && words.Count(value => value > 0x7F) >= EnoughToDetect
            )
            : null;
    }

    /// <summary>Latin text has its accents a few at a time, while other scripts are all high bytes.</summary>
    private bool HasRunOfHighBytes() =>
        Enumerable.Range(0, bytes.Length).Any(at => bytes.AsSpan(at) is [> 0x7F, > 0x7F, > 0x7F, > 0x7F, > 0x7F, ..]);

    private bool IsMostlyUtf8()
    {
        var (sound, stray) = (0, 0);
        for (var rest = bytes.AsSpan(); rest.Length > 0; )
        {
            var isSound = Rune.DecodeFromUtf8(rest, out var rune, out var length) == OperationStatus.Done;
            sound += isSound && !rune.IsAscii ? length : 0;
            stray += isSound ? 0 : length;
            rest = rest[length..];
        }

        return sound > 3 * stray;
    }

    /// <summary>Some words beyond ASCII: the first that the runner-up would read otherwise, if there is one.</summary>
    private string SampleOf(int page, int? runnerUp)
    {
        var others = runnerUp is { } other ? WordsIn(other).ToHashSet() : [];
        var sample = string.Join(' ', WordsIn(page).Where(word => !others.Contains(word)).Distinct().Take(3));
        return sample.Length > LongestSample ? sample[..LongestSample] + "…" : sample;

        IEnumerable<string> WordsIn(int page) =>
            TextIn(page).Split([' ', '\n', '"', '\'', ',', ';', '{', '}']).Where(word => !Ascii.IsValid(word));
    }

    private sealed record Choice(int Page, bool IsSure, int? RunnerUp = null);
}
