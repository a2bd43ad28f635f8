using AssetGen.Diagnostics;
using AssetGen.Formats.Ui;

namespace AssetGen.Checks.Ui;

/// <summary>A <c>.ui</c> file of the pack that is being checked, and so one that findings may point into.</summary>
/// <param name="path">From its pack's root.</param>
/// <param name="root">Its content.</param>
/// <param name="origin">For a generated file, the page that it came from.</param>
internal sealed class UiFile(string path, UiElement root, Origin? origin) : UiDocument(path, root)
{
    public bool IsGenerated => origin is not null;

    /// <summary>Where its author wrote what stands at a place in it.</summary>
    public SourcePosition Locate(SourcePosition place) => origin?.OfMarkup(place) ?? place;
}

/// <summary>A place in one of the pack's files. A fault inside another mod's template is reported where it is used.</summary>
internal sealed record UiPlace(UiFile File, SourcePosition Position)
{
    public UiPlace Toward(UiDocument file, SourcePosition position) => file is UiFile own ? new(own, position) : this;

    public UiPlace Toward(UiBound value) => Toward(value.File, value.Value.Position);
}
