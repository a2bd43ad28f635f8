using AssetGen.Definitions.Keys;

namespace AssetGen.Definitions;

/// <summary>An item's picture in an inventory.</summary>
public sealed record ItemIcon : Options
{
    /// <summary>A picture's path under <c>Common/</c>, or its name in <c>Icons/ItemsGenerated/</c>.</summary>
    [Key(Shorthand = true, Format = TextFormat.Path)]
    [Names("Item.Icon")]
    public string? Picture
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>A finished icon.</summary>
    public static implicit operator ItemIcon(string picture) => new() { Picture = picture };

    /// <summary>Whether an icon is drawn.</summary>
    public static implicit operator ItemIcon(bool isDrawn) => new() { IsOff = !isDrawn };
}

/// <summary>The camera of an icon. What is left out is chosen so that the model fills the picture.</summary>
public sealed record IconView : Options
{
    /// <summary>At 1, a block fills the icon.</summary>
    [Key(Min = 0.001)]
    public double? Scale
    {
        get => Get<double?>(null);
        init => Put(value);
    }

    /// <summary>Degrees about x, y and z.</summary>
    [Figures(FigureList.Point)]
    public IReadOnlyList<double> Rotation
    {
        get => GetList<double>();
        init => Put(value);
    }

    /// <summary>Right and up, in the model's units.</summary>
    public IReadOnlyList<double> Translation
    {
        get => GetList<double>();
        init => Put(value);
    }
}
