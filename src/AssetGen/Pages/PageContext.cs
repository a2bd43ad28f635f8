using AssetGen.Diagnostics;

namespace AssetGen.Pages;

/// <summary>What all steps of one page's compilation share.</summary>
/// <param name="Elements">The game's.</param>
/// <param name="IsWeb">The page gets a browser's defaults, and not the game's; see <see cref="LayoutChoice"/>.</param>
/// <param name="Diagnostics">Takes faults.</param>
internal sealed record PageContext(ElementCatalog Elements, bool IsWeb, DiagnosticBag Diagnostics)
{
    /// <summary>Without one, a browser makes a line no higher than what is in it.</summary>
    public bool HasDoctype { get; init; }

    public Approximations Approximations { get; } = new();

    public void Note(SourcePosition position, string done) => Approximations.Note(position, done);
}
