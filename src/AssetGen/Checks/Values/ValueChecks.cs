using AssetGen.Analysis;
using AssetGen.Checks.Npcs;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Game.Shapes;

namespace AssetGen.Checks.Values;

/// <summary>Holds a value to its type, and hands it on to the checks for its kind.</summary>
internal static class ValueChecks
{
    /// <summary>For a value whose type a rule knows, where the shapes do not.</summary>
    public static void Check(in Field field, JsonType type)
    {
        var untyped = new TypedValue(field.Key, field.Value, type)
        {
            Inherits = field.Inherits,
            Traits = field.Traits,
            Owner = field.Owner,
            Depth = field.Depth,
        };
        Check(field.Walk, new ValueTyper(field.Context.Assets).Type(untyped));
    }

    /// <summary>The game takes <c>null</c> nearly anywhere, to clear what a parent gives.</summary>
    public static void Check(Walk walk, TypedValue typed)
    {
        if (typed.Type == JsonType.Any || typed.Kind == JsonKinds.None)
        {
            return;
        }

        var field = Field.Of(walk, typed);
        if (!typed.Fits)
        {
            RefuseKind(field, typed.Type);
            return;
        }

        if (
            walk.IsRole
            && typed.Declared is EitherType either
            && either.For(typed.Value) is { } chosen
            && RoleExpressions.IsCompute(chosen)
        )
        {
            field.Context.Roles.NoteUse(field, RoleExpressions.WithoutCompute(either));
        }

        switch (typed.Type)
        {
            case NamedType named:
                ObjectChecks.Check(field, typed, named.Shape);
                break;
            case ListType list:
                CheckList(field, typed, list);
                break;
            case MapType map:
                foreach (var entry in typed.Inner)
                {
                    StringChecks.CheckKey(field with { Value = entry.Value, IsKey = true }, entry.Key, map.Key);
                    Check(walk, entry);
                }

                break;
            case NumberType number:
                NumberChecks.Check(field, number);
                break;
            case { Kinds: JsonKinds.Text } when typed.Text is { } text:
                StringChecks.Check(field, text, typed.Type);
                break;
        }
    }

    private static void RefuseKind(in Field field, JsonType type)
    {
        var isWhole = type is NumberType { IsWhole: true };
        if (
            isWhole
            || !type.Kinds.HasFlag(JsonKinds.Number)
            || field.Value.Text is not ("NaN" or "Infinity" or "-Infinity")
        )
        {
            field.RefuseKind(
                isWhole ? "a whole number"
                : type == JsonType.Color ? StringChecks.ColorForm
                : RoleExpressions.WithoutCompute(type).Kinds.Describe()
            );
        }
    }

    private static void CheckList(in Field field, TypedValue typed, ListType list)
    {
        var count = typed.Inner.Count;
        if (!list.Count.Holds(count))
        {
            field.Report(
                Codes.OutOfRange,
                $"'{field.Key}' needs {list.Count} {(list.Count.Least == 1 && !double.IsFinite(list.Count.Most) ? "entry" : "entries")}, and has {count}",
                count < list.Count.Least ? "Add what is missing." : "Remove what is too much."
            );
        }

        var last = double.NegativeInfinity;
        foreach (var item in typed.Inner)
        {
            Check(field.Walk, item);
            if (field.Traits.Has(Traits.Ascending) && item.Value.Number is { } number)
            {
                if (number < last)
                {
                    Field
                        .Of(field.Walk, item)
                        .Report(
                            Codes.OutOfRange,
                            $"'{field.Key}' must go from its least to its most",
                            "Swap the numbers."
                        );
                }

                last = number;
            }
        }
    }
}
