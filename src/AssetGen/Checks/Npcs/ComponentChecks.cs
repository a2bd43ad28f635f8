using AssetGen.Diagnostics;
using AssetGen.Formats;

namespace AssetGen.Checks.Npcs;

/// <summary>Whether a component suits the reference that leads to it.</summary>
internal static class ComponentChecks
{
    public static void CheckInterfaces(Builder reference)
    {
        if (
            reference.Reference is { } name
            && RoleExpressions.IsComputed(name.Value)
            && !reference.Field.Value.Get("Local").IsTrue
            && !reference.Field.Value.Get("Interfaces").Items.Any()
        )
        {
            name.Report(
                Codes.WrongRoleReference,
                "a computed 'Reference' needs 'Interfaces'",
                "List there the 'Interface' of each component that it may lead to."
            );
        }
    }

    /// <summary>False where the component is of another class, so that its content says nothing of this place.</summary>
    public static bool CheckFit(Builder reference, RoleSite site, RoleFile component)
    {
        var written = reference.Field["Reference"];
        var name = site.Scope.Resolve(written) ?? written;
        if (component.Kind != reference.Kind)
        {
            site.Report(
                name,
                Codes.WrongRoleReference,
                $"'{component.Asset.Id}' is of the class {component.Kind}, and '{reference.Field.Key}' needs one of the class {reference.Kind}",
                "Refer to it under a key of its own class."
            );
            return false;
        }

        var allowed = reference.Field.Value.Get("Interfaces").Items.Select(item => item.Text).ToList();
        if (
            RoleExpressions.IsComputed(written.Value)
            && allowed is not []
            && !allowed.Contains(component.Asset.Root.Get("Interface").Text)
        )
        {
            site.Report(
                name,
                Codes.WrongRoleReference,
                $"'{component.Asset.Id}' has none of the 'Interfaces' that its place takes",
                $"Give it the 'Interface' {string.Join(" or ", allowed)}."
            );
        }

        return true;
    }

    /// <summary>The server holds a component to its place only as the creature spawns, and in a transition not at all.</summary>
    public static void CheckPlace(Builder builder, RoleSite site)
    {
        if (
            site is { File.IsComponent: true, Place: not "StateTransitions" }
            && (site.IsInOwnRole || site.File.IsOwn)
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
}
