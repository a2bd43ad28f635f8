using System.Text.Json;

namespace AssetGen.Checks.Rules;

/// <summary>An object whose keys are the author's, or the ids of assets of <paramref name="keyType"/>.</summary>
internal sealed class MapRule(Rule value, string? keyType = null) : Rule
{
    protected override void CheckValue(Field field)
    {
        if (field.Value.ValueKind != JsonValueKind.Object)
        {
            field.RefuseKind("an object");
            return;
        }

        foreach (var entry in field.Value.EnumerateObject())
        {
            if (entry.Name is [not '$', ..] key)
            {
                var inner = field with { Key = key, Value = entry.Value };
                value.Check(inner);
                if (keyType is not null)
                {
                    field.Context.References.ToAsset(inner, keyType, key, isQuiet: false);
                }
            }
        }
    }
}
