using System.Text.Json;
using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Diagnostics;
using AssetGen.Game;
using AssetGen.Generators.Texts;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.Creatures;

/// <summary>A creature's role: a variant of its parent where that takes all its keys, and else a changed copy of it.</summary>
internal sealed class CreatureGenerator(KindContext context, Creature creature, RoleChain parent)
{
    public static void Generate(KindContext context, IReadOnlyList<Creature> creatures)
    {
        var family = new CreatureFamily(creatures);
        var membership = new GroupMembership(context, family);
        foreach (var creature in family.WithoutCycles(context.Diagnostics))
        {
            context.MakeAfter(creature.Parent, creature.Id, context => Make(context, creature));
        }

        void Make(KindContext context, Creature creature)
        {
            // A missing parent, or one of the pack's that could not be made, has been reported already.
            if (
                creature.Parent.Length == 0
                || (
                    family.Has(creature.Parent)
                    && context.Earlier.Assets.FindOwn(AssetType.Role, creature.Parent) is null
                )
            )
            {
                return;
            }

            if (RoleChain.Read(context, creature.Parent, creature.PositionOf(nameof(creature.Parent))) is { } parent)
            {
                new CreatureGenerator(context, creature, parent).Add();
                membership.Check(creature, parent.Id);
            }
        }
    }

    private void Add()
    {
        ReportUnfitKeys();
        var name = context.AddText(
            $"npcRoles.{context.ModId}.{creature.Id}.name",
            Phrase.Of(creature.Name, Phrase.BaseName(null, creature.Id)),
            creature.Origin
        );
        var parentsLook = creature.Appearance ?? RoleChain.TextOf(parent.ValueOf(RoleKeys.Appearance)) ?? "";
        var modified = Map(
                (RoleKeys.Appearance, CreatureLook.Add(context, creature, parentsLook) ?? creature.Appearance),
                (RoleKeys.Health, creature.Health),
                (RoleKeys.Drops, creature.Drops),
                (RoleKeys.Flock, Flock()),
                (RoleKeys.Name, Map(("Compute", RoleKeys.Name)))
            )
            .Patch(CreatureMemory.Describe(context, creature, parent));
        var parameters = Map((RoleKeys.Name, Map(("Value", name), ("Description", "Name"))));
        var role = parent.StartVariant(modified.Select(entry => entry.Key));
        role.Patch(Map(("Modify", modified), ("Parameters", parameters)));
        context.AddAsset(AssetFolders.Roles, $"Creatures/{creature.Id}", role, creature);
        SpawnGenerator.Generate(context, creature);
    }

    /// <summary>
    /// The game fills a flock with the roles in this list, so the creature takes its parent's place there. Null where
    /// the parent's list holds as it is.
    /// </summary>
    private JsonArray? Flock()
    {
        if (!parent.TemplateTakes(RoleKeys.Flock))
        {
            return null;
        }

        List<string> members =
        [
            .. (parent.ValueOf(RoleKeys.Flock) as JsonArray ?? []).Select(RoleChain.TextOf).OfType<string>(),
        ];
        if (members is [] && creature.Spawns.Any(spawn => spawn.Flock is not []))
        {
            return List(creature.Id);
        }

        return members.Exists(IsParent)
            ? ListOrNull(members.Select(member => IsParent(member) ? creature.Id : member))
            : null;

        bool IsParent(string role) => role.Equals(parent.Id, StringComparison.OrdinalIgnoreCase);
    }

    private void ReportUnfitKeys()
    {
        ReportIfUnfit(
            RoleKeys.Name,
            creature.Has(nameof(creature.Name)) ? nameof(creature.Name) : nameof(creature.Parent)
        );
        if (CreatureLook.Keys.Prepend(nameof(creature.Appearance)).FirstOrDefault(creature.Has) is { } look)
        {
            ReportIfUnfit(RoleKeys.Appearance, look);
        }

        if (creature.Health is not null)
        {
            ReportIfUnfit(RoleKeys.Health, nameof(creature.Health));
        }

        if (creature.Drops is not null)
        {
            ReportIfUnfit(RoleKeys.Drops, nameof(creature.Drops));
        }
    }

    private void ReportIfUnfit(string parameter, string key)
    {
        if (!parent.TemplateTakes(parameter))
        {
            context.Diagnostics.Report(
                Codes.RoleLacksParameter,
                creature.PositionOf(key),
                $"the template of '{creature.Parent}' has no parameter '{parameter}'"
            );
        }
        else if (parent.StandIn is { } role && role.Ignores.Contains(parameter))
        {
            context.Diagnostics.Report(
                Codes.RoleIgnoresKey,
                creature.PositionOf(key),
                $"'{JsonNamingPolicy.CamelCase.ConvertName(key)}' has no effect until the game's role '{role.Id}' is at hand"
            );
        }
    }
}
