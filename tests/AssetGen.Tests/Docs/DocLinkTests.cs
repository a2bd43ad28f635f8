using System.Text.RegularExpressions;

namespace AssetGen.Tests.Docs;

public sealed partial class DocLinkTests
{
    private static readonly string[] Indexes = ["docs/README.md", "CONTRIBUTING.md"];

    [Fact]
    public void Every_link_leads_to_a_file_and_to_a_heading_in_it()
    {
        var links = Manual.Pages.Concat(Manual.PagesUnder("game")).SelectMany(LinksOf).ToList();

        Assert.Contains(links, link => link.Anchor != "");
        Assert.All(links, link => Assert.True(Resolves(link), link.ToString()));
    }

    [Fact]
    public void Every_page_is_in_an_index()
    {
        var listed = Indexes.SelectMany(LinksOf).Select(link => link.Target);

        Assert.Empty(Manual.PagesUnder("docs").Except(listed).Except(Indexes));
    }

    private static bool Resolves(Link link) =>
        Path.Exists(Repository.PathOf(link.Target))
        && (link.Anchor == "" || Manual.HeadingsOf(link.Target).Select(AnchorOf).Contains(link.Anchor));

    /// <summary>GitHub drops a heading's punctuation, and joins its words with hyphens.</summary>
    private static string AnchorOf(string heading) =>
        string.Concat(
            heading
                .Replace(' ', '-')
                .Where(letter => char.IsLetterOrDigit(letter) || letter is '-' or '_')
                .Select(char.ToLowerInvariant)
        );

    private static IEnumerable<Link> LinksOf(string page)
    {
        foreach (Match match in RelativeLink().Matches(InlineCode().Replace(Manual.Read(page), "")))
        {
            var path = match.Groups["path"].Value;
            var target = path == "" ? page : Manual.NameOf(Repository.PathOf($"{page}/../{path}"));
            yield return new Link(page, target, match.Groups["anchor"].Value);
        }
    }

    [GeneratedRegex(@"\]\((?!https?:)(?<path>[^)#\s]*)(#(?<anchor>[^)\s]+))?\)")]
    private static partial Regex RelativeLink();

    [GeneratedRegex("`[^`\n]+`")]
    private static partial Regex InlineCode();

    private sealed record Link(string Page, string Target, string Anchor);
}
