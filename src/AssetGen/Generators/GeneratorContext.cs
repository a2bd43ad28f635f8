using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Diagnostics;
using AssetGen.Generators.Texts;
using AssetGen.Packs;

namespace AssetGen.Generators;

/// <summary>
/// The project, and ways to add to its pack. It gives no way to read the pack back: a generator that needs the
/// others' files is given a <see cref="PackView"/> of them once they are finished.
/// </summary>
internal class GeneratorContext(ProjectContext project, PackDraft draft) : ProjectContext(project)
{
    /// <inheritdoc cref="PackDraft.Add"/>
    public bool Add(PackFile file) => draft.Add(file);

    /// <inheritdoc cref="PackDraft.AddAsset"/>
    public bool AddAsset(
        string typeFolder,
        string path,
        JsonObject content,
        Definition definition,
        string extension = ".json"
    ) => draft.AddAsset(typeFolder, path, content, definition, extension);

    /// <inheritdoc cref="PackDraft.AddSharedAsset"/>
    public void AddSharedAsset(string typeFolder, string id, JsonObject content, Definition definition) =>
        draft.AddSharedAsset(typeFolder, id, content, definition);

    /// <inheritdoc cref="TextTable.Add"/>
    public string? AddText(string key, Phrase? phrase, Origin origin) => draft.Texts.Add(key, phrase, origin);

    /// <summary>Adds a file to <c>generated/</c>, which is no part of the pack.</summary>
    public void AddExtra(PackFile file) => draft.Extras.Add(file, Diagnostics);
}
