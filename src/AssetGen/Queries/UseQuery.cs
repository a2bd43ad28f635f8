using AssetGen.Analysis;
using AssetGen.Diagnostics;
using AssetGen.Formats.Lang;
using AssetGen.Game;

namespace AssetGen.Queries;

/// <summary>One place that names what was asked for.</summary>
/// <param name="Subject">What it names.</param>
/// <param name="Relation">What it does with it. It is <see cref="Relations.Mentions"/> where the use is not sure.</param>
/// <param name="From">The file that it stands in.</param>
/// <param name="Position">In a project, this is in the definition.</param>
internal sealed record Use(Subject Subject, string Relation, Referrer From, SourcePosition Position)
{
    /// <summary>What stands there, where that is a pattern such as <c>Wolf*</c>.</summary>
    public string? Pattern { get; init; }

    public bool IsSure => Relation != Relations.Mentions;
}

/// <summary>Both lists are empty for a name that is not known.</summary>
/// <param name="Subjects">All that the name means, such as an item and a drop list of one id.</param>
/// <param name="Uses">The pack's own come first, then other mods', and the game's last.</param>
internal sealed record UseAnswer(List<Subject> Subjects, List<Use> Uses);

/// <summary>Finds what names an id, a file or a text, in a pack, its neighbours and the game.</summary>
internal sealed class UseQuery(PackAnalysis analysis)
{
    /// <summary>The type of the names by which an item joins the creative library, such as <c>Blocks.Rocks</c>.</summary>
    private const string Tab = "Tab";

    /// <summary>Null for names of every type.</summary>
    public string? OnlyType { get; init; }

    public bool ReadsGamePrefabs { get; init; }

    public UseAnswer Ask(string typed)
    {
        // What is not at hand, or has no file of its own as a bench has none, is known from those who name it.
        var subjects = Subject.Named(typed, analysis);
        string[] stems = [.. subjects.Concat(GuessesFor(typed)).Select(subject => subject.Stem).Distinct()];
        List<Reference> references =
        [
            .. analysis.References.All,
            .. new OutsideReferences(analysis, stems) { ReadsGamePrefabs = ReadsGamePrefabs }.Find(),
        ];
        var guesses = subjects is [] ? GuessesFor(typed) : [];
        var named = references
            .Where(reference =>
                IsTyped(reference) && (IsId(reference, typed) || guesses.Contains(SubjectOf(reference)))
            )
            .Select(SubjectOf);
        subjects =
        [
            .. subjects
                .Concat(named)
                .DistinctBy(subject =>
                    IsAsset(subject.Type) ? subject with { Name = subject.Name.ToUpperInvariant() } : subject
                )
                .Where(IsOfWantedType),
        ];
        if (subjects is [] && OnlyType is null)
        {
            var mentions = Mentions(guesses, references).DistinctBy(KeyOf).ToList();
            return new([.. mentions.Select(use => use.Subject).Distinct()], mentions);
        }

        var sure = subjects.SelectMany(subject => SureUses(subject, references));
        return new(subjects, [.. sure.Concat(Mentions(subjects, references)).DistinctBy(KeyOf)]);
    }

    private static List<Subject> GuessesFor(string typed) =>
        !typed.Contains('.')
            ? [new(NameTypes.Unknown, typed)]
            :
            [
                typed.Contains('/') ? new(NameTypes.File, typed) : new(NameTypes.Text, typed),
                typed.Contains('/')
                    ? new(NameTypes.File, AssetFolders.Common + typed)
                    : new(NameTypes.Text, LangPath.ServerPrefix + typed),
            ];

    private static bool IsTyped(Reference reference) => reference.Type is not (NameTypes.Unknown or NameTypes.Word);

    private static bool IsAsset(string type) => type is not (NameTypes.File or NameTypes.Text);

    private static bool IsId(Reference reference, string id) =>
        IsAsset(reference.Type) && reference.Name.Equals(id, StringComparison.OrdinalIgnoreCase);

    private static Subject SubjectOf(Reference reference) => new(reference.Type, reference.Name);

    /// <summary>One key of a definition may be written into an asset twice, as a recipe's two outputs are.</summary>
    private static string KeyOf(Use use) =>
        $"{use.Subject} {use.Relation} {use.From.Path} {use.From.Owner?.Id} {use.Position}";

    private static Use UseOf(Subject subject, Reference reference) =>
        new(subject, reference.Relation, reference.From, reference.Place.Position)
        {
            Pattern = NamePatterns.IsPattern(reference.Name) ? reference.Name : null,
        };

    private static IEnumerable<Use> SureUses(Subject subject, List<Reference> references) =>
        references.Where(reference => Names(reference, subject)).Select(reference => UseOf(subject, reference));

    private static bool Names(Reference reference, Subject subject)
    {
        if (reference.Type == Tab && subject.Type == AssetType.Category)
        {
            return reference.Name.Split('.')[0] == subject.Name;
        }

        // A folder of prefabs stands for every prefab in it.
        if (reference is { Type: NameTypes.File, Name: [.., '/'] })
        {
            return subject.Type == NameTypes.File && subject.Name.StartsWith(reference.Name, StringComparison.Ordinal);
        }

        return reference.Type == subject.Type
            && (
                reference.Name == subject.Name
                || IsId(reference, subject.Name)
                || (IsAsset(subject.Type) && IsMatchingPattern(reference.Name, subject))
            );
    }

    private static bool IsMatchingPattern(string text, Subject subject) =>
        NamePatterns.IsPattern(text) && NamePatterns.Matches(text, subject.Name);

    /// <summary>A tag or a label is often spelled like an id by chance, but hardly ever like a path or a key.</summary>
    private static bool MayName(Reference reference, Subject subject) =>
        IsAsset(subject.Type)
            ? reference.Type == NameTypes.Unknown
                && (
                    subject.IsSpelled(reference.Name)
                    || (NamePatterns.IsTelling(reference.Name) && IsMatchingPattern(reference.Name, subject))
                )
            : !IsTyped(reference) && subject.IsSpelled(reference.Name);

    private bool IsOfWantedType(Subject subject) =>
        OnlyType is null
        || subject.Type.Equals(ReferenceIndex.TypeOfName(OnlyType), StringComparison.OrdinalIgnoreCase);

    /// <summary>Where a name means several things, each mention goes to the first that it fits.</summary>
    private IEnumerable<Use> Mentions(List<Subject> subjects, List<Reference> references)
    {
        foreach (var reference in references)
        {
            if (subjects.Find(subject => MayName(reference, subject)) is { } subject)
            {
                yield return UseOf(subject, reference);
            }
        }

        foreach (var file in UnindexedFiles.Of(analysis))
        {
            var source = SourceFile.Decode(file.SourcePath, file.Content);
            foreach (var word in LooseWords.Whole(source))
            {
                if (subjects.Find(subject => subject.IsSpelled(word.Value)) is { } subject)
                {
                    yield return new(
                        subject,
                        Relations.Mentions,
                        new(file.Path, null, null),
                        LooseWords.PositionOf(word, source)
                    );
                }
            }
        }

        foreach (var held in analysis.Code.Strings)
        {
            if (subjects.Find(subject => subject.IsSpelled(held.Text)) is { } subject)
            {
                yield return new(subject, Relations.Mentions, new(held.File.Path, null, held.Owner), held.Position);
            }
        }
    }
}
