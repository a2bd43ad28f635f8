namespace AssetGen.Diagnostics;

/// <summary>
/// Collects the findings of one step, from any thread. Each step has a bag of its own, so that what a step reports
/// never depends on how far another has come.
/// </summary>
internal sealed class DiagnosticBag(SeverityRules? rules = null)
{
    private readonly Lock gate = new();
    private readonly List<Diagnostic> findings = [];
    private readonly SeverityRules rules = rules ?? new(isStrict: false, []);

    public SeverityRules Rules => rules;

    /// <summary>How many findings were left out because the baseline lists them.</summary>
    public int Baselined { get; set; }

    /// <summary>Whether the step can read all of the game's files, so that no cure should ask for them.</summary>
    public bool HasWholeGame { private get; set; }

    public bool HasErrors => Reaches(Severity.Error);

    public bool HasFailed => Reaches(rules.LeastThatFails);

    /// <summary>An empty bag under the same rules.</summary>
    public DiagnosticBag ForAnotherStep() => new(rules);

    /// <summary>A new bag with the findings of this step and of others.</summary>
    public DiagnosticBag MergedWith(params DiagnosticBag[] others)
    {
        var merged = ForAnotherStep();
        merged.Baselined = Baselined;
        merged.AddAll(this);
        Array.ForEach(others, merged.AddAll);
        return merged;
    }

    /// <summary>Without a hint, the finding gives its code's cure. See <see cref="Diagnostic.Cause"/> for the cause.</summary>
    public void Report(
        Code code,
        SourcePosition position,
        string message,
        string? hint = null,
        string cause = "",
        IReadOnlyList<RelatedPlace>? related = null,
        Fix? fix = null
    )
    {
        var context = position.File.Context?.Invoke(position) is { } caller ? $" ({caller})" : "";
        var cure = hint ?? (HasWholeGame ? code.CureWithGame : null) ?? code.Cure;
        var finding = new Diagnostic(code.Id, code.Severity, position, message + context, cure)
        {
            Cause = cause,
            Related = related ?? [],
            Fix = fix,
        };
        lock (gate)
        {
            findings.Add(finding);
        }
    }

    public void ReportTwice(string what, SourcePosition first, SourcePosition second)
    {
        var sheet = first.File.Sheet is { } name ? $" in sheet '{name}'" : "";
        Report(
            Codes.DefinedTwice,
            second,
            $"{what} is defined twice: here and at {first}{sheet}",
            related: [new(first, "the first definition")]
        );
    }

    public void AddAll(DiagnosticBag other) => AddAll(other.Copy());

    public void AddAll(IEnumerable<Diagnostic> others)
    {
        lock (gate)
        {
            findings.AddRange(others);
        }
    }

    /// <summary>Applies to findings made before as well, since the setting is itself read from the project.</summary>
    public void SetSeverity(Code code, Severity severity) => rules.Set(code, severity);

    /// <summary>
    /// The findings in the order of the source, whichever thread found them. A fault in a value that several outputs
    /// share is listed once.
    /// </summary>
    public IReadOnlyList<Diagnostic> ToList()
    {
        var sorted = Copy();
        sorted.Sort(Compare);
        return
        [
            .. sorted
                .Select(found => found.With(rules.Of(found)))
                .Where(found => found.Severity != Severity.Off)
                .DistinctBy(found => found.ToString()),
        ];
    }

    private static int Compare(Diagnostic left, Diagnostic right) =>
        left.File != right.File ? string.CompareOrdinal(left.File, right.File)
        : left.Line != right.Line ? left.Line - right.Line
        : left.Column != right.Column ? left.Column - right.Column
        : string.CompareOrdinal(left.Code + left.Message + left.Hint, right.Code + right.Message + right.Hint);

    private List<Diagnostic> Copy()
    {
        lock (gate)
        {
            return [.. findings];
        }
    }

    private bool Reaches(Severity severity)
    {
        lock (gate)
        {
            return findings.Exists(found => rules.Of(found) >= severity);
        }
    }
}
