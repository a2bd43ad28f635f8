using AssetGen.Definitions;
using AssetGen.Game.Content;
using AssetGen.Game.Kinds;
using AssetGen.Generators.Texts;
using AssetGen.Imaging;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.Items;

internal static class QualityGenerator
{
    public static void Generate(GeneratorContext context, Quality quality)
    {
        var frame = context.Game.Qualities[quality.Frame.ToString()];
        var name = Phrase.Of(quality.Name, Phrase.BaseName(null, quality.Id));
        var particles = quality.Particles ?? frame.Particles;
        var json = Map(
            ("QualityValue", quality.Rank ?? frame.Rank),
            ("ItemTooltipTexture", frame.Tooltip),
            ("ItemTooltipArrowTexture", frame.Arrow),
            ("SlotTexture", frame.Slot),
            ("BlockSlotTexture", frame.Slot),
            ("SpecialSlotTexture", frame.Slot),
            ("TextColor", Rgb.Parse(quality.Color).ToString()),
            ("LocalizationKey", context.AddText($"qualities.{context.ModId}.{quality.Id}", name, quality.Origin)),
            ("VisibleQualityLabel", true),
            ("RenderSpecialSlot", true),
            ("ItemEntityConfig", particles is null ? null : Map(("ParticleSystemId", particles)))
        );
        context.AddAsset(context.Game.FolderOf("ItemQuality"), quality.Id, json, quality);
    }
}
