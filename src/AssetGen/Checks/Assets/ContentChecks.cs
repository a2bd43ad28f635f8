using AssetGen.Analysis;
using AssetGen.Checks.Values;
using AssetGen.Diagnostics;
using AssetGen.Packs;

namespace AssetGen.Checks.Assets;

/// <summary>Holds each asset to the syntax of JSON, and to the shape of its type.</summary>
internal static class ContentChecks
{
    public static void Check(CheckContext context) =>
        context.Analysis.ForEachAsset((asset, root) => Check(context, asset, root));

    private static void Check(CheckContext context, Asset asset, TypedValue? root)
    {
        context.Cancellation.ThrowIfCancellationRequested();
        if (asset.Json is not { } json || root is null)
        {
            // The analysis reports nothing, so a broken file is read again for its fault.
            asset.File?.ReadJson(context.Diagnostics, isLenient: asset.Type.IsNpcRole);
            return;
        }

        if (json.UnreadKeys is { } end)
        {
            context.Diagnostics.Report(
                Codes.KeysAfterEnd,
                end,
                "this brace ends the asset, so the game does not read what follows"
            );
        }

        ValueChecks.Check(new Walk(context, json, asset), root);
    }
}
