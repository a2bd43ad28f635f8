using System.CommandLine.Parsing;
using System.Text.RegularExpressions;
using AssetGen.Cli;
using AssetGen.Cli.Reporting;
using AssetGen.Game.Installed;

namespace AssetGen.Tests.Docs;

/// <summary>Runs the code blocks of the manual. <c>docs/maintainers/testing.md</c> says what each sort of block means.</summary>
public sealed partial class DocExampleTests
{
    private const string Tutorial = "docs/tutorial.md";

    public static TheoryData<string, string> Sections
    {
        get
        {
            TheoryData<string, string> sections = [];
            foreach (var page in Manual.Pages.Where(page => page != Tutorial))
            {
                foreach (var heading in Manual.BlocksOf(page).Select(block => block.Heading).Distinct())
                {
                    sections.Add(page, heading);
                }
            }

            return sections;
        }
    }

    [Theory]
    [MemberData(nameof(Sections))]
    public void The_examples_under_a_heading_work(string page, string heading)
    {
        var blocks = Manual.BlocksOf(page).Where(block => block.Heading == heading).ToList();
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

        var commands = blocks.SelectMany(CommandsOf).ToList();
        if (!project.Has("assetgen.yaml") && !commands.Any(StartsAProject))
        {
            project.Define(project.Files() is [] ? "metals: { Tin: { color: '#CCC9C6' } }" : "");
        }

        var printed = "";
        foreach (var command in commands is [] ? [new Command("assetgen build --strict", Fails: false)] : commands)
        {
            printed += Run(command, project, project.Root);
        }

        foreach (var block in blocks.Where(IsResult))
        {
            AssertResult(block, project, printed);
        }
    }

    [Fact]
    public void The_tutorial_works_from_top_to_bottom()
    {
        using var desk = new TestProject();
        desk.Variables["HOME"] = desk.Variables["APPDATA"] = desk.PathOf("home");
        var game = GameHome.Candidates(desk.Variables.GetValueOrDefault).First();
        Directory.CreateDirectory(game);
        var (folder, printed) = (desk.Root, "");

        foreach (var block in Manual.BlocksOf(Tutorial))
        {
            if (IsResult(block))
            {
                AssertResult(block, desk, printed);
                continue;
            }

            printed = "";
            if (block.Option("file") is { } file)
            {
                File.WriteAllText(Path.Combine(folder, file), block.Text);
            }

            foreach (var command in CommandsOf(block))
            {
                if (command.Line.Split(' ') is ["cd", var into])
                {
                    folder = Path.Combine(folder, into);
                }
                else
                {
                    printed += Run(command, desk, folder);
                }
            }
        }

        Assert.NotEmpty(
            Directory.GetFiles(
                Path.Combine(game, "UserData/Mods/MyPack"),
                "Weapon_Sword_Starsteel.json",
                SearchOption.AllDirectories
            )
        );
    }

    private static bool IsResult(CodeBlock block) =>
        block.Option("file") is null
        && block.Info is not (["yaml"] or ["groovy"] or ["lua"] or ["sh"] or ["sh", "fails" or "checkout"]);

    private static void AssertResult(CodeBlock block, TestProject project, string printed)
    {
        var whole =
            block.Option("output") is { } output ? project.Read(output)
            : block.Option("from") is { } source ? File.ReadAllText(Repository.PathOf(source))
            : block.Info is ["text"] ? printed
            : throw new InvalidOperationException($"Nothing checks the block '{string.Join(' ', block.Info)}'.");
        Assert.True(
            Squeeze(whole).Contains(Squeeze(block.Text), StringComparison.Ordinal),
            $"The page shows\n{block.Text}but the result is\n{whole}"
        );
    }

    private static IEnumerable<Command> CommandsOf(CodeBlock block) =>
        block.Info switch
        {
            ["sh"] or ["sh", "fails"] => block
                .Text.Split('\n', StringSplitOptions.RemoveEmptyEntries)
                .Select(line => new Command(line.Split("  #")[0], Fails: block.Info.Length > 1)),
            ["groovy"] =>
            [
                new Command(
                    GradleCommand().Match(block.Text).Groups[1].Value.Replace("', '", " ", StringComparison.Ordinal),
                    Fails: false
                ),
            ],
            _ => [],
        };

    private static bool StartsAProject(Command command) =>
        command.Line.Split(' ') is [_, "init", not "--ci", ..] or [_, "init"];

    /// <summary>Returns all that the command printed.</summary>
    private static string Run(Command command, TestProject project, string folder)
    {
        string[] words = [.. CommandLineParser.SplitCommandLine(command.Line)];
        Assert.Equal("assetgen", words[0]);
        using var printed = new StringWriter();
        var terminal = new Terminal(printed, printed, folder) { Variable = project.Variables.GetValueOrDefault };
        Assert.True(App.Run(words[1..], terminal) == (command.Fails ? 1 : 0), $"{command.Line}\n{printed}");
        return printed.ToString();
    }

    private static string Squeeze(string text) =>
        string.Join(' ', text.Replace('\\', '/').Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    [GeneratedRegex("commandLine '(.*)'")]
    private static partial Regex GradleCommand();

    private sealed record Command(string Line, bool Fails);
}
