using AssetGen.Definitions;
using AssetGen.Diagnostics;

namespace AssetGen.Generators.Materials;

/// <summary>Finds a material's parts by its id. Nothing is gathered until it is asked.</summary>
internal sealed class MaterialIndex(DefinitionSet definitions)
{
    public MaterialIds Ids { get; } = new(definitions.Settings.Naming);

    /// <summary>Ingots, alloys and gems.</summary>
    private Dictionary<string, TintedItem> Refined =>
        field ??= ById([.. Families.Select(family => family.Ingot), .. definitions.All<Alloy>(), .. Gems]);

    /// <summary>Ore blocks and gems.</summary>
    private Dictionary<string, TintedItem> Mined =>
        field ??= ById([.. Families.Select(family => family.Blocks), .. Gems]);

    private IReadOnlyList<MaterialFamily> Families => field ??= MaterialFamily.Gather(definitions);

    private IEnumerable<Gem> Gems => definitions.All<Gem>();

    /// <summary>The ingot, alloy or gem that things are made of.</summary>
    public TintedItem? FindRefined(string id) => Refined.GetValueOrDefault(id);

    /// <summary>The ore blocks or the gem that lie in the ground.</summary>
    public TintedItem? FindMined(string id) => Mined.GetValueOrDefault(id);

    public string? SuggestRefined(string id) => Spelling.DidYouMean(id, Refined.Keys);

    public string? SuggestMined(string id) => Spelling.DidYouMean(id, Mined.Keys);

    private static Dictionary<string, TintedItem> ById(TintedItem?[] parts) =>
        parts
            .OfType<TintedItem>()
            .DistinctBy(part => part.Id, StringComparer.OrdinalIgnoreCase)
            .ToDictionary(part => part.Id, StringComparer.OrdinalIgnoreCase);
}
