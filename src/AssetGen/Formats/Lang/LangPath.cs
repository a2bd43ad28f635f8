namespace AssetGen.Formats.Lang;

/// <summary>What a .lang file's place in a pack says about its texts.</summary>
/// <param name="Locale">The folder under <c>Server/Languages/</c>.</param>
/// <param name="Prefix">What the game puts before each key, with its dot: <c>server.</c> for <c>server.lang</c>.</param>
internal sealed record LangPath(string Locale, string Prefix)
{
    public const string Folder = "Server/Languages/";
    public const string Extension = ".lang";
    public const string ServerPrefix = "server.";

    public static string ServerFile(string locale) => $"{Folder}{locale}/server{Extension}";

    /// <summary>Null for a file that the game does not load texts from.</summary>
    public static LangPath? Of(string path) =>
        path.EndsWith(Extension, StringComparison.Ordinal)
        && path[..^Extension.Length].Split('/') is ["Server", "Languages", var locale, _, ..] and var parts
            ? new LangPath(locale, string.Join('.', parts[3..]) + ".")
            : null;
}
