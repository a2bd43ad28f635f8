namespace AssetGen.Formats.Ui;

/// <summary>Where interface files lie in a pack. A path inside one starts at the file's own folder.</summary>
internal static class UiPaths
{
    public const string Folder = "Common/UI/Custom/";
    public const string Extension = ".ui";

    /// <summary>The game's shared templates and styles.</summary>
    public const string CommonFile = Folder + "Common.ui";

    public static bool IsMarkup(string path) =>
        path.EndsWith(Extension, StringComparison.Ordinal) && path.StartsWith("Common/", StringComparison.Ordinal);

    public static bool IsPicture(string text) => text.EndsWith(".png", StringComparison.OrdinalIgnoreCase);

    public static bool IsSound(string text) => text.EndsWith(".ogg", StringComparison.OrdinalIgnoreCase);

    /// <summary>The client takes <c>X@2x.png</c> for <c>X.png</c>.</summary>
    public static string Doubled(string picture) => picture[..^4] + "@2x" + picture[^4..];

    /// <summary>False for a property whose strings are shown to players, or name files in some other way.</summary>
    public static bool MayHoldPath(string property) =>
        !property.EndsWith("Text", StringComparison.Ordinal)
        && !property.EndsWith("TextSpans", StringComparison.Ordinal)
        && property is not ("Value" or "AssetPath");

    /// <summary>The path in the pack of what a file names; null where it leads out of <c>Common/</c>.</summary>
    public static string? Resolve(string file, string relative)
    {
        List<string> parts = [.. file.Split('/')[..^1]];
        foreach (var part in relative.Split('/').Where(part => part is not ("." or "")))
        {
            if (part is not "..")
            {
                parts.Add(part);
            }
            else if (parts.Count > 1)
            {
                parts.RemoveAt(parts.Count - 1);
            }
            else
            {
                return null;
            }
        }

        return string.Join('/', parts);
    }

    /// <summary>What <paramref name="file"/> calls <paramref name="target"/>.</summary>
    public static string Relative(string file, string target)
    {
        var (from, to) = (file.Split('/')[..^1], target.Split('/'));
        var shared = from.AsSpan().CommonPrefixLength(to.AsSpan(..^1));
        return string.Join('/', [.. Enumerable.Repeat("..", from.Length - shared), .. to[shared..]]);
    }
}
