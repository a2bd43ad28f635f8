namespace AssetGen.Tests.Plugin.Java;

/// <summary>A theory that is reported as skipped where the program is not on the PATH.</summary>
public sealed class NeedsProgramTheoryAttribute : TheoryAttribute
{
    public NeedsProgramTheoryAttribute(string name) => Skip = Programs.Find(name) is null ? $"Needs {name}." : null;
}
