using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Formats;
using AssetGen.Formats.Permissions;
using AssetGen.Generators;
using AssetGen.Packs;

namespace AssetGen.Plugin.Commands;

/// <summary>Writes the manifests, the manual and the server's files.</summary>
internal static class CommandGenerator
{
    private const string ServerFolder = "server/";

    /// <summary>Null for a project with no commands, permissions or groups.</summary>
    public static PluginPlan? Generate(GeneratorContext context)
    {
        if (
            context.Definitions.Definitions.FirstOrDefault(found =>
                found is PluginCommand or PermissionNode or PermissionGroup
            )
            is not { } first
        )
        {
            return null;
        }

        var diagnostics = context.Diagnostics;
        var plan = new PluginPlan(context);
        GroupChecks.Check(plan, context.ModId, diagnostics);

        var manifests = new PluginManifests(plan, new CommandTexts(context));
        context.Add(FileOf(ManifestPaths.Commands, manifests.Commands()));
        context.Add(FileOf(ManifestPaths.Permissions, manifests.Permissions()));
        if (plan.DeclaredGroups.Any())
        {
            context.AddExtra(FileOf(ServerFolder + ServerPermissions.Path, plan.Server.ToJson()));
            context.AddExtra(FileOf(ServerFolder + EtherealTarget.Path, EtherealTarget.Translate(plan, diagnostics)));
        }

        CommandManual.Generate(context, plan, first.Origin);
        return plan;

        PackFile FileOf(string path, JsonObject content) => PackFile.Generated(path, content.ToBytes(), first.Origin);
    }
}
