using System.CommandLine.Parsing;
using System.Text.RegularExpressions;
using AssetGen.Game;

namespace AssetGen.Tests.Docs;

/// <summary>
/// Runs the code blocks of the manual. Those under one heading are one project, which is built with --strict unless
/// they hold commands. A block's info string says what it is:
/// <c>yaml</c> is assetgen.yaml; <c>LANG file=PATH</c> is another file; <c>sh</c> holds commands, which must succeed
/// unless it says <c>sh fails</c>; <c>text</c> is part of what they print; <c>LANG output=PATH</c> is part of a file
/// that they write; <c>groovy</c> holds a Gradle task whose command is run; <c>sh checkout</c> is run by the tests
/// of the packages; <c>LANG from=PATH</c> is quoted from a file of the repository that is tested in its own right.
/// </summary>
public sealed partial class DocExampleTests
{
    public static TheoryData<string, string> Sections
    {
        get
        {
            TheoryData<string, string> sections = [];
            foreach (var page in Pages)
            {
                foreach (var heading in BlocksOf(page).Select(block => block.Heading).Distinct())
                {
                    sections.Add(page, heading);
                }
            }

            return sections;
        }
    }

    private static IEnumerable<string> Pages =>
        Directory
            .GetFiles(Repository.PathOf("docs"), "*.md", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(Repository.Root, path).Replace('\\', '/'))
            .Append("README.md");

    [Theory]
    [MemberData(nameof(Sections))]
    public void The_examples_under_a_heading_work(string page, string heading)
    {
        var blocks = BlocksOf(page).Where(block => block.Heading == heading).ToList();
        using var project = new TestProject();
        foreach (var block in blocks)
        {
            if (block.Option("file") is { } file)
            {
                project.Write(file, block.Text);
            }
            else if (block.Info is ["yaml"])
            {
                project.Define(block.Text);
            }
        }

        var printed = RunCommands(project, blocks);
        foreach (
            var block in blocks.Where(block =>
                block.Option("file") is null
                && block.Info is not (["yaml"] or ["groovy"] or ["sh"] or ["sh", "fails" or "checkout"])
            )
        )
        {
            var whole =
                block.Option("output") is { } output ? project.Read(output)
                : block.Option("from") is { } source ? File.ReadAllText(Repository.PathOf(source))
                : block.Info is ["text"] ? printed
                : throw new InvalidOperationException($"Nothing checks the block '{string.Join(' ', block.Info)}'.");
            Assert.Contains(Squeeze(block.Text), Squeeze(whole), StringComparison.Ordinal);
        }
    }

    [Fact]
    public void Every_link_leads_to_a_file()
    {
        var targets = Pages
            .SelectMany(page =>
                Link()
                    .Matches(File.ReadAllText(Repository.PathOf(page)))
                    .Select(link => $"{page}/../{link.Groups[1].Value}")
            )
            .ToList();

        Assert.NotEmpty(targets);
        Assert.All(targets, target => Assert.True(Path.Exists(Repository.PathOf(target)), target));
    }

    private static string RunCommands(TestProject project, List<Block> blocks)
    {
        var commands = blocks
            .Where(block => block.Info is ["sh"] or ["sh", "fails"])
            .SelectMany(block =>
                block
                    .Text.Split('\n', StringSplitOptions.RemoveEmptyEntries)
                    .Select(line => (Line: line.Split("  #")[0], Fails: block.Info.Length > 1))
            )
            .Concat(
                blocks
                    .Where(block => block.Info is ["groovy"])
                    .Select(block =>
                        (
                            Line: GradleCommand()
                                .Match(block.Text)
                                .Groups[1]
                                .Value.Replace("', '", " ", StringComparison.Ordinal),
                            Fails: false
                        )
                    )
            )
            .ToList();
        if (
            !project.Has("assetgen.yaml")
            && !commands.Any(command => command.Line.Split(' ') is [_, "init", not "--ci", ..] or [_, "init"])
        )
        {
            project.Define(project.Files() is [] ? "metals: { Tin: { color: '#CCC9C6' } }" : "");
        }

        var printed = "";
        foreach (var (line, fails) in commands is [] ? [("assetgen build --strict", false)] : commands)
        {
            string[] words = [.. CommandLineParser.SplitCommandLine(line)];
            Assert.Equal("assetgen", words[0]);
            var outcome = project.Run(words[1..]);
            Assert.True(outcome.ExitCode == (fails ? 1 : 0), $"{line}\n{outcome.Error}");
            printed += outcome.Error + outcome.Output;
        }

        return printed;
    }

    private static IEnumerable<Block> BlocksOf(string page)
    {
        var heading = "";
        foreach (Match match in HeadingOrBlock().Matches(File.ReadAllText(Repository.PathOf(page))))
        {
            if (match.Groups["heading"].Success)
            {
                heading = match.Groups["heading"].Value;
            }
            else
            {
                yield return new Block(heading, match.Groups["info"].Value.Split(' '), match.Groups["text"].Value);
            }
        }
    }

    private static string Squeeze(string text) =>
        string.Join(' ', text.Replace('\\', '/').Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    [GeneratedRegex(
        @"^#+ (?<heading>[^\n]+)|^```(?<info>[^\n]*)\n(?<text>.*?)^```",
        RegexOptions.Multiline | RegexOptions.Singleline
    )]
    private static partial Regex HeadingOrBlock();

    [GeneratedRegex(@"\]\((?!https?:)([^)#]+)")]
    private static partial Regex Link();

    [GeneratedRegex("commandLine '(.*)'")]
    private static partial Regex GradleCommand();

    private sealed record Block(string Heading, string[] Info, string Text)
    {
        public string? Option(string name) =>
            Info.FirstOrDefault(word => word.StartsWith(name + "=", StringComparison.Ordinal))?[(name.Length + 1)..];
    }
}
