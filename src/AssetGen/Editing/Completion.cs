namespace AssetGen.Editing;

internal enum CompletionKind
{
    Key,

    /// <summary>One of a few words, such as a form's name or <c>true</c>.</summary>
    Choice,
    Id,
    File,
    Folder,

    /// <summary>The key of a text.</summary>
    Text,

    /// <summary>An element or a type of a .ui file, or a kind of definition.</summary>
    Element,

    /// <summary>A name that a file gives itself, such as <c>@Title</c> or a role's parameter.</summary>
    Variable,
}

/// <summary>One thing that can be written at the cursor.</summary>
/// <param name="Label">What the list shows.</param>
/// <param name="Kind">Chooses its symbol.</param>
/// <param name="Replaces">The text that gives way to it. It lies on one line and touches the cursor.</param>
internal sealed record Completion(string Label, CompletionKind Kind, TextRange Replaces)
{
    /// <summary>Plain text for the side of the label, such as a key's type or the pack that has an id.</summary>
    public string? Detail { get; init; }

    /// <summary>Gives Markdown. It may read files and draw an icon, so it is for the one entry that the author selects.</summary>
    public Func<string?>? Documentation { get; init; }

    public string Insert { get; init; } = Label;

    /// <summary>Whether <see cref="Insert"/> is a snippet, in which <c>$0</c> marks the cursor's new place.</summary>
    public bool IsSnippet { get; init; }

    /// <summary>What an editor compares with the text from the start of <see cref="Replaces"/> to the cursor.</summary>
    public string Filter { get; init; } = Label;

    /// <summary>The offsets of the commas that the entry needs. None of them touches <see cref="Replaces"/>.</summary>
    public IReadOnlyList<int> Commas { get; init; } = [];

    /// <summary>Keeps text as text inside a snippet.</summary>
    public static string EscapeForSnippet(string text) =>
        text.Replace(@"\", @"\\").Replace("$", @"\$").Replace("}", @"\}");
}

/// <summary>The entries that match what is typed, best first.</summary>
/// <param name="Items">At most <see cref="MostItems"/>.</param>
/// <param name="IsIncomplete">More entries match, so the editor must ask again after the next keystroke.</param>
internal sealed record CompletionList(IReadOnlyList<Completion> Items, bool IsIncomplete = false)
{
    public const int MostItems = 200;

    public static CompletionList Empty { get; } = new([]);

    /// <summary>Filters, ranks and caps. Of two entries with one label, the first counts.</summary>
    public static CompletionList Of(IEnumerable<Completion> all, string typed)
    {
        var matches = new Matches<Completion>(typed);
        foreach (var completion in all)
        {
            matches.Offer(completion.Label, completion);
        }

        return matches.ToList((_, completion) => completion);
    }

    /// <summary>Several lists as one, for a place that takes several sorts of value.</summary>
    public static CompletionList Join(IReadOnlyList<CompletionList> lists)
    {
        List<Completion> all = [.. lists.SelectMany(list => list.Items).DistinctBy(item => item.Label)];
        return new([.. all.Take(MostItems)], all.Count > MostItems || lists.Any(list => list.IsIncomplete));
    }

    /// <summary>The same entries, each changed, for example to put quotes around it.</summary>
    public CompletionList With(Func<Completion, Completion> change) => this with { Items = [.. Items.Select(change)] };
}
