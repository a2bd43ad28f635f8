using AssetGen.Definitions;
using AssetGen.Definitions.Keys;

namespace AssetGen.Generators.Values;

internal static class Tracing
{
    /// <summary>
    /// Lets a finding in what is made from <paramref name="derived"/> point at a key of its owner. Only keys that
    /// its own type lacks are taken over, so none of its values changes.
    /// </summary>
    public static T TracedTo<T>(this T derived, Options owner)
        where T : Options
    {
        var recordKeys = RecordKeys.Of(derived.GetType());
        return (T)(
            (Options)derived with
            {
                Given = [.. derived.Given, .. owner.Given.Where(key => recordKeys.Find(key.Name) is null)],
            }
        );
    }
}
