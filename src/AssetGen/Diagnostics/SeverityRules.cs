namespace AssetGen.Diagnostics;

/// <summary>How much each code matters in one run. All steps of the run share the rules.</summary>
/// <param name="isStrict">Whether a warning fails the run too.</param>
/// <param name="fromCommandLine">Codes with the severities that outrank the project's.</param>
internal sealed class SeverityRules(bool isStrict, IReadOnlyList<Code> fromCommandLine)
{
    private readonly Dictionary<string, Code> fromProject = [];

    public Severity LeastThatFails => isStrict ? Severity.Warning : Severity.Error;

    /// <summary>The rules are set while a project is loaded, before any other thread reads them.</summary>
    public void Set(Code code, Severity severity) => fromProject[code.Id] = code with { Severity = severity };

    public Severity Of(Diagnostic finding) =>
        fromCommandLine.LastOrDefault(code => code.Id == finding.Code)?.Severity
        ?? fromProject.GetValueOrDefault(finding.Code)?.Severity
        ?? finding.Severity;
}
