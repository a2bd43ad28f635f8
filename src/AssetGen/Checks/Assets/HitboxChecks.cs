using AssetGen.Checks.Values;
using AssetGen.Diagnostics;
using AssetGen.Formats;

namespace AssetGen.Checks.Assets;

internal static class HitboxChecks
{
    /// <summary>In blocks from the block's own corner: as far as the game can place the blocks that fill a hitbox.</summary>
    private const int Least = -15;
    private const int Most = 16;

    /// <summary>Holds for every box: a block's, a model's and an area's.</summary>
    public static void CheckSize(in Field box)
    {
        foreach (var axis in (ReadOnlySpan<string>)["X", "Y", "Z"])
        {
            var (from, to) = (box.Value.Get("Min").Get(axis).Number, box.Value.Get("Max").Get(axis).Number);
            if (box.Inherits ? from >= to : (from ?? 0) >= (to ?? 0))
            {
                box.Report(
                    Codes.OutOfRange,
                    $"the box has no size along {axis}",
                    $"Make Max.{axis} more than Min.{axis}."
                );
            }
        }
    }

    public static void Check(in Field hitbox)
    {
        foreach (var box in hitbox.Value.Get("Boxes").Items)
        {
            foreach (var axis in (ReadOnlySpan<string>)["X", "Y", "Z"])
            {
                var (from, to) = (box.Get("Min").Get(axis).Number ?? 0, box.Get("Max").Get(axis).Number ?? 0);
                if (from < to && (from < Least || to > Most))
                {
                    (hitbox with { Value = box }).Report(Codes.FarHitbox, $"the box reaches too far along {axis}");
                }
            }
        }
    }
}
