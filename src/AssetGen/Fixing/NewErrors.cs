using AssetGen.Diagnostics;

namespace AssetGen.Fixing;

internal static class NewErrors
{
    /// <summary>The errors that a change brings. Lines move as text is edited, so an error is known by its file and its words.</summary>
    /// <param name="before">The findings without the change.</param>
    /// <param name="after">The findings with it.</param>
    /// <param name="reword">Turns an earlier error's file and words into what they would be afterwards, for a rename.</param>
    public static List<Diagnostic> Of(
        IReadOnlyList<Diagnostic> before,
        IReadOnlyList<Diagnostic> after,
        Func<string, string>? reword = null
    )
    {
        reword ??= words => words;
        var known = before.Where(IsError).CountBy(error => reword(WordsOf(error))).ToDictionary();
        List<Diagnostic> added = [];
        foreach (var error in after.Where(IsError))
        {
            var words = reword(WordsOf(error));
            known[words] = known.GetValueOrDefault(words) - 1;
            if (known[words] < 0)
            {
                added.Add(error);
            }
        }

        return added;
    }

    private static bool IsError(Diagnostic finding) => finding.Severity == Severity.Error;

    private static string WordsOf(Diagnostic error) => $"{error.File} {error.Code} {error.Message}";
}
