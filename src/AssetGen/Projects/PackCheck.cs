using AssetGen.Checks;
using AssetGen.Diagnostics;
using AssetGen.Packs;

namespace AssetGen.Projects;

/// <summary>What came of a check, and how many files it covered.</summary>
internal sealed record PackCheck(BuildResult Result, int Files)
{
    /// <summary>All of a build but the writing.</summary>
    public static PackCheck OfProject(string root, BuildOptions options)
    {
        var built = Compiler.Compile(root, options);
        return new PackCheck(new BuildResult(built.Diagnostics), built.Pack.Files.Count);
    }

    /// <summary>A folder, zip or jar. A <c>game.index</c> is looked for in <paramref name="home"/>.</summary>
    public static PackCheck OfPack(string path, string home, BuildOptions options)
    {
        var diagnostics = new DiagnosticBag { Strict = options.Strict };
        var files = PackReader.ReadFiles(path, diagnostics);
        if (files is not null)
        {
            var surroundings = Surroundings.Open(new(options.Game, options.With, home, options.Variable), diagnostics);
            PackChecker.CheckFinished(Path.GetFileName(path), files, surroundings, diagnostics);
        }

        return new PackCheck(new BuildResult(diagnostics), files?.Count ?? 0);
    }
}
