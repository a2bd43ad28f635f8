using AssetGen.Packs;
using AssetGen.Pages.Markup;

namespace AssetGen.Pages;

/// <summary>What <c>ui/</c> becomes.</summary>
/// <param name="Files">The files for the pack: copies, compiled pages and QR codes.</param>
/// <param name="Pages">The compiled pages, for which Java can be written.</param>
internal sealed record UiOutput(IReadOnlyList<PackFile> Files, IReadOnlyList<Page> Pages);

/// <summary>A page, as Java sees it.</summary>
/// <param name="Path">From <c>Common/UI/Custom/</c>, as the server names it.</param>
/// <param name="Elements">Those that have an id.</param>
internal sealed record Page(string Path, IReadOnlyList<NamedElement> Elements);

/// <summary>An element that code can find.</summary>
/// <param name="Name">Its id, after those of the components that it lies in. No two of a page are alike.</param>
/// <param name="Path">The ids that its selector is made of.</param>
/// <param name="Draft">The element.</param>
/// <param name="RootId">The id of the page's root, where <paramref name="Path"/> starts with it.</param>
internal sealed record NamedElement(string Name, IReadOnlyList<string> Path, ElementDraft Draft, string? RootId);
