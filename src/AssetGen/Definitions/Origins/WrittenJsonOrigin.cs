using System.Globalization;
using AssetGen.Definitions.Nodes;
using AssetGen.Diagnostics;

namespace AssetGen.Definitions.Origins;

/// <summary>The origin of JSON that an author wrote in the game's own keys, under <c>json</c> or <c>set</c>.</summary>
internal sealed class WrittenJsonOrigin(Entry written) : Origin
{
    public override SourcePosition Start => written.Position;

    public override Trace OfJson(JsonPlace place) => Find(place) ?? new(Start);

    /// <summary>Null where the author wrote nothing at that path.</summary>
    public Trace? Find(JsonPlace place)
    {
        var (key, node) = (written.Position, written.Value);
        foreach (var step in place.Path)
        {
            if (node is MapNode map && map.Entries.FirstOrDefault(entry => entry.Key == step) is { } entry)
            {
                (key, node) = (entry.Position, entry.Value);
            }
            else if (node is ListNode list && IndexIn(list, step) is { } index)
            {
                (key, node) = (list.Items[index].Position, list.Items[index]);
            }
            else
            {
                // A table's cell is one node, however much JSON it holds.
                return node is ScalarNode { IsNull: false } ? new(node.Position) : null;
            }
        }

        // An object may have been merged with a generated one, so it is shown by its key and is not exact.
        return place.IsKey ? new(key, IsExact: true)
            : node is MapNode ? new(key)
            : new(node.Position, IsExact: true);
    }

    private static int? IndexIn(ListNode list, string step) =>
        int.TryParse(step, NumberStyles.None, CultureInfo.InvariantCulture, out var index) && index < list.Items.Count
            ? index
            : null;
}
