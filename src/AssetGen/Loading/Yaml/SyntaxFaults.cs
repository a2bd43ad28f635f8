namespace AssetGen.Loading.Yaml;

/// <summary>Turns the parser's messages, which speak of scalars and mappings, into words for an author.</summary>
internal static class SyntaxFaults
{
    public const string Malformed = "the YAML cannot be read from here on";

    /// <summary>Each row is a part of the parser's message, with our message and cure. The first that fits counts.</summary>
    private static readonly string[][] Known =
    [
        [Malformed, Malformed, "Look for a { or a [ on this line or above that is not closed."],
        [
            "multiline plain scalar",
            "this line cannot follow the one above it",
            "Look for a missing colon on the line above. Keys of one definition must all be indented equally far.",
        ],
        [
            "expected ',' or '}'",
            "a comma or a } is missing here",
            "Put commas between the keys, and close the { with a }. Put quotes around a text that holds ': '.",
        ],
        [
            "expected ',' or ']'",
            "a comma or a ] is missing here",
            "Put commas between the values, and close the [ with a ].",
        ],
        ["invalid mapping", "this line has a second colon", "Put quotes around a text that holds ': '."],
        [
            "values are not allowed",
            "a key cannot start here",
            "Start each key on a line of its own. Put quotes around a text that holds ': '.",
        ],
        [
            "escape",
            "a backslash inside double quotes starts an escape, and this one is not known",
            "Write / between folders, or use single quotes.",
        ],
        ["quoted scalar", "a quote is not closed", "End the text with the same quote that it starts with."],
        ["cannot start any token", "a text cannot start with this sign", "Put the text in quotes."],
        [
            "expected key",
            "a key was expected here, in line with those above it",
            "Write it as 'key: value', indented as far as the keys that it belongs with. Nothing may follow a closing quote.",
        ],
    ];

    /// <summary>The cure is null for a message that is not known here, which then keeps the parser's words.</summary>
    public static (string Message, string? Cure) Reword(string message) =>
        Array.Find(Known, row => message.Contains(row[0], StringComparison.OrdinalIgnoreCase)) is { } known
            ? (known[1], known[2])
            : (char.ToLowerInvariant(message[0]) + message[1..].TrimEnd('.'), null);
}
