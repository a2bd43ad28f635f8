using AssetGen.Definitions.Keys;

namespace AssetGen.Definitions;

/// <summary>
/// One block in many colours, and the set that holds them. Its keys hold for each block, except that its name is
/// their base name.
/// </summary>
public sealed record Palette : ItemDefinition
{
    /// <summary>A block in each of the 16 standard colours.</summary>
    public Palette(string id) => Id = id;

    /// <summary>A block for each of these colours.</summary>
    public Palette(string id, IReadOnlyDictionary<string, string> colors) => (Id, Colors) = (id, colors);

    /// <summary>Each colour's name, which ends its block's id, and its value; by default 16 standard ones.</summary>
    [Key(Format = TextFormat.Color)]
    public IReadOnlyDictionary<string, string> Colors
    {
        get => GetMap<string>();
        init => Put(value);
    }

    /// <summary>Options for every block. In its texts, <c>{color}</c> stands for the colour's name.</summary>
    [Key(Partial = true)]
    public Block? Block
    {
        get => Get<Block?>(null);
        init => Put(value);
    }

    /// <summary>
    /// Several blocks in each colour, such as tiles and bricks. A look's id stands before the colour in its blocks'
    /// ids, and its keys win over <c>block</c>.
    /// </summary>
    public IReadOnlyList<Block> Looks
    {
        get => GetList<Block>();
        init => Put(value);
    }

    /// <summary>
    /// Lets the builder's bench turn any of its blocks into any other, through the resource type
    /// <c>&lt;id&gt;_Blocks</c>.
    /// </summary>
    public bool Builders
    {
        get => Get(false);
        init => Put(value);
    }
}
