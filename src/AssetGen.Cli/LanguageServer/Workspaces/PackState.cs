using AssetGen.Cli.LanguageServer.Documents;
using AssetGen.Cli.LanguageServer.Protocol;
using AssetGen.Diagnostics;
using AssetGen.Storage;

namespace AssetGen.Cli.LanguageServer.Workspaces;

/// <summary>A root with its open documents at one moment. A check or a request works on one state from start to end.</summary>
internal sealed class PackState(PackOpener opener, IEnumerable<Document> open)
{
    private readonly ProjectPaths paths = new(opener.Root);

    public PackOpener Opener => opener;

    /// <summary>By their paths as findings name them.</summary>
    public Dictionary<string, Document> Documents { get; } =
        open.ToDictionary(document => FullPaths.From(opener.Root, document.FullPath), FullPaths.Comparer);

    /// <summary>C# counts only once it is saved, since half a line of it may loop for ever or delete a file.</summary>
    public UnsavedFiles Unsaved =>
        field ??= new(
            Documents
                .Where(file => file.Value.UnsavedContent is not null && !FullPaths.IsLitter(file.Key))
                .Where(file => !file.Key.EndsWith(".cs", StringComparison.OrdinalIgnoreCase))
                .ToDictionary(file => file.Key, file => file.Value.UnsavedContent)
        );

    public string PathOf(Document document) => FullPaths.From(opener.Root, document.FullPath);

    public bool Has(string path) => Documents.ContainsKey(path) || File.Exists(paths.FullPathOf(path));

    public string UriOf(string path) =>
        Documents.GetValueOrDefault(path)?.Uri ?? FileUris.Of(Path.GetFullPath(paths.FullPathOf(path)));

    /// <summary>For a file that is yet to be made, whose name must keep its case even where an old one differs only in that.</summary>
    public string UriOfNew(string path) => FileUris.Of(Path.GetFullPath(path, opener.Root));

    public LspRange RangeOf(SourcePosition start, SourcePosition end) =>
        Document.RangeOf(start, end, Documents.GetValueOrDefault(start.File.Path));

    /// <summary>Null for a place that is in no file of this root, such as a folder or a file of the game.</summary>
    public Location? Locate(SourcePosition place) =>
        Has(place.File.Path) ? new(UriOf(place.File.Path), RangeOf(place, place.End)) : null;
}
