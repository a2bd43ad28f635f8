using System.Text.Json;
using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Formats;
using static AssetGen.Formats.GameJson;
using static AssetGen.Importing.OwnValues;

namespace AssetGen.Importing;

/// <summary>Sounds, particle systems and effects in a definition's own keys.</summary>
internal static class EffectForms
{
    public static JsonObject Sound(JsonElement json)
    {
        var distance = Pair(json.Get("StartAttenuationDistance"), json.Get("MaxDistance"));
        var layers = json.Get("Layers").Items.Select(Layer).ToList();

        // The keys of a single layer can stand beside the sound's, but its volume would be taken for the sound's.
        var isSimple =
            layers is [var only] && only.All(key => key.Key is "files" or "looping" or "randomVolume" or "randomPitch");
        return (isSimple ? layers[0] : Map(("layers", ListOrNull(layers)))).Patch(
            Map(
                ("volume", Number(json.Get("Volume"))),
                ("pitch", Number(json.Get("Pitch"))),
                ("distance", distance),
                ("maxInstances", Whole(json.Get("MaxInstance"))),
                ("category", Id(json.Get("AudioCategory"))),
                ("bare", distance is null ? true : null)
            )
        );
    }

    /// <summary>Its spawners stay files of their own, since other systems may use them too.</summary>
    public static JsonObject ParticleSystem(JsonElement json) =>
        Map(
            ("spawners", ListOrNull(json.Get("Spawners").Items.Select(Spawner))),
            ("duration", Number(json.Get("LifeSpan"), least: 0)),
            ("cullDistance", Number(json.Get("CullDistance"), least: 0))
        );

    public static JsonObject Effect(JsonElement json)
    {
        var (look, isInfinite) = (json.Get("ApplicationEffects"), json.Get("Infinite").IsTrue);
        var stats = MapOf(json.Get("StatModifiers"), amount => Number(amount));
        var damage = MapOf(json.Get("DamageCalculator").Get("BaseDamage"), amount => Number(amount, least: 0));
        var particles = look.Get("Particles")
            .Items.Select(system => HasOnly(system, "SystemId") ? system.Get("SystemId").Text : null);
        var valueType = stats is null ? null : json.Get("ValueType").Text;
        return Map(
            ("bare", true),
            ("literalName", AnyText(json.Get("Name"))),
            ("icon", json.Get("StatusEffectIcon").Text),
            ("debuff", Flag(json.Get("Debuff"))),
            ("infinite", Flag(json.Get("Infinite"))),
            ("duration", isInfinite ? null : Number(json.Get("Duration"), least: 0)),
            ("overlap", Choice<EffectOverlap>(json.Get("OverlapBehavior"))),
            ("stats", stats),
            ("percent", valueType is null ? null : valueType == "Percent"),
            ("damage", damage),
            ("interval", Number(json.Get("DamageCalculatorCooldown"), least: 0)),
            ("topTint", Color(look.Get("EntityTopTint"))),
            ("bottomTint", Color(look.Get("EntityBottomTint"))),
            ("particles", RecipeForm.OneOrList(particles)),
            ("sound", Id(look.Get("WorldSoundEventId"))),
            ("localSound", Id(look.Get("LocalSoundEventId"))),
            ("speed", Number(look.Get("HorizontalSpeedMultiplier"), least: 0))
        );
    }

    private static JsonObject Layer(JsonElement layer)
    {
        var random = layer.Get("RandomSettings");
        return Map(
            ("files", Texts(layer.Get("Files"))),
            ("volume", Number(layer.Get("Volume"))),
            ("delay", Number(layer.Get("StartDelay"))),
            ("looping", Flag(layer.Get("Looping"))),
            ("chance", Whole(layer.Get("Probability"))),
            ("noRepeat", Whole(layer.Get("RoundRobinHistorySize"))),
            ("randomVolume", Pair(random.Get("MinVolume"), random.Get("MaxVolume"))),
            ("randomPitch", Pair(random.Get("MinPitch"), random.Get("MaxPitch")))
        );
    }

    private static JsonObject Spawner(JsonElement group)
    {
        var offset = group.Get("PositionOffset");
        return Map(
            ("use", group.Get("SpawnerId").Text),
            ("offset", offset.Exists ? List([.. "XYZ".Select(axis => Number(offset.Get($"{axis}")) ?? 0)]) : null),
            ("delay", Number(group.Get("StartDelay")))
        );
    }

    private static JsonArray? Pair(JsonElement first, JsonElement second) =>
        first.Number is null || second.Number is null ? null : List(Number(first), Number(second));
}
