using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Definitions.Shapes;
using AssetGen.Diagnostics;
using AssetGen.Generators.Materials;
using AssetGen.Generators.Values;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.World;

internal static class VeinGenerator
{
    private const string Folder = "Server/WorldGen/Modifier/";

    private static readonly string[] ZoneTiers =
    [
        .. from zone in Enumerable.Range(1, 3) from tier in Enumerable.Range(1, 3) select $"Zone{zone}_Tier{tier}",
        "Zone4_Tier4",
        "Zone4_Tier5",
    ];

    public static void Generate(GeneratorContext context, MaterialIndex materials, Vein vein)
    {
        var ore = vein.Has(nameof(vein.Block)) ? null : FindOre(context, materials, vein);
        if (ore is null && vein.Block is null)
        {
            return;
        }

        if (ore is null)
        {
            context.Diagnostics.ReportIdle(vein, "beside 'block'", nameof(vein.Ore));
        }
        else if (ore is Gem)
        {
            vein = vein.Over(
                new Vein
                {
                    Size = [1],
                    Radius = [1],
                    Clusters = [1],
                    Rarity = VeinRarity.Rare,
                }
            );
        }

        if (vein.Spacing < 2)
        {
            context.Diagnostics.Report(
                Codes.CrowdedVeins,
                vein.PositionOf(nameof(vein.Spacing)),
                "this spacing can stall the generation of chunks"
            );
        }

        // Nothing refers to a modifier, so its id can carry the pack's name and never replace another pack's.
        var name = $"{context.ModId}_{vein.Id}";
        var zones = ZoneTiers.Where(tier =>
            vein.Zones is [] || vein.Zones.Any(zone => tier.StartsWith(zone, StringComparison.Ordinal))
        );
        var operations = RocksOf(context, vein, ore).Select(rock => Operation(vein, name, rock, BlockIn(rock)));
        var json = Map(
            ("Target", Map(("Root", "Default"), ("Rules", ListOrNull(zones.Select(zone => $"*{zone}*"))))),
            ("Operations", ListOrNull(operations))
        );
        context.AddAsset(Folder, name, json, vein);

        string? BlockIn(Rock rock) =>
            ore switch
            {
                null => vein.Block,
                OreBlock blocks => Path.GetFileName(materials.Ids.PathOf(blocks, rock)),
                _ => materials.Ids.IdOf(ore),
            };
    }

    private static TintedItem? FindOre(GeneratorContext context, MaterialIndex materials, Vein vein)
    {
        var id = vein.Ore ?? vein.Id;
        var ore = materials.FindMined(id);
        if (ore is null)
        {
            context.Diagnostics.Report(
                Codes.UnknownMaterial,
                vein.PositionOf(nameof(vein.Ore)),
                $"the pack has no ore blocks or gem '{id}' to place",
                materials.SuggestMined(id) ?? "Name one of the pack's under 'ore', or any block under 'block'."
            );
        }

        return ore;
    }

    private static IEnumerable<Rock> RocksOf(GeneratorContext context, Vein vein, TintedItem? ore)
    {
        var possible = (ore as OreBlock)?.Rocks ?? Enum.GetValues<Rock>();
        foreach (var rock in vein.Rocks.Except(possible))
        {
            context.Diagnostics.Report(
                Codes.UnknownMaterial,
                vein.Locate(rock.ToString()),
                $"'{ore?.Id}' has no ore block in {rock.ToString().ToLowerInvariant()}",
                "Remove the rock here, or include it in the ore blocks."
            );
        }

        return vein.Rocks is [] ? possible.Distinct() : vein.Rocks.Intersect(possible);
    }

    /// <summary>A cluster replaces only the rock of its mask, so the ore block always matches what is around it.</summary>
    private static JsonObject Operation(Vein vein, string name, Rock rock, string? block)
    {
        var grid = Map(
            ("Seed", name),
            ("Scale", vein.Spacing ?? (16 << (int)vein.Rarity)),
            ("Jitter", 0.75),
            ("Density", Figures.Range([0, Figures.Tidy(vein.Chance / 100)]))
        );
        var generator = Map(
            ("Type", "OreCluster"),
            ("Blocks", List(Map(("Block", block), ("Weight", 1)))),
            ("Radius", Figures.Range(vein.Radius)),
            ("Length", Figures.Range(vein.Size)),
            ("Repetitions", Figures.Range(vein.Clusters))
        );
        var content = Map(
            ("Type", "CaveType"),
            ("Name", $"{name}_{rock}"),
            ("PointGrid", grid),
            ("HeightRange", Figures.Range(vein.Height)),
            ("BlockMask", Map(("Include", Map(("Blocks", List($"Rock_{rock}")))))),
            ("Generator", generator)
        );
        return Map(("Type", "Add"), ("Content", content));
    }
}
