using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Game.Plugin;
using AssetGen.Generators;
using AssetGen.Packs;

namespace AssetGen.Plugin.Commands;

/// <summary>What a plugin's derived nodes start with.</summary>
/// <param name="Plugin">Its manifest's group and name, such as <c>Example.Gem Works</c>.</param>
/// <param name="Text">What the target makes of them, such as <c>example.gem_works</c>.</param>
/// <param name="Position">Where the names were given.</param>
/// <param name="IsGuess">The project has no manifest, so the modId stands in.</param>
internal sealed record NodePrefix(string Plugin, string Text, SourcePosition Position, bool IsGuess = false)
{
    public static NodePrefix Of(ProjectContext context)
    {
        var settings = context.Settings;
        if (settings.PluginId is { } id)
        {
            var position = settings.PositionOf(nameof(settings.PluginId));
            if (id.Split(':') is [{ Length: > 0 } group, { Length: > 0 } name])
            {
                return From($"{group}.{name}", position);
            }

            context.Diagnostics.Report(Codes.BadValue, position, $"'pluginId' takes Group:Name, not '{id}'");
        }

        if (settings.Manifest is { } manifest)
        {
            var group = manifest.Set?["Group"]?.ToString() ?? manifest.Group ?? settings.ModId;
            var name = manifest.Set?["Name"]?.ToString() ?? manifest.Name ?? settings.ModId;
            return From($"{group}.{name}", manifest.Position);
        }

        if (context.Authored.Find(Pack.ManifestPath) is { } file && file.ReadJson(context.Diagnostics) is { } written)
        {
            return From($"{written.Root.Get("Group").Text}.{written.Root.Get("Name").Text}", file.Position);
        }

        var isTurnedOff = settings.Has(nameof(settings.Manifest));
        var cause = settings.PositionOf(isTurnedOff ? nameof(settings.Manifest) : nameof(settings.ModId));
        return From($"{settings.ModId}.{settings.ModId}", cause) with { IsGuess = isTurnedOff };

        NodePrefix From(string plugin, SourcePosition position) =>
            new(plugin, context.Game.CommandConventions.PrefixOf(plugin), position);
    }
}
