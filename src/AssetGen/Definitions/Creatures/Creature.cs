using AssetGen.Definitions.Keys;
using AssetGen.Imaging;

namespace AssetGen.Definitions;

/// <summary>A variant of one of the game's creatures. It behaves as its parent does, unless it has a shop.</summary>
public sealed record Creature : Definition
{
    /// <summary>A variant of the role with the id <paramref name="parent"/>.</summary>
    public Creature(string id, string parent) => (Id, Parent) = (id, parent);

    /// <summary>The id of a role, such as <c>Wolf_Black</c>, or of another of the pack's creatures.</summary>
    [Key(Required = true, Shorthand = true, Format = TextFormat.Id)]
    [Names("NPCRole")]
    public string Parent
    {
        get => Get("");
        init => Put(value);
    }

    /// <summary>Its name; by default the id, with spaces for underscores.</summary>
    public Text? Name
    {
        get => Get<Text?>(null);
        init => Put(value);
    }

    /// <summary>Its health; by default its parent's.</summary>
    [Key(Min = 1)]
    public int? Health
    {
        get => Get<int?>(null);
        init => Put(value);
    }

    /// <summary>The damage of its strongest attack. Its other attacks keep their share of that.</summary>
    [Key(Min = 0, Max = 100_000)]
    public double? Damage
    {
        get => Get<double?>(null);
        init => Put(value);
    }

    /// <summary>The id of a shop. The creature is then a merchant, which stands still and opens it for players.</summary>
    [Key(Format = TextFormat.Id)]
    [Names("BarterShopAsset")]
    public string? Shop
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The id of its drop list; by default its parent's.</summary>
    [Key(Format = TextFormat.Id)]
    [Names("ItemDropList")]
    public string? Drops
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>
    /// The id of the model under <c>Server/Models/</c> that its look starts from; by default its parent's.
    /// </summary>
    [Key(Format = TextFormat.Id)]
    [Names("ModelAsset")]
    public string? Appearance
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>Its model's scale, or the range of that. Most of the game's have 1.</summary>
    [Key(Min = 0.05, Max = 20)]
    [Figures(FigureList.Range)]
    public IReadOnlyList<double> Size
    {
        get => GetList<double>();
        init => Put(value);
    }

    /// <summary>A finished texture, as a path under <c>Common/NPC/</c>, written from <c>NPC/</c> on.</summary>
    [Key(Format = TextFormat.Path)]
    [Names("ModelAsset.Texture")]
    public string? Texture
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>Recolours its <c>mask</c>, as <c>#RRGGBB</c>.</summary>
    [Key(Format = TextFormat.Color)]
    public string? Color
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The picture that <c>color</c> recolours; by default its parent's texture.</summary>
    [Names(NameSort.Mask)]
    public string? Mask
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary><c>full</c> carries the colour's lightness too; <c>hue</c> keeps the picture's.</summary>
    public TintMode Tint
    {
        get => Get(TintMode.Full);
        init => Put(value);
    }

    /// <summary>Where it turns up in the world; by default nowhere.</summary>
    public IReadOnlyList<Spawn> Spawns
    {
        get => GetList<Spawn>();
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

/// <summary>Where and when a creature turns up.</summary>
public sealed record Spawn : Options
{
    /// <summary>The ids of environments, such as <c>Env_Zone1_Forests</c>.</summary>
    [Key(Required = true, Shorthand = true, Format = TextFormat.Id)]
    [Names("Environment")]
    public IReadOnlyList<string> In
    {
        get => GetList<string>();
        init => Put(value);
    }

    /// <summary>Its share beside the other creatures there. The grizzly's is 5.</summary>
    [Key(Min = 0.001)]
    public double Weight
    {
        get => Get(5.0);
        init => Put(value);
    }

    /// <summary>The id of a set of blocks that it appears on, such as <c>Soil</c>; by default any.</summary>
    [Key(Format = TextFormat.Id)]
    [Names("BlockSet")]
    public string? On
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>
    /// The hours of the day between which it appears, like <c>[19, 5]</c> for the night; by default all.
    /// </summary>
    [Key(Min = 0, Max = 24)]
    public IReadOnlyList<double> Hours
    {
        get => GetList<double>();
        init => Put(value);
    }

    /// <summary>How many appear together, or the range of that; by default one.</summary>
    [Key(Min = 1, Max = 64)]
    [Figures(FigureList.Range)]
    public IReadOnlyList<int> Flock
    {
        get => GetList<int>();
        init => Put(value);
    }
}
