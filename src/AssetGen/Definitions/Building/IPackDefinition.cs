namespace AssetGen.Definitions;

/// <summary>
/// Definitions in C#. Each class under <c>definitions/</c> that implements this is created and called once a build,
/// in the order of the classes' names.
/// </summary>
public interface IPackDefinition
{
    /// <summary>Adds definitions to the pack.</summary>
    void Define(PackBuilder pack);
}
