using System.Text;
using System.Text.Json;
using AssetGen.Checks.Mods;
using AssetGen.Checks.Upgrades;
using AssetGen.Checks.Values;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Game.Shapes;
using AssetGen.Packs;
using static AssetGen.Formats.ManifestTemplate;

namespace AssetGen.Checks.Packaging;

internal static class ManifestChecks
{
    private static readonly string[] PackLists = ["Dependencies", "OptionalDependencies", "LoadBefore"];

    public static void Check(CheckContext context)
    {
        if (ManifestFile.Read(context.Find(Pack.ManifestPath), context.Diagnostics) is not { } json)
        {
            return;
        }

        var manifest = new Walk(context, json).Root("manifest");
        ValueChecks.Check(manifest, context.Assets.Shapes["Manifest"]);
        CheckQuotedFlag(manifest["DisabledByDefault"]);
        CheckQuotedFlag(manifest["IncludesAssetPack"]);
        foreach (var key in (ReadOnlySpan<string>)["Group", "Version"])
        {
            if (!json.Root.Get(key).Exists)
            {
                manifest.Report(Codes.IncompleteManifest, $"the manifest has no '{key}'");
            }
        }

        if (
            manifest["Version"] is { Value.Text: { } version } written
            && !IsUnfilled(version)
            && !VersionRange.IsVersion(version.Trim())
        )
        {
            written.Report(Codes.BadVersion, $"'{version}' is not a version", "Write it like 1.0.0.");
        }

        CheckServerVersion(manifest);
        LoadOrderChecks.Check(context, json);
        foreach (var list in PackLists)
        {
            foreach (var other in json.Root.Get(list).Properties)
            {
                CheckDependency(manifest, other, list);
            }
        }
    }

    /// <summary>What holds only for a pack as it is shipped. <paramref name="name"/> is its folder's or archive's.</summary>
    public static void CheckPackaging(CheckContext context, string name)
    {
        if (context.Find(Pack.ManifestPath) is not { } file)
        {
            var near = context.Files.FirstOrDefault(other =>
                other.Path.StartsWith(Pack.ManifestPath, StringComparison.OrdinalIgnoreCase)
            );
            context.Diagnostics.Report(
                Codes.NoManifest,
                SourcePosition.Of(Pack.ManifestPath),
                $"'{name}' has no {Pack.ManifestPath}",
                near is null ? null : $"Rename '{near.Path}' to exactly that."
            );
            return;
        }

        if (context.Manifest is not { } json)
        {
            return;
        }

        var isJar = name.EndsWith(".jar", StringComparison.OrdinalIgnoreCase);
        var flag = json.Root.Get("IncludesAssetPack");
        if (
            !flag.IsTrue
            && flag.Text is null
            && (isJar || context.HasCode)
            && context.Files.Any(other => AssetFolders.IsLoaded(other.Path))
        )
        {
            context.Diagnostics.Report(
                isJar ? Codes.JarWithoutAssets : Codes.PluginWithoutAssets,
                flag.Exists ? json.PositionOf(flag) : json.Start,
                $"without \"IncludesAssetPack\": true, the game loads no asset from {(isJar ? "this" : "the plugin's")} jar"
            );
        }

        CheckPlaceholders(context, file, json, isJar);
    }

    private static void CheckPlaceholders(CheckContext context, PackFile file, JsonFile json, bool isJar)
    {
        // No build comes after a jar's, so a placeholder outside quotes leaves the game a file that it cannot parse.
        if (isJar && file.ReadJson(context.Diagnostics) is null)
        {
            return;
        }

        var first = json.Root.Properties.Select(key => key.Value).FirstOrDefault(value => IsUnfilled(value.Text));
        if (!first.Exists)
        {
            return;
        }

        var (start, end) = json.BytesOf(first);
        var written = Encoding.UTF8.GetString(file.Content.AsSpan(start..end)).Trim('"');
        var source = SourceFile.FromUtf8(file.SourcePath, file.Content);
        var place = json.PositionOf(first);
        context.Diagnostics.Report(
            isJar ? Codes.UnfilledJar : Codes.UnfilledManifest,
            source.At(place.Line, place.Column).To(source.At(place.End.Line, place.End.Column)),
            isJar
                ? $"the build left '{written}' in the manifest"
                : $"values like '{written}' are left to a build, and not checked"
        );
    }

