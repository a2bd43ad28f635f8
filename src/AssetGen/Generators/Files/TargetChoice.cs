using AssetGen.Definitions;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Packs;

namespace AssetGen.Generators.Files;

/// <summary>Which version of the game a project is built for.</summary>
internal static class TargetChoice
{
    /// <summary>What the build was asked for, else the project's setting, else what its manifest admits.</summary>
    public static Version Of(string? asked, PackSettings settings, string? range, DiagnosticBag diagnostics)
    {
        var set = Read(settings.Target, settings.PositionOf(nameof(settings.Target)));
        return Read(asked, SourcePosition.Of(nameof(BuildOptions))) ?? set ?? GameVersions.For(range);

        Version? Read(string? text, SourcePosition position)
        {
            var version = text is null ? null : GameVersions.Find(text);
            if (text is not null && version is null)
            {
                diagnostics.Report(
                    Codes.BadValue,
                    position,
                    $"'{text}' is no version that AssetGen can target",
                    $"Write {GameVersions.Listed}."
                );
            }

            return version;
        }
    }

    /// <summary>The <c>ServerVersion</c> of the manifest that the author wrote out or defined; null without one.</summary>
    public static string? RangeOf(PackSettings settings, PackView authored, DiagnosticBag diagnostics)
    {
        const string Key = nameof(Manifest.ServerVersion);
        return settings.Manifest is { } manifest
            ? manifest.Set?[Key]?.ToString() ?? manifest.ServerVersion
            : authored.Find(Pack.ManifestPath)?.ReadJson(diagnostics)?.Root.Get(Key).Text;
    }
}
