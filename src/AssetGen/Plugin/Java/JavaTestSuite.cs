using AssetGen.Definitions;
using AssetGen.Plugin.Commands;

namespace AssetGen.Plugin.Java;

/// <summary>A suite for HRTK that asks a running server for each of the pack's items and commands.</summary>
internal static class JavaTestSuite
{
    public static void Generate(List<string> itemIds, PluginPlan? plan, JavaTests settings, JavaFiles files)
    {
        var commands = plan?.Commands ?? [];
        var methods = JavaNames.Assign(commands.Select(command => command.Key), key =>
            JavaNames.Member("command " + key)
        );
        files.Write(
            "PackTests",
            new
            {
                settings.Timeout,
                Items = itemIds,
                Commands = commands
                    .Select(command => new
                    {
                        command.Path,
                        command.Node,
                        Method = methods[command.Key],
                        VariantWords = command.IsVariant ? command.RequiredWords : (int?)null,
                    })
                    .ToList(),
            }
        );
    }
}
