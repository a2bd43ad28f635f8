namespace AssetGen.Diagnostics;

/// <summary>How much a finding matters.</summary>
public enum Severity
{
    /// <summary>Not reported.</summary>
    Off,

    /// <summary>Worth knowing; never fails a build.</summary>
    Info,

    /// <summary>Probably a mistake; fails a strict build.</summary>
    Warning,

    /// <summary>The pack cannot be built, or the game would refuse or drop something.</summary>
    Error,
}
