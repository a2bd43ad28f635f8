using System.Text.Json;

namespace AssetGen.Pages.Css;

/// <summary>Sorts CSS properties into those with a counterpart in the game, those that mean nothing there, and the rest.</summary>
internal static class CssProperties
{
    public static readonly string[] Sides = ["top", "right", "bottom", "left"];

    /// <summary>These pass from a tag to the texts inside it.</summary>
    public static readonly string[] OfText = Words(
        "color font-size font-weight font-style font-family letter-spacing line-height text-align vertical-align "
            + "text-transform text-decoration white-space"
    );

    public static readonly string[] Inherited = [.. OfText, "list-style-type", "list-style-position", "accent-color"];

    /// <summary>Those that are read, which shorthands stand for.</summary>
    public static readonly string[] Longhands =
    [
        .. Inherited,
        .. Words(
            "display visibility opacity position transform content box-sizing aspect-ratio width height min-width "
                + "max-width min-height max-height overflow-x overflow-y flex-direction flex-wrap flex-grow flex-shrink "
                + "flex-basis justify-content align-items align-self justify-items justify-self order row-gap column-gap "
                + "grid-template-columns grid-template-rows grid-template-areas grid-auto-rows grid-auto-columns "
                + "grid-auto-flow grid-row-start grid-row-end grid-column-start grid-column-end float clear clip "
                + "clip-path background-clip table-layout border-collapse border-spacing "
                + "background-color background-image outline-width outline-style outline-color"
        ),
        .. Sides.SelectMany(side =>
            Words($"{side} margin-{side} padding-{side} border-{side}-width border-{side}-style border-{side}-color")
        ),
    ];

    public static readonly string[] Shorthands =
    [
        .. Words(
            "margin padding inset gap flex flex-flow overflow background font outline list-style place-items "
                + "border border-width border-style border-color"
        ),
        .. Sides.Select(side => "border-" + side),
    ];

    /// <summary>Each stands for all that start with it, too.</summary>
    private static readonly string[] Meaningless = Words(
        "cursor transition user-select pointer-events touch-action appearance resize color-scheme will-change contain "
            + "isolation text-rendering text-size-adjust font-smooth font-kerning font-feature-settings "
            + "font-variant-numeric scroll scrollbar overscroll-behavior overflow-wrap word-wrap word-break text-wrap "
            + "hyphens tab-size image-rendering caret-color outline-offset text-underline-offset"
    );

    /// <summary>The name as CSS spells it. A page may also write <c>backgroundColor</c>.</summary>
    public static string Normalize(string written) =>
        written is ['-', '-', ..] ? written
        : written == "-webkit-background-clip" ? "background-clip"
        : written.Contains('-') ? written.ToLowerInvariant()
        : JsonNamingPolicy.KebabCaseLower.ConvertName(written);

    /// <summary>One browser's own property is among these.</summary>
    public static bool IsMeaningless(string name) =>
        name is ['-', not '-', ..]
        || Array.Exists(Meaningless, start => name == start || name.StartsWith(start + "-", StringComparison.Ordinal));

    /// <summary>It has an effect only on a tag that makes an element.</summary>
    public static bool AsksForBox(CssDeclaration declaration) =>
        declaration is { IsCustom: false, Value: not ("0" or "0px"), Name: not ("box-sizing" or "font") }
        && !Inherited.Contains(declaration.Name);

    /// <summary>What is done with a declaration that has no counterpart; null where it asks for nothing.</summary>
    public static string? Approximate(CssDeclaration declaration) =>
        (declaration.Name.Split('-'), declaration.Value) switch
        {
            (_, "none" or "0" or "0px" or "auto" or "normal" or "initial" or "unset" or "inherit" or "no-repeat") =>
                null,
            (["border", .., "radius"], _) => "'border-radius' gives square corners",
            (["z", "index"], _) => "'z-index' is left out, so a later element covers an earlier one",
            (["background", "size" or "position" or "repeat"] or ["object", _], _) =>
                "a picture is stretched over its box",
            _ => $"'{declaration.Written}' is left out",
        };

    private static string[] Words(string words) => words.Split(' ');
}
