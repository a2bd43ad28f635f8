namespace AssetGen.Definitions;

/// <summary>What a plain item looks like.</summary>
public enum ItemForm
{
    /// <summary>A coin with a star.</summary>
    Coin,

    /// <summary>An animal's pelt.</summary>
    Hide,

    /// <summary>A curved tooth or claw.</summary>
    Fang,

    /// <summary>A feather with a pale quill.</summary>
    Feather,

    /// <summary>Three ridged scales.</summary>
    Scale,

    /// <summary>A glowing wisp.</summary>
    Essence,

    /// <summary>A veined leaf on a stalk.</summary>
    Leaf,

    /// <summary>A key.</summary>
    Key,

    /// <summary>A sheet of parchment, whose seal and rods take the colour.</summary>
    Scroll,
}
