using System.Text.Json;
using System.Text.Json.Nodes;
using AssetGen.Cli;
using AssetGen.Cli.Reporting;
using AssetGen.Formats.Lang;

namespace AssetGen.Tests.Support;

/// <summary>An author's folder, driven through the real command line inside this process.</summary>
internal sealed class TestProject : TempFolder
{
    /// <summary>An empty folder.</summary>
    public TestProject() { }

    /// <summary>A project with this <c>assetgen.yaml</c>. A modId of Test goes last, so line numbers hold.</summary>
    public TestProject(string yaml) => Define(yaml);

    /// <summary>The environment that commands see; the machine's own, and so any installed game, stays out.</summary>
    public Dictionary<string, string> Variables { get; } = [];

    public static TestProject CopyOf(string folder)
    {
        var project = new TestProject();
        project.CopyFrom(folder);
        return project;
    }

    public void Define(string yaml) =>
        Write("assetgen.yaml", yaml.Contains("modId:", StringComparison.Ordinal) ? yaml : yaml + "\nmodId: Test\n");

    public Outcome Run(params string[] args)
    {
        using StringWriter output = new() { NewLine = "\n" },
            error = new() { NewLine = "\n" };
        var exitCode = App.Run(args, new Terminal(output, error, Root) { Variable = Variables.GetValueOrDefault });
        return new Outcome(exitCode, output.ToString(), error.ToString());
    }

    /// <summary>Builds, and fails the test unless the build succeeds.</summary>
    public TestProject Build(params string[] args)
    {
        var outcome = Run(["build", .. args]);
        Assert.True(outcome.ExitCode == 0, outcome.Error);
        return this;
    }

    /// <summary>The warnings and errors of a build.</summary>
    public Finding[] Findings(params string[] args) =>
        [.. Run(["build", "--format", "json", .. args]).Findings.Where(found => found.Severity != "info")];

    /// <summary>The one error of a build that must fail.</summary>
    public Finding Error(params string[] args)
    {
        var outcome = Run(["build", "--format", "json", .. args]);
        Assert.Equal(1, outcome.ExitCode);
        return Assert.Single(outcome.Findings, found => found.Severity == "error");
    }

    /// <summary>The built asset with this id under <c>dist/Server/</c>, in whichever subfolder.</summary>
    public JsonNode Asset(string id, string folder = "Item/Items") =>
        Json(
            $"dist/Server/{folder}/"
                + Assert.Single(Files("dist/Server/" + folder), path => Path.GetFileNameWithoutExtension(path) == id)
        );

    public string[] Ids(string folder = "Item/Items") =>
        Has("dist/Server/" + folder)
            ?
            [
                .. Files("dist/Server/" + folder)
                    .Select(path => Path.GetFileNameWithoutExtension(path))
                    .Order(StringComparer.Ordinal),
            ]
            : [];

    public JsonNode Json(string path) => JsonNode.Parse(Read(path))!;

    /// <summary>A locale's texts as the game reads them.</summary>
    public Dictionary<string, string> Texts(string locale = "en-US")
    {
        var lang = LangFile.Parse(Read("dist/" + LangPath.ServerFile(locale)));
        Assert.Empty(lang.Faults);
        return lang.Entries.ToDictionary(entry => entry.Key, entry => entry.Text);
    }
}

internal sealed record Outcome(int ExitCode, string Output, string Error)
{
    public Finding[] Findings => JsonSerializer.Deserialize<Finding[]>(Output, JsonSerializerOptions.Web)!;
}

internal sealed record Finding(
    string Code,
    string Severity,
    string File,
    int Line,
    int Column,
    string Message,
    string Hint
)
{
    public int EndLine { get; init; }

    public int EndColumn { get; init; }

    public FixRow? Fix { get; init; }

    public RelatedRow[] Related { get; init; } = [];

    public string Place => $"{File}({Line},{Column})";
}

internal sealed record RelatedRow(string File, int Line, int Column, string Message);

internal sealed record FixRow(string Title, bool Safe, EditRow[] Edits);

internal sealed record EditRow(string File, int Line, int Column, int EndLine, int EndColumn, string Text);
