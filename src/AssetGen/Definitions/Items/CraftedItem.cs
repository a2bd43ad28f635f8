using System.ComponentModel;
using AssetGen.Definitions.Keys;
using AssetGen.Formats;

namespace AssetGen.Definitions;

/// <summary>An item that can bring its own quality and recipe, and a finished texture in place of a colour.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract partial record CraftedItem : TintedItem
{
    private protected CraftedItem() { }

    /// <summary>The colour, as <c>#RRGGBB</c>. It is required, unless the definition has a texture or a parent.</summary>
    [Key(HasNoFixedDefault = true, Format = TextFormat.Color)]
    public override string Color
    {
        get => Get("#808080");
        init => Put(value);
    }

    /// <summary>The id of a quality, such as <c>Rare</c>. The game does not hand a parent's down.</summary>
    [Key(Format = TextFormat.Id)]
    [Names("ItemQuality")]
    public new string? Quality
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>How it is made; <c>false</c> for no recipe.</summary>
    public ItemRecipe? Recipe
    {
        get => Get<ItemRecipe?>(null);
        init => Put(value);
    }

    /// <summary>The id of an item to inherit from. Whatever in it names that item is pointed at this one.</summary>
    [Key(Format = TextFormat.Id)]
    [Names("Item")]
    public string? Parent
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>
    /// Whether it has its quality's glow when dropped; by default it does where it has a quality or a parent.
    /// </summary>
    public bool? Glows
    {
        get => Get<bool?>(null);
        init => Put(value);
    }

    /// <summary>
    /// The key of its texts, without <c>server.</c> and <c>.name</c>; by default <c>items.&lt;modId&gt;.&lt;id&gt;</c>.
    /// With it, no name is made up.
    /// </summary>
    public string? TextKey
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>Its subfolder of <c>Server/Item/Items/</c>, or <c>.</c> for none. The game ignores subfolders.</summary>
    public string? Folder
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The parent, whether <c>parent</c> or <c>set</c> names it.</summary>
    internal string? ParentId => Parent ?? (Set?[nameof(Parent)].AsText() is { } id and not Json.Null ? id : null);

    /// <summary>False for a key that is left to the parent.</summary>
    internal bool Writes(string property) => ParentId is null || Has(property);
}
