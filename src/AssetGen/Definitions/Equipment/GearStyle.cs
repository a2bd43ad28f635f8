namespace AssetGen.Definitions;

/// <summary>The outline of the built-in tools, weapons and armour.</summary>
public enum GearStyle
{
    /// <summary>Simple shapes in one colour.</summary>
    Plain,

    /// <summary>Broad, square and riveted, by default with a trim of steel.</summary>
    Heavy,

    /// <summary>Curved and pointed, by default with a trim of gold.</summary>
    Ornate,
}
