using System.Collections;
using System.Globalization;
using System.Text.RegularExpressions;
using AngleSharp.Css.Parser;

namespace AssetGen.Pages.Css;

/// <summary>
/// Finds all tags that a selector matches, in one pass over the file for each of its parts. The library tries every
/// combination of ancestors and siblings, which takes minutes on a long list, so it is asked only about single tags.
/// </summary>
internal sealed partial class SelectorMatcher(TagTree tree)
{
    private readonly Dictionary<string, BitArray> simpleMatches = [];

    /// <param name="selectors">A valid selector, or several with commas between them.</param>
    public BitArray Match(string selectors) => MatchAny(selectors, MatchLastStep);

    private BitArray All() => new(tree.Count, defaultValue: true);

    private BitArray MatchAny(string selectors, Func<List<SelectorStep>, BitArray> match)
    {
        var found = new BitArray(tree.Count);
        foreach (
            var steps in SelectorText.Alternatives(selectors).Select(SelectorText.Steps).Where(steps => steps.Count > 0)
        )
        {
            found.Or(match(steps));
        }

        return found;
    }

    private BitArray MatchLastStep(List<SelectorStep> steps)
    {
        var found = MatchCompound(steps[0].Compound);
        if (steps[0].Combinator is not "")
        {
            // Outside :has(), a selector that starts with a combinator starts from the root.
            found.And(tree.After(MatchSimple(":root"), steps[0].Combinator));
        }

        foreach (var step in steps.Skip(1))
        {
            found = tree.After(found, step.Combinator).And(MatchCompound(step.Compound));
        }

        return found;
    }

    /// <summary>The tags from which the steps of a <c>:has()</c> lead to some tag.</summary>
    private BitArray MatchStart(List<SelectorStep> steps)
    {
        var found = All();
        foreach (var step in Enumerable.Reverse(steps))
        {
            found = tree.Before(found.And(MatchCompound(step.Compound)), step.Combinator);
        }

        return found;
    }

    private BitArray MatchCompound(string compound)
    {
        var (plain, pseudoClasses) = SelectorText.Parts(compound);
        var found = plain is "" ? All() : MatchSimple(plain);
        foreach (var pseudoClass in pseudoClasses)
        {
            found.And(MatchPseudoClass(pseudoClass));
        }

        return found;
    }

    private BitArray MatchPseudoClass(PseudoClass pseudoClass) =>
        pseudoClass.Name.Split('-', 2) switch
        {
            ["is" or "where" or "matches"] => Match(pseudoClass.Argument),
            ["not"] => Match(pseudoClass.Argument).Not(),
            ["has"] => MatchAny(pseudoClass.Argument, MatchStart),
            ["first", var kind and ("child" or "of-type")] => MatchNth(kind, "1"),
            ["last", var kind and ("child" or "of-type")] => MatchNth("last-" + kind, "1"),
            ["only", var kind and ("child" or "of-type")] => MatchNth(kind, "1").And(MatchNth("last-" + kind, "1")),
            ["nth", var kind and ("child" or "of-type" or "last-child" or "last-of-type")] => MatchNth(
                kind,
                pseudoClass.Argument
            ),
            _ => MatchSimple(pseudoClass.Text),
        };

    /// <param name="kind">What follows <c>:nth-</c>.</param>
    /// <param name="argument">A formula like <c>2n+1</c>, which may be followed by <c>of</c> and selectors.</param>
    private BitArray MatchNth(string kind, string argument)
    {
        var parts = Of().Split(argument, 2);
        var (step, offset) = ReadFormula(parts[0]);
        return tree.AtPositions(
            counted: parts is [_, var selectors] ? Match(selectors) : All(),
            byType: kind.EndsWith("of-type", StringComparison.Ordinal),
            fromEnd: kind.StartsWith("last", StringComparison.Ordinal),
            position =>
                step == 0 ? position == offset : (position - offset) % step == 0 && (position - offset) / step >= 0
        );
    }

    private static (long Step, long Offset) ReadFormula(string formula)
    {
        return string.Concat(formula.Where(letter => !char.IsWhiteSpace(letter))).ToLowerInvariant() switch
        {
            "odd" => (2, 1),
            "even" => (2, 0),
            var text when text.Split('n') is [var step, var offset] => (
                Whole(step is "" or "+" or "-" ? step + "1" : step),
                Whole(offset)
            ),
            var text => (0, Whole(text)),
        };

        static int Whole(string digits) =>
            int.TryParse(digits, CultureInfo.InvariantCulture, out var number) ? number : 0;
    }

    /// <summary>Gives a copy of what it remembers, since the operations on a set change it in place.</summary>
    private BitArray MatchSimple(string text)
    {
        if (!simpleMatches.TryGetValue(text, out var found))
        {
            var selector = new CssSelectorParser().ParseSelector(text);
            simpleMatches[text] = found = tree.Where(element => selector?.Match(element, null) == true);
        }

        return new(found);
    }

    [GeneratedRegex(@"\sof\b", RegexOptions.IgnoreCase)]
    private static partial Regex Of();
}
