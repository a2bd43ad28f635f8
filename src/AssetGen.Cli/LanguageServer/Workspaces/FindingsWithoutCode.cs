using AssetGen.Diagnostics;
using AssetGen.Workspace;

namespace AssetGen.Cli.LanguageServer.Workspaces;

/// <summary>
/// Chooses the findings that hold whatever a project's C# would define. C# can add any id, text, file or default, so
/// only the codes that judge a file or a value by itself are listed, and a new code is held back until it is added.
/// </summary>
internal static class FindingsWithoutCode
{
    private static readonly HashSet<string> SelfContained =
    [
        .. new[]
        {
            Codes.Unreadable,
            Codes.BadYaml,
            Codes.UnquotedHash,
            Codes.UnknownKey,
            Codes.BadValue,
            Codes.BadColor,
            Codes.BadIngredient,
            Codes.DefinedTwice,
            Codes.BadId,
            Codes.OverLimit,
            Codes.TextCutShort,
            Codes.BadSeverity,
            Codes.DoubtfulComma,
            Codes.BadTable,
            Codes.BadWorkbook,
            Codes.BrokenPicture,
            Codes.BadJson,
            Codes.BadGame,
            Codes.BadSchema,
            Codes.KeysAfterEnd,
            Codes.BadLangLine,
            Codes.BadLangEncoding,
            Codes.IdTwice,
            Codes.UnknownAssetKey,
            Codes.WrongKind,
            Codes.OutOfRange,
            Codes.NotAChoice,
            Codes.KeyTwice,
            Codes.UnknownChoice,
            Codes.WrongFormat,
            Codes.BadModelValue,
            Codes.BadUiSyntax,
            Codes.UiIdTwice,
            Codes.BadUiValue,
            Codes.RefusedUiName,
            Codes.BadUiChild,
            Codes.BadHtml,
            Codes.UnsupportedTag,
            Codes.UnsupportedAttribute,
            Codes.UnsupportedCss,
            Codes.BadPageId,
            Codes.BadBaseline,
            Codes.PackNotFound,
        }.Select(code => code.Id),
    ];

    public static List<Diagnostic> Keep(IEnumerable<Diagnostic> findings, Snapshot snapshot)
    {
        // A generator also calls a value bad where it names a definition that is not there.
        var ofGenerators = (snapshot.Project?.Findings.ToList() ?? [])
            .Where(finding => finding.Code == Codes.BadValue.Id)
            .Select(finding => finding.ToString())
            .ToHashSet();
        return
        [
            .. findings.Where(finding =>
                SelfContained.Contains(finding.Code) && !ofGenerators.Contains(finding.ToString())
            ),
        ];
    }
}
