using AssetGen.Definitions.Keys;

namespace AssetGen.Definitions;

/// <summary>A cube from a texture or a tinted mask; with a <c>model</c>, a block of that shape.</summary>
public sealed partial record Block : CraftedItem
{
    /// <summary>A part of another definition, or defaults.</summary>
    public Block() { }

    /// <summary>A block whose colour or texture is still to be given.</summary>
    public Block(string id) => Id = id;

    /// <summary>A cube in a colour.</summary>
    public Block(string id, string color) => (Id, Color) = (id, color);

    /// <summary>The texture of a cube's top, named as <c>texture</c> is.</summary>
    [Key(Format = TextFormat.Path)]
    [Names("BlockTypeTextures.Up")]
    public string? Top
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The texture of a cube's bottom; by default that of its top.</summary>
    [Key(Format = TextFormat.Path)]
    [Names("BlockTypeTextures.Down")]
    public string? Bottom
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>Sets its sounds, its debris and the tool that breaks it.</summary>
    public BlockMaterial Material
    {
        get => Get(BlockMaterial.Stone);
        init => Put(value);
    }

    /// <summary>The lowest tier of pickaxe that breaks it, for a material that takes a pickaxe.</summary>
    [Key(Min = 1, Max = 6)]
    public int? ToolTier
    {
        get => Get<int?>(null);
        init => Put(value);
    }

    /// <summary>The colour of the light that it gives off.</summary>
    [Key(Format = TextFormat.Color)]
    public string? Light
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>What it leaves when broken; by default itself.</summary>
    public IReadOnlyList<Drop> Drops
    {
        get => GetList<Drop>();
        init => Put(value);
    }

    /// <summary>Items that it is packed from and unpacked into, such as <c>9x Ingredient_Bar_Tin</c>.</summary>
    [Key(Format = TextFormat.Item)]
    public string? Stores
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>Multiplies the size of its model where it is placed.</summary>
    [Key(Min = 0.01, Max = 16)]
    public double Scale
    {
        get => Get(1.0);
        init => Put(value);
    }

    /// <summary>A hitbox's id, boxes, or <c>model</c>; by default the whole block.</summary>
    public BlockHitbox? Hitbox
    {
        get => Get<BlockHitbox?>(null);
        init => Put(value);
    }

    /// <summary>Other blocks that are cut from it at the builder's bench.</summary>
    public IReadOnlyList<BlockShape> Shapes
    {
        get => GetList<BlockShape>();
        init => Put(value);
    }

    /// <summary>Furniture in its colour and material, each with an id such as <c>Furniture_&lt;id&gt;_Chair</c>.</summary>
    public IReadOnlyList<FurnitureForm> Furniture
    {
        get => GetList<FurnitureForm>();
        init => Put(value);
    }

    /// <summary><c>true</c> for a block with the usual options, and <c>false</c> for none.</summary>
    public static implicit operator Block(bool isOn) => new() { IsOff = !isOn };
}

/// <summary>What a block is made of.</summary>
public enum BlockMaterial
{
    /// <summary>Takes a pickaxe.</summary>
    Stone,

    /// <summary>Takes a pickaxe.</summary>
    Metal,

    /// <summary>Takes a pickaxe.</summary>
    Crystal,

    /// <summary>Takes a hatchet.</summary>
    Wood,

    /// <summary>Takes a shovel.</summary>
    Soil,

    /// <summary>Breaks with any tool.</summary>
    Cloth,
}
