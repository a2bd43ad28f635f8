using AssetGen.Checks.Values;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Game;

namespace AssetGen.Checks.Npcs;

/// <summary>
/// A role that can spawn, put together from its templates and components with its own parameters. The server validates
/// only the builders that are switched on, so one that may be switched off is passed over here.
/// </summary>
internal sealed class AssembledRole(Builder role, RoleSite top, string id, AttackChecks attacks)
{
    /// <summary>References may form a cycle, or multiply without end. No real role comes near these.</summary>
    private const int DeepestSite = 100;
    private const int MostBuilders = 50_000;

    private readonly RoleInventory inventory = new(role, top);

    /// <summary>Null where a reference or a plugin's controller hides what the role has.</summary>
    private readonly List<string>? controllers = ControllersOf(role);

    private int visited;

    /// <summary>The server remembers a sensor's <c>Once</c> until any instruction ends, so it reaches the first inner one too.</summary>
    private bool followsOnce;

    /// <summary>False while it is certain that no Charge motion has come before.</summary>
    private bool mayFollowCharge;

    public static void Check(RoleFile file, AttackChecks attacks)
    {
        if (file.Root is not { } root || file.IsTemplate || file.IsComponent)
        {
            return;
        }

        var site = new RoleSite(file, new RoleScope(root), root);
        while (site is { Depth: < DeepestSite, File.Root: { } variant } && variant.Value.Get("Type").Text == "Variant")
        {
            site = site.Enter(variant);
        }

        if (site?.File.Builders is [{ Kind: "Role", Facts: not null } role])
        {
            new AssembledRole(role, site, file.Asset.Id, attacks).Check();
        }
    }

    private static List<string>? ControllersOf(Builder role)
    {
        var known = role.Field.Context.Assets.Shapes.Find("Npc.MotionController");
        List<string> types = [.. role.Parts.Where(part => part.Kind == "MotionController").Select(part => part.Type)];
        return types is not [] && types.TrueForAll(type => known.FormOf(type) is not null) ? types : null;
    }

    private void Check()
    {
        inventory.CheckItems();
        if (top.Scope.Resolve(role.Field["InitialMotionController"]) is { Value.Text: [_, ..] initial } place)
        {
            CheckController(initial, "'InitialMotionController' names", place, top);
        }

        CheckFlock("FlockSpawnTypes");
        CheckFlock("FlockAllowedNPC");
        ComputedValues.Check(role, top.Scope, attacks);
        foreach (var part in role.Parts.Where(part => !part.IsLocalPart))
        {
            Visit(part, top with { Place = part.Field.Key });
        }
    }

    private void CheckFlock(string key)
    {
        if (top.Scope.Resolve(role.Field[key]) is not { Walk.Asset.File: not null } roles)
        {
            return;
        }

        foreach (var item in roles.Value.Items)
        {
            if (item.Text is { } name)
            {
                roles.Context.Names.ToAsset(roles with { Value = item }, AssetType.Role, name);
            }
        }
    }

    private void Visit(Builder builder, RoleSite site)
    {
        var isEnabled = RoleSwitches.IsEnabled(builder, site.Scope);
        if (isEnabled != true || site.Depth > DeepestSite || ++visited > MostBuilders)
        {
            followsOnce &= builder.Kind != "Instruction" || isEnabled == false;
            mayFollowCharge |= isEnabled != false;
            return;
        }

        if (builder.Reference is null)
        {
            CheckBuilder(builder, site);
            VisitParts(builder, Within(builder, site));
        }
        else
        {
            Follow(builder, site);
        }

        followsOnce &= builder.Kind != "Instruction";
    }

    private void VisitParts(Builder builder, RoleSite site)
    {
        foreach (var part in builder.Parts)
        {
            if (!part.IsLocalPart)
            {
                Visit(part, site);
            }
        }
    }

    private void Follow(Builder reference, RoleSite site)
    {
        var holder = reference.Field;
        var isLocal = holder.Value.Get("Local").IsTrue;
        if (isLocal && holder.Value.Get("Reference").Text is { } name && site.File.FindLocal(name) is { } part)
        {
            // The server gives a named instruction the role's own parameters, which a component does not have.
            var scope = new RoleScope(part.Field, holder, site.Scope, site.File == top.File ? top.Scope : null);
            Visit(part, site with { Scope = scope, Depth = site.Depth + 1 });
        }
        else if (!isLocal && site.Enter(holder) is { File.IsComponent: true } component)
        {
            component.File.Builders.ForEach(content => Visit(content, component));
        }
        else
        {
            mayFollowCharge = true;
        }
    }

