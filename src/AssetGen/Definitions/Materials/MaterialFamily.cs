using AssetGen.Definitions.Keys;

namespace AssetGen.Definitions;

/// <summary>The parts that name one another in recipes, drops and descriptions: a metal's, or those of one id.</summary>
internal sealed record MaterialFamily(Metal? Metal, Ore? Ore, OreBlock? Blocks, Dust? Dust, Ingot? Ingot)
{
    private static readonly MaterialFamily Empty = new(null, null, null, null, null);

    public static IReadOnlyList<MaterialFamily> Gather(DefinitionSet definitions)
    {
        OrderedDictionary<string, MaterialFamily> families = new(StringComparer.OrdinalIgnoreCase);
        List<MaterialFamily> clashes = [];
        foreach (var definition in definitions.Definitions)
        {
            var family = families.GetValueOrDefault(definition.Id, Empty);
            if (definition is Metal metal)
            {
                families[metal.Id] = Of(metal, definitions);
            }
            else if (family.Joined(definition) is { } joined)
            {
                families[definition.Id] = joined;
            }
            else if (Empty.Joined(definition) is { } alone)
            {
                // The metal has this part too. Generating both reports the id that they share.
                clashes.Add(alone);
            }
        }

        return [.. families.Values, .. clashes];
    }

    private static MaterialFamily Of(Metal metal, DefinitionSet definitions)
    {
        var shared = (metal with { BaseName = metal.BaseName ?? metal.Name }).Without(nameof(metal.Name));
        shared = metal.Recipes ? shared : shared.TurnedOff(nameof(Ingot.Recipe));
        var ore = Part((metal.Ore ?? new Ore()).Over(metal.Ores));

        // The blocks take the ore's colour, and must not write a second texture to its place.
        var likeOre = (metal.Ores ?? new Ore()).Without(nameof(ore.TextureOut)) with
        {
            Color = ore.Color,
            Tint = ore.Tint,
        };
        var blocks = Part((metal.OreBlock ?? new OreBlock()).Over(likeOre));
        Rock[] rocks =
        [
            .. blocks.Rocks.Where(rock => Has(Enum.Parse<MetalPart>(rock.ToString()), MetalPart.OreBlocks)),
        ];
        return new MaterialFamily(
            metal,
            Has(MetalPart.Ore) ? ore : null,
            rocks is [] ? null : blocks with { Rocks = rocks },
            Has(MetalPart.Dust) ? Part(metal.Dust ?? new Dust()) : null,
            Has(MetalPart.Ingot) ? Part(metal.Ingot ?? new Ingot()) : null
        );

        T Part<T>(T part)
            where T : Definition => definitions.WithDefaults(part.Over(shared) with { Position = metal.Position });

        bool Has(params MetalPart[] names) =>
            (!metal.Has(nameof(metal.Include)) || names.Any(metal.Include.Contains))
            && !names.Any(metal.Exclude.Contains);
    }

    private MaterialFamily? Joined(Definition part) =>
        part switch
        {
            Ore ore when Ore is null => this with { Ore = ore },
            OreBlock blocks when Blocks is null => this with { Blocks = blocks },
            Dust dust when Dust is null => this with { Dust = dust },
            Ingot ingot when Ingot is null => this with { Ingot = ingot },
            _ => null,
        };
}
