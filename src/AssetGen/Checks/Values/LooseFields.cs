using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Game.Shapes;

namespace AssetGen.Checks.Values;

internal static class LooseFields
{
    extension(Field)
    {
        /// <summary>
        /// Stands for a name that is in no parsed file, such as a prefab's block, so that it is looked up by the same
        /// rules as any other. The game does not look such a name up as it loads, so a missing one is no error.
        /// </summary>
        public static Field At(CheckContext context, string key, SourcePosition place)
        {
            var empty = JsonFile.Read(place.File.Path, [.. "{}"u8], context.Diagnostics, Origin.At(place))
                ?? throw new InvalidOperationException("An empty object always parses.");
            return new Walk(context, empty).Root(key) with { Traits = Traits.Quiet };
        }
    }
}
