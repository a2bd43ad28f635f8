using AssetGen.Definitions;
using AssetGen.Generators.Texts;
using AssetGen.Imaging;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.Items;

internal static class QualityGenerator
{
    public static void Generate(GeneratorContext context, Quality quality)
    {
        var tooltip = $"UI/ItemQualities/Tooltips/ItemTooltip{quality.Frame}";
        var slot = $"UI/ItemQualities/Slots/Slot{quality.Frame}.png";
        var name = Phrase.Of(quality.Name, Phrase.BaseName(null, quality.Id));
        var particles = quality.Particles ?? (quality.Frame == QualityFrame.Junk ? null : $"Drop_{quality.Frame}");
        var json = Map(
            ("QualityValue", quality.Rank ?? (int)quality.Frame),
            ("ItemTooltipTexture", $"{tooltip}.png"),
            ("ItemTooltipArrowTexture", $"{tooltip}Arrow.png"),
            ("SlotTexture", slot),
            ("BlockSlotTexture", slot),
            ("SpecialSlotTexture", slot),
            ("TextColor", Rgb.Parse(quality.Color).ToString()),
            ("LocalizationKey", context.Texts.Add($"qualities.{context.ModId}.{quality.Id}", name, quality.Locate)),
            ("VisibleQualityLabel", true),
            ("RenderSpecialSlot", true),
            ("ItemEntityConfig", particles is null ? null : Map(("ParticleSystemId", particles)))
        );
        context.AddAsset("Server/Item/Qualities/", quality.Id, json, quality);
    }
}
