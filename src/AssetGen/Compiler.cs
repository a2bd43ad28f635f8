using AssetGen.Checks;
using AssetGen.Diagnostics;
using AssetGen.Generators;
using AssetGen.Loading;
using AssetGen.Output;
using AssetGen.Packs;
using AssetGen.Projects;
using AssetGen.Sources;

namespace AssetGen;

/// <summary>Builds packs: load, generate, check, write.</summary>
public static class Compiler
{
    /// <summary>Builds the project in a folder, as <c>assetgen build</c> does. This runs the project's C#.</summary>
    public static BuildResult Build(string projectFolder, BuildOptions? options = null)
    {
        options ??= new();
        var diagnostics = new DiagnosticBag { Strict = options.Strict };
        var root = Path.GetFullPath(projectFolder);
        return Write(
            Compile(new ProjectFolder(root, diagnostics), options, diagnostics),
            new ProjectOutput(root, options),
            options
        );
    }

    /// <summary>Every step goes on past the faults of the last, so that one run reports them all.</summary>
    internal static GeneratorContext Compile(ProjectFolder project, BuildOptions options, DiagnosticBag diagnostics)
    {
        var surroundings = Surroundings.Open(
            new(options.Game, options.With, project.Root, options.Variable),
            diagnostics
        );
        var context = new GeneratorContext(
            ProjectLoader.Load(project, diagnostics),
            project,
            surroundings,
            diagnostics
        );
        PackGenerator.Generate(context);
        PackChecker.Check(context.Pack, surroundings, diagnostics);
        return context;
    }

    private static BuildResult Write(GeneratorContext built, ProjectOutput output, BuildOptions options)
    {
        var diagnostics = built.Diagnostics;
        var zip = options.Verify ? null : output.ZipOf(built.Settings);
        output.Check(zip, diagnostics);
        var writer = new PackWriter(diagnostics)
        {
            Force = options.Force,
            Zip = zip,
            Progress = options.Progress,
        };
        var summary =
            diagnostics.HasFailed ? null
            : options.Verify ? writer.Verify(output.Dist, built.Pack)
            : writer.Write((output.Dist, built.Pack), (output.Generated, built.Extras));
        return new BuildResult(diagnostics)
        {
            Summary = summary,
            Folder = output.Dist,
            ZipPath = summary is null ? null : zip?.Root,
        };
    }
}
