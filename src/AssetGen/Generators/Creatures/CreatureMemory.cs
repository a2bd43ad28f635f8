using System.Text.Json;
using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Diagnostics;
using AssetGen.Game.Kinds;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.Creatures;

/// <summary>
/// A role that is a memory and names no other adds a page to the book of memories, whose picture the game finds by
/// the role's id. A creature without that picture therefore counts as its parent's memory.
/// </summary>
internal static class CreatureMemory
{
    /// <summary>The parameters that the creature has to set for this; null for none.</summary>
    public static JsonObject? Describe(KindContext context, Creature creature, RoleChain parent)
    {
        var chosen = creature.Set?["Modify"] as JsonObject ?? [];
        if (
            parent.SettingOf(RoleKeys.IsMemory)?.GetValueKind() != JsonValueKind.True
            || chosen.ContainsKey(RoleKeys.IsMemory)
            || chosen.ContainsKey(RoleKeys.MemoryName)
        )
        {
            return null;
        }

        var picture = $"{context.Game.RoleParts["memory.pictures"]}{creature.Id}.png";
        var hasPicture = context.Art.Find(picture) is not null;
        if (parent.TemplateTakes(RoleKeys.MemoryName) && hasPicture)
        {
            return Map((RoleKeys.MemoryName, creature.Id));
        }

        if (hasPicture || parent.SettingOf(RoleKeys.MemoryName).AsText() is { Length: > 0 })
        {
            return null;
        }

        if (parent.TemplateTakes(RoleKeys.MemoryName))
        {
            return Map((RoleKeys.MemoryName, parent.Id));
        }

        if (parent.TemplateTakes(RoleKeys.IsMemory))
        {
            return Map((RoleKeys.IsMemory, false));
        }

        var otherCure =
            parent.StandIn is null || context.HasWholeGame
                ? ""
                : " Or run 'assetgen game take' once, and it counts as its parent's memory.";
        context.Diagnostics.Report(
            Codes.MemoryWithoutPicture,
            creature.Position,
            $"'{creature.Id}' adds a memory that has no picture",
            $"Put a picture at public/{picture}.{otherCure}"
        );
        return null;
    }
}
