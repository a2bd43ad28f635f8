using AssetGen.Pages.Css;
using AssetGen.Pages.Markup;

namespace AssetGen.Pages.Html;

/// <summary>Where a tag stands: in a page, or in one use of a component.</summary>
/// <param name="File">The file that it is written in.</param>
/// <param name="Variables">With a component's parameters among them.</param>
/// <param name="Owners">The ids of the components around it.</param>
/// <param name="Call">The tag that uses the component, with its own scope; null in a page.</param>
internal sealed record PageScope(
    HtmlFile File,
    PageVariables Variables,
    IReadOnlyList<string> Owners,
    (HtmlTag Tag, PageScope Scope)? Call = null
)
{
    public bool IsInside(HtmlFile component) => File == component || Call?.Scope.IsInside(component) == true;
}

/// <summary>What a component's tag, or a file's script, gives to the file's root element.</summary>
internal sealed record RootExtras(IReadOnlyList<Setting> Settings, IReadOnlyList<CssDeclaration> Styles)
{
    public static readonly RootExtras None = new([], []);

    /// <summary>Set where the root takes its id from the tag, and so belongs to the tag's scope.</summary>
    public IReadOnlyList<string>? Owners { get; init; }
}
