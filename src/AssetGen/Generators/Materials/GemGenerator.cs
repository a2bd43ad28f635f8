using AssetGen.Definitions;
using AssetGen.Game.Content;
using AssetGen.Game.Kinds;
using AssetGen.Generators.Art;
using AssetGen.Generators.Items;
using AssetGen.Imaging;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.Materials;

internal static class GemGenerator
{
    private static readonly ArtStyle Style = new("gem", "Gem", "base", "Resources/Gems", "Resources/Ores");

    public static void Generate(KindContext context, MaterialIds ids, Gem gem)
    {
        var effects = EffectColors.From(gem.Color);
        var parts = context.Game.Parts;
        var surface = context.Game.Surfaces["Gem"];
        var block = Map(
            ("Material", "Solid"),
            ("DrawType", "Model"),
            ("Opacity", "Transparent"),
            ("Group", parts["rock.group"]),
            ("CustomModel", Style.UseModel(context, gem)),
            ("CustomModelTexture", ItemParts.ModelTexture(Style.AddTexture(context, gem, gem.Id))),
            ("VariantRotation", "DoublePipe"),
            ("RandomRotation", "YawStep90"),
            ("Gathering", ItemParts.Breaking(surface.GatherType, toolTier: gem.ToolTier)),
            ("BlockParticleSetId", surface.Debris),
            ("ParticleColor", effects.Interact),
            ("BlockSoundSetId", surface.Sounds),
            ("PhysicalMaterialId", surface.Acoustics),
            ("AmbientSoundEventId", parts["gem.hum"]),
            ("Light", Map(("Color", effects.Light), ("Radius", 0))),
            ("Particles", List(Map(("SystemId", parts["gem.sparks"]), ("Color", effects.Sparks))))
        );
        new ItemDraft(
            gem,
            ids.PathOf(gem),
            ItemDraft.BaseNameOf(gem),
            ItemParts.Block(parts, block, ItemParts.Tags(parts["gem.tag"], parts["gem.family"]), surface.ItemSounds)
        )
        {
            Category = surface.Tab,
            OwnTabs = ["Gems", "Gem"],
        }.AddTo(context);
    }
}
