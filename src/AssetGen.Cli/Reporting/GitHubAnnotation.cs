using AssetGen.Diagnostics;

namespace AssetGen.Cli.Reporting;

/// <summary>A finding as a workflow command, which GitHub shows beside the line in a pull request.</summary>
internal static class GitHubAnnotation
{
    public static string Format(Diagnostic finding, string root, string workspace)
    {
        var level = finding.Severity == Severity.Info ? "notice" : finding.SeverityName;
        var file = Path.GetRelativePath(workspace, Path.Combine(root, finding.File.Replace('\0', ' ')))
            .Replace('\\', '/');
        var property = Escape(file).Replace(":", "%3A").Replace(",", "%2C");
        return $"::{level} file={property},line={finding.Line},col={finding.Column},title={finding.Code}::{Escape($"{finding.Message}\n{finding.Hint}")}";
    }

    private static string Escape(string text) => text.Replace("%", "%25").Replace("\r", "%0D").Replace("\n", "%0A");
}
