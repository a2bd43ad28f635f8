using System.Text.RegularExpressions;
using AssetGen.Analysis;
using AssetGen.Diagnostics;

namespace AssetGen.Queries.Unused;

/// <summary>
/// The names that a plugin may put together while it runs: by joining strings, or by filling in a template such as
/// <c>Slots/{size}_Hover.png</c>, which may stand in the middle of a longer text or in its settings.
/// </summary>
internal sealed partial class BuiltNames(PackAnalysis analysis, Conventions conventions)
{
    private List<string> Patterns =>
        field ??= [
            .. analysis
                .Code.Strings.Select(WithOpenEnds)
                .Concat(UnindexedFiles.Of(analysis).Select(file => SourceFile.Decode(file.Path, file.Content).Text))
                .SelectMany(text => LooseWords.In(Placeholder().Replace(text, "*")))
                .Select(word => word.Value.TrimStart('.', '/'))
                .Where(word => NamePatterns.IsPattern(word) && NamePatterns.IsTelling(word) && !IsExtension(word))
                .Distinct(),
        ];

    public bool MayInclude(Candidate candidate) =>
        CandidateIndex
            .SpellingsOf(candidate)
            .Any(name =>
                analysis.Code.PiecesOf(name).Any(piece => !IsExtension(piece.Text))
                || Patterns.Exists(pattern => NamePatterns.Matches(pattern, name))
            );

    private static string WithOpenEnds(CodeString held) =>
        (held.Constant.IsOpenBefore ? "*" : "") + held.Text + (held.Constant.IsOpenAfter ? "*" : "");

    /// <summary>Matches <c>{name}</c>, <c>${name}</c>, <c>$name</c>, <c>&lt;name&gt;</c>, <c>%name%</c> and <c>%02d</c>.</summary>
    [GeneratedRegex(@"\$?\{+[\w$.:-]*\}+|\$\w+|<\w+>|%\w{3,}%|%[\d$.-]*[sd]")]
    private static partial Regex Placeholder();

    /// <summary>Code joins an extension to names that it has from elsewhere, and those are looked for without it.</summary>
    private bool IsExtension(string piece) =>
        piece.Trim('*') is ['.', ..] extension && conventions.NeedsName(extension);
}
