namespace AssetGen.Definitions;

/// <summary>How the ids and folders of generated items are spelled.</summary>
public enum Naming
{
    /// <summary>As the game spells its own: <c>Ingredient_Bar_Tin</c>.</summary>
    Vanilla,

    /// <summary>As hytale-generators documents them: <c>IngotTin</c>.</summary>
    Compact,
}
