using AssetGen.Definitions.Keys;

namespace AssetGen.Definitions;

/// <summary>The boxes that players bump into and point at, for blocks to name.</summary>
public sealed record Hitbox : Definition
{
    /// <summary>A hitbox whose boxes or model are still to be given.</summary>
    public Hitbox(string id) => Id = id;

    /// <summary>
    /// Each box as its least x, y and z and then its most, in blocks. <c>[0, 0, 0, 1, 1, 1]</c> is a whole block.
    /// </summary>
    [Key(Shorthand = true, Min = -15, Max = 16)]
    public IReadOnlyList<IReadOnlyList<double>> Boxes
    {
        get => GetList<IReadOnlyList<double>>();
        init => Put(value);
    }

    /// <summary>A model's path under <c>Common/</c>, to work the boxes out from.</summary>
    [Key(Format = TextFormat.Path)]
    [Names("Item.Model")]
    public string? Model
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>Its subfolder of <c>Server/Item/Block/Hitboxes/</c>. The game ignores subfolders.</summary>
    [Key(Format = TextFormat.Path)]
    [Names(NameSort.Nothing)]
    public string? Folder
    {
        get => Get<string?>(null);
        init => Put(value);
    }
}

/// <summary>A block's hitbox: <c>model</c>, a hitbox's id, or boxes.</summary>
public sealed record BlockHitbox : Options
{
    /// <summary>
    /// <c>model</c> for a few boxes that follow the block's model, or the id of a hitbox, the pack's or the game's.
    /// </summary>
    [Key(Shorthand = true, Format = TextFormat.Id)]
    [Names(NameSort.ModelHitbox)]
    [Names("BlockBoundingBoxes")]
    public string? Use
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>Boxes, as in <c>hitboxes</c>.</summary>
    [Key(Shorthand = true, Min = -15, Max = 16)]
    public IReadOnlyList<IReadOnlyList<double>> Boxes
    {
        get => GetList<IReadOnlyList<double>>();
        init => Put(value);
    }

    /// <summary>The hitbox of this id, or for <c>model</c> the model's own.</summary>
    public static implicit operator BlockHitbox(string use) => new() { Use = use };
}
