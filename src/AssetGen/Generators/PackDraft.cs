using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Generators.Texts;
using AssetGen.Packs;

namespace AssetGen.Generators;

/// <summary>
/// A pack while it is generated. Generators add to it through a <see cref="GeneratorContext"/>, which cannot read it.
/// </summary>
/// <param name="diagnostics">Takes the clashes between files, ids and texts.</param>
/// <param name="fileAdded">Told of each file as it is added, so that its picture can be drawn while the generators go on.</param>
internal sealed class PackDraft(DiagnosticBag diagnostics, Action<PackFile>? fileAdded = null)
{
    private readonly Dictionary<string, Definition> assets = new(StringComparer.OrdinalIgnoreCase);

    public Pack Pack { get; } = new();

    public Pack Extras { get; } = new();

    public TextTable Texts { get; } = new(diagnostics);

    /// <summary>The files so far, as a value to give to the next phase.</summary>
    public PackView View() => new(Pack);

    /// <summary>False after reporting that the path is illegal or taken.</summary>
    public bool Add(PackFile file)
    {
        if (!Pack.Add(file, diagnostics))
        {
            return false;
        }

        fileAdded?.Invoke(file);
        return true;
    }

    /// <summary>
    /// Adds an asset with its definition's <c>set</c> applied. The game knows an asset by its file's name alone, so
    /// a second one of that name under <paramref name="typeFolder"/> is reported, whatever its subfolder.
    /// </summary>
    public bool AddAsset(string typeFolder, string path, JsonObject content, Definition definition, string extension)
    {
        var id = path[(path.LastIndexOf('/') + 1)..];
        var key = typeFolder + id + extension;
        if (!assets.TryAdd(key, definition))
        {
            diagnostics.ReportTwice($"the id '{id}'", assets[key].Position, definition.Position);
            return false;
        }

        var bytes = content.ApplySet(definition.Set).ToBytes();
        return Add(PackFile.Generated(typeFolder + path + extension, bytes, definition.Origin, definition.Replaces));
    }

    /// <summary>Adds an asset that several definitions may need, so that the same bytes a second time are no clash.</summary>
    public void AddSharedAsset(string typeFolder, string id, JsonObject content, Definition definition)
    {
        if (
            Pack.Find($"{typeFolder}{id}.json") is not { Origin: not null } earlier
            || !earlier.Content.SequenceEqual(content.ToBytes())
        )
        {
            AddAsset(typeFolder, id, content, definition, ".json");
        }
    }
}
