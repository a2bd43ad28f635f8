using AssetGen.Formats;

namespace AssetGen.Checks.Npcs;

/// <summary>
/// Puts a role that can spawn together from its templates and components, and visits its builders in the server's order.
/// The server validates only those that are switched on, so one that may be switched off is passed over here.
/// </summary>
internal sealed class AssembledRole(RoleSite top, AssembledChecks checks)
{
    /// <summary>References may form a cycle, or multiply without end. No real role comes near these.</summary>
    private const int DeepestSite = 100;
    private const int MostBuilders = 50_000;

    private int visited;

    public static void Check(RoleFile file)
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
            var top = site with { IsInOwnRole = site.File.IsOwn };
            var checks = new AssembledChecks(role, top, file.Asset.Id);
            checks.CheckRole();
            new AssembledRole(top, checks).VisitParts(role, top);
        }
    }

    private void Visit(Builder builder, RoleSite site)
    {
        var isEnabled = RoleSwitches.IsEnabled(builder, site.Scope);
        if (isEnabled == false)
        {
            return;
        }

        if (isEnabled is null || site.Depth > DeepestSite || ++visited > MostBuilders)
        {
            checks.NoteUnseen();
        }
        else if (builder.Reference is null)
        {
            checks.Check(builder, site);
            VisitParts(builder, site.Within(builder));
        }
        else
        {
            Follow(builder, site);
        }

        checks.NoteEnd(builder);
    }

    private void VisitParts(Builder builder, RoleSite site)
    {
        foreach (var part in builder.Parts)
        {
            if (!part.IsLocalPart)
            {
                Visit(part, builder.Kind == "Role" ? site with { Place = part.Field.Key } : site);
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
        else if (
            !isLocal
            && site.Enter(holder) is { File.IsComponent: true } component
            && ComponentChecks.CheckFit(reference, site, component.File)
        )
        {
            component.File.Builders.ForEach(content => Visit(content, component));
        }
        else
        {
            checks.NoteUnseen();
        }
    }
}
