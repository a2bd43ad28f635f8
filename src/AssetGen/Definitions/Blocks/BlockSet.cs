using AssetGen.Definitions.Keys;

namespace AssetGen.Definitions;

/// <summary>Blocks that tools, creatures and spawns can name together. The game marks the type as deprecated.</summary>
public sealed record BlockSet : Definition
{
    /// <summary>A set that is still empty.</summary>
    public BlockSet(string id) => Id = id;

    /// <summary>Starts from every block.</summary>
    public bool IncludeAll
    {
        get => Get(false);
        init => Put(value);
    }

    /// <summary>Takes in blocks by id, in which <c>*</c> stands for any letters.</summary>
    [Key(Shorthand = true)]
    [Names("BlockType")]
    public IReadOnlyList<string> IncludeBlockTypes
    {
        get => GetList<string>();
        init => Put(value);
    }

    /// <summary>Leaves out blocks by id, in which <c>*</c> stands for any letters.</summary>
    [Names("BlockType")]
    public IReadOnlyList<string> ExcludeBlockTypes
    {
        get => GetList<string>();
        init => Put(value);
    }

    /// <summary>Takes in blocks by their <c>group</c>.</summary>
    public IReadOnlyList<string> IncludeBlockGroups
    {
        get => GetList<string>();
        init => Put(value);
    }

    /// <summary>Leaves out blocks by their <c>group</c>.</summary>
    public IReadOnlyList<string> ExcludeBlockGroups
    {
        get => GetList<string>();
        init => Put(value);
    }

    /// <summary>Takes in blocks by the id of their hitbox.</summary>
    [Names("BlockBoundingBoxes")]
    public IReadOnlyList<string> IncludeHitboxTypes
    {
        get => GetList<string>();
        init => Put(value);
    }

    /// <summary>Leaves out blocks by the id of their hitbox.</summary>
    [Names("BlockBoundingBoxes")]
    public IReadOnlyList<string> ExcludeHitboxTypes
    {
        get => GetList<string>();
        init => Put(value);
    }

    /// <summary>Takes in blocks by their tabs in the creative library.</summary>
    [Names(NameSort.LibraryTab)]
    public IReadOnlyList<IReadOnlyList<string>> IncludeCategories
    {
        get => GetList<IReadOnlyList<string>>();
        init => Put(value);
    }

    /// <summary>Leaves out blocks by their tabs in the creative library.</summary>
    [Names(NameSort.LibraryTab)]
    public IReadOnlyList<IReadOnlyList<string>> ExcludeCategories
    {
        get => GetList<IReadOnlyList<string>>();
        init => Put(value);
    }
}
