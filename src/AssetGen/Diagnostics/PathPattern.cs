using System.IO.Enumeration;

namespace AssetGen.Diagnostics;

/// <summary>
/// A glob over paths, whatever their case. <c>*</c> and <c>?</c> match within one name, and <c>**</c> matches any
/// number of folders. A pattern that matches a folder matches all that is in it.
/// </summary>
internal sealed class PathPattern(string pattern)
{
    private const string AnyFolders = "**";

    private readonly string[] names = Array.FindAll(pattern.Split('/', '\\'), name => name is not ("" or "."));

    public bool Matches(string path)
    {
        var parts = path.Split('/');

        // Each flag says whether the names so far can match that many parts. Backtracking could take exponential time.
        var reached = new bool[parts.Length + 1];
        reached[0] = true;
        foreach (var name in names)
        {
            var next = new bool[reached.Length];
            for (var count = 0; count < next.Length; count++)
            {
                next[count] =
                    name == AnyFolders
                        ? reached[count] || (count > 0 && next[count - 1])
                        : count > 0
                            && reached[count - 1]
                            && FileSystemName.MatchesSimpleExpression(name, parts[count - 1]);
            }

            reached = next;
        }

        return Array.IndexOf(reached, true) >= 0;
    }
}
