using AssetGen.Analysis;
using AssetGen.Editing.Names;
using AssetGen.Formats;
using AssetGen.Game.Shapes;
using AssetGen.Packs;

namespace AssetGen.Editing.Json;

/// <summary>Offers the strings that a place takes. Each entry inserts its bare label.</summary>
internal sealed class ValueCompletions(JsonSite site, KnownNames names, string typed, TextRange range)
{
    /// <summary>Strings, and where there is no quote yet also <c>true</c> and <c>false</c>.</summary>
    public CompletionList List(Func<Completion, Completion> quote, bool isQuoted)
    {
        var types = site.FindValueTypes();
        var flags = !isQuoted && types.Contains(JsonType.Flag) ? OfWords(["true", "false"]) : CompletionList.Empty;
        return CompletionList.Join([flags, (OfSpecialKey() ?? OfTypes(types)).With(quote)]);
    }

    /// <summary>The only maps of a manifest are from the ids of other mods.</summary>
    public CompletionList OfMapKeys(MapType map) =>
        site.Asset is null
            ? OfWords(
                site.Analysis.Surroundings.Neighbours.Where(mod => !mod.IsGame).Select(mod => mod.Id).OfType<string>()
            )
            : OfTypes([.. JsonSite.AlternativesOf(map.Key)]);

    /// <summary>Null unless what the key takes depends on more than its type.</summary>
    private CompletionList? OfSpecialKey()
    {
        if (site.FindSelected() is { } shape)
        {
            return OfWords(KeyDescriptions.FormsOf(shape));
        }

        if (site is { IsFileParent: true, Asset: { Type.IsNpcRole: false } asset })
        {
            return OfParents(asset);
        }

        if (site.Typed is { Key: "Categories", Owner.Name: "BenchRequirement", Outer.Outer: { } requirement })
        {
            return OfWords(names.Lists.CategoriesOfBench(requirement.Value.Get("Id").Text));
        }

        var parameters = RoleParameters.ToCompute(site).ToList();
        return parameters is [] ? null : CompletionList.Of(parameters.Select(own => own.ToCompletion(range)), typed);
    }

    /// <summary>An asset is not its own parent, but it can change the earlier asset of its id.</summary>
    private CompletionList OfParents(Asset asset)
    {
        var ids = names.Complete(asset.Type.Name, typed, range);
        var isReplacement = site.Analysis.Assets.FindOutside(asset.Type.Name, asset.Id) is not null;
        return CompletionList.Join([
            OfWords(isReplacement ? [AssetCatalogue.Super] : []),
            ids with
            {
                Items = [.. ids.Items.Where(id => !id.Label.Equals(asset.Id, StringComparison.OrdinalIgnoreCase))],
            },
        ]);
    }

    private CompletionList OfTypes(List<JsonType> types) => CompletionList.Join(types.ConvertAll(OfType));

    private CompletionList OfType(JsonType type) =>
        type switch
        {
            ChoiceType choice => OfWords(choice.Words),
            IdType id => CompletionList.Join([
                names.Complete(id.AssetType, typed, range),
                OfWords(StateIds.Of(id.AssetType, typed, site)),
            ]),
            NodeNameType { IsImport: true } import => names.Complete(
                names.Lists.OfExports(import.Kind),
                typed,
                name => new(name, CompletionKind.Id, range),
                name => new(NameTypes.Export, name)
            ),
            FileType file => names.CompleteFile(file, typed, range, site.Typed.Traits.Has(Traits.Interface)),
            PrefabType prefab => CompletionList.Of(
                PrefabNames.Of(prefab, site.Analysis).Select(name => new Completion(name, CompletionKind.File, range)),
                typed
            ),
            _ when type == JsonType.TextKey => names.Complete(NameTypes.Text, typed, range),
            _ => CompletionList.Empty,
        };

    private CompletionList OfWords(IEnumerable<string> words) =>
        CompletionList.Of(words.Select(word => new Completion(word, CompletionKind.Choice, range)), typed);
}
