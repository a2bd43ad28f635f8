using AssetGen.Definitions;

namespace AssetGen.Generators.Crafting;

internal static class DerivedRecipe
{
    /// <summary>A recipe that follows from <paramref name="owner"/>, where its faults are reported.</summary>
    public static Recipe Of(
        Definition owner,
        string id,
        string bench,
        IReadOnlyList<string> input,
        string output,
        double time
    ) =>
        new(id)
        {
            Bench = bench,
            Input = input,
            Output = [output],
            Time = time,
            Replaces = owner.Replaces,
            Position = owner.Position,
        };
}
