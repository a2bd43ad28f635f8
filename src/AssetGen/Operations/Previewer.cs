using System.Text.Json.Nodes;
using AssetGen.Analysis;
using AssetGen.Checks;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Game.Kinds;
using AssetGen.Generators;
using AssetGen.Generators.Art;
using AssetGen.Generators.Icons;
using AssetGen.Imaging;
using AssetGen.Output;
using AssetGen.Output.Preview;
using AssetGen.Packs;
using AssetGen.Storage;
using AssetGen.Workspace;

namespace AssetGen.Operations;

/// <summary>Writes the preview site of a project, or of anybody's pack.</summary>
internal static class Previewer
{
    /// <summary>A project must pass its checks. Of a finished or hand-written pack, the site shows whatever can be read.</summary>
    public static BuildResult Write(Snapshot snapshot, string workingFolder, BuildOptions options)
    {
        var project = snapshot.Existing is null ? snapshot.Project : null;
        var root = (snapshot.Project is null ? null : snapshot.Folder.Root) ?? workingFolder;
        var folder = OutputFolder.At(options.Output ?? "generated/preview", root);
        var diagnostics = project is null ? snapshot.CopyFindings() : PackChecker.Check(snapshot);
        if (ProjectFolder.Locate(null, root) is { } sources)
        {
            new WriteGuard(sources, diagnostics).AllowsFolder(folder);
        }

        var sourceFolder = project?.Folder.ReportingTo(diagnostics) ?? new ProjectFolder(null, diagnostics);
        var pack = project?.Pack ?? WithIcons(snapshot.Analysis, sourceFolder, diagnostics);
        if (File.Exists(folder.PathOf(Pack.ManifestPath)) || Directory.Exists(folder.PathOf("Server")))
        {
            diagnostics.Report(
                Codes.BadTarget,
                SourcePosition.Of(folder.Label),
                "this folder holds a pack",
                "Give the site a folder of its own."
            );
        }

        if (diagnostics.HasFailed)
        {
            return new BuildResult(diagnostics);
        }

        var (game, surroundings) = (snapshot.Analysis.Game, snapshot.Analysis.Surroundings);
        var assets = new AssetCatalogue(pack.Files, game, surroundings, new DiagnosticBag());
        var pages = GameJson.Map(
            ("items", GameJson.Map(("colors", project is null ? [] : ColorsOf(project)))),
            ("models", PreviewModels.Of(pack, surroundings, assets))
        );
        var site = PreviewSite.Create(pack, assets, surroundings, pages, sourceFolder, diagnostics);
        var summary = new PackWriter(diagnostics) { Force = options.Force, Progress = options.Progress }.Write(
            new Delivery(folder, site)
        );
        return new BuildResult(diagnostics)
        {
            Summary = summary,
            Folder = folder,
            Target = game.Version,
        };
    }

    /// <summary>A finished pack may lack some of its icons, so they are drawn as a build would draw them.</summary>
    private static Pack WithIcons(PackAnalysis analysis, ProjectFolder builtIn, DiagnosticBag diagnostics)
    {
        var (pack, unreported) = (PackReader.Gather(analysis.Files, diagnostics), new DiagnosticBag());
        var (shipped, surroundings) = (new PackView(pack), analysis.Surroundings);
        var sources = new IconSources(shipped, surroundings, new(builtIn), new Dictionary<string, TintedPicture>());
        var assets = new AssetCatalogue(shipped.Files, analysis.Game, surroundings, unreported);
        foreach (
            var icon in new IconGenerator(shipped, surroundings, sources, analysis.Game.Parts)
            {
                Authored = shipped,
            }.Generate(assets)
        )
        {
            pack.Add(icon, unreported);
        }

        return pack;
    }

    /// <summary>For each tinted texture, its colour and the effect colours that follow from it.</summary>
    private static JsonObject ColorsOf(GeneratedPack built)
    {
        JsonObject colors = [];
        foreach (
            var file in built.Pack.Files.Where(file =>
                file.Path.StartsWith(AssetFolders.Common, StringComparison.Ordinal)
            )
        )
        {
            var path = file.Path[AssetFolders.Common.Length..];
            if (built.Tinted.GetValueOrDefault(path)?.Tint.Color.ToString() is { } color)
            {
                var (light, interact, sparks) = EffectColors.From(color);
                colors[path] = GameJson.List(color, light, interact, sparks);
            }
        }

        return colors;
    }
}
