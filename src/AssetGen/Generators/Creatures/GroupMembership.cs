using AssetGen.Definitions;
using AssetGen.Diagnostics;
using AssetGen.Game;
using AssetGen.Game.Kinds;

namespace AssetGen.Generators.Creatures;

/// <summary>
/// Warns of a creature that is missing from its parent's NPC groups, by which others flee from it or hunt it. A pack
/// can add to a group only by replacing it for every mod, so the cure is an id that the group's patterns match.
/// </summary>
internal sealed class GroupMembership(KindContext context, CreatureFamily family)
{
    private NpcGroups Groups => field ??= new(context);

    public void Check(Creature creature, string parent)
    {
        var missed = Groups.Listing(parent).Where(group => !Groups.Holds(group, creature.Id)).ToList();
        var byPattern = missed.FindAll(group => Groups.Holds(group, $"{parent}_{creature.Id}"));
        if (byPattern.Count > 0)
        {
            context.Diagnostics.Report(
                Codes.CreatureOutsideGroup,
                creature.Position,
                Describe(creature, parent, byPattern),
                Suggest(creature, parent)
            );
        }

        // A list of ids is the likeliest to have changed since our facts were read, so only its file is believed.
        var byId = missed.Except(byPattern).Where(group => !Groups.IsAssumed(group)).ToList();
        if (byId.Count > 0)
        {
            context.Diagnostics.Report(Codes.GroupListsIds, creature.Position, Describe(creature, parent, byId));
        }
    }

    private static string Describe(Creature creature, string parent, List<RoleGroup> missed)
    {
        var names = missed.Select(group =>
            $"{group.Id} ({group.IncludedRoles.First(entry => NpcGroups.Matches(entry, parent))})"
        );
        return $"'{creature.Id}' is not in its parent's NPC {(missed.Count == 1 ? "group" : "groups")} "
            + $"{string.Join(", ", names)}, so other creatures do not treat it as a '{parent}'";
    }

    /// <summary>Puts as few of the parent's words as will do before the creature's own: Ash_Wolf becomes Wolf_Ash.</summary>
    private string? Suggest(Creature creature, string parent)
    {
        var wanted = Groups.Listing(parent).Where(group => Groups.Holds(group, $"{parent}_{creature.Id}")).ToList();
        var words = parent.Split('_');
        for (var count = 1; count <= words.Length; count++)
        {
            var start = words[..count];
            var rest = creature.Id.Split('_').Where(word => !start.Contains(word, StringComparer.OrdinalIgnoreCase));
            var id = string.Join('_', start.Concat(rest));
            var isAvailable = id.Equals(creature.Id, StringComparison.OrdinalIgnoreCase) || IsFree(id, parent);
            if (isAvailable && wanted.TrueForAll(group => Groups.Holds(group, id)))
            {
                return creature.Name is null
                    ? $"Call it '{id}', and keep the name that players see with 'name: {creature.Id.Replace('_', ' ')}'."
                    : $"Call it '{id}'.";
            }
        }

        return null;
    }

    /// <summary>A role with the id of one of the game's would replace it, so an id that may be the game's is not free.</summary>
    private bool IsFree(string id, string parent)
    {
        if (family.Has(id) || context.Earlier.Assets.Find(AssetType.Role, id) is not null)
        {
            return false;
        }

        if (context.Game.FindOpenRole(parent) is { } known)
        {
            return !known.Relatives.Append(known.Id).Contains(id, StringComparer.OrdinalIgnoreCase);
        }

        return context.Surroundings.Game is not null || id.StartsWith(parent + "_", StringComparison.Ordinal);
    }
}
