using System.Text.RegularExpressions;
using AssetGen.Formats.Java;

namespace AssetGen.Checks.Java;

/// <summary>A string of the form <c>#List[2] #Name.Text</c>, by which a plugin addresses an element, or a piece of one.</summary>
/// <param name="Ids">The ids that it spells in full.</param>
/// <param name="IsCertain">False where it may as well be a colour, a tag or a key of the plugin's own.</param>
internal sealed partial record Selector(IReadOnlyList<string> Ids, bool IsCertain)
{
    private const int Longest = 300;

    /// <summary>Null for any other string.</summary>
    public static Selector? Parse(JavaString constant)
    {
        var text = constant.Text;
        if (text.Length > Longest || !text.Contains('#') || Form().Match(text) is not { Success: true } match)
        {
            return null;
        }

        List<string> ids =
        [
            .. match
                .Groups["id"]
                .Captures.Where(id => !constant.IsOpenAfter || id.Index + id.Length < text.Length)
                .Select(id => id.Value),
        ];
        return new(ids, match.Groups["property"].Success || (IsGivenAsSelector(constant) && !Colour().IsMatch(text)));
    }

    /// <summary>These are the methods of the server's UICommandBuilder and UIEventBuilder that take a selector.</summary>
    private static bool IsGivenAsSelector(JavaString constant) =>
        constant
            is { Method: "addEventBinding", Argument: 1 }
                or { Method: "appendInline" or "insertBefore" or "insertBeforeInline", Argument: 0 }
                or { Method: "set" or "setNull" or "setObject", Argument: 0, IsOpenAfter: true }
                or { Method: "append", Argument: 0, HasNextArgument: true }
                or { Method: "clear" or "remove", Argument: 0, Text: [_, >= 'A' and <= 'Z', ..] };

    [GeneratedRegex(
        @"^\]? ?#(?<id>[A-Za-z][A-Za-z0-9]*)(?: ?#(?<id>[A-Za-z][A-Za-z0-9]*)|\[\d*\]?)* ?(?<property>\.[A-Z]\w*)*$"
    )]
    private static partial Regex Form();

    [GeneratedRegex("^#(?:[0-9A-Fa-f]{6}|[0-9A-Fa-f]{8})$")]
    private static partial Regex Colour();
}
