using System.Globalization;
using AssetGen.Definitions;
using AssetGen.Diagnostics;
using AssetGen.Game.Plugin;
using AssetGen.Generators;
using AssetGen.Plugin.Commands;

namespace AssetGen.Plugin.Java;

/// <summary>An abstract method for each listener, and its registration.</summary>
internal sealed class JavaListeners(ProjectContext context)
{
    private static readonly string[] Priorities = ["first", "early", "normal", "late", "last"];

    /// <summary>What the template names where it registers a system.</summary>
    private static readonly string[] SystemClasses =
    [
        "ArchetypeChunk",
        "CommandBuffer",
        "Ref",
        "Store",
        "query.Query",
        "system.EntityEventSystem",
    ];

    private readonly JavaImports imports = new();
    private readonly ListenerEvents events = new(context);

    public void Generate(IReadOnlyList<Listener> listeners, JavaFiles files)
    {
        var names = JavaNames.Assign(listeners.Select(listener => listener.Id), id => JavaNames.Member("on " + id));
        var described = listeners.Select(listener => Describe(listener, names[listener.Id])).ToList();
        imports.Use("~plugin.JavaPlugin");
        files.Write("Listeners", "ListenersBase", new { Listeners = described, Imports = imports.All });
    }

    private object Describe(Listener listener, string method)
    {
        listener.ReportUnused(context.Diagnostics, nameof(listener.Set), nameof(listener.Replaces));
        var known = events.Resolve(listener);
        var route = known?.Route ?? EventRoute.Keyed;
        if (route == EventRoute.Entity)
        {
            imports.Use("~universe.world.storage.EntityStore");
            foreach (var name in SystemClasses)
            {
                imports.Use("com.hypixel.hytale.component." + name);
            }
        }

        var type = known is null ? listener.Event : imports.Use(known.Class);
        return new
        {
            listener.Description,
            Method = method,
            Event = type,
            IsAsync = listener.Async,
            IsOfEntity = route == EventRoute.Entity,
            Takes = listener.Async ? $"{imports.Use("java.util.concurrent.CompletableFuture")}<{type}>" : type,
            Priority = route == EventRoute.Entity ? null : PriorityOf(listener),

            // A global listener runs after all keyed ones, whatever its priority, so it is used only where it must be.
            Register = "register" + (listener.Async ? "Async" : "") + (route == EventRoute.Plain ? "" : "Global"),
        };
    }

    private string PriorityOf(Listener listener)
    {
        if (
            short.TryParse(
                listener.Priority,
                NumberStyles.AllowLeadingSign,
                CultureInfo.InvariantCulture,
                out var number
            )
        )
        {
            return "(short) " + number.ToString(CultureInfo.InvariantCulture);
        }

        if (!Priorities.Contains(listener.Priority, StringComparer.OrdinalIgnoreCase))
        {
            context.Diagnostics.Report(
                Codes.BadValue,
                listener.PositionOf(nameof(listener.Priority)),
                $"'priority' takes {string.Join(", ", Priorities)} or a whole number from -32768 to 32767, not '{listener.Priority}'",
                Spelling.DidYouMean(listener.Priority, Priorities)
            );
        }

        return $"{imports.Use("com.hypixel.hytale.event.EventPriority")}.{listener.Priority.ToUpperInvariant()}";
    }
}
