namespace AssetGen.Definitions.Keys;

/// <summary>What hytale-generators calls a key or a choice, so that its users' data can be brought over as it is.</summary>
internal static class OtherSpellings
{
    public static string? OfKey(string name) =>
        name switch
        {
            "variant" => "baseMask",
            "model" => "baseModel",
            "texture" => "baseTexture",
            "resourceTypes" => "resourceType",
            "ingot" => "bar",
            "rocks" => "strata",
            "textures" => "textureOverride",
            "toolTier" => "dropQuality",
            "outputSlots" => "outputSlotsCount",
            "inputs" => "input",
            _ => null,
        };

    /// <summary>Each with the choice that it stands for.</summary>
    public static IEnumerable<(string Spelling, string Choice)> OfChoices(Type type) =>
        type == typeof(MetalPart)
            ?
            [
                ("bar", "ingot"),
                ("oreBlock", "oreBlocks"),
                .. Enum.GetNames<Rock>().Select(rock => ($"ore_{rock}", rock.ToLowerInvariant())),
            ]
            : [];
}
