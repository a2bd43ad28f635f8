using System.Text.Json.Nodes;
using AssetGen.Definitions.Keys;

namespace AssetGen.Definitions;

/// <summary>The pack's own section of the creative library.</summary>
public sealed record Categories : Options
{
    /// <summary>The section's name; by default the <c>modId</c>.</summary>
    public Text? Name
    {
        get => Get<Text?>(null);
        init => Put(value);
    }

    /// <summary>A picture's name in <c>Icons/ItemCategories/</c>; by default the icon of a member.</summary>
    [Key(Format = TextFormat.Path)]
    [Names("ItemCategory.Icon")]
    public string? Icon
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>Its place among the sections.</summary>
    public int Order
    {
        get => Get(0);
        init => Put(value);
    }

    /// <summary>
    /// Its tabs. One named after a kind, such as <c>Ores</c>, <c>Ingots</c> or <c>Gems</c>, gets that kind's items.
    /// </summary>
    [Key(Shorthand = true)]
    public IReadOnlyList<Tab> Children
    {
        get => GetList<Tab>();
        init => Put(value);
    }

    /// <summary>Any of the game's own JSON keys, merged into its file last.</summary>
    [Names(NameSort.GameKeys)]
    public JsonObject? Set
    {
        get => Get<JsonObject?>(null);
        init => Put(value);
    }
}

/// <summary>A tab of the creative library.</summary>
public sealed record Tab : Options
{
    /// <summary>A tab that items name as <c>modId.id</c>.</summary>
    public Tab(string id) => Id = id;

    /// <summary>The tab's id.</summary>
    [Key(Required = true, Shorthand = true, Format = TextFormat.Id)]
    public string Id
    {
        get => Get("");
        init => Put(value);
    }

    /// <summary>The name; by default the id, with spaces for underscores.</summary>
    public Text? Name
    {
        get => Get<Text?>(null);
        init => Put(value);
    }

    /// <summary>A picture's name in <c>Icons/ItemCategories/</c>; by default the icon of a member.</summary>
    [Key(Format = TextFormat.Path)]
    [Names("ItemCategory.Icon")]
    public string? Icon
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>A tab by its id.</summary>
    public static implicit operator Tab(string id) => new(id);
}
