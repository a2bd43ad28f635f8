using AssetGen.Diagnostics;
using AssetGen.Game.Interface;
using AssetGen.Pages.Layout;
using AssetGen.Pages.Markup;

namespace AssetGen.Pages;

/// <summary>What all steps of one page's compilation share.</summary>
/// <param name="Elements">Makes drafts of the game's elements.</param>
/// <param name="Rules">Those of the layout that <see cref="LayoutChoice"/> gave the page.</param>
/// <param name="Diagnostics">Takes faults.</param>
internal sealed record PageContext(ElementCatalog Elements, LayoutRules Rules, DiagnosticBag Diagnostics)
{
    /// <summary>Without one, a browser makes a line no higher than what is in it.</summary>
    public bool HasDoctype { get; init; }

    public InterfaceSizes Sizes => Elements.Facts.Sizes;

    public Approximations Approximations { get; } = new();

    public void Note(SourcePosition position, string done) => Approximations.Note(position, done);
}
