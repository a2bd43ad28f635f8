using System.Text.RegularExpressions;

namespace AssetGen.Pages.Css;

/// <summary>Turns a declaration into those of the properties that are read.</summary>
internal static partial class CssShorthands
{
    /// <summary>The width of a picture's frame, which is no part of CSS, as in <c>url(Panel.png) 8</c>.</summary>
    public const string Frame = "background-frame";

    /// <summary>Null for a value that the shorthand does not take.</summary>
    public static List<CssDeclaration>? Expand(CssDeclaration declaration) =>
        Expand(Physical(declaration.Name), declaration.Value)
            ?.Select(part => declaration with { Name = part.Name, Value = part.Value })
            .ToList();

    /// <summary>The game writes from left to right.</summary>
    private static string Physical(string name) =>
        name switch
        {
            "grid-gap" or "grid-row-gap" or "grid-column-gap" => name["grid-".Length..],
            "text-decoration-line" => "text-decoration",
            "inline-size" or "min-inline-size" or "max-inline-size" => name.Replace("inline-size", "width"),
            "block-size" or "min-block-size" or "max-block-size" => name.Replace("block-size", "height"),
            _ => name.Replace("-inline-start", "-left")
                .Replace("-inline-end", "-right")
                .Replace("-block-start", "-top")
                .Replace("-block-end", "-bottom")
                .Replace("inset-", ""),
        };

    private static List<(string Name, string Value)>? Expand(string name, string value)
    {
        var parts = CssValues.Split(value);
        return (name.Split('-'), parts) switch
        {
            (["background"] or ["background", "image" or "color"], _)
                when FramedPicture().Match(value) is { Success: true } picture =>
            [
                ("background-image", picture.Groups[1].Value),
                (Frame, picture.Groups[2].Success ? picture.Groups[2].Value : "initial"),
                .. name == "background" ? [("background-color", "initial")] : Array.Empty<(string, string)>(),
            ],
            (["background"], [var only]) when CssColor.Parse(only) is not null =>
            [
                ("background-color", only),
                ("background-image", "initial"),
            ],
            (["margin" or "padding", "inline" or "block"], { Length: 1 or 2 }) =>
            [
                (Physical(name + "-start"), parts[0]),
                (Physical(name + "-end"), parts[^1]),
            ],
            (["place", "content"], { Length: 1 or 2 }) =>
            [
                ("align-items", parts[0]),
                ("justify-items", parts[^1]),
                ("justify-content", parts[^1]),
            ],
            (["grid", "area" or "row" or "column"], _) => GridLines(
                name,
                value.Split('/', StringSplitOptions.TrimEntries)
            ),
            (["border", "inline" or "block"], _) => Expand(Physical(name + "-start"), value) is { } start
                ? [.. start, .. Expand(Physical(name + "-end"), value) ?? []]
                : null,
            (["place", "self"], { Length: 1 or 2 }) => [("align-self", parts[0]), ("justify-self", parts[^1])],
            (["place", "items"], { Length: 1 or 2 }) => [("align-items", parts[0]), ("justify-items", parts[^1])],
            (["overflow"], { Length: 1 or 2 }) => [("overflow-x", parts[0]), ("overflow-y", parts[^1])],
            (["list", "style"], _) =>
            [
                ("list-style-type", Array.Find(parts, part => part is not ("inside" or "outside")) ?? "disc"),
                ("list-style-position", parts.Contains("inside") ? "inside" : "outside"),
            ],
            (["background"], [_, _, ..]) when value.Contains("url(", StringComparison.Ordinal) => AskLibrary(
                name,
                parts
            )
                is { } own
                ? [.. own, ("background-size", "cover")]
                : null,
            _ when CssProperties.Shorthands.Contains(name) => AskLibrary(name, parts),
            _ => [(name, value)],
        };
    }

    /// <summary>A line that is left out repeats the name of an area, and is <c>auto</c> after all else.</summary>
    private static List<(string, string)> GridLines(string name, string[] lines)
    {
        string[] longhands =
            name == "grid-area"
                ? ["grid-row-start", "grid-column-start", "grid-row-end", "grid-column-end"]
                : [name + "-start", name + "-end"];
        var rest = lines[0] is [var first, ..] && char.IsLetter(first) && !lines[0].Contains(' ') ? lines[0] : "auto";
        return [.. longhands.Select((longhand, index) => (longhand, lines.ElementAtOrDefault(index) ?? rest))];
    }

    private static List<(string, string)>? AskLibrary(string name, string[] parts)
    {
        var standard = string.Join(' ', parts.Select(part => Standardize(part, name)));
        List<(string, string)> longhands =
        [
            .. CssValues
                .Longhands(name, standard)
                .Where(part => CssProperties.Longhands.Contains(part.Name))
                .Select(part => (part.Name, part.Value is "" ? "initial" : part.Value)),
        ];
        return longhands.Count == 0 ? null : longhands;
    }

    /// <summary>A page may leave out <c>px</c>, and may write a colour as the game does.</summary>
    private static string Standardize(string part, string shorthand) =>
        shorthand is not ("flex" or "font" or "background") && CssValues.Number(part) is not null ? part + "px"
        : part is ['#', .., ')'] && CssColor.Parse(part) is { } color
            ? $"rgba({color.Red},{color.Green},{color.Blue},{CssValues.Spell(color.Opacity)})"
        : part;

    [GeneratedRegex(@"^(url\((?:""[^""]*""|'[^']*'|[^)]*)\))(?:\s+(\d+(?:px)?))?$")]
    private static partial Regex FramedPicture();
}
