using System.Globalization;

namespace AssetGen.Diagnostics;

/// <summary>One finding: what is wrong, where, and its cure.</summary>
public sealed class Diagnostic
{
    internal Diagnostic(string code, Severity severity, SourcePosition position, string message, string hint)
    {
        Code = code;
        Severity = severity;
        Position = position;
        Message = message;
        Hint = hint;
    }

    private Diagnostic(Diagnostic other, Severity severity)
        : this(other.Code, severity, other.Position, other.Message, other.Hint) =>
        (Cause, Related, Fix) = (other.Cause, other.Related, other.Fix);

    /// <summary>The stable id, such as <c>AG1004</c>, that <c>assetgen explain</c> takes.</summary>
    public string Code { get; }

    /// <summary>How much it matters, after the project's own settings.</summary>
    public Severity Severity { get; }

    /// <summary>The file, relative to the project or pack.</summary>
    public string File => Position.File.Path;

    /// <summary>The line, counted from 1.</summary>
    public int Line => Position.Line;

    /// <summary>The column, counted from 1.</summary>
    public int Column => Position.Column;

    /// <summary>The line on which the faulty text ends.</summary>
    public int EndLine => Position.End.Line;

    /// <summary>The column just after the faulty text.</summary>
    public int EndColumn => Position.End.Column;

    /// <summary>What is wrong.</summary>
    public string Message { get; }

    /// <summary>What to do about it.</summary>
    public string Hint { get; }

    internal SourcePosition Position { get; }

    /// <summary>
    /// Tells apart the findings of one code that need different cures, such as two retired keys. A report folds
    /// those whose code and cause are the same.
    /// </summary>
    internal string Cause { get; init; } = "";

    internal IReadOnlyList<RelatedPlace> Related { get; init; } = [];

    /// <summary>Null where the cure takes a decision that only the author can make.</summary>
    internal Fix? Fix { get; init; }

    internal string SeverityName => Severity.ToString().ToLowerInvariant();

    /// <summary>The finding on one line, in the form that compilers use.</summary>
    public override string ToString() =>
        string.Create(CultureInfo.InvariantCulture, $"{Position}: {SeverityName} {Code}: {Message}");

    internal Diagnostic WithoutFix() => new(this, Severity) { Fix = null };

    internal Diagnostic With(Severity severity) => severity == Severity ? this : new(this, severity);
}
