using System.Text.Json.Nodes;
using AssetGen.Formats;
using AssetGen.Game.Kinds;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.Creatures;

/// <summary>
/// The behaviour of a creature that stands, watches players and opens a shop. It plays no animation by name, so that
/// it suits any model.
/// </summary>
internal static class MerchantRole
{
    private const string Waiting = "Idle";

    /// <summary>The game does not despawn a creature while it is in this busy state.</summary>
    private const string Trading = "$Interaction";

    private const string OpenShop = "OpenBarterShop";
    private const string ShopKey = "Shop";
    private const int SightInBlocks = 10;

    /// <summary>A whole role but for its name and look.</summary>
    public static JsonObject Describe(PartNames parts, string shop) =>
        Map(
            ("Type", "Generic"),
            ("StartState", Waiting),
            ("BusyStates", List(Trading)),
            ("DefaultNPCAttitude", "Ignore"),
            // A role is hostile by default, and a hostile one cannot be spoken to.
            ("DefaultPlayerAttitude", "Neutral"),
            ("DisableDamageGroups", List(parts["merchant.harmless"])),
            ("KnockbackScale", 0.5),
            ("MotionControllerList", List(Map(("Type", "Walk"), ("MaxWalkSpeed", 5), ("MaxFallSpeed", 15)))),
            ("Instructions", List(Map(("Instructions", List(Wait(), Trade()))))),
            ("InteractionInstruction", Map(("Instructions", Offer(parts["merchant.hint"], shop))))
        );

    /// <summary>Makes each of a role's actions that opens a shop open this one.</summary>
    public static void SetShop(JsonObject role, string shop)
    {
        foreach (var action in role.AllObjects().Where(part => part["Type"].AsText() == OpenShop))
        {
            action[ShopKey] = shop;
        }
    }

    private static JsonObject Wait() =>
        Map(
            ("Sensor", State(Waiting)),
            ("Instructions", List(Watch("Player"), Map(("Sensor", Typed("Any")), ("BodyMotion", Typed("Nothing")))))
        );

    /// <summary>The shop's page stays open by itself, so after a second the merchant is free for the next player.</summary>
    private static JsonObject Trade()
    {
        var finish = Map(("Type", "Sequence"), ("Actions", List(Typed("ReleaseTarget"), State(Waiting))));
        var pause = Map(("Type", "Timeout"), ("Delay", List(1, 1)), ("Action", finish));
        return Map(("Sensor", State(Trading)), ("Instructions", List(Watch("Target"), When(Typed("Any"), pause))));
    }

    /// <summary>The game runs these for each player nearby, and stops at the first match that does not continue.</summary>
    private static JsonArray Offer(string hint, string shop)
    {
        var open = When(
            Not(State(Trading)),
            Typed("LockOnInteractionTarget"),
            Map(("Type", OpenShop), (ShopKey, shop)),
            State(Trading)
        );
        return List(
            When(Not(Typed("CanInteract")), Map(("Type", "SetInteractable"), ("Interactable", false))),
            When(Typed("Any"), Map(("Type", "SetInteractable"), ("Interactable", true), ("Hint", hint)))
                .Patch(Map(("Continue", true))),
            Map(("Sensor", Typed("HasInteracted")), ("Instructions", List(open)))
        );
    }

    private static JsonObject Watch(string sensor) =>
        Map(
            ("Continue", true),
            ("Sensor", Map(("Type", sensor), ("Range", SightInBlocks))),
            ("HeadMotion", Typed("Watch"))
        );

    private static JsonObject When(JsonObject sensor, params JsonNode?[] actions) =>
        Map(("Sensor", sensor), ("Actions", List(actions)));

    private static JsonObject Not(JsonObject sensor) => Map(("Type", "Not"), ("Sensor", sensor));

    /// <summary>The sensor of a state and the action that sets it are written alike.</summary>
    private static JsonObject State(string state) => Map(("Type", "State"), ("State", state));

    private static JsonObject Typed(string type) => Map(("Type", type));
}
