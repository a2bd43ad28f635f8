using AssetGen.Definitions.Shapes;

namespace AssetGen.Definitions;

public sealed partial record Metal
{
    /// <summary>Puts the ore blocks in the ground; <c>true</c> takes the usual options.</summary>
    [Key(Partial = true, Alias = "vein")]
    public Vein? Veins
    {
        get => Get<Vein?>(null);
        init => Put(value);
    }

    /// <summary>Tools, a sword and armour, forged from the ingot; <c>true</c> takes the usual options.</summary>
    [Key(Partial = true)]
    public Gear? Gear
    {
        get => Get<Gear?>(null);
        init => Put(value);
    }

    /// <summary>A block that stores nine ingots; <c>true</c> takes the usual options.</summary>
    [Key(Partial = true)]
    public Block? Block
    {
        get => Get<Block?>(null);
        init => Put(value);
    }
}
