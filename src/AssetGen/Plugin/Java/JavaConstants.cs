using AssetGen.Diagnostics;
using AssetGen.Formats.Lang;
using AssetGen.Game;
using AssetGen.Game.Plugin;
using AssetGen.Generators;
using AssetGen.Packs;
using AssetGen.Plugin.Commands;

namespace AssetGen.Plugin.Java;

/// <summary>The pack's nodes, item ids and text keys, so that a misspelled one does not compile.</summary>
internal sealed class JavaConstants(ProjectContext context, JavaFiles files)
{
    /// <summary>Each takes three of the 65,535 entries of a class's constant pool.</summary>
    public const int MaxConstants = 20_000;

    public static List<string> ItemIds(PackView pack) =>
        [
            .. pack
                .Files.Where(file => file.IsJsonUnder(AssetFolders.Items))
                .Select(file => file.Id)
                .Distinct()
                .Order(StringComparer.Ordinal),
        ];

    public void Generate(PluginPlan? plan, List<string> itemIds, IEnumerable<string> textKeys)
    {
        var modId = context.ModId;
        if (plan is not null)
        {
            WritePermissions(plan);
        }

        Write("Items", "item ids", itemIds, _ => null, id => id);
        Write(
            "Texts",
            "text keys",
            [.. textKeys.Select(key => LangPath.ServerPrefix + key).Order(StringComparer.Ordinal)],
            _ => null,
            key => Shorten(key, LangPath.ServerPrefix).Replace($".{modId}.", ".")
        );
    }

    private static string Shorten(string text, string prefix) =>
        text.StartsWith(prefix, StringComparison.OrdinalIgnoreCase) ? text[prefix.Length..] : text;

    private void WritePermissions(PluginPlan plan)
    {
        var descriptions = plan.Permissions.ToDictionary(
            permission => permission.Node,
            permission => permission.Description
        );

        // The prefixes of every version are left out, so that a constant keeps its name when the target changes.
        string[] prefixes =
        [
            .. plan
                .Game.OtherVersions()
                .Append(plan.Game)
                .Select(game => game.CommandConventions.OtherPrefix)
                .Distinct(),
            plan.Prefix + ".",
            context.ModId + ".",
        ];
        Write("Permissions", "permission nodes", [.. descriptions.Keys], descriptions.GetValueOrDefault, node =>
            prefixes.Aggregate(node, Shorten)
        );
    }

    private void Write(
        string className,
        string what,
        List<string> values,
        Func<string, string?> describe,
        Func<string, string> shorten
    )
    {
        if (values.Count > MaxConstants)
        {
            context.Diagnostics.Report(
                Codes.TooManyConstants,
                context.Settings.PositionOf(nameof(context.Settings.Java)),
                $"{className}.java holds only the first {MaxConstants} of {values.Count} {what}"
            );
        }

        var names = JavaNames.Assign(values, value => JavaNames.Constant(shorten(value)));
        List<JavaConstant> constants =
        [
            .. values.Take(MaxConstants).Select(value => new JavaConstant(names[value], value, describe(value))),
        ];
        if (constants.Count > 0)
        {
            files.Write(
                "Constants",
                className,
                new
                {
                    ClassName = className,
                    What = what,
                    Constants = constants,
                }
            );
        }
    }
}
