using System.Text.Json;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Formats.Lang;
using AssetGen.Formats.Prefabs;
using AssetGen.Formats.Ui;
using AssetGen.Game;
using AssetGen.Packs;

namespace AssetGen.Analysis;

/// <summary>Hands each file to the reader for its format, which lists what the file names.</summary>
internal sealed class ReferenceFinder(PackAnalysis analysis)
{
    private readonly AssetReferences assets = new(analysis);

    /// <param name="indexed">The references of the assets that need not be read again.</param>
    public OrderedDictionary<string, List<Reference>> InPack(IReadOnlyDictionary<Asset, List<Reference>> indexed)
    {
        OrderedDictionary<string, List<Reference>> found = new(analysis.Files.Count);
        foreach (var asset in analysis.Assets.All)
        {
            found[asset.Path] = indexed.TryGetValue(asset, out var known) ? known : assets.Find(asset);
        }

        foreach (var file in analysis.Files)
        {
            if (analysis.Prefabs.All.TryGetValue(file, out var prefab))
            {
                found[file.Path] = InPrefab(file.Path, prefab, owner: null);
            }
            else if (!found.ContainsKey(file.Path) && MayHoldNames(file.Path))
            {
                found[file.Path] = InOtherFile(file, owner: null);
            }
        }

        return found;
    }

    public OrderedDictionary<string, List<Reference>> In(Neighbour neighbour, Func<string, bool> isWanted)
    {
        OrderedDictionary<string, List<Reference>> found = [];
        var paths = neighbour.IsIndex ? [] : neighbour.Paths.Where(MayHoldNames).Where(isWanted);
        foreach (var path in paths.Order(StringComparer.Ordinal))
        {
            if (analysis.Game.AssetTypes.Of(path) is { } type)
            {
                found[path] = assets.Find(new Asset(type, path, neighbour));
            }
            else if (neighbour.Read(path) is { } content)
            {
                var file = PackFile.Copied(path, content, path);
                found[path] = PrefabPaths.IsNamedAsOne(path)
                    ? InPrefab(path, PrefabReader.Read(path, file.Open), neighbour)
                    : InOtherFile(file, neighbour);
            }
        }

        return found;
    }

    private static bool MayHoldNames(string path) =>
        UiPaths.IsMarkup(path)
        || (
            path.StartsWith(AssetFolders.Server, StringComparison.Ordinal)
            && (PrefabPaths.MayBeJson(path) || !PrefabPaths.IsAnyForm(path))
        );

    private List<Reference> InPrefab(string path, PrefabOutline? prefab, Neighbour? owner) =>
        prefab is null ? [] : PrefabReferences.Find(new(path, Asset: null, owner), prefab, analysis);

    private List<Reference> InOtherFile(PackFile file, Neighbour? owner)
    {
        var from = new Referrer(file.Path, Asset: null, owner);
        return LangPath.Of(file.Path) is { } place ? LangReferences.Find(from, LangSource.Read(file, place))
            : UiPaths.IsMarkup(file.Path) ? MarkupReferences.Find(from, file, analysis)
            : InUnknownJson(from, file);
    }

    /// <summary>Patches and plugins' settings may name anything, so each of their strings is kept.</summary>
    private static List<Reference> InUnknownJson(Referrer from, PackFile file)
    {
        List<Reference> found = [];
        if (
            file.Content.AsSpan().TrimStart("\uFEFF \t\r\n"u8) is [(byte)'{', ..]
            && JsonFile.Read(file.SourcePath, file.Content, new DiagnosticBag(), file.Origin, isLenient: true)
                is { } json
        )
        {
            Collect(json, json.Root);
        }

        return found;

        void Collect(JsonFile json, JsonElement value)
        {
            if (value.Text is { } text)
            {
                found.Add(new JsonReference(from, NameTypes.Unknown, text, Relations.Mentions, json, value));
            }

            foreach (var inner in value.Items.Concat(value.Properties.Select(entry => entry.Value)))
            {
                Collect(json, inner);
            }
        }
    }
}
