namespace AssetGen.Game.Shapes;

/// <summary>What the tables say of a key or a form during a run of versions.</summary>
/// <param name="Since">The first version; null for the oldest that is known.</param>
/// <param name="Until">The last version; null for the newest.</param>
/// <param name="Type">In the notation of <c>game/README.md</c>.</param>
/// <param name="Sources">Each is a tag of <c>game/sources.tsv</c>, and perhaps where to look in it.</param>
internal sealed record KeyPeriod(Version? Since, Version? Until, string Type, string[] Sources)
{
    /// <summary>Like "0.5 to 0.7" or "0.7", among the versions that can be a target.</summary>
    public string Versions
    {
        get
        {
            var (first, last) = (Since ?? GameVersions.All[0], Until ?? GameVersions.Newest);
            return first == last ? $"{first}"
                : first > last ? $"before {first}"
                : $"{first} to {last}";
        }
    }
}

/// <summary>
/// A shape in the versions other than the target. It is worked out only when asked, which is after a fault. A name is
/// a key, a form as <c>Key=Form</c>, or one of a key's words as <c>Key:Word</c>.
/// </summary>
/// <param name="target">The version from which "later" and "retired" are seen.</param>
/// <param name="rows">The shape's built-in rows of every version, even where the user's own schemas replace them.</param>
/// <param name="retirements">What is known of the replacements for the names that the target has lost.</param>
internal sealed class ShapeHistory(Version target, List<Fact> rows, List<Retirement> retirements)
{
    private readonly List<Fact> rows = rows;
    private readonly List<Retirement> retirements = retirements;

    private ILookup<string, Fact> RowsByKey => field ??= rows.ToLookup(row => row["key"]);

    /// <summary>The history of a form, which has the keys of its selector too.</summary>
    public ShapeHistory With(ShapeHistory form) =>
        new(target, [.. rows, .. form.rows], [.. retirements, .. form.retirements]);

    /// <summary>Oldest first. Empty for a name that no version is known to have.</summary>
    public List<KeyPeriod> PeriodsOf(string keyOrForm) =>
        [
            .. RowsOf(keyOrForm)
                .Select(row => new KeyPeriod(row.Since, row.Until, row["type"], row["source"].Split("; ")))
                .OrderBy(period => period.Since),
        ];

    /// <summary>The first later version with a key or a form. Null where the target has it, or no later one does.</summary>
    public Version? FindLater(string keyOrForm) => FirstLater(RowsOf(keyOrForm));

    /// <summary>The same for a word, in the type of a key or in an enum that the key takes.</summary>
    public Version? FindLaterWord(string key, string word, ShapeBook book) =>
        FirstLater([.. RowsOf(key).SelectMany(row => RowsWithWord(row, word, book))]);

    public Retirement? FindRetired(string name)
    {
        if (retirements.Find(gone => gone.Name.Equals(name, StringComparison.OrdinalIgnoreCase)) is { } known)
        {
            return known;
        }

        // The distiller ends a row when a version's schemas lack it, and cannot know what replaced it.
        var same = RowsOf(name);
        return
            !same.Exists(row => row.HoldsFor(target))
            && same.FindLast(row => row.Until < target && row.Until is not null) is { } ended
            ? new(ended["shape"], name, $"{GameVersions.All.FirstOrDefault(next => next > ended.Until) ?? target}", [])
            : null;
    }

    private static IEnumerable<Fact> RowsWithWord(Fact row, string word, ShapeBook book) =>
        LeavesOf(book.Parse(row["type"]))
            .SelectMany(type =>
                type switch
                {
                    ChoiceType choice when choice.Words.Contains(word) => [row],
                    NamedType named => named
                        .Shape.History.RowsOf("")
                        .Where(alias => book.Parse(alias["type"]) is ChoiceType choice && choice.Words.Contains(word))
                        .Select(alias => alias.Since > row.Since ? alias : row),
                    _ => [],
                }
            );

    private static IEnumerable<JsonType> LeavesOf(JsonType? type) =>
        type switch
        {
            null => [],
            EitherType either => either.Choices.SelectMany(LeavesOf),
            ListType list => LeavesOf(list.Item),
            MapType map => LeavesOf(map.Key).Concat(LeavesOf(map.Value)),
            _ => [type],
        };

    private List<Fact> RowsOf(string keyOrForm) => [.. RowsByKey[keyOrForm]];

    private Version? FirstLater(List<Fact> same) =>
        same.Exists(row => row.HoldsFor(target))
            ? null
            : same.Select(row => row.Since).Where(since => since > target).Min();
}
