using AssetGen.Game;
using AssetGen.Packs;

namespace AssetGen.Analysis;

/// <summary>Who names which asset, file or text, and in what relation.</summary>
/// <param name="files">The references of each file, so that a changed file would replace only its own.</param>
internal sealed class ReferenceIndex(OrderedDictionary<string, List<Reference>> files)
{
    /// <summary>In the order of the files, and within a file in the order of its text.</summary>
    public IEnumerable<Reference> All => files.Values.SelectMany(references => references);

    /// <summary>Those in files that are no assets, such as pages, prefabs and a plugin's own JSON.</summary>
    public IEnumerable<Reference> OutsideAssets =>
        files.Values.Where(references => references is [{ From.Asset: null }, ..]).SelectMany(references => references);

    private ILookup<string, Reference> ByName =>
        field ??= All.ToLookup(reference => reference.Name, StringComparer.OrdinalIgnoreCase);

    /// <summary>A block shares the id of the item that it is written in, so the two are one name here.</summary>
    public static string TypeOfName(string assetType) => assetType == AssetType.Block ? AssetType.Item : assetType;

    public IReadOnlyList<Reference> From(Asset asset) => files.TryGetValue(asset.Path, out var found) ? found : [];

    /// <summary>The references that surely name it. The game finds an id in any case, but not a file or a text.</summary>
    public IEnumerable<Reference> To(string type, string name) =>
        ByName[name]
            .Where(reference =>
                reference.Type == TypeOfName(type)
                && (type is not (NameTypes.File or NameTypes.Text) || reference.Name == name)
            );

    /// <summary>Every place where this name stands in any case, whatever its type.</summary>
    public IEnumerable<Reference> Spelled(string name) => ByName[name];
}
