using AssetGen.Definitions.Keys;

namespace AssetGen.Definitions;

/// <summary>
/// A recipe at any bench. It needs <c>bench</c>, <c>input</c> and <c>output</c>, unless it has a generated recipe's id:
/// with all three it takes that one's place, with fewer it changes it, and as <c>false</c> it leaves it out.
/// </summary>
public sealed record Recipe : Definition
{
    /// <summary>A recipe; its bench, input and output are still to be given.</summary>
    public Recipe(string id) => Id = id;

    /// <summary>The id; with a slash in it, the file's path in the pack.</summary>
    [Key(Required = true, Format = TextFormat.Path)]
    public override string Id
    {
        get => Get("");
        init => Put(value);
    }

    /// <summary>
    /// <c>arcane</c>, <c>alchemy</c>, <c>weapon</c>, <c>workbench</c>, <c>loom</c>, <c>furniture</c>, <c>farming</c>,
    /// <c>cooking</c>, <c>armor</c>, <c>builders</c>, <c>salvage</c>, <c>tannery</c>, <c>furnace</c>, <c>campfire</c>,
    /// or any bench's id.
    /// </summary>
    [Key(Format = TextFormat.Id)]
    [Names(NameSort.Bench)]
    public string Bench
    {
        get => Get("");
        init => Put(value);
    }

    /// <summary>
    /// The tabs of a crafting bench that list the recipe. The last word is enough: <c>Portals</c> for
    /// <c>Arcane_Portals</c>.
    /// </summary>
    [Key(Alias = "categories")]
    [Names(NameSort.BenchTab)]
    public IReadOnlyList<string> Category
    {
        get => GetList<string>();
        init => Put(value);
    }

    /// <summary>The least tier of the bench, from 1.</summary>
    [Key(Min = 1)]
    public int? Tier
    {
        get => Get<int?>(null);
        init => Put(value);
    }

    /// <summary>Seconds that it takes.</summary>
    [Key(Min = 0)]
    public double? Time
    {
        get => Get<double?>(null);
        init => Put(value);
    }

    /// <summary>What it takes: <c>Id</c>, <c>3x Id</c>, <c>$ResourceType</c> or <c>#Tag</c>.</summary>
    [Key(Alias = "inputs", Format = TextFormat.Ingredient)]
    public IReadOnlyList<string> Input
    {
        get => GetList<string>();
        init => Put(value);
    }

    /// <summary>The items that it gives; the first is the primary one.</summary>
    [Key(Alias = "outputs", Format = TextFormat.Item)]
    public IReadOnlyList<string> Output
    {
        get => GetList<string>();
        init => Put(value);
    }

    /// <summary>Whether a player must have learned it.</summary>
    public bool? NeedsKnowledge
    {
        get => Get<bool?>(null);
        init => Put(value);
    }

    /// <summary>The level of memories that the world must have reached.</summary>
    [Key(Min = 1)]
    public int? MemoriesLevel
    {
        get => Get<int?>(null);
        init => Put(value);
    }
}
