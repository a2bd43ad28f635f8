using AssetGen.Definitions.Nodes;

namespace AssetGen.Definitions.Keys;

/// <summary>A key that an author gave.</summary>
/// <param name="Name">The name of its property.</param>
/// <param name="Value">Null where it was turned off with <c>false</c>, or was faulty and has been reported.</param>
/// <param name="Source">Null until a C# definition is loaded.</param>
internal sealed record GivenKey(string Name, object? Value, Entry? Source = null)
{
    /// <summary>The same key in the defaults that this one was laid over.</summary>
    public GivenKey? Below { get; init; }
}
