namespace AssetGen.Formats.Permissions;

/// <summary>What the server accepts as a permission node and as a group's name.</summary>
internal static class NodeSyntax
{
    public const string Everything = "*";

    public static bool IsWord(string text) => text.Length > 0 && text.All(IsWordLetter);

    public static bool IsPart(string text) =>
        text.Length > 0 && IsWordLetter(text[0]) && text.All(letter => IsWordLetter(letter) || letter == '-');

    public static bool IsNode(string text) => text.Split('.').All(IsPart);

    /// <summary>The server lets a star stand elsewhere too, but it matches only as a whole last part.</summary>
    public static bool IsWildcard(string text) =>
        text is Everything || (text is [.. var node, '.', '*'] && IsNode(node));

    public static bool IsGroupName(string text) =>
        text.Length > 0
        && char.IsAsciiLetterOrDigit(text[0])
        && text.All(letter => IsWordLetter(letter) || letter is ':' or '-');

    /// <summary>The wildcards that match a node, widest first. <c>a.b.*</c> matches <c>a.b</c> itself.</summary>
    public static IEnumerable<string> WildcardsOver(string node)
    {
        yield return Everything;
        for (var dot = node.IndexOf('.'); dot >= 0; dot = node.IndexOf('.', dot + 1))
        {
            yield return node[..dot] + ".*";
        }

        yield return node + ".*";
    }

    private static bool IsWordLetter(char letter) => char.IsAsciiLetterOrDigit(letter) || letter == '_';
}
