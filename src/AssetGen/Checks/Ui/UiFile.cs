using AssetGen.Diagnostics;
using AssetGen.Formats.Ui;

namespace AssetGen.Checks.Ui;

/// <summary>A <c>.ui</c> file that has been read without a fault.</summary>
/// <param name="path">From its pack's root.</param>
/// <param name="root">Its content.</param>
/// <param name="origin">For a generated file, the page that it came from.</param>
internal sealed class UiFile(string path, UiElement root, Origin? origin = null)
{
    public string Path { get; } = path;

    public UiElement Root { get; } = root;

    public bool IsGenerated => origin is not null;

    public ILookup<string, UiValue> Variables { get; } =
        root.Variables.ToLookup(variable => variable.Name, variable => variable.Value);

    public ILookup<string, string> Imports { get; } =
        root.WithDescendants()
            .OfType<UiElement>()
            .SelectMany(element => element.Imports)
            .ToLookup(import => import.Name, import => ((UiLiteral)import.Value).Text);

    public SourcePosition PositionOf(UiValue value) => origin?.Invoke(UiWriter.Spell(value)) ?? value.Position;

    /// <summary>The path of an imported file; null where there is no such import, or it leads out of the pack.</summary>
    public string? PathOf(string import) =>
        Imports[import].LastOrDefault() is { } relative ? UiPaths.Resolve(Path, relative) : null;
}
