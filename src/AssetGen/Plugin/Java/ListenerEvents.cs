using AssetGen.Definitions;
using AssetGen.Diagnostics;
using AssetGen.Game.Plugin;
using AssetGen.Generators;

namespace AssetGen.Plugin.Java;

/// <summary>Finds a listener's event in the target, and holds the listener's keys to it.</summary>
internal sealed class ListenerEvents(ProjectContext context)
{
    /// <summary>Null for a class that we know nothing of.</summary>
    public ServerEvent? Resolve(Listener listener)
    {
        var position = listener.PositionOf(nameof(listener.Event));
        if (context.Game.Events.Find(listener.Event) is not { } known)
        {
            CheckUnknown(listener, position);
            return null;
        }

        if (known.WasCalled(listener.Event))
        {
            context.Diagnostics.Report(
                Codes.FormerName,
                position,
                $"the server now calls this event {known.Name}, and so does the listener's method",
                $"Write {known.Name}."
            );
        }

        CheckPriority(listener, known);
        if (listener.Async && !known.IsAsync)
        {
            ReportSynchronous(listener);
        }
        else
        {
            context.ReportUnserved(
                position,
                $"the {(listener.Async ? "asynchronous " : "")}listener of {known.Name}",
                other => other.Events.Find(known.Name) is { } there && (there.IsAsync || !listener.Async)
            );
        }

        return known;
    }

    private void CheckUnknown(Listener listener, SourcePosition position)
    {
        var hasPackage = listener.Event is [>= 'a' and <= 'z', ..] && listener.Event.Contains('.');
        if (
            context.Game.OtherVersions().FirstOrDefault(other => other.Events.Find(listener.Event) is not null) is
            { } having
        )
        {
            context.Diagnostics.Report(
                Codes.UnknownEvent,
                position,
                $"{context.Game.Version} has no event '{listener.Event}'",
                $"Remove the listener, or target {having.Version}, which has it."
            );
        }
        else if (!hasPackage && listener.FindGiven(nameof(listener.Event))?.Value is not null)
        {
            var names = context.Game.Events.Select(known => known.Name).ToList();
            var begun = names.FindAll(name => name.StartsWith(listener.Event, StringComparison.OrdinalIgnoreCase));
            context.Diagnostics.Report(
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
            context.Diagnostics.Report(Codes.BadJavaName, position, $"'{listener.Event}' cannot be a Java class");
        }
    }

    private void ReportSynchronous(Listener listener)
    {
        var allowing = context
            .Game.OtherVersions()
            .FirstOrDefault(other => other.Events.Find(listener.Event) is { IsAsync: true });
        context.Diagnostics.Report(
            Codes.KeysConflict,
            listener.PositionOf(nameof(listener.Async)),
            $"{listener.Event} is not an asynchronous event",
            allowing is null ? "Remove 'async'." : $"Remove 'async', or target {allowing.Version}, where it is one."
        );
    }

    private void CheckPriority(Listener listener, ServerEvent known)
    {
        if (known.Route == EventRoute.Entity && !listener.Priority.Equals("normal", StringComparison.OrdinalIgnoreCase))
        {
            context.Diagnostics.Report(
                Codes.NoEffect,
                listener.PositionOf(nameof(listener.Priority)),
                $"{listener.Event} goes to an entity's systems, which have no priority"
            );
        }
    }
}
