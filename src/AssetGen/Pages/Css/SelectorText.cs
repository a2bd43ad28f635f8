using System.Text.RegularExpressions;

namespace AssetGen.Pages.Css;

/// <summary>A compound selector like <c>p.note</c>, with the combinator before it.</summary>
/// <param name="Combinator">It is empty for a descendant, and for the first step of most selectors.</param>
/// <param name="Compound">What the element itself must be.</param>
internal sealed record SelectorStep(string Combinator, string Compound);

/// <summary>A pseudo-class like <c>:not(p)</c>, with its name in lower case, and its argument where it has one.</summary>
internal sealed record PseudoClass(string Name, string Argument, string Text);

/// <summary>Cuts a selector that is known to be valid into its parts, which the library does not expose.</summary>
internal static partial class SelectorText
{
    /// <summary>The selectors of a list, which commas separate.</summary>
    public static IEnumerable<string> Alternatives(string list) =>
        Alternative().Matches(Mask(list)).Select(found => Cut(list, found));

    public static List<SelectorStep> Steps(string selector) =>
        [
            .. Step()
                .Matches(Mask(selector))
                .Select(step => new SelectorStep(
                    step.Groups["combinator"].Value,
                    Cut(selector, step.Groups["compound"])
                )),
        ];

    /// <summary>Separates a compound's pseudo-classes from its tag, classes, id and attributes.</summary>
    public static (string Plain, List<PseudoClass> PseudoClasses) Parts(string compound)
    {
        List<PseudoClass> pseudoClasses = [];
        var plain = compound;
        foreach (var found in Pseudo().Matches(Mask(compound)).Reverse())
        {
            var name = found.Groups["name"].Value.ToLowerInvariant();
            pseudoClasses.Add(new(name, Cut(compound, found.Groups["argument"]), Cut(compound, found)));
            plain = plain.Remove(found.Index, found.Length);
        }

        return (plain, pseudoClasses);
    }

    private static string Cut(string text, Capture part) => text.Substring(part.Index, part.Length);

    /// <summary>Blanks out strings, escapes and what brackets hold, so that the signs that are left give the structure.</summary>
    private static string Mask(string text)
    {
        var letters = StringOrEscape().Replace(text, found => new string('_', found.Length)).ToCharArray();
        var depth = 0;
        for (var i = 0; i < letters.Length; i++)
        {
            var letter = letters[i];
            depth -= letter is ')' or ']' ? 1 : 0;
            letters[i] = depth > 0 ? '_' : letter;
            depth += letter is '(' or '[' ? 1 : 0;
        }

        return new(letters);
    }

    [GeneratedRegex("""\\[0-9a-fA-F]{1,6}\s?|\\.|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'""")]
    private static partial Regex StringOrEscape();

    [GeneratedRegex("[^,]+")]
    private static partial Regex Alternative();

    [GeneratedRegex(@"(?<combinator>[>+~]*)\s*(?<compound>[^\s>+~]+)")]
    private static partial Regex Step();

    [GeneratedRegex(@":(?<name>[\w-]+)(?:\((?<argument>_*)\))?")]
    private static partial Regex Pseudo();
}
