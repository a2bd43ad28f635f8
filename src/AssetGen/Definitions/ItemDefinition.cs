using System.ComponentModel;
using System.Text.Json.Nodes;
using AssetGen.Definitions.Keys;

namespace AssetGen.Definitions;

/// <summary>A definition that becomes one item or several.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract record ItemDefinition : Definition
{
    private protected ItemDefinition() { }

    /// <summary>
    /// The whole name. In it, <c>{0}</c> stands for the base name and <c>{key}</c> for one of the <c>fields</c>.
    /// </summary>
    public Text? Name
    {
        get => Get<Text?>(null);
        init => Put(value);
    }

    /// <summary>The word that generated names are built on; by default the id, with spaces for underscores.</summary>
    public Text? BaseName
    {
        get => Get<Text?>(null);
        init => Put(value);
    }

    /// <summary>The tooltip, in the game's markup. It takes the same placeholders as <c>name</c>.</summary>
    public Text? Description
    {
        get => Get<Text?>(null);
        init => Put(value);
    }

    /// <summary>Values of your own, such as a symbol, for names, descriptions and templates.</summary>
    public JsonObject? Fields
    {
        get => Get<JsonObject?>(null);
        init => Put(value);
    }

    /// <summary>
    /// Tabs of the creative library, in place of the usual ones. One of the pack's own tabs can go by its id alone.
    /// </summary>
    [Names(NameSort.LibraryTab)]
    public IReadOnlyList<string> Categories
    {
        get => GetList<string>();
        init => Put(value);
    }

    /// <summary>More resource types that the item counts as.</summary>
    [Key(Format = TextFormat.Id)]
    [Names("ResourceType")]
    public IReadOnlyList<string> ResourceTypes
    {
        get => GetList<string>();
        init => Put(value);
    }

    /// <summary>The item's level.</summary>
    [Key(Min = 0)]
    public int Level
    {
        get => Get(10);
        init => Put(value);
    }

    /// <summary>The most that one slot holds; by default 100, or what is usual for its kind, such as 25 for a food.</summary>
    [Key(HasNoFixedDefault = true, Min = 1)]
    public int MaxStack
    {
        get => Get(100);
        init => Put(value);
    }

    /// <summary>The id of a quality, the game's or the pack's, such as <c>Rare</c>.</summary>
    [Key(Format = TextFormat.Id)]
    [Names("ItemQuality")]
    public string? Quality
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The id of its sound set in an inventory, such as <c>ISS_Items_Metal</c>.</summary>
    [Key(Format = TextFormat.Id)]
    [Names("ItemSoundSet")]
    public string? Sound
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>
    /// A finished icon; or <c>true</c> or <c>false</c> to have one drawn or not, whatever <c>icons</c> says.
    /// </summary>
    public ItemIcon? Icon
    {
        get => Get<ItemIcon?>(null);
        init => Put(value);
    }

    /// <summary>The view that its icon is drawn from.</summary>
    public IconView? IconProperties
    {
        get => Get<IconView?>(null);
        init => Put(value);
    }

    /// <summary>Its earlier ids. What players have under those goes on working, out of the creative library.</summary>
    [Key(Format = TextFormat.Id)]
    [Names(NameSort.Nothing)]
    public IReadOnlyList<string> RenamedFrom
    {
        get => GetList<string>();
        init => Put(value);
    }
}
