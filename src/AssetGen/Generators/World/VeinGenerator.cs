using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Definitions.Keys;
using AssetGen.Diagnostics;
using AssetGen.Game.Content;
using AssetGen.Generators.Materials;
using AssetGen.Generators.Values;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.World;

internal static class VeinGenerator
{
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
        var spacing = vein.Spacing ?? VeinSpacing.Of(vein);
        var contents = RocksOf(context, vein, ore)
            .Select(rock => Clusters(vein, name, spacing, rock, context.Game.Rocks[rock.ToString()], BlockIn(rock)));
        WorldModifier.Add(context, name, vein.Zones, contents, vein);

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
    private static JsonObject Clusters(Vein vein, string name, double spacing, Rock rock, HostRock host, string? block)
    {
        var grid = Map(
            ("Seed", name),
            ("Scale", spacing),
            ("Jitter", VeinSpacing.Jitter),
            ("Density", Figures.Range([0, Figures.Tidy(vein.Chance / 100)]))
        );
        var generator = Map(
            ("Type", "OreCluster"),
            ("Blocks", List(Map(("Block", block), ("Weight", 1)))),
            ("Radius", Figures.Range(vein.Radius)),
            ("Length", Figures.Range(vein.Size)),
            ("Repetitions", Figures.Range(Repetitions(vein.Clusters)))
        );

        // The server asks Exclude first, and without one it takes every block and never reads Include.
        var mask = Map(("Include", Map(("Blocks", List(host.Block)))), ("Exclude", Map(("Empty", true))));
        return Map(
            ("Type", "CaveType"),
            ("Name", $"{name}_{rock}"),
            ("PointGrid", grid),
            ("HeightRange", Figures.Range(vein.Height)),
            ("BlockMask", mask),
            ("Generator", generator)
        );
    }

    /// <summary>The server rounds a random fraction down, and so never reaches a range's end.</summary>
    private static IReadOnlyList<int> Repetitions(IReadOnlyList<int> clusters) =>
        clusters is [var least, var most] && least < most ? [least, most + 1] : clusters;
}
