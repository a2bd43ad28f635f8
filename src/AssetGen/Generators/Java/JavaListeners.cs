using System.Globalization;
using AssetGen.Definitions;
using AssetGen.Diagnostics;
using AssetGen.Generators.Commands;

namespace AssetGen.Generators.Java;

/// <summary>An abstract method for each listener, and its registration.</summary>
internal sealed class JavaListeners(DiagnosticBag diagnostics)
{
    private static readonly string[] Priorities = ["first", "early", "normal", "late", "last"];

    private readonly JavaImports imports = new();

    public void Generate(IReadOnlyList<Listener> listeners, JavaFiles files)
    {
        var names = JavaNames.Assign(listeners.Select(listener => listener.Id), id => JavaNames.Member("on " + id));
        var described = listeners.Select(listener => Describe(listener, names[listener.Id])).ToList();
        imports.Use("~plugin.JavaPlugin");
        files.Write("Listeners", "ListenersBase", new { Listeners = described, Imports = imports.All });
    }

    private object Describe(Listener listener, string method)
    {
        listener.ReportUnused(diagnostics, nameof(listener.Set), nameof(listener.Replaces));
        var known = ServerEvent.Find(listener.Event);
        var route = known?.Route ?? EventRoute.Unknown;
        CheckEvent(listener, route);
        if (route == EventRoute.Entity)
        {
            imports.Use($"{CommandBaseClass.Store} {CommandBaseClass.Ref}");
            foreach (
                var name in (string[])["ArchetypeChunk", "CommandBuffer", "query.Query", "system.EntityEventSystem"]
            )
            {
                imports.Use("com.hypixel.hytale.component." + name);
            }
        }

        var type = known is null ? listener.Event : imports.Use(known.Type);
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

    private void CheckEvent(Listener listener, EventRoute route)
    {
        var position = listener.PositionOf(nameof(listener.Event));
        var hasPackage = listener.Event is [>= 'a' and <= 'z', ..] && listener.Event.Contains('.');
        if (route == EventRoute.Unknown && !hasPackage && listener.FindGiven(nameof(listener.Event))?.Value is not null)
        {
            var names = ServerEvent.All.Select(known => known.Name).ToList();
            var begun = names
                .Where(name => name.StartsWith(listener.Event, StringComparison.OrdinalIgnoreCase))
                .ToList();
            diagnostics.Report(
                Codes.UnknownEvent,
                position,
                $"there is no event '{listener.Event}'",
                begun.Count > 0
                    ? $"Use one of: {string.Join(", ", begun)}."
                    : Spelling.DidYouMean(listener.Event, names)
            );
        }
        else if (hasPackage && !JavaNames.IsQualifiedName(listener.Event))
        {
            diagnostics.Report(Codes.BadJavaName, position, $"'{listener.Event}' cannot be a Java class");
        }

        if (listener.Async && route is not (EventRoute.Async or EventRoute.Unknown))
        {
            diagnostics.Report(
                Codes.KeysConflict,
                listener.PositionOf(nameof(listener.Async)),
                $"{listener.Event} is not an asynchronous event",
                "Remove 'async'."
            );
        }

        if (route == EventRoute.Entity && !listener.Priority.Equals("normal", StringComparison.OrdinalIgnoreCase))
        {
            diagnostics.Report(
                Codes.NoEffect,
                listener.PositionOf(nameof(listener.Priority)),
                $"{listener.Event} goes to an entity's systems, which have no priority"
            );
        }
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
            diagnostics.Report(
                Codes.BadValue,
                listener.PositionOf(nameof(listener.Priority)),
                $"'priority' takes {string.Join(", ", Priorities)} or a whole number from -32768 to 32767, not '{listener.Priority}'",
                Spelling.DidYouMean(listener.Priority, Priorities)
            );
        }

        return $"{imports.Use("com.hypixel.hytale.event.EventPriority")}.{listener.Priority.ToUpperInvariant()}";
    }
}
