using System.Text.Json.Nodes;
using AssetGen.Analysis;
using AssetGen.Checks;
using AssetGen.Definitions;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Generators;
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
    /// <summary>A project must pass its checks. Of a finished pack, the site shows whatever can be read.</summary>
    public static BuildResult Write(Snapshot snapshot, string workingFolder, BuildOptions options)
    {
        var project = snapshot.Project;
        var root = project?.Project.Root ?? workingFolder;
        var folder = OutputFolder.At(options.Output ?? "generated/preview", root);
        var diagnostics = project is null ? snapshot.CopyFindings() : PackChecker.Check(snapshot);
        if (ProjectFolder.Locate(null, root) is { } sources)
        {
            new WriteGuard(sources, diagnostics).AllowsFolder(folder);
        }

        return Write(project ?? DrawIcons(snapshot.Analysis, diagnostics), folder, options, diagnostics);
    }

    /// <summary>A finished pack may lack some of its icons, so it goes through the generator that draws them.</summary>
    private static GeneratorContext DrawIcons(PackAnalysis pack, DiagnosticBag diagnostics)
    {
        var nothingDeclared = new DefinitionSet(new PackSettings(), [], new Dictionary<Type, Options>(), [], []);
        var drawn = new GeneratorContext(
            nothingDeclared,
            new ProjectFolder(null, diagnostics),
            pack.Surroundings,
            new DiagnosticBag()
        )
        {
            AskedTarget = pack.Game.Version.ToString(),
        };
        foreach (var file in PackReader.Gather(pack.Files, diagnostics).Files)
        {
            drawn.Add(file);
        }

        IconGenerator.Generate(drawn, authored: drawn.Pack.Files.Count);
        return drawn;
    }

    private static BuildResult Write(
        GeneratorContext built,
        OutputFolder folder,
        BuildOptions options,
        DiagnosticBag diagnostics
    )
    {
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

        var assets = new AssetCatalogue(built.Pack.Files, built.Game, built.Surroundings, new DiagnosticBag());
        var pages = GameJson.Map(
            ("items", GameJson.Map(("colors", ColorsOf(built)))),
            ("models", PreviewModels.Of(built, assets))
        );
        var site = PreviewSite.Create(
            built.Pack,
            assets,
            built.Surroundings,
            pages,
            built.Project.ReportingTo(diagnostics),
            diagnostics
        );
        var summary = new PackWriter(diagnostics) { Force = options.Force, Progress = options.Progress }.Write(
            new Delivery(folder, site)
        );
        return new BuildResult(diagnostics)
        {
            Summary = summary,
            Folder = folder,
            Target = built.Game.Version,
        };
    }

    /// <summary>For each tinted texture, its colour and the effect colours that follow from it.</summary>
    private static JsonObject ColorsOf(GeneratorContext built)
    {
        JsonObject colors = [];
        foreach (
            var file in built.Pack.Files.Where(file =>
                file.Path.StartsWith(AssetFolders.Common, StringComparison.Ordinal)
            )
        )
        {
            var path = file.Path[AssetFolders.Common.Length..];
            if (built.Art.FindTinted(path)?.Tint.Color.ToString() is { } color)
            {
                var (light, interact, sparks) = EffectColors.From(color);
                colors[path] = GameJson.List(color, light, interact, sparks);
            }
        }

        return colors;
    }
}
