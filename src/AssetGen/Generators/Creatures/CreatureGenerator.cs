using System.Text.Json;
using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Game.Kinds;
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
        var merchants = new MerchantGenerator(family);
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

            if (merchants.IsMerchant(context, creature))
            {
                merchants.Add(context, creature);
                if (context.Game.FindMerchant(creature.Parent) is { } known)
                {
                    membership.Check(creature, known.Id);
                }
            }
            else if (
                RoleChain.Read(context, creature.Parent, creature.PositionOf(nameof(creature.Parent))) is { } parent
            )
            {
                new CreatureGenerator(context, creature, parent).Add();
                membership.Check(creature, parent.Id);
            }
        }
    }

    /// <summary>Whether the parent's file is at hand and declares a parameter for each of the creature's keys.</summary>
    public static bool CanVary(KindContext context, Creature creature) =>
        context.Earlier.Assets.Find(AssetType.Role, creature.Parent) is { Json: not null } role
        && ParametersOf(creature).All(needed => role.Root.Get("Parameters").Get(needed.Parameter).Exists);

    /// <summary>Gives the key of the creature's name.</summary>
    public static string? AddName(KindContext context, Creature creature) =>
        context.AddText(
            $"npcRoles.{context.ModId}.{creature.Id}.name",
            Phrase.Of(creature.Name, Phrase.BaseName(null, creature.Id)),
            creature.Origin
        );

    /// <summary>The parameters that a creature sets, each with the key that a finding about it points at.</summary>
    private static IEnumerable<(string Parameter, string Key)> ParametersOf(Creature creature)
    {
        yield return (RoleKeys.Name, nameof(creature.Parent));
        if (CreatureLook.Keys.Prepend(nameof(creature.Appearance)).FirstOrDefault(creature.Has) is { } look)
        {
            yield return (RoleKeys.Appearance, look);
        }

        if (creature.Health is not null)
        {
            yield return (RoleKeys.Health, nameof(creature.Health));
        }

        if (creature.Drops is not null)
        {
            yield return (RoleKeys.Drops, nameof(creature.Drops));
        }
    }

    private void Add()
    {
        if (!parent.TemplateTakes(RoleKeys.Name))
        {
            context.Diagnostics.Report(
                Codes.RoleLacksParameter,
                creature.PositionOf(nameof(creature.Parent)),
                $"'{creature.Parent}' cannot be a parent, since it lets no other role change even its name",
                "Choose another parent. Or add 'shop', which makes a merchant with this one's look."
            );
            return;
        }

        foreach (var (parameter, key) in ParametersOf(creature))
        {
            ReportIfUnfit(parameter, key);
        }

        var name = AddName(context, creature);
        var parentsLook = creature.Appearance ?? parent.ValueOf(RoleKeys.Appearance).AsText() ?? "";
        var modified = Map(
                (RoleKeys.Appearance, CreatureLook.Add(context, creature, parentsLook) ?? creature.Appearance),
                (RoleKeys.Health, creature.Health),
                (RoleKeys.Drops, creature.Drops),
                (RoleKeys.Flock, Flock()),
                (RoleKeys.VariantsAttacks, CreatureDamage.Describe(context, creature, parent)),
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
            .. (parent.ValueOf(RoleKeys.Flock) as JsonArray ?? []).Select(GameJson.AsText).OfType<string>(),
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
                $"'{JsonNamingPolicy.CamelCase.ConvertName(key)}' has no effect until AssetGen has the game's role '{role.Id}'"
            );
        }
    }
}
