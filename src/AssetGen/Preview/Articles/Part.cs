namespace AssetGen.Preview.Articles;

/// <summary>A piece of a line on a page. Names are links and keys, so that the page can show them in any language.</summary>
internal abstract record Part
{
    public static implicit operator Part(string text) => new Words(text);

    public static implicit operator Part(Article article) => new Link(article);

    /// <summary>The parts with a separator between each two.</summary>
    public static Part[] Join(string separator, IEnumerable<Part> parts) =>
        [.. parts.SelectMany(part => (Part[])[separator, part]).Skip(1)];
}

internal sealed record Words(string Text) : Part;

/// <summary>Words of less weight than those around them.</summary>
internal sealed record Aside(string Text) : Part;

/// <summary>An id, a path or a value, as it is written in a file.</summary>
internal sealed record Literal(string Text) : Part;

/// <summary>One of the pack's texts, with the words to show where no language has it.</summary>
internal sealed record Translated(string Key, string Otherwise) : Part;

/// <summary>An article's icon and name, perhaps after a quantity.</summary>
internal sealed record Link(Article To, double? Quantity = null) : Part;

internal sealed record Swatch(string Color) : Part;

/// <summary>A picture under <c>Common/</c> that the site holds.</summary>
internal sealed record Texture(string Path) : Part;

/// <summary>A figure that a script draws, by its name in <c>Figures</c>.</summary>
/// <param name="Name">Chooses the script.</param>
/// <param name="Values">What it draws, where the article's own file does not say so.</param>
internal sealed record Figure(string Name, System.Text.Json.Nodes.JsonNode? Values = null) : Part;

/// <summary>A recipe or a trade. It is stored once, however many articles show it.</summary>
/// <param name="Index">Its place in <see cref="Wiki.Exchanges"/>.</param>
/// <param name="Inputs">What a player gives.</param>
/// <param name="Outputs">What a player gets.</param>
/// <param name="Lines">Where and how that happens.</param>
internal sealed record Exchange(int Index, Link[] Inputs, Link[] Outputs, List<Part[]> Lines) : Part
{
    /// <summary>Every bench that makes it; null for a trade.</summary>
    public IReadOnlyList<Article>? Benches { get; init; }

    /// <summary>The file that it is written in.</summary>
    public required Article Source { get; init; }
}
