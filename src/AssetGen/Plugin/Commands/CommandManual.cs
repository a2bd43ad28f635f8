using System.Globalization;
using AssetGen.Diagnostics;
using AssetGen.Generators;

namespace AssetGen.Plugin.Commands;

/// <summary>The Markdown manual for a server's owners and players.</summary>
internal static class CommandManual
{
    public static void Generate(GeneratorContext context, PluginPlan plan, Origin origin) =>
        new TemplateOutput(context, origin, new { context.ModId }).Write(
            "manual/commands.md",
            "commands.md",
            new
            {
                Target = plan.Game.Version.ToString(),
                Commands = plan.Commands.Select(command => Describe(command, plan)).ToList(),
                Permissions = plan
                    .Permissions.Select(permission => new
                    {
                        permission.Node,
                        permission.Description,
                        Groups = plan.Holders([permission.Node]).ToList(),
                    })
                    .ToList(),
                Groups = plan
                    .DeclaredGroups.Select(group => new
                    {
                        group.Name,
                        group.Weight,
                        group.Source?.Inherits,
                        Allow = RulesOf(group, allows: true),
                        Deny = RulesOf(group, allows: false),
                    })
                    .ToList(),
            }
        );

    private static object Describe(ResolvedCommand command, PluginPlan plan) =>
        new
        {
            command.Path,
            command.Usage,
            command.Aliases,
            command.OtherNode,
            command.IsCollection,
            IsRoot = command.Parent is null,
            Confirm = command.Confirms,
            Description = command.Source.Description?.ToString(),
            Sender = PluginManifests.NameOf(command.Sender),
            Requires = command.Requires.ToList(),
            Groups = plan.Holders(command.Requires).ToList(),
            Args = command
                .Args.Select(argument => new
                {
                    argument.Name,
                    argument.Source.List,
                    argument.Source.Choices,
                    argument.Source.Aliases,
                    argument.Source.Permission,
                    Kind = PluginManifests.NameOf(argument.Kind),
                    Type = PluginManifests.NameOf(argument.Source.Type),
                    Default = argument.DefaultText,
                    Min = argument.Source.Min?.ToString(CultureInfo.InvariantCulture),
                    Max = argument.Source.Max?.ToString(CultureInfo.InvariantCulture),
                    Description = argument.Source.Description?.ToString(),
                })
                .ToList(),
        };

    private static List<string> RulesOf(ResolvedGroup group, bool allows) =>
        [
            .. group
                .Rules.Where(rule => rule.Allows == allows)
                .Select(rule =>
                    rule.Written + string.Concat(rule.Context.Select(entry => $" ({entry.Key}={entry.Value})"))
                )
                .Distinct(),
        ];
}
