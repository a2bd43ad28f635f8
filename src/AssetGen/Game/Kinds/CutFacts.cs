namespace AssetGen.Game.Kinds;

/// <summary>What a block can be cut into: stairs, a slab, a wall, a roof or a fence. Authors list these under <c>shapes</c>.</summary>
/// <param name="Name">As a definition names it.</param>
/// <param name="Suffix">Ends its id.</param>
/// <param name="Rotation">The ways that it can be turned.</param>
/// <param name="Category">Its tab at the builder's bench.</param>
/// <param name="Yield">How many one block gives.</param>
/// <param name="Face">The kind of support that a wall or a fence gives; null for a full face.</param>
/// <param name="Mask">Starts the names of its masks; null where it shows the texture of its cube.</param>
/// <param name="States">The straight one first.</param>
internal sealed record CutFacts(
    string Name,
    string Suffix,
    string Rotation,
    string Category,
    int Yield,
    string? Face,
    string? Mask,
    IReadOnlyList<CutState> States
);

/// <summary>A form that a cut takes beside its neighbours.</summary>
/// <param name="Name">The state's name in its block.</param>
/// <param name="Joins">Its name in the rules that connect neighbours.</param>
/// <param name="Hitbox">Null where the game has none for it.</param>
/// <param name="Flip">How builders' tools mirror it.</param>
/// <param name="Supports">The sides that hold other blocks up.</param>
internal sealed record CutState(string Name, string Joins, string? Hitbox, string? Flip, string[] Supports)
{
    public const string Straight = "default";
}

internal static class GameCuts
{
    extension(TargetGame game)
    {
        public IReadOnlyList<CutFacts> BlockCuts => game.Once(Read);
    }

    private static List<CutFacts> Read(TargetGame game)
    {
        var states = game.Table("kinds/shape-states")
            .ToLookup(
                state => state["shape"],
                state => new CutState(
                    state["state"],
                    state["joins"],
                    state.Optional("hitbox"),
                    state.Optional("flip"),
                    state.List("supports")
                )
            );
        return game.Table("kinds/shapes")
            .ConvertAll(shape => new CutFacts(
                shape["shape"],
                shape["suffix"],
                shape["rotation"],
                shape["category"],
                shape.Whole("yield"),
                shape.Optional("face"),
                shape.Optional("mask"),
                [.. states[shape["shape"]]]
            ));
    }
}
