using System.Globalization;
using System.Text.RegularExpressions;
using AssetGen.Cli.LanguageServer.Documents;
using AssetGen.Cli.LanguageServer.Protocol;
using AssetGen.Editing.Yaml.Syntax;

namespace AssetGen.Cli.LanguageServer.Features;

/// <summary>Colour swatches. They are found in the text alone, so they stay in place while a file is half typed.</summary>
internal static partial class Colors
{
    private const string Hex = "#(?<hex>[0-9a-fA-F]{8}|[0-9a-fA-F]{6}|[0-9a-fA-F]{3,4})";
    private const string Opacity = @"\s*(?<alpha>[0-9]*\.?[0-9]+)\s*";
    private const string Channel = @"\s*(?<channel>[0-9]{1,3})\s*";
    private const string Function =
        $@"rgb\({Channel},{Channel},{Channel}\)|rgba\((?:{Hex}|{Channel},{Channel},{Channel}),{Opacity}\)";

    public static List<ColorInformation> Find(Document document)
    {
        var text = document.Source.Text;
        var matches = IsYaml(document) ? MatchInYaml(text) : (IsUi(document) ? InUi() : InJson()).Matches(text);
        return
        [
            .. matches
                .Select(match => (Match: match, Text: match.Groups["color"]))
                .Where(found => found.Text.Success)
                .Select(found => new ColorInformation(
                    document.RangeOf(found.Text.Index, found.Text.Index + found.Text.Length),
                    Read(found.Match)
                )),
        ];
    }

    /// <summary>Keeps the form and the case that the author wrote. A colour gains an opacity only where that is known to be read.</summary>
    public static List<ColorPresentation> Present(Document document, ColorPresentationParams asked)
    {
        var start = document.OffsetOf(asked.Range.Start);
        var written = document.Source.Text[start..Math.Max(start, document.OffsetOf(asked.Range.End))];
        var color = asked.Color;
        byte[] channels = [ToByte(color.Red), ToByte(color.Green), ToByte(color.Blue), ToByte(color.Alpha)];
        var digits = written.Any(char.IsAsciiLetterUpper)
            ? Convert.ToHexString(channels)
            : Convert.ToHexStringLower(channels);
        var opacity = Math.Clamp(color.Alpha, 0, 1).ToString("0.##", CultureInfo.InvariantCulture);
        var text = written switch
        {
            ['r', 'g', 'b', '(', ..] => $"rgb({channels[0]}, {channels[1]}, {channels[2]})",
            ['r', 'g', 'b', 'a', '(', '#', ..] => $"rgba(#{digits[..6]}, {opacity})",
            ['r', ..] => $"rgba({channels[0]}, {channels[1]}, {channels[2]}, {opacity})",
            { Length: 5 or 9 } and [.., not ')'] => $"#{digits}",
            _ when IsUi(document) && opacity != "1" => $"#{digits[..6]}({opacity})",
            _ => $"#{digits[..6]}",
        };
        return [new(text, new(asked.Range, text))];
    }

    /// <summary>Whether a quote or a <c>#</c> means anything in YAML depends on where it stands, so the outline decides.</summary>
    private static IEnumerable<Match> MatchInYaml(string text) =>
        YamlOutline
            .Of(text)
            .Scalars.Where(scalar => scalar.IsQuoted && !(scalar.IsKey && scalar.Entry is { HasColon: true }))
            .Select(scalar => WholeColor().Match(text, scalar.Range.Start, scalar.Range.End - scalar.Range.Start));

    private static bool IsUi(Document document) =>
        document.FullPath.EndsWith(".ui", StringComparison.OrdinalIgnoreCase);

    private static bool IsYaml(Document document) => Diagnostics.TextEdit.IsYaml(document.Source);

    private static byte ToByte(double part) => (byte)Math.Round(Math.Clamp(part, 0, 1) * 255);

    private static Color Read(Match match)
    {
        var hex = match.Groups["hex"].Value;
        hex = hex.Length <= 4 ? string.Concat(hex.Select(digit => $"{digit}{digit}")) : hex;
        var channels = match
            .Groups["channel"]
            .Captures.Select(part => int.Parse(part.Value, CultureInfo.InvariantCulture));
        double[] parts =
        [
            .. channels
                .Concat(Convert.FromHexString(hex).Select(part => (int)part))
                .Select(part => Math.Min(1, part / 255.0)),
        ];
        var alpha =
            match.Groups["alpha"] is { Success: true } opacity
                ? Math.Min(1, double.Parse(opacity.Value, CultureInfo.InvariantCulture))
            : parts is [_, _, _, var fourth] ? fourth
            : 1;
        return new(parts[0], parts[1], parts[2], alpha);
    }

    /// <summary>A whole string that is no key.</summary>
    [GeneratedRegex($"""(?<!\\)"(?<color>{Hex}|{Function})"(?!\s*:)""")]
    private static partial Regex InJson();

    [GeneratedRegex($"^(?<color>{Hex}|{Function})$")]
    private static partial Regex WholeColor();

    /// <summary>Only a value, since <c>#Face</c> may also be an element's id. Strings and comments are matched to be passed over.</summary>
    [GeneratedRegex(
        $"""(?<=[:=(,\[]\s*)(?<color>{Hex}(?!\w)(?:\({Opacity}\))?)|"(?:[^"\\\r\n]|\\.)*"|//[^\r\n]*|/\*[\s\S]*?(?:\*/|$)"""
    )]
    private static partial Regex InUi();
}
