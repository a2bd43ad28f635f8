using AssetGen.Checks.Rules;

namespace AssetGen.Checks.Assets;

/// <summary>Walks each asset by the rule of its type, and before that by the game's schema where there is one.</summary>
internal static class ContentChecks
{
    public static void Check(CheckContext context)
    {
        foreach (var asset in context.Assets.All)
        {
            if (asset is not { Json: { } json, File: { } file })
            {
                continue;
            }

            var walk = new Walk(context, file, json);
            if (context.Schemas?.RuleOf(asset.Type.Name) is { } schema)
            {
                walk.FollowSchema(schema, asset.Type.Name);
            }

            if (AssetRules.Of(asset.Type.Name) is { } rule)
            {
                walk.Follow(rule, asset.Type.Name);
            }
        }
    }
}
