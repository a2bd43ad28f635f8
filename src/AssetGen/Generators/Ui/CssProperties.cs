using System.Text.Json;
using AssetGen.Diagnostics;

namespace AssetGen.Generators.Ui;

/// <summary>The CSS properties that have a counterpart in the game, and what to use in place of the others.</summary>
internal static class CssProperties
{
    /// <summary>These pass from a tag to the labels inside it.</summary>
    public static readonly string[] OfText =
    [
        "color",
        "font-size",
        "font-weight",
        "font-style",
        "font-family",
        "letter-spacing",
        "text-align",
        "vertical-align",
        "text-transform",
        "text-decoration",
        "white-space",
    ];

    public static readonly string[] OfLayout =
    [
        "display",
        "flex-direction",
        "flex-wrap",
        "justify-content",
        "align-items",
        "overflow",
        "overflow-x",
        "overflow-y",
    ];

    public static readonly string[] All =
    [
        .. OfText,
        .. OfLayout,
        "width",
        "height",
        "min-width",
        "max-width",
        "top",
        "right",
        "bottom",
        "left",
        "margin",
        "margin-top",
        "margin-right",
        "margin-bottom",
        "margin-left",
        "padding",
        "padding-top",
        "padding-right",
        "padding-bottom",
        "padding-left",
        "background",
        "background-color",
        "background-image",
        "outline",
        "flex",
        "flex-grow",
    ];

    /// <summary>The dialect also writes <c>backgroundColor</c>.</summary>
    public static string? Find(string written) =>
        JsonNamingPolicy.KebabCaseLower.ConvertName(written) is var name && All.Contains(name) ? name : null;

    public static string? Advise(string written) =>
        written.ToLowerInvariant().Split('-') switch
        {
            ["border", .., "radius"] or ["box" or "text", "shadow"] =>
                "Draw it into a picture, and use background: url(Picture.png) 8, where 8 is the width of its frame.",
            ["border", ..] => "Use outline: 1px solid #ffffff, or a picture as the background.",
            [.., "gap"] => "Give the children a margin.",
            ["position"] or ["z", "index"] =>
                "Give the parent layoutMode=\"Full\", and place each child with top and left. A later child covers an earlier one.",
            ["float"] or ["grid", ..] => "Use display: flex, with flex-wrap: wrap for a grid.",
            ["opacity"] => "Use a colour with an opacity, like rgba(0, 0, 0, 0.5).",
            ["visibility"] => "Use display: none, or m-show.",
            ["font"] => "Use font-size, font-weight and font-family.",
            ["line" or "min" or "max", "height"] => "Use height.",
            ["transition" or "animation" or "transform" or "cursor", ..] =>
                "Remove it. For a moving picture, use <Sprite>.",
            _ => Spelling.DidYouMean(written, All),
        };
}
