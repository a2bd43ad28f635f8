namespace AssetGen.Diagnostics;

/// <summary>Collects the findings of one run, from any thread.</summary>
internal sealed class DiagnosticBag
{
    private readonly Lock gate = new();
    private readonly List<(Code Code, SourcePosition Position, string Message, string Hint)> findings = [];
    private readonly Dictionary<Code, Severity> severities = [];

    /// <summary>Warnings fail too.</summary>
    public bool Strict { get; init; }

    public bool HasErrors => Reaches(Severity.Error);

    public bool HasFailed => Reaches(Strict ? Severity.Warning : Severity.Error);

    public void Report(Code code, SourcePosition position, string message, string? hint = null)
    {
        var context = position.File.Context?.Invoke(position) is { } caller ? $" ({caller})" : "";
        lock (gate)
        {
            findings.Add((code, position, message + context, hint ?? code.Cure));
        }
    }

    public void ReportTwice(string what, SourcePosition first, SourcePosition second) =>
        Report(Codes.DefinedTwice, second, $"{what} is defined twice: here and at {first}");

    /// <summary>Applies to findings made before as well, since the setting is itself read from the project.</summary>
    public void SetSeverity(Code code, Severity severity)
    {
        lock (gate)
        {
            severities[code] = severity;
        }
    }

    /// <summary>
    /// In the order of the source, whichever thread found them. A fault in a value that several outputs share is
    /// listed once.
    /// </summary>
    public IReadOnlyList<Diagnostic> ToList()
    {
        lock (gate)
        {
            return findings.Count == 0 ? [] : Sorted();
        }
    }

    private bool Reaches(Severity severity) => ToList().Any(diagnostic => diagnostic.Severity >= severity);

    private List<Diagnostic> Sorted() =>
        [
            .. findings
                .Select(found => new Diagnostic(
                    found.Code.Id,
                    severities.GetValueOrDefault(found.Code, found.Code.Severity),
                    found.Position,
                    found.Message,
                    found.Hint
                ))
                .Where(diagnostic => diagnostic.Severity != Severity.Off)
                .OrderBy(diagnostic => diagnostic.File, StringComparer.Ordinal)
                .ThenBy(diagnostic => diagnostic.Line)
                .ThenBy(diagnostic => diagnostic.Column)
                .ThenBy(diagnostic => diagnostic.Code, StringComparer.Ordinal)
                .ThenBy(diagnostic => diagnostic.Message, StringComparer.Ordinal)
                .DistinctBy(diagnostic => diagnostic.ToString()),
        ];
}
