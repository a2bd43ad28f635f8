using AssetGen.Diagnostics;
using AssetGen.Formats.Ui;

namespace AssetGen.Generators.Ui;

/// <summary>Reads the value of one declaration. Each method gives null after reporting a value that it does not take.</summary>
internal sealed class CssReader(CssDeclaration declaration, DiagnosticBag diagnostics)
{
    public Markup Markup { get; } = new(declaration.Position);

    public string[] Parts =>
        [.. new Excerpt(declaration.Value, declaration.Position.File, 0).Split(" \t\n").Select(part => part.Text)];

    public UiValue? Pixels(string? part = null, bool isWhole = true) =>
        CssValues.Pixels(part ?? declaration.Value, isWhole) is { } digits
            ? Markup.Number(digits)
            : Refuse(
                isWhole ? "whole pixels" : "pixels",
                "Write it like 12px. To share out the space that is left, use flex: 1."
            );

    public UiValue? Color(string? part = null) =>
        CssValues.Color(part ?? declaration.Value) is { } color
            ? Markup.Color(color)
            : Refuse("a colour", "Write it like #ff0000, rgba(0, 0, 0, 0.5) or gold.");

    /// <summary>The result that goes with the word that was written. Several words for one result have blanks between them.</summary>
    public string? Choose(params (string Words, string Result)[] choices)
    {
        var written = declaration.Value.Trim('"', '\'').ToLowerInvariant();
        var found = choices.FirstOrDefault(choice => choice.Words.Split(' ').Contains(written)).Result;
        if (found is null)
        {
            Refuse(
                "another word",
                Spelling.Suggest(written, [.. choices.SelectMany(choice => choice.Words.Split(' '))])
            );
        }

        return found;
    }

    public UiValue? Word(params (string Words, string Result)[] choices) =>
        Choose(choices) is { } word ? Markup.Word(word) : null;

    /// <summary>A colour, or a picture with an optional width of its frame.</summary>
    public UiValue? Background() =>
        Parts switch
        {
            ["none"] => Color("transparent"),
            [var only] when CssValues.Url(only) is null => Color(only),
            [var url] when PictureOf(url) is { } picture => picture,
            [var url, var frame] when PictureOf(url) is { } picture => Markup.Object(
                ("TexturePath", picture),
                ("Border", Pixels(frame))
            ),
            _ => Refuse(
                "a colour or a .png",
                "Write it like #202838, url(Panel.png), or url(Panel.png) 8 for a picture with a frame of 8 pixels."
            ),
        };

    public UiValue? Refuse(string expected, string hint)
    {
        diagnostics.Report(
            Codes.BadPageValue,
            declaration.Position,
            $"'{declaration.Name}' takes {expected}, not '{declaration.Value}'",
            hint
        );
        return null;
    }

    private UiLiteral? PictureOf(string url) =>
        CssValues.Url(url) is { } path && UiPaths.IsPicture(path) ? Markup.Text(path) : null;
}
