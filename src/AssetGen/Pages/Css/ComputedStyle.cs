using AssetGen.Diagnostics;
using AssetGen.Pages.Markup;

namespace AssetGen.Pages.Css;

/// <summary>The declarations that hold for an element, with variables filled in and shorthands taken apart.</summary>
internal sealed class ComputedStyle
{
    public const double DefaultFontSize = 16;

    private readonly OrderedDictionary<string, CssDeclaration> own = [];
    private readonly IReadOnlyList<CssDeclaration> given;
    private readonly CssVariables variables;
    private bool? isOnLight;

    /// <param name="page">The page.</param>
    /// <param name="parent">Null for the root.</param>
    /// <param name="declarations">With what wins coming last.</param>
    public ComputedStyle(PageContext page, ComputedStyle? parent, IReadOnlyList<CssDeclaration> declarations)
    {
        (Page, Parent, given) = (page, parent, declarations);
        var plain = declarations.Where(declaration => declaration.Target == CssTarget.Element).ToList();
        variables = new(parent?.variables, plain);
        foreach (var declaration in plain.Where(declaration => !declaration.IsCustom))
        {
            if (variables.Fill(declaration, page.Diagnostics) is { } filled)
            {
                Expand(filled).ForEach(Set);
            }
        }

        ReadClips();

        // Both are read with the parent's, which is what an em means in a font size.
        (FontSize, RootFontSize) = (parent?.FontSize ?? DefaultFontSize, parent?.RootFontSize ?? DefaultFontSize);
        FontSize = Own("font-size")?.FontSize() ?? FontSize;
        RootFontSize = parent is null ? FontSize : RootFontSize;
        Opacity = (parent?.Opacity ?? 1) * (Own("opacity")?.Share() ?? 1);
    }

    public PageContext Page { get; }

    public ComputedStyle? Parent { get; }

    public double FontSize { get; }

    public double RootFontSize { get; }

    /// <summary>With that of all around it, since the game can only fade each colour.</summary>
    public double Opacity { get; }

    /// <summary>It has <c>display: none</c>. Its display is then the one that it gets when code shows it.</summary>
    public bool IsHidden { get; private set; }

    public CssColor TextColor => this["color"]?.Color() ?? ReadableColor;

    /// <summary>A browser's text is black and the game's white; one with no colour takes that which can be read.</summary>
    public CssColor ReadableColor => Page.Rules.DarkensTextOnLight && IsOnLight ? CssColor.Black : CssColor.White;

    /// <summary>The declarations for its other states and parts.</summary>
    public IEnumerable<CssDeclaration> Others => given.Where(declaration => declaration.Target != CssTarget.Element);

    private bool IsOnLight =>
        isOnLight ??= (
            Backgrounds.MeanOf(Own("background-image")) ?? CssColor.Parse(Own("background-color")?.Value ?? "")
        )
            is { Opacity: >= 0.5 } color
            ? color.IsLight
            : Parent?.IsOnLight == true;

    /// <summary>Its own or, for a property that is inherited, the nearest above it.</summary>
    public CssReader? this[string name] => Own(name) ?? (CssProperties.Inherited.Contains(name) ? Parent?[name] : null);

    public CssReader? Own(string name) => own.TryGetValue(name, out var found) ? new(found, this) : null;

    /// <summary>What the author wrote for it, and no default of its tag.</summary>
    public CssReader? Authored(string name) => Own(name) is { Declaration.IsDefault: false } found ? found : null;

    /// <summary>Of two properties that say the same, the one that wins.</summary>
    public CssReader? Later(string one, string other) => Own(own.IndexOf(one) > own.IndexOf(other) ? one : other);

    /// <summary>With this element's <c>em</c>. Null for a text that is no length.</summary>
    public CssLength? LengthOf(string text) => CssLength.Parse(text, FontSize, RootFontSize);

    public ComputedStyle Child(IReadOnlyList<CssDeclaration> declarations) => new(Page, this, declarations);

    /// <summary>The same element in a state; later targets win.</summary>
    public ComputedStyle In(params CssTarget[] states) =>
        new(Page, Parent, [.. states.Prepend(CssTarget.Element).SelectMany(Of)]);

    public IEnumerable<CssDeclaration> Of(CssTarget target) =>
        given
            .Where(declaration => declaration.Target == target)
            .Select(declaration => declaration with { Target = CssTarget.Element });

    /// <summary>The game clips nothing, but two uses of clipping can be had in other ways.</summary>
    private void ReadClips()
    {
        foreach (var clip in new[] { Own("clip"), Own("clip-path") }.OfType<CssReader>())
        {
            // This hides a text that is for screen readers alone.
            if (
                clip.Word.Replace("px", "").Replace(',', ' ').Replace(" ", "")
                is "rect(0000)"
                    or "rect(1111)"
                    or "inset(50%)"
            )
            {
                IsHidden = true;
            }
            else if (clip.Word is not ("none" or "auto"))
            {
                clip.Note($"'{clip.Declaration.Written}' is left out");
            }
        }

        if (Own("background-clip") is { Word: "text" } letters && Backgrounds.ColorOf(this) is { } color)
        {
            own.Remove("background-image");
            own.Remove("background-color");
            Store(letters.Declaration with { Name = "color" }, color.ToString());
        }
        else if (Own("background-clip") is { Word: not "border-box" } other)
        {
            other.LeaveOut();
        }
    }

    private List<CssDeclaration> Expand(CssDeclaration declaration)
    {
        var longhands = CssShorthands.Expand(declaration);
        if (longhands is null && CssValues.IsBeyondLibrary(declaration.Value))
        {
            new CssReader(declaration, this).LeaveOut();
        }
        else if (longhands is null)
        {
            Page.Diagnostics.Report(
                Codes.BadPageValue,
                declaration.Position,
                $"'{declaration.Name}' does not take '{declaration.Value}'",
                "A browser refuses it too. Look for a misspelt word, colour or unit."
            );
        }

        return longhands ?? [];
    }

    private void Set(CssDeclaration declaration)
    {
        var (name, word) = (declaration.Name, declaration.Value.ToLowerInvariant());
        if (name == "display" && (IsHidden = word == "none"))
        {
            return;
        }

        if (name != CssShorthands.Frame && !CssProperties.Longhands.Contains(name))
        {
            if (CssProperties.Approximate(declaration) is { } done)
            {
                Page.Note(declaration.Position, done);
            }
        }
        else if (word == "inherit" || (name, word) is ("color", "currentcolor"))
        {
            var above = name == "font-size" ? "1em" : Parent?[name]?.Value ?? InitialOf(name);
            Store(name == "font-family" ? Parent?[name]?.Declaration ?? declaration : declaration, above);
        }
        else
        {
            Store(declaration, word is "initial" or "unset" or "revert" ? InitialOf(name) : declaration.Value);
        }
    }

    /// <summary>Null where having no declaration says the same.</summary>
    private static string? InitialOf(string name) =>
        name is "font-weight" or "font-style" or "line-height" ? "normal" : null;

    private void Store(CssDeclaration declaration, string? value)
    {
        own.Remove(declaration.Name);
        if (value is not null)
        {
            own[declaration.Name] = declaration with { Value = value };
        }
    }
}
