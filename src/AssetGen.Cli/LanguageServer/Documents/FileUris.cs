namespace AssetGen.Cli.LanguageServer.Documents;

/// <summary>
/// Turns <c>file:</c> URIs into full paths and back. <see cref="Uri"/> is not used, since it does not take
/// <c>c%3A</c> for a drive, and that is how VS Code writes one.
/// </summary>
internal static class FileUris
{
    private const string Scheme = "file:";

    /// <summary>Null for any other scheme, such as that of a file which has never been saved.</summary>
    public static string? ToPath(string uri) =>
        ToPath(uri, OperatingSystem.IsWindows()) is { } path
            ? Path.TrimEndingDirectorySeparator(Path.GetFullPath(path))
            : null;

    public static string Of(string path) => Of(path, OperatingSystem.IsWindows());

    /// <summary>A drive's letter becomes a capital, so that one file has one path.</summary>
    public static string? ToPath(string uri, bool isWindows)
    {
        if (!uri.StartsWith(Scheme, StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        var path = Uri.UnescapeDataString(uri[Scheme.Length..]);
        path = path.StartsWith("//localhost/", StringComparison.OrdinalIgnoreCase)
            ? path["//localhost".Length..]
            : path;
        path = path.StartsWith("///", StringComparison.Ordinal) ? path[2..] : path;
        if (path is not ['/', ..] || path.Contains('\0'))
        {
            return null;
        }

        if (!isWindows)
        {
            return path is ['/', '/', ..] ? null : path;
        }

        path = path.TrimStart('/') is [var drive, ':', .. var rest] ? $"{char.ToUpperInvariant(drive)}:{rest}" : path;
        return path.Replace('/', '\\');
    }

    public static string Of(string path, bool isWindows)
    {
        path = isWindows ? path.Replace('\\', '/') : path;
        return path switch
        {
            [var drive, ':', .. var rest] when isWindows => $"{Scheme}///{drive}:{Escape(rest)}",
            ['/', '/', ..] when isWindows => Scheme + Escape(path),
            _ => $"{Scheme}//{Escape(path)}",
        };
    }

    private static string Escape(string path) => string.Join('/', path.Split('/').Select(Uri.EscapeDataString));
}