    private static void CheckQuotedFlag(Field field)
    {
        if (field.Value.Text is { } text && !IsUnfilled(text))
        {
            ValueChecks.Check(field, JsonType.Flag);
        }
    }

    private static void CheckServerVersion(Field manifest)
    {
        var (range, target) = (manifest["ServerVersion"], manifest.Context.Game.Version);
        if (!range.Value.Exists)
        {
            manifest.Report(
                Codes.NoServerVersion,
                "the manifest has no 'ServerVersion'",
                $"Add \"ServerVersion\": \"^{target}.0\", or \"*\" for any version.",
                fix: MissingKeys.Add(manifest.Walk.Json, ["ServerVersion"], $"\"^{target}.0\"", isSafe: true)
            );
        }
        else if (range.Value.Text is { } text && VersionRange.IsDatedBuild(text))
        {
            range.Report(
                Codes.DatedServerVersion,
                $"'{text}' names a build, and the game now wants a range",
                fix: ReplaceRange(range, $"^{target}.0", isSafe: true)
            );
        }
        else if (
            CheckRange(range) is { } sound
            && manifest.Context.NewerGame.Version is null
            && !VersionSpan.Of(sound).Exists(VersionSpan.OfMinor(target).Overlaps)
        )
        {
            range.Report(
                Codes.TargetNotAdmitted,
                $"'{sound}' does not admit {target}",
                $"Write \"^{target}.0\", or add it: \"{sound} || ^{target}.0\".",
                // A range that is later than the target may be right, and the target wrong.
                fix: ReplaceRange(
                    range,
                    $"^{target}.0",
                    isSafe: VersionSpan.Of(sound).TrueForAll(span => span.From < VersionSpan.OfMinor(target).From)
                )
            );
        }
    }

    private static void CheckDependency(Field manifest, JsonProperty other, string list)
    {
        var range = manifest with { Value = other.Value };
        var mod = manifest.Context.Surroundings.Neighbours.FirstOrDefault(mod => !mod.IsGame && mod.Id == other.Name);
        if (
            CheckRange(range) is { } sound
            && list != "LoadBefore"
            && mod?.Manifest?.Root.Get("Version").Text is { } version
            && VersionRange.IsVersion(version)
            && !VersionSpan.Of(sound).Exists(VersionSpan.OfRelease(version).Overlaps)
        )
        {
            // The server compares versions only for plugins.
            var isRefused = manifest["Main"].Value.Exists || !mod.BringsAssets;
            range.Report(
                list != "Dependencies" ? Codes.WrongOptionalDependency
                    : isRefused ? Codes.WrongDependency
                    : Codes.UncheckedDependency,
                $"'{other.Name}' is at {version}, which '{sound}' does not admit"
            );
        }

        if (other.Name.Split(':') is not [{ Length: > 0 }, { Length: > 0 }] && !IsUnfilled(other.Name))
        {
            manifest.Report(other, Codes.BadVersion, $"'{other.Name}' is not a pack's id", "Write it as Group:Name.");
        }
    }

    /// <summary>Gives a range that the game can read; null for any other value.</summary>
    private static string? CheckRange(Field range)
    {
        if (range.Value.Text is not { } text || IsUnfilled(text))
        {
            return null;
        }

        if (VersionRange.FindFault(text) is not var (fault, cure))
        {
            return text;
        }

        range.Report(
            Codes.BadVersion,
            $"the game cannot read the range '{text}': {fault}",
            cure,
            fix: ReplaceRange(range, VersionRange.Mend(text), isSafe: true)
        );
        return null;
    }

    /// <summary>The range decides the pack's target, so it is mended before all that depends on the target.</summary>
    private static Fix? ReplaceRange(Field range, string? mended, bool isSafe) =>
        range.Replacing(range.Value.Text!, mended, isSafe) is { } fix ? fix with { ComesFirst = true } : null;
}
