namespace AssetGen.Formats.Editing;

/// <summary>Puts <paramref name="NewText"/> in the place of the characters from one offset up to another.</summary>
internal sealed record Splice(int Start, int End, string NewText)
{
    public int Growth => NewText.Length - (End - Start);
}

/// <summary>A text that is edited step by step, and that can state all its steps as edits of the original.</summary>
internal sealed class EditedText(string original)
{
    private readonly List<Splice> splices = [];

    public string Current { get; private set; } = original;

    /// <summary>They have the offsets of the original, are in its order, and do not touch each other.</summary>
    public IReadOnlyList<Splice> Splices => splices;

    /// <summary>The splice has the offsets of <see cref="Current"/>. Earlier splices that it touches become one with it.</summary>
    public void Apply(Splice next)
    {
        var (first, growthBefore) = (0, 0);
        while (first < splices.Count && splices[first].End + splices[first].Growth + growthBefore < next.Start)
        {
            growthBefore += splices[first++].Growth;
        }

        var (start, end, after, growth) = (next.Start, next.End, first, growthBefore);
        while (after < splices.Count && splices[after].Start + growth <= next.End)
        {
            start = Math.Min(start, splices[after].Start + growth);
            growth += splices[after].Growth;
            end = Math.Max(end, splices[after++].End + growth);
        }

        var joined = Current[start..next.Start] + next.NewText + Current[next.End..end];
        splices.RemoveRange(first, after - first);
        splices.Insert(first, new(start - growthBefore, end - growth, joined));
        Current = Current[..next.Start] + next.NewText + Current[next.End..];
    }
}
