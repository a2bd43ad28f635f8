using System.Text.Json;
using AssetGen.Formats;

namespace AssetGen.Game.Shapes.Distilling;

/// <summary>A node of a schema, with what is needed to name the shapes that are found in it.</summary>
/// <param name="Json">The node.</param>
/// <param name="File">Where a reference without a file leads.</param>
/// <param name="Place">The shape and keys that lead to it, as a name for a shape with no title of its own.</param>
/// <param name="Depth">How many nodes lie around it.</param>
internal sealed record SchemaNode(JsonElement Json, string File, string Place, int Depth = 0)
{
    public string? Title => Json.Get("title").Text;

    /// <summary>With its file, and without a trailing <c>#</c>.</summary>
    public string? Reference =>
        Json.Get("$ref").Text is { } text ? (text.StartsWith('#') ? File + text : text).TrimEnd('#') : null;

    /// <summary>JSON Schema's names of the kinds that it takes, but for null.</summary>
    public string[] Kinds => [.. Texts(Json.Get("type")).Where(kind => kind != "null")];

    public IEnumerable<SchemaNode> Alternatives =>
        Json.Get("anyOf").Items.Where(other => other.Get("type").Text != "null").Select(Inner);

    public SchemaNode this[string key] => Inner(Json.Get(key));

    /// <summary>A string, or the strings of a list.</summary>
    public static IEnumerable<string> Texts(JsonElement value) =>
        value.Items.Prepend(value).Select(item => item.Text).OfType<string>();

    /// <summary>It stands on a key's node, or on one of its alternatives.</summary>
    public static string? DescriptionOf(JsonElement key) =>
        key.Get("anyOf")
            .Items.Prepend(key)
            .Select(node => node.Get("description").Text)
            .FirstOrDefault(text => !string.IsNullOrWhiteSpace(text));

    /// <summary>The game puts a mark on a key's node, or on the alternative that is not null.</summary>
    public bool Says(string annotation, string mark) =>
        Json.Get(annotation).Get(mark).IsTrue
        || Alternatives.Any(other => other.Says(annotation, mark))
        || (Json.Get("items").Exists && this["items"].Says(annotation, mark));

    public SchemaNode Inner(JsonElement json) => this with { Json = json, Depth = Depth + 1 };
}
