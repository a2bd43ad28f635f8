using System.Text.Json;
using AssetGen.Definitions;

namespace AssetGen.Generators.Java;

/// <summary>How the server's <c>ArgTypes</c> names each type of argument, and the class of its values.</summary>
internal static class ArgumentClasses
{
    public static string ConstantOf(ArgumentType type) =>
        type switch
        {
            // The constant wraps a type, and a wrapper can be neither a list nor read like the others.
            ArgumentType.EntityId => "ENTITY_ID.argumentType()",
            _ => JsonNamingPolicy.SnakeCaseUpper.ConvertName(type.ToString()),
        };

    /// <summary>In the notation of <see cref="JavaImports.Use"/>.</summary>
    public static string ClassOf(ArgumentType type) =>
        type switch
        {
            ArgumentType.String or ArgumentType.GreedyString or ArgumentType.BlockTypeKey => "String",
            ArgumentType.Flag or ArgumentType.Boolean => "Boolean",
            ArgumentType.Integer or ArgumentType.Color or ArgumentType.TickRate or ArgumentType.BlockId => "Integer",
            ArgumentType.Float => "Float",
            ArgumentType.Double => "Double",
            ArgumentType.Uuid or ArgumentType.PlayerUuid or ArgumentType.EntityId => "java.util.UUID",
            ArgumentType.PlayerRef => "~universe.PlayerRef",
            ArgumentType.GameProfileLookup => "~auth.ProfileServiceClient$PublicGameProfile",
            ArgumentType.GameProfileLookupAsync =>
                "java.util.concurrent.CompletableFuture<~auth.ProfileServiceClient$PublicGameProfile>",
            ArgumentType.World => "~universe.world.World",
            ArgumentType.GameMode => "com.hypixel.hytale.protocol.GameMode",
            ArgumentType.SoundCategory => "com.hypixel.hytale.protocol.SoundCategory",
            ArgumentType.RelativeInteger => "~command.system.arguments.types.RelativeInteger",
            ArgumentType.RelativeFloat => "~command.system.arguments.types.RelativeFloat",
            ArgumentType.RelativeIntCoord => "~command.system.arguments.types.IntCoord",
            ArgumentType.RelativeDoubleCoord => "~command.system.arguments.types.Coord",
            ArgumentType.RelativePosition => "~command.system.arguments.types.RelativeDoublePosition",
            ArgumentType.RelativeBlockPosition => "~command.system.arguments.types.RelativeIntPosition",
            ArgumentType.RelativeChunkPosition => "~command.system.arguments.types.RelativeChunkPosition",
            ArgumentType.Vector2i => "org.joml.Vector2i",
            ArgumentType.Vector3i => "org.joml.Vector3i",
            ArgumentType.RelativeVector3i => "~command.system.arguments.types.RelativeVector3i",
            ArgumentType.Rotation => "com.hypixel.hytale.math.vector.Rotation3fc",
            ArgumentType.IntRange => "it.unimi.dsi.fastutil.Pair<Integer, Integer>",
            ArgumentType.RelativeIntRange => "~command.system.arguments.types.RelativeIntegerRange",
            ArgumentType.IntegerComparisonOperator =>
                "~command.system.arguments.types.ArgTypes$IntegerComparisonOperator",
            ArgumentType.IntegerOperation => "~command.system.arguments.types.ArgTypes$IntegerOperation",
            ArgumentType.ItemAsset => "~asset.type.item.config.Item",
            ArgumentType.BlockTypeAsset => "~asset.type.blocktype.config.BlockType",
            ArgumentType.BlockPattern => "~prefab.selection.mask.BlockPattern",
            ArgumentType.BlockMask => "~prefab.selection.mask.BlockMask",
            ArgumentType.WeightedBlockType or ArgumentType.LayerEntryType =>
                "it.unimi.dsi.fastutil.Pair<Integer, String>",
            ArgumentType.ModelAsset => "~asset.type.model.config.ModelAsset",
            ArgumentType.WeatherAsset => "~asset.type.weather.config.Weather",
            ArgumentType.EnvironmentAsset => "~asset.type.environment.config.Environment",
            ArgumentType.EffectAsset => "~asset.type.entityeffect.config.EntityEffect",
            ArgumentType.InteractionAsset => "~modules.interaction.interaction.config.Interaction",
            ArgumentType.RootInteractionAsset => "~modules.interaction.interaction.config.RootInteraction",
            ArgumentType.ParticleSystem => "~asset.type.particle.config.ParticleSystem",
            ArgumentType.SoundEventAsset => "~asset.type.soundevent.config.SoundEvent",
            ArgumentType.AmbienceFxAsset => "~asset.type.ambiencefx.config.AmbienceFX",
            ArgumentType.MusicContainerAsset => "~asset.type.musiccontainer.config.MusicContainer",
            ArgumentType.AudioStateAsset => "~asset.type.audiostate.config.AudioState",
            ArgumentType.HitboxCollisionConfig => "~modules.entity.hitboxcollision.HitboxCollisionConfig",
            ArgumentType.RepulsionConfig => "~modules.entity.repulsion.RepulsionConfig",
            _ => throw new ArgumentOutOfRangeException(nameof(type)),
        };
}
