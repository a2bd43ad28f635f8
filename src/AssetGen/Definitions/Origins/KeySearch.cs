using AssetGen.Definitions.Nodes;
using AssetGen.Diagnostics;

namespace AssetGen.Definitions.Origins;

/// <summary>
/// Finds the part of a definition that best explains a place in generated JSON. A part that holds the same value wins
/// over one that does not, and then the one that has more keys in common with the place's path.
/// </summary>
internal sealed class KeySearch(JsonPlace place)
{
    /// <summary>More than any path has keys, so that holding the value outranks them all.</summary>
    private const int RankOfSameValue = 1000;

    private int bestRank;

    /// <summary>It is exact where one part alone has the best rank, and that part holds the value.</summary>
    public Trace? Best { get; private set; }

    /// <summary>A number or a flag is too common to be recognised without its key.</summary>
    private bool NeedsKey => place.Text is "true" or "false" or ['-' or (>= '0' and <= '9'), ..];

    public void Visit(Entry entry) => Visit(entry, nextStep: 0, sharedKeys: 0);

    /// <summary>Whether a definition's key stands in the game's as a whole word, as <c>level</c> does in <c>ItemLevel</c>.</summary>
    private static bool IsNamedAfter(string gameKey, string ownKey)
    {
        // Nearly every key of the game has one of these two in it, and neither is named after any.
        if (ownKey is "id" or "set")
        {
            return false;
        }

        var word = ownKey.TrimEnd('s');
        var at = word == "" ? -1 : gameKey.IndexOf(word, StringComparison.OrdinalIgnoreCase);
        return at >= 0
            && char.IsUpper(gameKey[at])
            && gameKey.AsSpan(at + word.Length).TrimStart('s') is [] or [>= 'A' and <= 'Z', ..];
    }

    private void Visit(Entry entry, int nextStep, int sharedKeys)
    {
        var isShared = false;
        for (var step = nextStep; step < place.Path.Count && !isShared; step++)
        {
            if (IsNamedAfter(place.Path[step], entry.Key))
            {
                (isShared, nextStep, sharedKeys) = (true, step + 1, sharedKeys + 1);
                Consider(entry.Position, sharedKeys, holdsValue: false);
            }
        }

        // A map from ids, such as an effect's resistances, holds its names as keys.
        if (!NeedsKey && entry.Key == place.Text)
        {
            Consider(entry.Position, sharedKeys, holdsValue: true);
        }

        Visit(entry.Value, nextStep, sharedKeys, mayHoldValue: isShared || !NeedsKey);
    }

    private void Visit(Node node, int nextStep, int sharedKeys, bool mayHoldValue)
    {
        switch (node)
        {
            case MapNode map:
                foreach (var entry in map.Entries)
                {
                    Visit(entry, nextStep, sharedKeys);
                }

                break;
            case ListNode list:
                foreach (var item in list.Items)
                {
                    Visit(item, nextStep, sharedKeys, mayHoldValue);
                }

                break;
            case ScalarNode when mayHoldValue && place.Text is { } text && node.Find(text) is not null:
                Consider(node.Position, sharedKeys, holdsValue: true);
                break;
        }
    }

    private void Consider(SourcePosition position, int sharedKeys, bool holdsValue)
    {
        var rank = sharedKeys + (holdsValue ? RankOfSameValue : 0);
        if (rank > bestRank)
        {
            (bestRank, Best) = (rank, new(position, IsExact: holdsValue));
        }
        else if (rank == bestRank && Best is { } first && first.Position != position)
        {
            Best = first with { IsExact = false };
        }
    }
}
