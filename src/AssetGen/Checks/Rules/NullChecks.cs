using AssetGen.Checks.Values;
using AssetGen.Diagnostics;
using AssetGen.Game.Rules;
using AssetGen.Game.Shapes;

namespace AssetGen.Checks.Rules;

/// <summary>
/// A key that is written as <c>null</c>. That clears most keys of an asset, but the game refuses it for a number, for a
/// switch, and for the keys that it declares never to be null.
/// </summary>
internal static class NullChecks
{
    public static void Check(in Field field, NamedShape shape, ShapeKey key)
    {
        // Roles and the client's files have other readers, and a required key is reported as missing.
        if (field.Walk.Asset is null || field.Walk.IsRole || key.Traits.Has(Traits.Required) || key.IsDisputed)
        {
            return;
        }

        var isCertain = key.Type is NumberType || key.Type == JsonType.Flag;
        if (isCertain || field.Context.Game.NotNullKeys.TryGetValue($"{shape.Name}.{key.Name}", out isCertain))
        {
            field.Report(
                isCertain ? Codes.RefusedNull : Codes.LikelyRefused,
                $"'{key.Name}' cannot be null",
                "Leave the key out, or give it a value."
            );
        }
    }
}
