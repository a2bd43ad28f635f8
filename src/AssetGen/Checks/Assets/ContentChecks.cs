using AssetGen.Checks.Values;
using AssetGen.Diagnostics;

namespace AssetGen.Checks.Assets;

/// <summary>Holds each asset to the syntax of JSON, and to the shape of its type.</summary>
internal static class ContentChecks
{
    public static void Check(CheckContext context)
    {
        foreach (var asset in context.Assets.All)
        {
            if (asset.Json?.UnreadKeys is { } end)
            {
                context.Diagnostics.Report(
                    Codes.KeysAfterEnd,
                    end,
                    "this brace ends the asset, so the game does not read what follows"
                );
            }

            if (asset.Json is { } json && context.Analysis.TypesOf(asset) is { } root)
            {
                ValueChecks.Check(new Walk(context, json, asset), root);
            }
            else
            {
                // The analysis reports nothing, so a broken file is read again for its fault.
                asset.File?.ReadJson(context.Diagnostics, isLenient: asset.Type.IsNpcRole);
            }
        }
    }
}
