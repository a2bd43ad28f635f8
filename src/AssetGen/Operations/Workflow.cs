using System.Text;
using System.Text.RegularExpressions;
using AssetGen.Diagnostics;
using AssetGen.Hosting;
using AssetGen.Loading;
using AssetGen.Output;
using AssetGen.Storage;

namespace AssetGen.Operations;

/// <summary>
/// A project's CI. The tool's package is committed with the project and installed from there alone: whoever took its
/// name on a public feed would otherwise run code in every user's CI.
/// </summary>
internal static partial class Workflow
{
    private const string PackageFolder = ".github/assetgen";
    private const string UsualFile = ".github/workflows/pack.yml";
    private const string SpareFile = ".github/workflows/assetgen.yml";
    private const string Tool = ProjectFolder.CacheFolder + "/tool";

    private static readonly string[] ToolManifests = ["dotnet-tools.json", ".config/dotnet-tools.json"];

    private static string Install =>
        $"dotnet tool install {ToolPackage.Id} --version {Product.Version} --source {PackageFolder} --tool-path {Tool}";

    /// <summary>Adds the workflow, or pins the one there to this version and keeps the rest of it. Gives the files written.</summary>
    public static IReadOnlyList<string> Pin(string root, DiagnosticBag diagnostics)
    {
        var project = new ProjectFolder(root, diagnostics);
        var isHandWritten = ProjectLoader.PeekSettings(project).Pack is not null;
        var template = TextDecoding.Decode(
            BuiltIn.Read(isHandWritten ? "templates/workflow-check.yml" : "templates/workflow.yml")
        );
        var file = isHandWritten && IsUsualFileTaken(project) ? SpareFile : UsualFile;
        var text = project.ReadText(file)?.Text ?? template;
        var pinned = Installation().Replace(RenewActions(text, template), Install);
        if (pinned.Contains(Install, StringComparison.Ordinal))
        {
            pinned = pinned.Replace("dotnet assetgen ", Tool + "/assetgen ", StringComparison.Ordinal);
        }
        else
        {
            diagnostics.Report(
                Codes.ToolFromFeed,
                SourcePosition.Of(file),
                "no step of this workflow installs AssetGen from the project",
                $"Add the step '{Install}', and run {Tool}/assetgen."
            );
        }

        foreach (var manifest in ToolManifests.Select(path => project.ReadText(path)))
        {
            if (manifest?.Text.IndexOf(ToolPackage.Id, StringComparison.OrdinalIgnoreCase) is >= 0 and var offset)
            {
                diagnostics.Report(
                    Codes.ToolFromFeed,
                    manifest.AtOffset(offset),
                    "'dotnet tool restore' would look for AssetGen on a public feed",
                    "Remove this entry, or the file if it lists no other tool."
                );
            }
        }

        var (guard, package) = (new WriteGuard(root, diagnostics), $"{PackageFolder}/{ToolPackage.FileName}");
        if (!guard.Update(package, ToolPackage.Create()))
        {
            return [];
        }

        // The usual .gitignore for .NET leaves every package out.
        guard.Create($"{PackageFolder}/.gitignore", "!*.nupkg\n"u8.ToArray());
        return pinned != text && guard.Update(file, Encoding.UTF8.GetBytes(pinned)) ? [package, file] : [package];
    }

    /// <summary>A repository that is older than its project may have a workflow of that name for another job.</summary>
    private static bool IsUsualFileTaken(ProjectFolder project) =>
        project.Read(SpareFile) is not null
        || project.ReadText(UsualFile)?.Text.Contains("assetgen", StringComparison.OrdinalIgnoreCase) == false;

    /// <summary>Earlier releases wrote version 4 of each action, which needs a Node.js that GitHub has retired.</summary>
    private static string RenewActions(string workflow, string template)
    {
        var current = ActionUse().Matches(template).ToDictionary(use => use.Groups["name"].Value, use => use.Value);
        return ActionUse()
            .Replace(workflow, use =>
                use.Groups["major"].Value == "4"
                    ? current.GetValueOrDefault(use.Groups["name"].Value, use.Value)
                    : use.Value
            );
    }

    [GeneratedRegex(@"(?<=uses: )(?<name>actions/[a-z-]+)@v(?<major>[0-9]+)(?!\S)")]
    private static partial Regex ActionUse();

    /// <summary>Matches the template's placeholder, and the step that any release wrote in its place.</summary>
    [GeneratedRegex(
        @"\{install\}|dotnet tool restore(?=\s+- run: dotnet assetgen )|dotnet tool install AssetGen\.Cli --version \S+ --source \S+ --tool-path \S+"
    )]
    private static partial Regex Installation();
}
