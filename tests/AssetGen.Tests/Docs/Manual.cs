using System.Text.RegularExpressions;

namespace AssetGen.Tests.Docs;

/// <summary>The pages of the manual, named by their paths from the repository's root.</summary>
internal static partial class Manual
{
    public static IEnumerable<string> Pages =>
        [.. PagesUnder("docs"), "README.md", "CONTRIBUTING.md", "examples/README.md"];

    public static IEnumerable<string> PagesUnder(string folder) =>
        Directory
            .GetFiles(Repository.PathOf(folder), "*.md", SearchOption.AllDirectories)
            .Select(NameOf)
            .Order(StringComparer.Ordinal);

    public static string NameOf(string fullPath) => Path.GetRelativePath(Repository.Root, fullPath).Replace('\\', '/');

    public static IEnumerable<CodeBlock> BlocksOf(string page)
    {
        var heading = "";
        foreach (Match match in HeadingOrBlock().Matches(Read(page)))
        {
            if (match.Groups["heading"].Success)
            {
                heading = match.Groups["heading"].Value;
            }
            else
            {
                yield return new CodeBlock(heading, match.Groups["info"].Value.Split(' '), match.Groups["text"].Value);
            }
        }
    }

    public static IEnumerable<string> HeadingsOf(string page) =>
        HeadingOrBlock()
            .Matches(Read(page))
            .Where(match => match.Groups["heading"].Success)
            .Select(match => match.Groups["heading"].Value);

    public static string Read(string page) => File.ReadAllText(Repository.PathOf(page));

    [GeneratedRegex(
        @"^#+ (?<heading>[^\n]+)|^```(?<info>[^\n]*)\n(?<text>.*?)^```",
        RegexOptions.Multiline | RegexOptions.Singleline
    )]
    private static partial Regex HeadingOrBlock();
}

/// <summary>A fenced block. <paramref name="Info"/> holds the words after its opening fence.</summary>
internal sealed record CodeBlock(string Heading, string[] Info, string Text)
{
    public string? Option(string name) =>
        Info.FirstOrDefault(word => word.StartsWith(name + "=", StringComparison.Ordinal))?[(name.Length + 1)..];
}
