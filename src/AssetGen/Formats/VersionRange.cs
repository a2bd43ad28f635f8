namespace AssetGen.Formats;

/// <summary>The versions and ranges of a manifest, by the game's grammar, which is narrower than npm's.</summary>
internal static class VersionRange
{
    private static readonly string[] Operators = [">=", "<=", ">", "<", "=", "^", "~"];

    /// <summary>Why the game cannot parse a range, and the cure; null where it can.</summary>
    public static (string Fault, string Cure)? FindFault(string range) =>
        range.Trim() is "" or "*"
            ? null
            : range
                .Split("||", StringSplitOptions.TrimEntries)
                .Select(FindFaultOfAlternative)
                .FirstOrDefault(fault => fault is not null);

    /// <summary>Closes the gap after an operator, and lets a bare version admit its later fixes. Null if a fault remains.</summary>
    public static string? Mend(string range)
    {
        var mended = string.Join(" || ", range.Split("||", StringSplitOptions.TrimEntries).Select(MendAlternative));
        return FindFault(mended) is null ? mended : null;
    }

    /// <summary>One to three numbers, with an optional <c>v</c>, pre-release and build.</summary>
    public static bool IsVersion(string text) =>
        NumbersOf(text) is { Length: <= 3 } numbers
        && (numbers.All(IsNumber) || HasSuffix(numbers, text))
        && text.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '.' or '-' or '+')
        && char.IsAsciiLetterOrDigit(text[^1]);

    /// <summary>A build's name, such as <c>2026.02.19-1a311a592</c>, which a manifest gave before there were ranges.</summary>
    public static bool IsDatedBuild(string text) =>
        text.Split('-', 2) is [var date, not ""]
        && date.Split('.') is [{ Length: 4 }, { Length: 2 }, { Length: 2 }] parts
        && parts.All(IsNumber);

    /// <summary>The game reads <c>1.0.0b</c> as a pre-release.</summary>
    private static bool HasSuffix(string[] numbers, string text) =>
        numbers is [var major, var minor, [>= '0' and <= '9', ..] patch]
        && IsNumber(major)
        && IsNumber(minor)
        && patch.Any(char.IsAsciiLetter)
        && !text.Contains('-');

    private static string MendAlternative(string range)
    {
        if (IsVersion(range) && FindFaultOfAlternative(range) is not null)
        {
            return "^" + range;
        }

        var terms = range.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return string.Concat(terms.Select(term => Operators.Contains(term) ? term : term + " ")).TrimEnd();
    }

    private static (string, string)? FindFaultOfAlternative(string range)
    {
        if (range is ['^' or '~', .. var rest] && IsVersion(rest.Trim()))
        {
            return null;
        }

        var terms = range.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        if (terms.FirstOrDefault(Operators.Contains) is { } lone)
        {
            return ($"a space follows '{lone}'", $"Write the version straight after it, like {lone}0.7.0.");
        }

        if (
            terms is [var bare]
            && IsVersion(bare)
            && NumbersOf(bare) is [_, _, var patch]
            && patch.Any(digit => digit != '0')
        )
        {
            return ("a bare version must end in .0", $"Write ^{bare} for it and later fixes, or ={bare} for it alone.");
        }

        var isSound = terms switch
        {
            [] => false,
            [var from, "-", var to] => IsVersion(from) && IsVersion(to),
            [var only] => IsVersion(only) || IsWildcard(only) || IsComparison(only),
            _ => terms.All(term => term[0] is not ('^' or '~') && IsComparison(term)),
        };
        return isSound
            ? null
            : ("it is in no form that the game knows", "Write it like *, ^0.7.0, ~0.7.7, 1.x or \">=0.5.0 <0.8.0\".");
    }

    private static bool IsComparison(string term) =>
        Operators.FirstOrDefault(sign => term.StartsWith(sign, StringComparison.Ordinal)) is { } sign
        && IsVersion(term[sign.Length..]);

    private static bool IsWildcard(string term) =>
        term.Split('.') is { Length: <= 3 } parts && parts.SkipWhile(IsNumber).All(part => part is "x" or "*");

    private static string[] NumbersOf(string version) => version.Split('-', '+')[0].TrimStart('v').Split('.');

    private static bool IsNumber(string part) => part.Length is > 0 and < 19 && part.All(char.IsAsciiDigit);
}
