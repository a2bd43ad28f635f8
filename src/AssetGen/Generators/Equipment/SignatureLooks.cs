using System.Text.Json.Nodes;
using AssetGen.Formats;
using AssetGen.Game.Content;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.Equipment;

/// <summary>
/// How a bow looks while its signature is ready. The game's bows change to a model with three arrows then, so a child
/// that left this to its parent would turn into the parent. Ours keep the model in the hand, since the server
/// takes no such model or texture from <c>Resources/</c>.
/// </summary>
internal static class SignatureLooks
{
    public const string Key = "ItemAppearanceConditions";

    /// <param name="looks">The game's looks for this weapon.</param>
    /// <param name="inherited">The looks of the piece's own parent, where its file is at hand.</param>
    public static JsonObject Describe(IReadOnlyList<SignatureLook> looks, JsonObject? inherited)
    {
        if (inherited is null)
        {
            return Map([.. looks.Select(look => (look.Stat, (JsonNode?)List(Condition(look))))]);
        }

        foreach (var condition in inherited.AllObjects())
        {
            condition.Remove("Model");
            condition.Remove("Texture");
        }

        return inherited;
    }

    private static JsonObject Condition(SignatureLook look) =>
        Map(
            ("Condition", List(look.Least, 100)),
            ("ConditionValueType", "Percent"),
            ("WorldSoundEventId", look.Sound),
            ("LocalSoundEventId", look.LocalSound),
            ("Particles", List([.. look.Particles.Select(Particles)]))
        );

    private static JsonObject Particles(NodeParticles particles) =>
        Map(("SystemId", particles.System), ("TargetNodeName", particles.Node), ("TargetEntityPart", "PrimaryItem"));
}
