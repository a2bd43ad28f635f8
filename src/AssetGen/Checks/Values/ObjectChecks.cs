using System.Text.Json;
using AssetGen.Analysis;
using AssetGen.Checks.Rules;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Game.Shapes;
using AssetGen.Packs;

namespace AssetGen.Checks.Values;

/// <summary>An object with known keys: each one's value, those that it lacks, and those that the game does not know.</summary>
internal static class ObjectChecks
{
    public static void Check(in Field field, TypedValue typed, NamedShape declared)
    {
        FormChecks.Check(field, typed, declared);
        if (typed.Shape is not { } shape || !SubjectChecks.Check(field, shape))
        {
            return;
        }

        for (var index = 0; index < typed.Inner.Count; index++)
        {
            CheckEntry(field, shape, typed.Inner, index);
        }

        CheckRequired(field, shape);
        RelationChecks.Check(field, shape);
    }

    private static void CheckEntry(in Field field, NamedShape shape, IReadOnlyList<TypedValue> entries, int index)
    {
        var entry = entries[index];
        if (entry.Listed is null && shape.Rest is null)
        {
            UnknownKeys.Report(field, shape, entry.Entry);
            return;
        }

        if (entry.Listed is not null && IsRepeated(entries, index))
        {
            field.Report(entry.Entry, Codes.KeyTwice, $"'{entry.Key}' is given twice");
        }

        if (entry is { Listed: { } key, Kind: JsonKinds.None })
        {
            NullChecks.Check(Field.Of(field.Walk, entry), shape, key);
        }

        // A file's own parent has a check of its own, which knows what "super" leads to.
        var isLeftToParentChecks =
            entry.Listed?.Name == AssetCatalogue.ParentKey && (field.Depth == 0 || entry.Text == AssetCatalogue.Super);
        if (!isLeftToParentChecks)
        {
            ValueChecks.Check(field.Walk, entry);
        }
    }

    private static bool IsRepeated(IReadOnlyList<TypedValue> entries, int index)
    {
        for (var earlier = 0; earlier < index; earlier++)
        {
            if (entries[earlier].Listed == entries[index].Listed)
            {
                return true;
            }
        }

        return false;
    }

    private static void CheckRequired(in Field field, NamedShape shape)
    {
        foreach (var key in shape.RequiredKeys)
        {
            var value = field.Value.Get(key.Name);
            if (value.ValueKind == JsonValueKind.Null || (!value.Exists && !MayInherit(field, shape, key)))
            {
                field.Report(Codes.KeyRequired, $"'{field.Key}' needs '{key.Name}'", cause: key.Name);
            }
        }
    }

    /// <summary>The schemas mark what an asset's own keys hand down; of the objects within, that is less sure.</summary>
    private static bool MayInherit(in Field field, NamedShape shape, ShapeKey key) =>
        field.Inherits && (key.Traits.Has(Traits.Inherited) || field.Context.Types.Named(shape.Name) is null);
}
