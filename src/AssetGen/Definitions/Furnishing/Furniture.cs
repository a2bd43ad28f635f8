using AssetGen.Definitions.Keys;

namespace AssetGen.Definitions;

/// <summary>A block with a model, which turns to face the player and has the model's own hitbox.</summary>
public sealed record Furniture : CraftedItem
{
    /// <summary>Furniture whose model and texture are still to be given.</summary>
    public Furniture(string id) => Id = id;

    /// <summary>Gives it the behaviour of a bed, a door and so on, and a built-in model if it names none.</summary>
    public FurnitureForm? Form
    {
        get => Get<FurnitureForm?>(null);
        init => Put(value);
    }

    /// <summary>What holds it up, unless its form has another way. It breaks when that is taken away.</summary>
    public Placement Placement
    {
        get => Get(Placement.Floor);
        init => Put(value);
    }

    /// <summary>Which way it faces once placed.</summary>
    public Turning Turning
    {
        get => Get(Turning.Facing);
        init => Put(value);
    }

    /// <summary>Multiplies the size of its model where it is placed.</summary>
    [Key(Min = 0.01, Max = 16)]
    public double Scale
    {
        get => Get(1.0);
        init => Put(value);
    }

    /// <summary>A hitbox's id, or boxes; by default <c>model</c>.</summary>
    public BlockHitbox? Hitbox
    {
        get => Get<BlockHitbox?>(null);
        init => Put(value);
    }

    /// <summary>How many can sit on it, side by side on the model's widest level surface.</summary>
    [Key(Min = 1, Max = 16)]
    public int? Seats
    {
        get => Get<int?>(null);
        init => Put(value);
    }

    /// <summary>
    /// Each seat as x, y and z from the block's centre, in blocks, in place of <c>seats</c>. On a bed, it is where the
    /// sleeper lies.
    /// </summary>
    [Key(Min = -16, Max = 16)]
    [Figures(FigureList.Points)]
    public IReadOnlyList<IReadOnlyList<double>> SeatsAt
    {
        get => GetList<IReadOnlyList<double>>();
        init => Put(value);
    }

    /// <summary>How many stacks it stores. A small chest has 18.</summary>
    [Key(Min = 1, Max = 256)]
    public int? Slots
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

    /// <summary>Sets its sounds, its debris and the tool that breaks it.</summary>
    public BlockMaterial Material
    {
        get => Get(BlockMaterial.Wood);
        init => Put(value);
    }

    /// <summary>What it leaves when broken; by default itself.</summary>
    public IReadOnlyList<Drop> Drops
    {
        get => GetList<Drop>();
        init => Put(value);
    }
}

/// <summary>What holds a piece of furniture up.</summary>
public enum Placement
{
    /// <summary>The block below.</summary>
    Floor,

    /// <summary>The block behind it, on the side of the model's back.</summary>
    Wall,

    /// <summary>The block above.</summary>
    Ceiling,

    /// <summary>Nothing.</summary>
    Anywhere,
}

/// <summary>Which way a piece of furniture faces.</summary>
public enum Turning
{
    /// <summary>Towards the player who places it.</summary>
    Facing,

    /// <summary>Any of the four ways, by chance.</summary>
    Random,

    /// <summary>Always south.</summary>
    Fixed,
}