    private static RoleSite Within(Builder builder, RoleSite site) =>
        builder switch
        {
            { Parts: [] } => site,
            { Kind: "Instruction" } => site with
            {
                Depth = site.Depth + 1,
                MayBeInState =
                    site.MayBeInState || builder.Sensor?.AndParts().Any(part => part.Type is "State" or "") == true,
            },
            { Kind: "Sensor" } => site with
            {
                Depth = site.Depth + 1,
                Filters = [],
                AddedFilter = builder.Parts.Find(part => part.Has("filters"))?.Type,
            },
            { Kind: "IEntityFilter", Type: not "Not" } => site with { Depth = site.Depth + 1, Filters = [] },
            _ => site with { Depth = site.Depth + 1 },
        };

    private void CheckBuilder(Builder builder, RoleSite site)
    {
        ComputedValues.Check(builder, site.Scope, attacks);
        inventory.CheckAction(builder, site);
        CheckComponentPlace(builder, site);
        mayFollowCharge |= builder.Has("charge") || builder is { Facts: null, Kind: "Instruction" or "BodyMotion" };
        followsOnce |= builder.Kind == "Sensor" && builder.Field.Value.Get("Once").IsTrue;
        if (builder.IsMotion)
        {
            CheckMotion(builder, site);
        }
        else if (builder.Has("single"))
        {
            CheckFilter(builder, site);
        }
        else if (builder.Kind == "StateTransition" && site.File.Asset.File is not null)
        {
            TransitionChecks.CheckRepeats(builder.Field);
        }
        else if (builder.Has("inState") && !site.MayBeInState)
        {
            site.Report(
                builder.Place,
                Codes.Contradiction,
                $"the sensor {builder.Type} works only within a state",
                "Put its instruction inside one whose sensor is a State."
            );
        }
        else if (builder.Has("afterCharge") && !mayFollowCharge)
        {
            site.Report(
                builder.Place,
                Codes.Contradiction,
                $"the sensor {builder.Type} needs a Charge motion before it",
                "Put the instruction that has the motion earlier in the same list."
            );
        }
    }

    /// <summary>The server holds a component to its place only as the creature spawns, and in a transition not at all.</summary>
    private static void CheckComponentPlace(Builder builder, RoleSite site)
    {
        if (
            site is { File.IsComponent: true, Place: not "StateTransitions" }
            && builder.Facts?.Places is [_, ..] places
            && !places.Contains(site.Place)
        )
        {
            site.Entry.Report(
                Codes.FailsInPlay,
                $"'{site.File.Asset.Id}' holds {builder.Type}, which cannot stand in a role's '{site.Place}', so the creature fails to spawn",
                $"Refer to it from under '{places[0]}'."
            );
        }
    }

    private void CheckMotion(Builder motion, RoleSite site)
    {
        foreach (var controller in motion.Facts?.Controllers ?? [])
        {
            CheckController(controller, $"{motion.Type} needs", motion.Place, site);
        }

        if (followsOnce)
        {
            site.Report(
                motion.Place,
                Codes.Contradiction,
                "a motion cannot follow a sensor that has 'Once'",
                "Remove 'Once' from the sensor, or give the motion an instruction of its own."
            );
        }
    }

    private void CheckController(string controller, string user, in Field place, RoleSite site)
    {
        if (controllers?.Contains(controller, StringComparer.OrdinalIgnoreCase) == false)
        {
            site.Report(
                place,
                Codes.MissingController,
                $"{user} the motion controller {controller}, which '{id}' does not have",
                $"Its 'MotionControllerList' has {string.Join(" and ", controllers)}. Add the controller there, or do without it."
            );
        }
    }

    private static void CheckFilter(Builder filter, RoleSite site)
    {
        if (filter.Type == site.AddedFilter)
        {
            site.Report(
                filter.Place,
                Codes.RepeatedEntry,
                $"the sensor's 'Prioritiser' adds the filter {filter.Type} already",
                "Remove the filter."
            );
        }
        else if (!site.Filters.Add(filter.Type))
        {
            site.Report(
                filter.Place,
                Codes.RepeatedEntry,
                $"the filter {filter.Type} stands twice in one list, where one inside a Not counts too",
                "Merge the two, or put one into an And filter of its own."
            );
        }
    }
}
