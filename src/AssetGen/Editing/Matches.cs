namespace AssetGen.Editing;

/// <summary>
/// Keeps the best of the names that match what is typed, in any case. Names that start with it come first, then those
/// that hold it, and then those that hold its letters in order. Within each group, the order is that of the offers.
/// </summary>
internal sealed class Matches<T>(string typed)
{
    private readonly HashSet<string> seen = [];
    private readonly List<Match> starting = [];
    private readonly List<Match> holding = [];
    private readonly List<Match> scattered = [];

    /// <summary>No later offer can change the result.</summary>
    public bool IsFull => starting.Count > CompletionList.MostItems;

    public void Offer(string name, T value)
    {
        if (GroupOf(name) is { } group && seen.Add(name))
        {
            group.Add(new(name, value));
        }
    }

    public CompletionList ToList(Func<string, T, Completion> complete) =>
        new(
            [
                .. starting
                    .Concat(holding)
                    .Concat(scattered)
                    .Take(CompletionList.MostItems)
                    .Select(match => complete(match.Name, match.Value)),
            ],
            IsIncomplete: seen.Count > CompletionList.MostItems
        );

    /// <summary>A worse group is not searched once the better ones fill the list.</summary>
    private List<Match>? GroupOf(string name) =>
        IsFull ? null
        : name.StartsWith(typed, StringComparison.OrdinalIgnoreCase) ? starting
        : starting.Count + holding.Count > CompletionList.MostItems || !HasLettersInOrder(name) ? null
        : name.Contains(typed, StringComparison.OrdinalIgnoreCase) ? holding
        : seen.Count > CompletionList.MostItems ? null
        : scattered;

    private bool HasLettersInOrder(ReadOnlySpan<char> name)
    {
        foreach (var letter in typed)
        {
            var at = name.IndexOfAny(char.ToLowerInvariant(letter), char.ToUpperInvariant(letter));
            if (at < 0)
            {
                return false;
            }

            name = name[(at + 1)..];
        }

        return true;
    }

    private sealed record Match(string Name, T Value);
}
