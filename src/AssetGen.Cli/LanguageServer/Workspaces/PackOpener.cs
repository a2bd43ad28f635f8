using AssetGen.Checks;
using AssetGen.Diagnostics;
using AssetGen.Operations;
using AssetGen.Storage;
using AssetGen.Workspace;

namespace AssetGen.Cli.LanguageServer.Workspaces;

/// <summary>
/// The server's one way to open and check a root. An opener stands for one state of the disk, so between two calls
/// only unsaved text differs. Any thread may call it.
/// </summary>
internal sealed class PackOpener
{
    private readonly BuildOptions options;
    private readonly PackWorkspace workspace;

    /// <summary>Compiled C# and converted sounds are kept in memory, since the server writes nothing into a project.</summary>
    public PackOpener(string root, string workingFolder, BuildOptions options)
    {
        (Root, WorkingFolder) = (root, workingFolder);
        this.options = options with { Cache = options.Cache ?? ProjectFolder.CacheOf(root) };
        workspace = new(root, this.options) { WorkingFolder = workingFolder, Memory = new() };
    }

    public string Root { get; }

    private string WorkingFolder { get; }

    /// <summary>The opener for the disk as it is after files were made, changed or deleted.</summary>
    public PackOpener AfterDiskChange() => new(Root, WorkingFolder, options);

    /// <summary>For an operation of the library that opens the root several times by itself.</summary>
    public PackWorkspace With(UnsavedFiles unsaved) => workspace.With(unsaved);

    public Snapshot Open(UnsavedFiles unsaved, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        return With(unsaved).Open();
    }

    /// <summary>Gives what <c>check</c> would report, less what depends on C# that was not run.</summary>
    public (Snapshot Snapshot, IReadOnlyList<Diagnostic> Findings) Check(
        UnsavedFiles unsaved,
        CancellationToken cancellation
    )
    {
        var snapshot = Open(unsaved, cancellation);
        var findings = PackCheck.Of(snapshot, PackChecker.Check(snapshot, cancellation)).Result.Diagnostics;
        return (snapshot, SkippedCode(snapshot) ? FindingsWithoutCode.Keep(findings, snapshot) : findings);
    }

    /// <summary>Whether the project has C# that was not run, so that the snapshot may lack some of its definitions.</summary>
    public bool SkippedCode(Snapshot snapshot) =>
        !options.RunsCode && snapshot.Project is not null && Loading.ProjectLoader.HasCode(snapshot.Folder);
}
