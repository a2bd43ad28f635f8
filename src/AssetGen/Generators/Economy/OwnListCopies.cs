using System.Text.Json.Nodes;
using AssetGen.Storage;

namespace AssetGen.Generators.Economy;

/// <summary>
/// The game looks for an item in a drop list before it has loaded the pack's other lists. So a list that only names
/// those gets a copy of one of them in place of its name, which drops the same.
/// </summary>
internal static class OwnListCopies
{
    /// <summary>Null where the first item is more than <see cref="Limits.Nesting"/> lists away, as each copy nests deeper.</summary>
    public static JsonObject? WithAnItem(JsonObject container, Dictionary<string, JsonObject> lists)
    {
        var copy = container.DeepClone().AsObject();
        HashSet<string> copied = new(StringComparer.OrdinalIgnoreCase);
        for (var depth = 0; ; depth++)
        {
            var drops = LeavesOf(copy).Where(leaf => (string?)leaf["Type"] != "Empty").ToList();
            if (drops is not [var first, ..] || !drops.TrueForAll(drop => lists.ContainsKey(NameIn(drop))))
            {
                return copy;
            }

            if (depth == Limits.Nesting)
            {
                // Fewer names than copies means a cycle, which has been reported.
                return copied.Count < depth ? copy : null;
            }

            copied.Add(NameIn(first));
            var named = lists[NameIn(first)].DeepClone().AsObject();
            if (first["Weight"] is { } weight)
            {
                named.Insert(1, "Weight", weight.DeepClone());
            }

            first.ReplaceWith(named);
        }
    }

    public static IEnumerable<JsonObject> LeavesOf(JsonObject container) =>
        container["Containers"] is JsonArray inner ? inner.OfType<JsonObject>().SelectMany(LeavesOf) : [container];

    private static string NameIn(JsonObject drop) => drop["DroplistId"]?.ToString() ?? "";
}
