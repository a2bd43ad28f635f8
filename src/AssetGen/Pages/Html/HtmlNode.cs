using AssetGen.Diagnostics;

namespace AssetGen.Pages.Html;

internal abstract class HtmlNode(SourcePosition position)
{
    public SourcePosition Position { get; } = position;

    public virtual bool IsBlank => false;
}

internal sealed class HtmlText(string text, SourcePosition position) : HtmlNode(position)
{
    /// <summary>A no-break space is not one of them.</summary>
    private const string Blanks = " \t\n\f";

    public string Text { get; } = text;

    public override bool IsBlank => Text.AsSpan().Trim(Blanks).IsEmpty;

    /// <summary>The place of its first letter that is no blank.</summary>
    public SourcePosition Start => Excerpt.Of(Text, Position).Cut(0, Text.Length).Position;

    /// <summary>With one space for each run of blanks, as a browser shows it.</summary>
    public static string Collapse(string text) =>
        string.Join(' ', $".{text}.".Split(Blanks.ToCharArray(), StringSplitOptions.RemoveEmptyEntries))[1..^1];
}

/// <summary>An attribute, with its name in the case in which it was written.</summary>
internal sealed record HtmlAttribute(string Name, string Value, SourcePosition Position)
{
    public bool Is(string name) => Name.Equals(name, StringComparison.OrdinalIgnoreCase);
}

internal sealed class HtmlTag(string name, IReadOnlyList<HtmlAttribute> attributes, SourcePosition position)
    : HtmlNode(position)
{
    /// <summary>As written: <c>button</c> is HTML's, and <c>Button</c> the game's.</summary>
    public string Name { get; } = name;

    public IReadOnlyList<HtmlAttribute> Attributes { get; } = attributes;

    public List<HtmlNode> Children { get; } = [];

    public bool IsEmpty => Children.All(child => child.IsBlank);

    public IEnumerable<HtmlTag> WithDescendants() =>
        Children.OfType<HtmlTag>().SelectMany(child => child.WithDescendants()).Prepend(this);

    public HtmlAttribute? Find(string attribute) => Attributes.FirstOrDefault(given => given.Is(attribute));
}
