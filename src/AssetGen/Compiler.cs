using AssetGen.Checks;
using AssetGen.Definitions;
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
        var output = new ProjectOutput(root, options);
        var stamp = new BuildStamp(root, options, output);
        return stamp.Replay()
            ?? Write(Compile(new ProjectFolder(root, diagnostics), options, diagnostics), output, options, stamp);
    }

    /// <summary>Builds a pack that a program declares, into a folder, by the same rules as a project's <c>dist</c>.</summary>
    public static BuildResult BuildToFolder(PackBuilder pack, string folder, BuildOptions? options = null)
    {
        var output = Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder));
        options = (options ?? new()) with { Output = output };
        var root = Path.GetFullPath(pack.SourceFolder ?? Path.GetDirectoryName(output) ?? output);
        return Write(Compile(pack, options), new ProjectOutput(root, options), options);
    }

    /// <summary>Builds a pack that a program declares, and writes nothing: the result holds its files.</summary>
    public static BuildResult BuildInMemory(PackBuilder pack, BuildOptions? options = null)
    {
        var built = Compile(pack, options ?? new());
        var files = built.Diagnostics.HasFailed ? [] : built.Pack.Files;
        return new BuildResult(built.Diagnostics)
        {
            Files = files
                .AsParallel()
                .AsOrdered()
                .Select(file => (file.Path, file.Content))
                .ToDictionary(file => file.Path, file => (ReadOnlyMemory<byte>)file.Content),
        };
    }

    /// <summary>Every step goes on past the faults of the last, so that one run reports them all.</summary>
    internal static GeneratorContext Compile(
        ProjectFolder project,
        BuildOptions options,
        DiagnosticBag diagnostics,
        PackBuilder? declared = null
    )
    {
        var surroundings = Surroundings.Open(
            new(options.Game, options.With, project.Root, options.Variable),
            diagnostics
        );
        var context = new GeneratorContext(
            ProjectLoader.Load(project, diagnostics, declared),
            project,
            surroundings,
            diagnostics
        )
        {
            IconMemo = options.IconMemo,
        };
        PackGenerator.Generate(context);
        PackChecker.Check(context.Pack, surroundings, diagnostics, context.Settings.Replaces);
        return context;
    }

    private static GeneratorContext Compile(PackBuilder pack, BuildOptions options)
    {
        var diagnostics = new DiagnosticBag { Strict = options.Strict };
        var root = pack.SourceFolder is { } folder ? Path.GetFullPath(folder) : null;
        return Compile(new ProjectFolder(root, diagnostics), options, diagnostics, pack);
    }

    internal static BuildResult Write(
        GeneratorContext built,
        ProjectOutput output,
        BuildOptions options,
        BuildStamp? stamp = null
    )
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
        if (summary is not null && !options.Verify)
        {
            stamp?.Keep(built.Project, summary, diagnostics.ToList());
            built.Project.Cache.Save();
        }

        return new BuildResult(diagnostics)
        {
            Summary = summary,
            Folder = output.Dist,
            Inputs = built.Project.Inputs,
            ZipPath = summary is null ? null : zip?.Root,
        };
    }
}
