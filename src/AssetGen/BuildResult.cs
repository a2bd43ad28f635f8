using System.Collections.ObjectModel;
using AssetGen.Diagnostics;
using AssetGen.Output;
using AssetGen.Storage;

namespace AssetGen;

/// <summary>What came of a build.</summary>
public sealed class BuildResult
{
    internal BuildResult(DiagnosticBag diagnostics) =>
        (Succeeded, Diagnostics, Baselined) = (!diagnostics.HasFailed, diagnostics.ToList(), diagnostics.Baselined);

    /// <summary>A build that succeeded.</summary>
    internal BuildResult(IReadOnlyList<Diagnostic> findings) => (Succeeded, Diagnostics) = (true, findings);

    /// <summary>False where there is an error, or a warning in a strict build. No file has changed then.</summary>
    public bool Succeeded { get; private init; }

    /// <summary>Every finding, in the order of the source.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    /// <summary>The full path of the zip, where one was written.</summary>
    public string? ZipPath { get; internal init; }

    /// <summary>For a build in memory that succeeded, each file of the pack by its path; otherwise empty.</summary>
    public IReadOnlyDictionary<string, ReadOnlyMemory<byte>> Files
    {
        get => field ?? ReadOnlyDictionary<string, ReadOnlyMemory<byte>>.Empty;
        internal init;
    }

    /// <summary>The version of the game that was built for or checked against; null where none came into it.</summary>
    internal Version? Target { get; init; }

    /// <summary>How many findings were left out because the baseline lists them.</summary>
    internal int Baselined { get; init; }

    internal WriteSummary? Summary { get; init; }

    internal OutputFolder? Folder { get; init; }

    internal InputLog? Inputs { get; init; }

    /// <summary>The result of a check, with the findings of what a command did after it.</summary>
    internal BuildResult With(DiagnosticBag later) =>
        new([.. Diagnostics, .. later.ToList()])
        {
            Succeeded = Succeeded && !later.HasFailed,
            Target = Target,
            Baselined = Baselined,
            Inputs = Inputs,
        };
}
