using AssetGen.Checks.Values;
using AssetGen.Diagnostics;
using AssetGen.Formats;

namespace AssetGen.Checks.Assets;

internal static class VeinChecks
{
    public static void CheckMask(in Field mask)
    {
        if (mask.Value.Get("Include").Exists && !mask.Value.Get("Exclude").Exists)
        {
            mask.Report(
                Codes.Inconsistent,
                "without 'Exclude' the game never reads 'Include', and any block is replaced",
                "Add \"Exclude\": { \"Empty\": true }."
            );
        }
    }
}
