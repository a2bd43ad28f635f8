using AssetGen.Packs;

namespace AssetGen.Preview.Articles;

/// <summary>The page of one thing: an asset or a file of the pack, or something outside it that the pack names.</summary>
/// <param name="index">Its place in <see cref="Wiki.Articles"/>, by which others link to it.</param>
/// <param name="id">As the game knows it.</param>
/// <param name="shelf">Where the site keeps it.</param>
internal sealed class Article(int index, string id, Shelf shelf)
{
    private readonly HashSet<Article> linked = [];
    private readonly HashSet<(Topic, Part)> present = [];

    public int Index => index;

    public string Id => id;

    public Shelf Shelf => shelf;

    /// <summary>What follows its page in an address. That is its id, unless another article of the page has the same.</summary>
    public required string Slug { get; init; }

    /// <summary>Null where it is no asset, or one that is not at hand.</summary>
    public Asset? Asset { get; init; }

    /// <summary>Null for what is not the pack's own.</summary>
    public PackFile? File { get; init; }

    /// <summary>What it is called where no language has a name for it.</summary>
    public string Name { get; set; } = Wording.OfId(id);

    public string? NameKey { get; set; }

    public string? DescriptionKey { get; set; }

    /// <summary>A path under <c>Common/</c> that the site holds.</summary>
    public string? Icon { get; set; }

    /// <summary>Sentences that stand under its name.</summary>
    public List<string> Notes { get; } = [];

    /// <summary>The lists that show it.</summary>
    public List<Shelf> Listings { get; } = [];

    public List<(string Label, Part[] Value)> Facts { get; } = [];

    /// <summary>Each row is a list of cells. A row of a topic without columns has one cell.</summary>
    public Dictionary<Topic, List<Part[][]>> Sections { get; } = [];

    /// <summary>Leaves out a fact that has no value.</summary>
    public void AddFact(string label, params Part[] value)
    {
        if (value is not [])
        {
            Facts.Add((label, value));
            Remember(value);
        }
    }

    public void AddFact(string label, string? value) => AddFact(label, value is null or "" ? [] : [new Words(value)]);

    /// <summary>Adds to a topic without columns, unless it has this part already.</summary>
    public void Add(Topic topic, Part part)
    {
        if (present.Add((topic, part)))
        {
            AddRow(topic, [part]);
        }
    }

    public void AddRow(Topic topic, params Part[][] cells)
    {
        Sections.TryAdd(topic, []);
        Sections[topic].Add(cells);
        Array.ForEach(cells, Remember);
    }

    /// <summary>Whether its page says already how it is related to the other.</summary>
    public bool Explains(Article other) => other == this || linked.Contains(other);

    public void MarkAsExplained(Article other) => linked.Add(other);

    private void Remember(Part[] parts)
    {
        foreach (var part in parts)
        {
            if (part is Link link)
            {
                linked.Add(link.To);
            }
            else if (part is Exchange exchange)
            {
                linked.Add(exchange.Source);
            }
        }
    }
}
