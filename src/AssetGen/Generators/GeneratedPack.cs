using AssetGen.Definitions;
using AssetGen.Diagnostics;
using AssetGen.Game;
using AssetGen.Generators.Art;
using AssetGen.Generators.Texts;
using AssetGen.Packs;
using AssetGen.Storage;

namespace AssetGen.Generators;

/// <summary>What the second step gives. No later step adds to it.</summary>
/// <param name="Pack">What goes to <c>dist/</c>.</param>
/// <param name="Extras">What goes to <c>generated/</c>: output that is no part of the pack.</param>
/// <param name="Game">The version that it was made for.</param>
/// <param name="Definitions">All that the project declares.</param>
/// <param name="Folder">Where the project was read from.</param>
/// <param name="Texts">Every text, with its translations.</param>
/// <param name="Tinted">How each tinted texture is drawn, by its path under <c>Common/</c>.</param>
/// <param name="Findings">The faults of generating it.</param>
internal sealed record GeneratedPack(
    Pack Pack,
    Pack Extras,
    TargetGame Game,
    DefinitionSet Definitions,
    ProjectFolder Folder,
    TextTable Texts,
    IReadOnlyDictionary<string, TintedPicture> Tinted,
    DiagnosticBag Findings
)
{
    public PackSettings Settings => Definitions.Settings;

    public string ModId => Settings.ModId;
}
