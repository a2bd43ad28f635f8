using System.Text.Json;
using AssetGen.Diagnostics;

namespace AssetGen.Checks.Rules;

internal sealed class ListRule(Rule item) : Rule
{
    public int Least { get; init; }

    protected override void CheckValue(Field field)
    {
        if (field.Value.ValueKind != JsonValueKind.Array)
        {
            field.RefuseKind("a list");
            return;
        }

        if (field.Value.GetArrayLength() < Least)
        {
            field.Refuse(
                Codes.OutOfRange,
                $"'{field.Key}' needs at least {Least} {(Least == 1 ? "entry" : "entries")}"
            );
        }

        foreach (var value in field.Value.EnumerateArray())
        {
            // A list replaces its parent's whole.
            item.Check(field with { Value = value, Inherits = false });
        }
    }
}
