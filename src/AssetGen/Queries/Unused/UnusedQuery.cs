using System.Buffers;
using System.Text;
using AssetGen.Analysis;
using AssetGen.Diagnostics;
using AssetGen.Formats.Ui;
using AssetGen.Workspace;

namespace AssetGen.Queries.Unused;

/// <param name="Unused">All of these can be deleted together.</param>
/// <param name="Undecided">Nothing is seen to name these, but each has a <see cref="Candidate.Doubt"/>.</param>
/// <param name="MissingMods">The ids behind <see cref="Doubt.NoDependency"/>.</param>
internal sealed record UnusedAnswer(List<Candidate> Unused, List<Candidate> Undecided, List<string> MissingMods);

/// <summary>
/// Follows the references from all that the game finds by itself. What is not reached is unused, even if other unused
/// things name it.
/// </summary>
internal sealed class UnusedQuery
{
    private readonly Snapshot snapshot;
    private readonly PackAnalysis analysis;
    private readonly Conventions conventions;
    private readonly List<Candidate> candidates;
    private readonly CandidateIndex index;

    /// <summary>What each candidate keeps in use for as long as it is in use itself.</summary>
    private readonly Dictionary<Candidate, List<Candidate>> kept = [];

    private UnusedQuery(Snapshot snapshot)
    {
        (this.snapshot, analysis) = (snapshot, snapshot.Analysis);
        conventions = new(analysis);
        candidates = new Candidates(analysis, conventions).Find();
        index = new(candidates, analysis);
        candidates.ForEach(candidate => kept[candidate] = []);
    }

    private IEnumerable<Candidate> Left => candidates.Where(candidate => !candidate.IsUsed);

    public static UnusedAnswer Ask(Snapshot snapshot) => new UnusedQuery(snapshot).Answer();

    private UnusedAnswer Answer()
    {
        MarkUsed([.. ReadIndex(), .. NamedOutsideIndex(), .. NeededByProject()]);

        // Few are left by now, so few prefabs and few of the game's files have to be read closely.
        string[] stems = [.. Left.Select(candidate => candidate.Subject.Stem).Distinct()];
        MarkUsed(new OutsideReferences(analysis, stems).Find().SelectMany(index.NamedBy));
        MarkUsed(NamedInPrefabs(stems));

        var doubts = new Doubts(snapshot, conventions);
        foreach (var candidate in Left)
        {
            if (candidate.Doubt is null && doubts.About(candidate) is { } doubt)
            {
                Spread([candidate], next => next.Doubt is null, next => next.Doubt = doubt);
            }
        }

        return new(
            [.. Left.Where(candidate => candidate.Doubt is null)],
            [.. Left.Where(candidate => candidate.Doubt is not null)],
            doubts.MissingMods
        );
    }

    /// <summary>Notes what each candidate names, and gives what all other files name.</summary>
    private List<Candidate> ReadIndex()
    {
        var byPath = candidates.Where(candidate => candidate.IsAsset).ToDictionary(candidate => candidate.File.Path);
        List<Candidate> named = [];
        foreach (var reference in analysis.References.All)
        {
            if (!byPath.TryGetValue(reference.From.Path, out var from))
            {
                named.AddRange(index.NamedBy(reference));
                continue;
            }

            foreach (var target in index.NamedBy(reference).Where(target => target != from))
            {
                kept[from].Add(target);
                target.NamedBy ??= from.Subject.Name;
            }
        }

        return named;
    }

    /// <summary>Markup counts here too, as a page can hand a path to a template or to the client in any property.</summary>
    private IEnumerable<Candidate> NamedOutsideIndex()
    {
        var markup = analysis.Files.Where(file => UiPaths.IsMarkup(file.Path));
        var strings = markup
            .SelectMany(file => LooseWords.In(SourceFile.Decode(file.Path, file.Content).Text))
            .Select(word => word.Value)
            .Where(word => word.Contains('.') || word.Contains('_'));
        return UnindexedFiles
            .Of(analysis)
            .Select(file => SourceFile.Decode(file.Path, file.Content).Text)
            .Concat(analysis.Code.Strings.Select(held => held.Text))
            .Concat(strings)
            .Distinct()
            .SelectMany(text => index.Spelled(text).Concat(index.WithinText(text)));
    }

    /// <summary>The entities and signs of a prefab name texts and models under keys that the index does not follow.</summary>
    private IEnumerable<Candidate> NamedInPrefabs(string[] stems)
    {
        var wanted = SearchValues.Create(stems, StringComparison.OrdinalIgnoreCase);
        return analysis
            .Files.Where(file => stems is not [] && OutsideReferences.IsPrefab(file.Path))
            .Select(file => Encoding.UTF8.GetString(file.Content))
            .Where(text => text.AsSpan().ContainsAny(wanted))
            .SelectMany(text => text.Split('"').Distinct())
            .SelectMany(index.Spelled);
    }

    private List<Candidate> NeededByProject()
    {
        if (snapshot.Project is not { } project)
        {
            return [];
        }

        var uses = new ProjectUses(project);
        return
        [
            .. candidates.Where(uses.Needs),
            .. uses.GeneratedCode.SelectMany(index.WithinText),
            .. JoinDefinitions(),
        ];
    }

    /// <summary>
    /// A definition is deleted as a whole, so its files keep each other in use. This gives those whose definition also
    /// makes something that the game finds by itself.
    /// </summary>
    private List<Candidate> JoinDefinitions()
    {
        var byFile = candidates
            .Where(candidate => candidate.Subject.Type != NameTypes.Text)
            .ToDictionary(candidate => candidate.File);
        List<Candidate> needed = [];
        foreach (
            var files in analysis.Files.Where(file => file.Origin is not null).GroupBy(file => file.Position.ToString())
        )
        {
            var made = files.Select(byFile.GetValueOrDefault).OfType<Candidate>().ToList();
            if (made.Count < files.Count())
            {
                needed.AddRange(made);
            }

            for (var i = 0; i < made.Count; i++)
            {
                kept[made[i]].Add(made[(i + 1) % made.Count]);
            }
        }

        return needed;
    }

    private void MarkUsed(IEnumerable<Candidate> named) =>
        Spread(named, candidate => !candidate.IsUsed, candidate => candidate.IsUsed = true);

    private void Spread(IEnumerable<Candidate> starts, Func<Candidate, bool> isNew, Action<Candidate> mark)
    {
        Stack<Candidate> open = new(starts);
        while (open.TryPop(out var candidate))
        {
            if (isNew(candidate))
            {
                mark(candidate);
                kept[candidate].ForEach(open.Push);
            }
        }
    }
}
