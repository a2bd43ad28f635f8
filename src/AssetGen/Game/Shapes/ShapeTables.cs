namespace AssetGen.Game.Shapes;

/// <summary>The tables of <c>game/shapes/</c> that a <see cref="ShapeBook"/> is read from.</summary>
/// <param name="Assets">What the game's schemas say, or would say if those of each version were at hand.</param>
/// <param name="Files">The files that are no assets, and so have no schema.</param>
/// <param name="Refinements">What no schema can say.</param>
internal sealed record ShapeTables(ShapeTable Assets, ShapeTable Files, ShapeTable Refinements)
{
    /// <summary>As a shape's name: its rows hold for every shape of the table.</summary>
    public const string EveryShape = "*";

    public static ShapeTables BuiltIn { get; } =
        new(
            ShapeTable.BuiltInNamed("assets"),
            ShapeTable.BuiltInNamed("files"),
            ShapeTable.BuiltInNamed("refinements")
        );
}
