using AssetGen.Game;

namespace AssetGen.Preview.Articles;

/// <summary>A group of articles on one of the site's lists.</summary>
/// <param name="Page">The list's name in an address.</param>
/// <param name="Group">Its name in the list's filter, and in an address.</param>
/// <param name="Noun">What one of its articles is.</param>
internal sealed record Shelf(string Page, string Group, string Noun = "")
{
    /// <summary>What the filter shows in place of <see cref="Group"/>, where the pack has a text for it.</summary>
    public Part[]? Label { get; init; }
}

internal static class Shelves
{
    public static readonly Shelf Items = new("items", "Without a category", "Item");
    public static readonly Shelf Furniture = new("furniture", "Furniture and props");
    public static readonly Shelf Shapes = new("furniture", "Shapes");
    public static readonly Shelf Crops = new("farming", "Crops");
    public static readonly Shelf Foods = new("farming", "Foods and drinks");
    public static readonly Shelf Creatures = new("creatures", "Creatures", "Creature");
    public static readonly Shelf Merchants = new("creatures", "Merchants");
    public static readonly Shelf Benches = new("economy", "Benches", "Bench");
    public static readonly Shelf Tags = new("tags", "Tags", "Tag");
    public static readonly Shelf DamageNumbers = new("effects", "Damage numbers", "Damage numbers");
    public static readonly Shelf Files = new("assets", "Other files", "File");

    public static Shelf Of(string type) =>
        type switch
        {
            AssetType.Item => Items,
            AssetType.Role => Creatures,
            WikiTypes.Bench => Benches,
            WikiTypes.Hitbox => new("assets", "Hitboxes", "Hitbox"),
            WikiTypes.WorldModifier => new("world", "Veins and wild plants", "Feature of the world"),
            WikiTypes.Positions => new("world", "Positions", "Positions"),
            AssetType.Shop => new("economy", "Shops", "Shop"),
            AssetType.DropList => new("drops", "Drop lists", "Drop list"),
            WikiTypes.Quality => new("tags", "Qualities", "Quality"),
            WikiTypes.Effect => new("effects", "Entity effects", "Effect"),
            AssetType.SoundEvent => new("effects", "Sounds", "Sound"),
            WikiTypes.Particles => new("effects", "Particles", "Particles"),
            WikiTypes.BlockSet => new("tags", "Block sets", "Block set"),
            AssetType.ResourceType or WikiTypes.ItemTag => new("tags", "Resource types", "Kind of ingredient"),
            _ => new("assets", type, Wording.OfId(type)),
        };
}

/// <summary>The types of article, besides those in <see cref="AssetType"/>. A bench and an item tag are no assets.</summary>
internal static class WikiTypes
{
    public const string Bench = "Bench";
    public const string BlockSet = "BlockSet";
    public const string Effect = "EntityEffect";
    public const string Hitbox = "BlockBoundingBoxes";
    public const string ItemTag = "ItemTag";
    public const string Particles = "ParticleSystem";
    public const string Positions = "PositionProviderAsset";
    public const string Quality = "ItemQuality";
    public const string WorldModifier = "WorldGenModifier";
}
