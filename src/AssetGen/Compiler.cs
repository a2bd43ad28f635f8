using AssetGen.Building;
using AssetGen.Checks;
using AssetGen.Definitions;
using AssetGen.Speed;
using AssetGen.Workspace;

namespace AssetGen;

/// <summary>
/// Builds packs in five steps: load, generate, analyse, check and write. Each step goes on past the faults of the
/// last, so that one run reports them all. Only the write does not.
/// </summary>
public static class Compiler
{
    /// <summary>Builds the project in a folder, as <c>assetgen build</c> does. This runs the project's C#.</summary>
    public static BuildResult Build(string projectFolder, BuildOptions? options = null)
    {
        options ??= new();
        var root = Path.GetFullPath(projectFolder);
        var stamp = new BuildStamp(root, options);
        if (stamp.Replay() is { } unchanged)
        {
            return unchanged;
        }

        options.Starting?.Invoke();
        return Build(new PackWorkspace(root, options), root, options, stamp);
    }

    /// <summary>Builds a pack that a program declares, into a folder, by the same rules as a project's <c>dist</c>.</summary>
    public static BuildResult BuildToFolder(PackBuilder pack, string folder, BuildOptions? options = null)
    {
        var output = Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder));
        options = (options ?? new()) with { Output = output };
        var root = Path.GetFullPath(pack.SourceFolder ?? Path.GetDirectoryName(output) ?? output);
        return Build(PackWorkspace.Of(pack, options), root, options, stamp: null);
    }

    /// <summary>Builds a pack that a program declares, and writes nothing: the result holds its files.</summary>
    public static BuildResult BuildInMemory(PackBuilder pack, BuildOptions? options = null)
    {
        var snapshot = PackWorkspace.Of(pack, options ?? new()).OpenProject();
        var findings = PackChecker.Check(snapshot);
        var files = findings.HasFailed ? [] : snapshot.Analysis.Files;
        return new BuildResult(findings)
        {
            Files = files.ToDictionary(file => file.Path, file => (ReadOnlyMemory<byte>)file.Content),
        };
    }

    private static BuildResult Build(PackWorkspace workspace, string root, BuildOptions options, BuildStamp? stamp)
    {
        var loaded = workspace.Load();
        var output = new ProjectOutput(root, options, loaded.Existing);
        using var ahead = new WorkAhead(loaded.Folder.Cache, output.SafeBeforeChecks);
        var generated = PackGenerator.Generate(loaded, ahead.Add);
        var snapshot = Snapshot.Analyse(loaded, generated);
        options.Analysed?.Invoke(snapshot.Analysis);
        var findings = PackChecker.Check(snapshot);
        return output.Write(generated, findings, ahead, stamp);
    }
}
