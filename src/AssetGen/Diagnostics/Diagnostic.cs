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

    /// <summary>What is wrong.</summary>
    public string Message { get; }

    /// <summary>What to do about it.</summary>
    public string Hint { get; }

    internal SourcePosition Position { get; }

    internal string SeverityName => Severity.ToString().ToLowerInvariant();

    /// <summary>The finding on one line, in the form that compilers use.</summary>
    public override string ToString() =>
        string.Create(CultureInfo.InvariantCulture, $"{Position}: {SeverityName} {Code}: {Message}");
}
