using AssetGen.Analysis;
using AssetGen.Editing.Names;
using AssetGen.Game;
using AssetGen.Game.Shapes;
using AssetGen.Generators.Art;
using AssetGen.Queries;
using AssetGen.Storage;

namespace AssetGen.Editing.Yaml.Words;

/// <summary>Files under <c>Common/</c>, the pack's own or others'.</summary>
internal sealed class CommonFiles(KnownNames names, FileType type) : Vocabulary
{
    public override CompletionList Complete(string typed, TextRange replaces) =>
        names.CompleteFile(
            type,
            typed,
            replaces,
            isInterface: type.Roots.Any(root => root.StartsWith("UI/", StringComparison.Ordinal))
        );

    /// <summary>A definition may leave out the ending, and the folder where the key takes only one.</summary>
    public override Subject? SubjectOf(string word)
    {
        var path = FileNames.WithExtension(ArtLibrary.UnderCommon(word), type.Extension);
        var existing = type
            .Roots.Select(root => root + path)
            .Prepend(path)
            .Select(candidate => names.Analysis.InterfaceFileFor(AssetFolders.Common + candidate))
            .FirstOrDefault(names.Analysis.Has);
        return existing is not null ? new(NameTypes.File, existing)
            : path.Contains('/') ? new(NameTypes.File, AssetFolders.Common + path)
            : null;
    }

    public override string? Describe(string word) => SubjectOf(word) is { } file ? names.Describe(file) : null;

    public override Place? Locate(string word) => SubjectOf(word) is { } file ? names.Locate(file) : null;
}
