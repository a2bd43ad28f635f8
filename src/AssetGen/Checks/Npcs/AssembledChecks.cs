using AssetGen.Checks.Values;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Game;

namespace AssetGen.Checks.Npcs;

/// <summary>The rules that depend on the whole of one role: on its controllers, its parameters and what came before.</summary>
/// <param name="role">The role's body, which for a variant is its template.</param>
/// <param name="top">Where that stands.</param>
/// <param name="id">The name of the role that spawns.</param>
internal sealed class AssembledChecks(Builder role, RoleSite top, string id)
{
    private readonly RoleInventory inventory = new(role, top);

    /// <summary>Null where a reference or a plugin's controller hides what the role has.</summary>
    private readonly List<string>? controllers = ControllersOf(role);

    /// <summary>The server remembers a sensor's <c>Once</c> until any instruction ends, so it reaches the first inner one too.</summary>
    private bool followsOnce;

    /// <summary>False while it is certain that no Charge motion has come before.</summary>
    private bool mayFollowCharge;

    public void CheckRole()
    {
        inventory.CheckItems();
        if (top.Scope.Resolve(role.Field["InitialMotionController"]) is { Value.Text: [_, ..] initial } place)
        {
            CheckController(initial, "'InitialMotionController' names", place, top);
        }

        CheckFlock("FlockSpawnTypes");
        CheckFlock("FlockAllowedNPC");
        ComputedValues.Check(role, top.Scope);
    }

    public void Check(Builder builder, RoleSite site)
    {
        ComputedValues.Check(builder, site.Scope);
        ComponentChecks.CheckPlace(builder, site);
        SensorTargets.Check(builder, site);
        inventory.CheckAction(builder, site);
        mayFollowCharge |= builder.Has("charge") || builder is { Facts: null, Kind: "Instruction" or "BodyMotion" };
        followsOnce |= builder.Kind == "Sensor" && builder.Field.Value.Get("Once").IsTrue;
        if (builder.IsMotion)
        {
            CheckMotion(builder, site);
        }
        else if (builder.Kind == "Sensor")
        {
            CheckSensor(builder, site);
        }
        else if (builder.Has("single"))
        {
            CheckFilter(builder, site);
        }
        else if (builder.Kind == "StateTransition" && site.File.IsOwn)
        {
            TransitionChecks.CheckRepeats(builder.Field);
        }
    }

    /// <summary>A part that cannot be read, or that may be switched off, may hold anything.</summary>
    public void NoteUnseen() => mayFollowCharge = true;

    public void NoteEnd(Builder builder) => followsOnce &= builder.Kind != "Instruction";

    private static List<string>? ControllersOf(Builder role)
    {
        var known = role.Field.Context.Assets.Shapes.Find("Npc.MotionController");
        List<string> types = [.. role.Parts.Where(part => part.Kind == "MotionController").Select(part => part.Type)];
        return types is not [] && types.TrueForAll(type => known.FormOf(type) is not null) ? types : null;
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

    private void CheckSensor(Builder sensor, RoleSite site)
    {
        if (sensor.Has("inState") && !site.MayBeInState)
        {
            site.Report(
                sensor.Place,
                Codes.Contradiction,
                $"the sensor {sensor.Type} works only within a state",
                "Put its instruction inside one whose sensor is a State."
            );
        }
        else if (sensor.Has("afterCharge") && !mayFollowCharge)
        {
            site.Report(
                sensor.Place,
                Codes.Contradiction,
                $"the sensor {sensor.Type} needs a Charge motion before it",
                "Put the instruction that has the motion earlier in the same list."
            );
        }
    }

    private void CheckMotion(Builder motion, RoleSite site)
    {
        foreach (var controller in motion.Facts?.Controllers ?? [])
        {
            // A variant can switch on a motion that the game's template has no controller for.
            CheckController(controller, $"{motion.Type} needs", motion.Place, site with { IsInOwnRole = true });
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
}
