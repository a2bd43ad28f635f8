using System.Text.Json;
using AssetGen.Preview.Articles;
using AssetGen.Preview.Balance;

namespace AssetGen.Preview;

/// <summary>Writes articles and their parts as JSON. Links, shelves and topics are numbers, since a large pack has many.</summary>
internal sealed class ArticleWriter(Utf8JsonWriter json)
{
    private readonly OrderedDictionary<(string Page, string Group), Shelf> shelves = [];

    /// <summary>The key of each text that has been named so far.</summary>
    public HashSet<string> TextKeys { get; } = [];

    public void WriteWiki(Wiki wiki)
    {
        WriteList("articles", wiki.Articles, WriteArticle);
        WriteList("exchanges", wiki.Exchanges, WriteExchange);
        WriteList("shelves", shelves.Values, shelf =>
        {
            json.WriteStartObject();
            json.WriteString("page", shelf.Page);
            json.WriteString("group", shelf.Group);
            WriteList("label", shelf.Label ?? [shelf.Group], WritePart);
            json.WriteEndObject();
        });
        WriteList("topics", Topics.All, topic =>
        {
            json.WriteStartObject();
            json.WriteString("chapter", topic.Chapter);
            json.WriteString("title", topic.Title);
            WriteList("columns", topic.Columns, json.WriteStringValue);
            json.WriteEndObject();
        });
    }

    public void WriteTable(BalanceTable table)
    {
        json.WriteStartObject();
        json.WriteString("title", table.Title);
        WriteList("columns", table.Columns, json.WriteStringValue);
        json.WriteNumber("strength", Array.IndexOf(table.Columns, table.Strength));
        WriteList("rows", table.Rows, row =>
        {
            json.WriteStartObject();
            json.WriteBoolean("isOwn", row.IsOwn);
            json.WriteString("kind", row.Kind);
            WriteList("cells", row.Cells, cell =>
            {
                json.WriteStartObject();
                WriteList("parts", cell.Parts, WritePart);
                if (cell.Value is { } value && double.IsFinite(value))
                {
                    json.WriteNumber("value", value);
                }

                json.WriteEndObject();
            });
            json.WriteEndObject();
        });
        json.WriteEndObject();
    }

    public void WriteRow(string[] cells) => WriteList(null, cells, json.WriteStringValue);

    /// <summary>A list without a name is an entry of another list.</summary>
    public void WriteList<T>(string? name, IEnumerable<T> entries, Action<T> write)
    {
        if (name is not null)
        {
            json.WritePropertyName(name);
        }

        json.WriteStartArray();
        foreach (var entry in entries)
        {
            write(entry);
        }

        json.WriteEndArray();
    }

    private void WriteArticle(Article article)
    {
        json.WriteStartObject();
        json.WriteString("id", article.Id);
        json.WriteString("page", article.Shelf.Page);
        json.WriteString("noun", article.Shelf.Noun);
        json.WriteString("name", article.Name);
        WriteIfGiven("slug", article.Slug == article.Id ? null : article.Slug);
        WriteIfGiven("path", article.File?.Path);
        WriteIfGiven("icon", article.Icon);
        WriteKey("nameKey", article.NameKey);
        WriteKey("descriptionKey", article.DescriptionKey);
        WriteList("notes", article.Notes, json.WriteStringValue);
        WriteList("shelves", article.Listings, shelf =>
        {
            shelves.TryAdd((shelf.Page, shelf.Group), shelf, out var index);
            json.WriteNumberValue(index);
        });
        WriteList("facts", article.Facts, fact => WriteParts([fact.Label, .. fact.Value]));
        json.WriteStartArray("sections");
        for (var index = 0; index < Topics.All.Count; index++)
        {
            if (article.Sections.TryGetValue(Topics.All[index], out var rows))
            {
                json.WriteStartArray();
                json.WriteNumberValue(index);
                WriteList(null, rows, cells => WriteList(null, cells, WriteParts));
                json.WriteEndArray();
            }
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    private void WriteExchange(Exchange exchange)
    {
        json.WriteStartObject();
        json.WriteNumber("source", exchange.Source.Index);
        WriteList<Part>("inputs", exchange.Inputs, WritePart);
        WriteList<Part>("outputs", exchange.Outputs, WritePart);
        WriteList("lines", exchange.Lines, WriteParts);
        if (exchange.Benches is { } benches)
        {
            WriteList("benches", benches, bench => json.WriteNumberValue(bench.Index));
        }

        json.WriteEndObject();
    }

    private void WriteParts(Part[] parts) => WriteList(null, parts, WritePart);

    private void WritePart(Part part)
    {
        if (part is Words words)
        {
            json.WriteStringValue(words.Text);
            return;
        }

        json.WriteStartObject();
        switch (part)
        {
            case Link link:
                json.WriteNumber("to", link.To.Index);
                if (link.Quantity is { } quantity)
                {
                    json.WriteNumber("quantity", quantity);
                }

                break;
            case Translated text:
                WriteKey("key", text.Key);
                json.WriteString("otherwise", text.Otherwise);
                break;
            case Figure figure:
                json.WriteString("figure", figure.Name);
                if (figure.Values is { } values)
                {
                    json.WritePropertyName("values");
                    values.WriteTo(json);
                }

                break;
            case Exchange exchange:
                json.WriteNumber("exchange", exchange.Index);
                break;
            case Aside aside:
                json.WriteString("aside", aside.Text);
                break;
            case Literal literal:
                json.WriteString("literal", literal.Text);
                break;
            case Swatch swatch:
                json.WriteString("color", swatch.Color);
                break;
            case Texture texture:
                json.WriteString("texture", texture.Path);
                break;
        }

        json.WriteEndObject();
    }

    private void WriteKey(string name, string? key)
    {
        if (key is not null)
        {
            TextKeys.Add(key);
            json.WriteString(name, key);
        }
    }

    private void WriteIfGiven(string name, string? value)
    {
        if (value is not null)
        {
            json.WriteString(name, value);
        }
    }
}
