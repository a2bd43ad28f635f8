using AssetGen.Cli;
using AssetGen.Cli.Reporting;
using AssetGen.Diagnostics;
using AssetGen.Game;

namespace AssetGen.Tests.Cli;

public sealed class CommandLineTests
{
    [Theory]
    [InlineData("biuld", "Did you mean 'build'?")]
    [InlineData("build --frce", "Did you mean '--force'?")]
    [InlineData("build --format xml", "xml")]
    [InlineData("build nowhere", "assetgen init")]
    [InlineData("build --game nowhere", "nothing at 'nowhere'")]
    [InlineData("build --verify --zip", "cannot go with")]
    [InlineData("colors zzz", "not a colour")]
    [InlineData("explain AG0001", "no code")]
    [InlineData("explain metal", "Did you mean 'metals'?")]
    [InlineData("explain metals.color", "no code or kind")]
    [InlineData("help biuld", "Did you mean 'build'?")]
    [InlineData("lang --locale german", "not a locale")]
    public void A_wrong_call_exits_with_2_and_says_why(string call, string message)
    {
        using var project = new TestProject("");

        var outcome = project.Run(call.Split(' '));

        Assert.Equal((2, ""), (outcome.ExitCode, outcome.Output));
        Assert.Contains(message, outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Help_lists_the_commands()
    {
        using var folder = new TestProject();

        await Verify(folder.Run("--help").Output);
    }

    [Theory]
    [InlineData("help", "--help")]
    [InlineData("help build", "build --help")]
    [InlineData("help game index", "game index --help")]
    [InlineData("help metals", "explain metals")]
    public void Help_is_a_command_too(string call, string same)
    {
        using var folder = new TestProject();

        Assert.Equal(folder.Run(same.Split(' ')), folder.Run(call.Split(' ')));
    }

    [Theory]
    [InlineData("my-first pack", "MyFirstPack")]
    [InlineData("2026", "My2026")]
    [InlineData("items", "MyItems")]
    public void A_new_project_builds_as_it_is(string name, string modId)
    {
        using var folder = new TestProject();
        folder.Write($"{name}/.gitignore", "mine");

        Assert.Equal(0, folder.Run("init", name).ExitCode);

        Assert.True(folder.Build(name, "--strict", "--zip").Has($"{name}/{modId}-1.0.0.zip"));
        Assert.All(["Bronze_Key", "Plain_Chair"], id =>
            Assert.True(folder.Has($"{name}/dist/Common/Icons/ItemsGenerated/{id}.png"))
        );
        Assert.Equal("mine", folder.Read($"{name}/.gitignore"));
        Assert.Contains("build --strict", folder.Read($"{name}/.github/workflows/pack.yml"), StringComparison.Ordinal);
        Assert.Equal(folder.Run("schema").Output, folder.Read($"{name}/assetgen.schema.json"));
        Assert.Equal(1, folder.Run("init", name).ExitCode);
    }

    [Fact]
    public void The_project_is_found_from_a_folder_below_it()
    {
        using var project = new TestProject("");
        var below = Directory.CreateDirectory(project.PathOf("definitions/deep")).FullName;

        Assert.Equal(0, App.Run(["build"], new Terminal(TextWriter.Null, TextWriter.Null, below)));
        Assert.True(project.Has("dist/manifest.json"));
    }

    [Fact]
    public void Strict_fails_on_a_warning_and_writes_nothing_unless_its_code_is_off()
    {
        using var project = new TestProject("ores: { A: { color: '#123', model: Ore } }\ndiagnostics: { AG0000: off }");

        Assert.Equal(1, project.Run("build", "--strict").ExitCode);
        Assert.False(project.Has("dist"));
        project.Write("definitions/quiet.yaml", "diagnostics: { AG2007: off }");
        Assert.Equal(0, project.Run("build", "--strict").ExitCode);
    }

    [Fact]
    public void A_github_annotation_starts_at_the_workspace_and_stays_on_one_line()
    {
        using var folder = new TestProject();
        folder.Write("a,b/assetgen.yaml", "modId: T\ngems: { A: { color: \"5%\\n::x\" } }");

        Assert.StartsWith(
            "::error file=a%2Cb/assetgen.yaml,line=2,col=21,title=AG1006::'5%25%0A::x' is not a colour%0AWrite it like",
            folder.Run("build", "a,b", "--format", "github", "--quiet").Output,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Quiet_prints_nothing_for_a_sound_project()
    {
        using var project = new TestProject("gems: { A: { color: '#123' } }");

        Assert.Equal(new Outcome(0, "", ""), project.Run("build", "--quiet"));
    }

    [Theory]
    [InlineData(true, null, true)]
    [InlineData(true, "1", false)]
    [InlineData(false, null, false)]
    public void Colour_is_only_for_a_terminal_without_NO_COLOR(bool isScreen, string? noColor, bool isColoured)
    {
        using var project = new TestProject("gems: { A: { color: red } }");
        using var printed = new StringWriter();
        var terminal = new Terminal(printed, printed, project.Root)
        {
            OutputIsScreen = isScreen,
            ErrorIsScreen = isScreen,
            Variable = name =>
                name switch
                {
                    "NO_COLOR" => noColor,
                    "TERM" => "xterm",
                    _ => null,
                },
        };

        App.Run(["build"], terminal);
        App.Run(["colors", "F00"], terminal);

        Assert.All(new[] { "\e", "\e[1;31m", "\e[48;2;255;0;0m" }, code =>
            Assert.Equal(isColoured, printed.ToString().Contains(code, StringComparison.Ordinal))
        );
    }

    [Fact]
    public void Progress_is_drawn_on_one_line_and_wiped()
    {
        using var screen = new StringWriter();
        using (var progress = new ProgressLine(screen) { Due = TimeSpan.Zero })
        {
            progress.Report(1, 2);
        }

        Assert.Equal($"\rWriting 1 of 2 files\r{new string(' ', 20)}\r", screen.ToString());
    }

    [Fact]
    public void Colors_are_separated_by_tabs_in_a_pipe()
    {
        using var folder = new TestProject();

        Assert.Equal(
            "#FF0000\t#FE895A\t#FF7237\t#FFA06B\n#000000\t#353535\t#1D1D1D\t#525252\n",
            folder.Run("colors", "#f00", "000000").Output
        );
    }

    [Fact]
    public void Every_code_is_explained_and_has_its_own_id()
    {
        using var folder = new TestProject();

        Assert.Distinct(Codes.All.Select(code => code.Id));
        Assert.All(Codes.All, code =>
            Assert.Contains(
                code.Cause,
                folder.Run("explain", code.Id.ToLowerInvariant()).Output,
                StringComparison.Ordinal
            )
        );
    }

    [Theory]
    [InlineData("assetgen bu", "build\n")]
    [InlineData("assetgen build --veri", "--verify\n")]
    [InlineData("assetgen build --format ", "github\njson\nsarif\ntext\n")]
    [InlineData("assetgen build ", "")]
    public void Completion_offers_what_can_come_next(string line, string words)
    {
        using var folder = new TestProject();

        Assert.Equal(words, folder.Run("completion", "bash", "--line", line).Output);
    }

    [UnixFact]
    public void The_completion_script_works_in_bash()
    {
        const string Script =
            """assetgen() { dotnet "$TOOL" "$@"; }; eval "$(assetgen completion bash)"; COMP_LINE='assetgen pre' COMP_POINT=12 _assetgen; echo "${COMPREPLY[@]}" """;

        Assert.Equal(
            "preview\n",
            Programs.Run("bash", ["-c", Script], Repository.Root, ("TOOL", Programs.Tool)).Output
        );
    }
}
