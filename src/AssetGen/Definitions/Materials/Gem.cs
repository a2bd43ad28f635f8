namespace AssetGen.Definitions;

/// <summary>A gem: a block whose light and sparks follow from its colour.</summary>
public sealed partial record Gem : TintedItem
{
    /// <summary>A part of a <see cref="Metal"/>, or defaults: the id and the colour come from elsewhere.</summary>
    public Gem() { }

    /// <summary>A gem of its own.</summary>
    public Gem(string id, string color) => (Id, Color) = (id, color);
}
