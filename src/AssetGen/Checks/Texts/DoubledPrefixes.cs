using AssetGen.Analysis;
using AssetGen.Diagnostics;

namespace AssetGen.Checks.Texts;

/// <summary>Mends keys of a <c>.lang</c> file that start with the prefix which the game puts before them anyway.</summary>
internal static class DoubledPrefixes
{
    /// <summary>
    /// Takes the prefix off the keys in every locale. A key stays where it is used as it is, or where the text exists
    /// under the shorter key too. Null where none is left to mend.
    /// </summary>
    public static Fix? Remove(CheckContext context, string prefix, IEnumerable<string> keys)
    {
        var mendable = keys.Where(key =>
                !context.Texts.Has(key)
                && !context.Analysis.References.To(NameTypes.Text, prefix + key).Any()
                && !context.Analysis.Code.Holds(prefix + key)
            )
            .ToHashSet();
        List<TextEdit> edits = [];
        foreach (var file in context.Texts.Files.Where(file => file.Place.Prefix == prefix && file.File.Origin is null))
        {
            foreach (var entry in file.Lang.Entries.Where(entry => mendable.Contains(entry.Key)))
            {
                var start = file.Source.OffsetOf(file.PositionOf(entry));
                if (file.Source.Text.AsSpan(start).StartsWith(prefix, StringComparison.Ordinal))
                {
                    edits.Add(TextEdit.Between(file.Source, start, start + prefix.Length, ""));
                }
            }
        }

        // Code that is not at hand may ask for the doubled key.
        return edits is [] ? null : new($"Remove '{prefix}' from the start", IsSafe: !context.HasUnseenCode, edits);
    }
}
