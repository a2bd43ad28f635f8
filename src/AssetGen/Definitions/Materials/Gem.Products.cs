using AssetGen.Definitions.Shapes;

namespace AssetGen.Definitions;

public sealed partial record Gem
{
    /// <summary>Puts the gem in the ground; <c>true</c> takes the usual options.</summary>
    [Key(Partial = true, Alias = "vein")]
    public Vein? Veins
    {
        get => Get<Vein?>(null);
        init => Put(value);
    }

    /// <summary>A block that stores nine gems; <c>true</c> takes the usual options.</summary>
    [Key(Partial = true)]
    public Block? Block
    {
        get => Get<Block?>(null);
        init => Put(value);
    }
}
