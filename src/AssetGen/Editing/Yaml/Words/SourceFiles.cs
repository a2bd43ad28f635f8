using AssetGen.Diagnostics;
using AssetGen.Editing.Names;
using AssetGen.Packs;
using AssetGen.Storage;
using AssetGen.Workspace;

namespace AssetGen.Editing.Yaml.Words;

/// <summary>Files that a build reads, the project's own or built-in ones: masks, models, sounds and templates.</summary>
/// <param name="snapshot">The project.</param>
/// <param name="folder">The folder of the project to look in.</param>
/// <param name="nameOf">Gives what a definition calls the file at a path; null for a file of another sort.</param>
internal sealed class SourceFiles(Snapshot snapshot, string folder, Func<string, string?> nameOf) : Vocabulary
{
    /// <summary>The snapshot's own folder would record each reading as one of the build's, and report its faults.</summary>
    private readonly ProjectFolder project = new(snapshot.Folder.Root, new DiagnosticBag());

    public bool HasBuiltIn { get; init; } = true;

    private IEnumerable<string> BuiltInPaths => HasBuiltIn ? BuiltIn.List(folder) : [];

    public override CompletionList Complete(string typed, TextRange replaces)
    {
        return CompletionList.Of(
            Offer(project.List(folder), NameLists.OwnSource).Concat(Offer(BuiltInPaths, "built in")),
            typed
        );

        IEnumerable<Completion> Offer(IEnumerable<string> paths, string source) =>
            from path in paths
            let name = nameOf(path)
            where name is not null
            select new Completion(name, CompletionKind.File, replaces)
            {
                Detail = source,
                Documentation = () => Describe(name),
            };
    }

    public override string? Describe(string word)
    {
        var own = Find(project.List(folder), word);
        if ((own ?? Find(BuiltInPaths, word)) is not { } path)
        {
            return null;
        }

        var content = path.EndsWith(".png", StringComparison.OrdinalIgnoreCase) ? project.ReadOrBuiltIn(path) : null;
        return Markdown.Paragraphs(
            content is null ? null : Markdown.Picture(PackFile.Copied(path, content, path)),
            $"{(own is null ? "Built in" : "From this project")}: {Markdown.Code(path)}"
        );
    }

    public override Place? Locate(string word) =>
        Find(project.List(folder), word) is { } path ? Place.InFolder(snapshot, SourcePosition.Of(path)) : null;

    private string? Find(IEnumerable<string> paths, string word) => paths.FirstOrDefault(path => nameOf(path) == word);
}
