namespace AssetGen.Diagnostics;

/// <summary>
/// How much each code matters in one run. All steps of the run share the rules, which are set while a project is
/// loaded, before any other thread reads them.
/// </summary>
/// <param name="isStrict">Whether a warning fails the run too.</param>
/// <param name="fromCommandLine">Codes with the severities that outrank the project's.</param>
internal sealed class SeverityRules(bool isStrict, IReadOnlyList<Code> fromCommandLine)
{
    private readonly Dictionary<string, Code> fromProject = [];
    private readonly List<PathRule> byPath = [];
    private readonly List<PackFolder> packFolders = [new("overlay/", ""), new("public/", "Common/")];

    public Severity LeastThatFails => isStrict ? Severity.Warning : Severity.Error;

    public void Set(Code code, Severity severity) => fromProject[code.Id] = code with { Severity = severity };

    /// <summary>A rule for some paths outranks the code's own, and of several that match the last one counts.</summary>
    public void Set(Code code, PathPattern paths, Severity severity) => byPath.Add(new(code.Id, paths, severity));

    /// <summary>Lets a pattern name the files under <paramref name="prefix"/> by their paths in the pack too.</summary>
    public void AddPackFolder(string prefix) => packFolders.Add(new(prefix, ""));

    public Severity Of(Diagnostic finding) =>
        fromCommandLine.LastOrDefault(code => code.Id == finding.Code)?.Severity
        ?? byPath.FindLast(rule => rule.Code == finding.Code && Matches(rule.Paths, finding.File))?.Severity
        ?? fromProject.GetValueOrDefault(finding.Code)?.Severity
        ?? finding.Severity;

    private bool Matches(PathPattern paths, string file) =>
        paths.Matches(file)
        || packFolders.Exists(folder =>
            file.StartsWith(folder.Prefix, StringComparison.Ordinal)
            && paths.Matches(folder.InPack + file[folder.Prefix.Length..])
        );

    private sealed record PathRule(string Code, PathPattern Paths, Severity Severity);

    /// <summary>A folder of the project, and where in the pack its files lie.</summary>
    private sealed record PackFolder(string Prefix, string InPack);
}
