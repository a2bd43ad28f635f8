namespace AssetGen.Generators.Java;

internal enum EventRoute
{
    /// <summary>On the event bus, with no key.</summary>
    Plain,

    /// <summary>On the event bus, under a key such as a world's name; only a global listener hears them all.</summary>
    Keyed,

    /// <summary>Keyed, and its listeners may be asynchronous.</summary>
    Async,

    /// <summary>Sent to an entity's systems. A listener on the event bus never hears it.</summary>
    Entity,

    /// <summary>A class that we know nothing of.</summary>
    Unknown,
}

/// <summary>An event of the server.</summary>
/// <param name="Name">As an author writes it, such as <c>UseBlockEvent.Pre</c>.</param>
/// <param name="Package">Within the server's core package.</param>
/// <param name="Route">How it reaches its listeners.</param>
internal sealed record ServerEvent(string Name, string Package, EventRoute Route)
{
    public static readonly ServerEvent[] All =
    [
        .. In("event.events", EventRoute.Plain, "BootEvent", "PrepareUniverseEvent", "ShutdownEvent"),
        .. In(
            "event.events.player",
            EventRoute.Plain,
            "PlayerConnectEvent",
            "PlayerDisconnectEvent",
            "PlayerMouseButtonEvent",
            "PlayerMouseMotionEvent",
            "PlayerSetupConnectEvent",
            "PlayerSetupDisconnectEvent"
        ),
        .. In(
            "event.events.player",
            EventRoute.Keyed,
            "AddPlayerToWorldEvent",
            "DrainPlayerFromWorldEvent",
            "PlayerReadyEvent"
        ),
        .. In("event.events.player", EventRoute.Async, "PlayerChatEvent"),
        .. In("event.events.entity", EventRoute.Keyed, "EntityRemoveEvent"),
        .. In("universe.world.events", EventRoute.Plain, "AllWorldsLoadedEvent"),
        .. In(
            "universe.world.events",
            EventRoute.Keyed,
            "AddWorldEvent",
            "ChunkPreLoadProcessEvent",
            "RemoveWorldEvent",
            "StartWorldEvent"
        ),
        .. In(
            "event.events.ecs",
            EventRoute.Entity,
            "BreakBlockEvent",
            "ChangeGameModeEvent",
            "CraftRecipeEvent.Post",
            "CraftRecipeEvent.Pre",
            "DamageBlockEvent",
            "DiscoverZoneEvent.Display",
            "DropItemEvent.Drop",
            "DropItemEvent.PlayerRequest",
            "InteractivelyPickupItemEvent",
            "PlaceBlockEvent",
            "SwitchActiveSlotEvent",
            "UseBlockEvent.Post",
            "UseBlockEvent.Pre"
        ),
    ];

    /// <summary>In the notation of <see cref="JavaImports.Use"/>.</summary>
    public string Type => $"~{Package}.{Name.Replace('.', '$')}";

    public static ServerEvent? Find(string name) =>
        All.FirstOrDefault(known =>
            known.Name.Equals(name, StringComparison.OrdinalIgnoreCase)
            || name == $"{JavaImports.ServerCore}{known.Package}.{known.Name}"
        );

    private static IEnumerable<ServerEvent> In(string package, EventRoute route, params string[] names) =>
        names.Select(name => new ServerEvent(name, package, route));
}
