using AssetGen.Definitions;
using AssetGen.Definitions.Shapes;
using AssetGen.Diagnostics;
using AssetGen.Generators.Art;
using AssetGen.Generators.Crafting;
using AssetGen.Generators.Items;
using AssetGen.Generators.Materials;
using AssetGen.Generators.Texts;
using AssetGen.Generators.Values;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.Equipment;

internal static class GearGenerator
{
    public static void Generate(GeneratorContext context, MaterialIndex materials, Gear gear)
    {
        var tier = GearTier.Of(gear.Tier);
        var usual = new Gear
        {
            Quality = tier.Quality,
            Level = tier.Level,
            Recipe = new(),
        };
        if (materials.FindRefined(gear.Id) is { } material)
        {
            usual = usual with
            {
                MadeOf = materials.Ids.IdOf(material),
                Color = material.Color,
                BaseName = material.BaseName,
            };
        }
        else if (gear.Has(nameof(gear.MadeOf)))
        {
            context.Diagnostics.RequireAny(gear, $"'{gear.Id}'", nameof(gear.Color));
        }
        else
        {
            context.Diagnostics.Report(
                Codes.UnknownMaterial,
                gear.Position,
                $"the pack has no ingot, alloy or gem '{gear.Id}' to make gear of",
                materials.SuggestRefined(gear.Id) ?? "Give the gear an item under 'madeOf', and a 'color'."
            );
        }

        var shared = (gear with { BaseName = gear.BaseName ?? gear.Name }).Without(nameof(gear.Name)).Over(usual);
        if (shared is not { MadeOf: { } bar, Color: not null })
        {
            return;
        }

        foreach (var slot in Enum.GetValues<GearSlot>().Where(slot => IsWanted(gear, slot)))
        {
            var piece = (gear.FindGiven(slot.ToString())?.Value as GearPiece ?? new GearPiece()).Over(shared);
            var path = materials.Ids.PathOf(gear, slot);
            AddPiece(context, piece, slot, gear.Tier, path);
            DerivedRecipe.AddOwn(context, piece.TracedTo(gear), Path.GetFileName(path), UsualRecipe(slot, tier, bar));
        }
    }

    /// <summary>Each piece's options are under a key of its own name, which <c>false</c> leaves without a value.</summary>
    private static bool IsWanted(Gear gear, GearSlot slot) =>
        (!gear.Has(nameof(gear.Include)) || gear.Include.Contains(slot))
        && !gear.Exclude.Contains(slot)
        && gear.FindGiven(slot.ToString()) is not { Value: null };

    private static void AddPiece(GeneratorContext context, GearPiece piece, GearSlot slot, int tier, string path)
    {
        var (pattern, word) = (GearPattern.Of(slot), slot.ToString().ToLowerInvariant());
        var style = new ArtStyle("gear", slot.ToString(), "base", "Resources/Gear", "Items")
        {
            MaskName = word,
            HasDetails = true,
        };
        var (x, y, z) = pattern.IconRotation;
        var body = Map(
            ("Parent", pattern.Parent),
            ("Model", style.UseModel(context, piece)),
            ("Texture", style.AddTexture(context, piece, $"{piece.Id}_{slot}")),
            ("IconProperties", ItemParts.IconView(x, y, z)),
            ("Tags", Map(("Family", List(piece.Id)))),
            ("MaxDurability", piece.Durability ?? Math.Round(pattern.Durability * GearTier.Of(tier).Durability))
        );
        var name = Phrase.Pattern($"{word}.name", "{0} " + pattern.Noun, ItemDraft.BaseNameOf(piece));
        var tab = slot switch
        {
            < GearSlot.Sword => "Tools",
            GearSlot.Sword => "Weapons",
            _ => "Armors",
        };
        new ItemDraft(piece, path, name, body.Patch(GearFigures.Of(slot, tier, piece.Strength)))
        {
            Category = $"Items.{tab}",
            OwnTabs = [tab, tab[..^1], "Gear"],
            UsualStack = 1,
        }.AddTo(context);
    }

    private static ItemRecipe UsualRecipe(GearSlot slot, GearTier tier, string bar)
    {
        var pattern = GearPattern.Of(slot);
        var (bench, category) = slot switch
        {
            < GearSlot.Sword => ("Workbench", "Workbench_Tools"),
            GearSlot.Sword => ("Weapon_Bench", "Weapon_Sword"),
            _ => ("Armor_Bench", $"Armor_{slot}"),
        };
        return new()
        {
            Input = [$"{pattern.Bars}x {bar}", $"{pattern.Leather}x Ingredient_Leather_Light"],
            Bench = bench,
            Category = [category],
            Tier = tier.BenchTier > 1 ? tier.BenchTier : null,
            Time = 3.5,
        };
    }
}
