using AssetGen.Definitions.Keys;

namespace AssetGen.Definitions;

/// <summary>Another form of a command, with another number of required words.</summary>
public sealed record CommandVariant : CommandForm
{
    /// <summary>Names its Java class and its texts; players never type it. By default <c>with2</c>, for two words.</summary>
    [Key]
    public override string Id
    {
        get => Get("");
        init => Put(value);
    }
}
