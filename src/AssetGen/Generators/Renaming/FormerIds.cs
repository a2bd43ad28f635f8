using AssetGen.Definitions;

namespace AssetGen.Generators.Renaming;

/// <summary>Works out the id that a generated asset had while its definition went by an earlier name.</summary>
internal sealed class FormerIds(DefinitionSet definitions)
{
    public const string Key = nameof(ItemDefinition.RenamedFrom);

    /// <summary>Stands for a definition's id, in the ids that are derived only to see where it goes.</summary>
    private const string Gap = "{}";

    /// <summary>What the generators put before a definition's id.</summary>
    private HashSet<string> Prefixes => field ??= ListPrefixes(new(definitions.Settings.Naming));

    /// <summary>A part has the names of the definition that it belongs to, unless it gives its own.</summary>
    public static IReadOnlyList<string> NamesOf(Options definition) =>
        definition.FindGiven(Key)?.Value as IReadOnlyList<string> ?? [];

    /// <summary>The id that the earlier names take the place of. A palette's look has one of its own.</summary>
    public string RenamedIdOf(Definition part) =>
        definitions
            .All<Palette>()
            .SelectMany(palette => palette.Looks)
            .FirstOrDefault(look => look.FindGiven(Key) is { } key && key.Source == part.FindGiven(Key)?.Source)
            ?.Id
        ?? part.Id;

    /// <summary>Null for an asset whose id does not follow from the definition's.</summary>
    public string? Of(string assetId, string definitionId, string formerName)
    {
        // A metal called Sand has the block Ore_Sand_Sandstone, in which only the first Sand is the metal.
        var places = Enumerable
            .Range(0, assetId.Length)
            .Where(start => assetId.AsSpan(start).StartsWith(definitionId, StringComparison.Ordinal))
            .ToList();
        if (places is [])
        {
            return null;
        }

        var place = places.LastOrDefault(start => Prefixes.Contains(assetId[..start]), places[0]);
        return assetId[..place] + formerName + assetId[(place + definitionId.Length)..];
    }

    private HashSet<string> ListPrefixes(MaterialIds ids)
    {
        string[] paths =
        [
            Gap,
            $"Bench_{Gap}",
            $"Plant_Seeds_{Gap}",
            $"Plant_Crop_{Gap}",
            ids.PathOf(new Ore { Id = Gap }),
            ids.PathOf(new Ingot { Id = Gap }),
            ids.PathOf(new Dust { Id = Gap }),
            ids.PathOf(new Gem { Id = Gap }),
            ids.PathOf(new Alloy(Gap, color: "")),
            ids.PathOf(new OreBlock { Id = Gap }, Rock.Stone),
            ids.StoragePathOf(new Block { Id = Gap }),
            .. Enum.GetValues<GearSlot>().Select(slot => ids.PathOf(new Gear { Id = Gap }, slot)),
            .. definitions
                .All<Palette>()
                .Where(palette => palette.Looks.Any(look => look.Has(Key)))
                .Select(palette => $"{palette.Id}_{Gap}"),
        ];
        return [.. paths.Select(path => Path.GetFileName(path).Split(Gap)[0])];
    }
}
