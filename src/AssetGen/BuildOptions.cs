using AssetGen.Analysis;
using AssetGen.Diagnostics;
using AssetGen.Output;
using AssetGen.Storage;

namespace AssetGen;

/// <summary>How a pack is built. A relative path starts at the project's folder.</summary>
public sealed record BuildOptions
{
    /// <summary>The folder to write the pack to; by default <c>dist</c>.</summary>
    public string? Output { get; init; }

    /// <summary>Whether to zip the pack too.</summary>
    public bool Zip { get; init; }

    /// <summary>The zip's path; by default <c>modId-version.zip</c> in the project's folder.</summary>
    public string? ZipPath { get; init; }

    /// <summary>Write nothing, and fail where the output is out of date.</summary>
    public bool Verify { get; init; }

    /// <summary>Replace and remove files that someone else made or changed.</summary>
    public bool Force { get; init; }

    /// <summary>Fail on warnings too.</summary>
    public bool Strict { get; init; }

    /// <summary>The version of the game to build for, such as <c>0.7</c>, in place of the project's <c>target</c>.</summary>
    public string? Target { get; init; }

    /// <summary>The game's assets: <c>Assets.zip</c>, an unpacked folder, a <c>game.index</c> or a list of paths.</summary>
    public string? Game { get; init; }

    /// <summary>Other mods that the pack leans on, each a folder, zip or jar.</summary>
    public IReadOnlyList<string> With { get; init; } = [];

    /// <summary>The environment, in which an installed game is looked for.</summary>
    internal Func<string, string?> Variable { get; init; } = Environment.GetEnvironmentVariable;

    /// <summary>Read the game itself, and not the project's copies of its files.</summary>
    internal bool IgnoresTaken { get; init; }

    /// <summary>False where the project is not trusted, so that its C# is neither compiled nor run.</summary>
    internal bool RunsCode { get; init; } = true;

    /// <summary>Outlives one opening of the project, for a caller that opens it often and never saves a cache.</summary>
    internal BuildCache? Cache { get; init; }

    /// <summary>Codes with the severities that the command line gives them, which outrank the project's.</summary>
    internal IReadOnlyList<Code> Severities { get; init; } = [];

    /// <summary>Told when a build turns out to have work to do.</summary>
    internal Action? Starting { get; init; }

    /// <summary>Given the pack of a build that has work to do, before it is checked.</summary>
    internal Action<PackAnalysis>? Analysed { get; init; }

    /// <inheritdoc cref="PackWriter.InspectZip"/>
    internal Action<StagedZip, DiagnosticBag>? InspectZip { get; init; }

    internal Action<int, int>? Progress { get; init; }
}
