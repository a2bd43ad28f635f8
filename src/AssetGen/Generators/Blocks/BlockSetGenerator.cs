using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Game.Kinds;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.Blocks;

internal static class BlockSetGenerator
{
    public static void Generate(GeneratorContext context, BlockSet set)
    {
        var json = Map(
            ("IncludeAll", set.IncludeAll ? true : null),
            ("IncludeBlockTypes", ListOrNull(set.IncludeBlockTypes)),
            ("ExcludeBlockTypes", ListOrNull(set.ExcludeBlockTypes)),
            ("IncludeBlockGroups", ListOrNull(set.IncludeBlockGroups)),
            ("ExcludeBlockGroups", ListOrNull(set.ExcludeBlockGroups)),
            ("IncludeHitboxTypes", ListOrNull(set.IncludeHitboxTypes)),
            ("ExcludeHitboxTypes", ListOrNull(set.ExcludeHitboxTypes)),
            ("IncludeCategories", Nested(set.IncludeCategories)),
            ("ExcludeCategories", Nested(set.ExcludeCategories))
        );
        context.AddAsset(context.Game.FolderOf("BlockSet"), set.Id, json, set);
    }

    private static JsonArray? Nested(IReadOnlyList<IReadOnlyList<string>> lists) =>
        ListOrNull(lists.Select(list => ListOrNull(list)).OfType<JsonArray>());
}
