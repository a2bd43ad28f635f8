using AssetGen.Analysis;
using AssetGen.Definitions;
using AssetGen.Editing.Names;
using AssetGen.Queries;

namespace AssetGen.Editing.Yaml.Words;

/// <summary>One sort of word that a key or a value may be, such as the ids of items.</summary>
internal abstract class Vocabulary
{
    /// <summary>Says where the word starts, as after the <c>3x</c> of an ingredient; null where the text is not of this sort.</summary>
    public Func<string, int?> FindStart { get; init; } = _ => 0;

    /// <param name="typed">The part of the word that stands before the cursor.</param>
    /// <param name="replaces">All of the word that is written.</param>
    public abstract CompletionList Complete(string typed, TextRange replaces);

    /// <summary>The asset, file or text that the word names, if it names one. That need not exist.</summary>
    public virtual Subject? SubjectOf(string word) => null;

    /// <summary>Markdown; null for a word that is not known to be one of these.</summary>
    public abstract string? Describe(string word);

    public virtual Place? Locate(string word) => null;
}

/// <summary>A few fixed words.</summary>
internal sealed class WordList(IEnumerable<string> words) : Vocabulary
{
    public static WordList Switch { get; } = new(["true", "false"]);

    /// <summary>Gives Markdown for one of the words.</summary>
    public Func<string, string?>? Meaning { get; init; }

    public override CompletionList Complete(string typed, TextRange replaces) =>
        CompletionList.Of(
            words.Select(word => new Completion(word, CompletionKind.Choice, replaces)
            {
                Documentation = () => Describe(word),
            }),
            typed
        );

    public override string? Describe(string word) => Meaning?.Invoke(word) is [_, ..] meaning ? meaning : null;
}

/// <summary>The ids of one type, in the pack and around it.</summary>
/// <param name="names">Lists them.</param>
/// <param name="type">As <see cref="NameLists.Of"/> takes it.</param>
internal sealed class IdList(KnownNames names, string type) : Vocabulary
{
    public override CompletionList Complete(string typed, TextRange replaces) => names.Complete(type, typed, replaces);

    public override Subject SubjectOf(string word) => new(ReferenceIndex.TypeOfName(type), word);

    public override string? Describe(string word) => names.Describe(SubjectOf(word));

    public override Place? Locate(string word) => names.Locate(SubjectOf(word));
}

/// <summary>The ids of definitions that other definitions name, and that are no assets: materials and groups.</summary>
internal sealed class DefinitionList(YamlContext context, Func<Definition, bool> isOne) : Vocabulary
{
    public override CompletionList Complete(string typed, TextRange replaces) =>
        CompletionList.Of(
            context
                .Definitions.Where(isOne)
                .Select(definition => new Completion(definition.Id, CompletionKind.Id, replaces)
                {
                    Detail = NameLists.OwnSource,
                    Documentation = () => Describe(definition.Id),
                }),
            typed
        );

    public override string? Describe(string word) =>
        Find(word) is { Position: var place } definition
            ? $"{Markdown.Code(definition.Id)} is defined in {Markdown.Code(place.File.Path)}, line {place.Line}"
            : null;

    public override Place? Locate(string word) =>
        Find(word) is { } definition ? Place.InFolder(context.Snapshot, definition.Position) : null;

    private Definition? Find(string id) =>
        context.Definitions.FirstOrDefault(definition =>
            isOne(definition) && definition.Id.Equals(id, StringComparison.OrdinalIgnoreCase)
        );
}
