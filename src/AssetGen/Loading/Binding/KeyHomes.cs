using AssetGen.Definitions;
using AssetGen.Definitions.Keys;
using AssetGen.Definitions.Nodes;
using AssetGen.Loading.Tables;

namespace AssetGen.Loading.Binding;

/// <summary>Says where a key belongs that is spelled well and stands in the wrong place.</summary>
internal static class KeyHomes
{
    /// <summary>A hint that names more places than this is not read.</summary>
    private const int MostNamed = 3;

    /// <summary>For a key that belongs one level down, as <c>hitbox</c> does under a bench's <c>block</c>.</summary>
    public static string? DescribeWithin(Entry unknown, Type record)
    {
        var key = unknown.Key;
        var holders = HoldersOf(key, record);
        if (holders is not [var first, ..])
        {
            return null;
        }

        var example = first.Value.Type == typeof(GearPiece) ? PieceFor(key) : first.Name;
        var place = unknown.Value is CellNode ? $"head the column {example}.{key}" : $"write {example}: {{ {key}: … }}";
        if (first.Value.Type == typeof(ItemArmor))
        {
            // Giving an item 'armor' makes it armour, which the author of a weapon does not want.
            return $"{DescribeInGear(key)} If this item is a piece of armour, {place}.".TrimStart();
        }

        return holders.Count <= MostNamed
            ? $"It goes under {string.Join(" or ", holders.Select(holder => $"'{holder.Name}'"))}: {place}."
            : $"It goes under the part that it is for. For '{example}', {place}.";
    }

    /// <summary>
    /// For a key of a like kind, with a space at the end. Only kinds of item are alike: an effect's <c>damage</c> is no
    /// help with a bow.
    /// </summary>
    public static string? DescribeElsewhere(string typed, Type record)
    {
        if (!IsItem(record))
        {
            return null;
        }

        var owners = (
            from kind in Kinds.All
            where IsItem(kind.Type)
            from key in RecordKeys.Of(kind.Type).Keys
            where Headings.Same(key.Name, typed) || Headings.Same(key.Name, typed + "s")
            select (Kind: kind.Key, Key: key.Name)
        ).ToList();
        if (owners is [var first, ..] and { Count: <= MostNamed })
        {
            return $"'{first.Key}' is a key of {Words.Join(owners.Select(owner => owner.Kind))}. ";
        }

        return owners is [] && DescribeInGear(typed) is { } inGear ? inGear + " " : null;
    }

    /// <summary>What <c>explain</c> takes to list a record's keys, such as <c>gear.bow</c> where the holder is <c>bow</c>.</summary>
    public static string TopicOf(Type record, string? holder)
    {
        // Many kinds share a group of keys such as 'recipe', and items are the kind that every author knows.
        List<(string Topic, Type Type)> topics =
        [
            .. Kinds.All.OrderBy(kind => kind.Type != typeof(Item)).Select(kind => (kind.Key, kind.Type)),
            ("kinds", typeof(OwnKind)),
            ("settings", typeof(PackSettings)),
        ];
        HashSet<Type> opened = [];
        for (var i = 0; i < topics.Count; i++)
        {
            var (topic, type) = topics[i];
            foreach (var key in opened.Add(type) ? RecordKeys.Of(type).Keys : [])
            {
                if (key.Value.Single is { Sort: ValueSort.Options } inner)
                {
                    topics.Add((type == typeof(PackSettings) ? key.Name : $"{topic}.{key.Name}", inner.Type));
                }
            }
        }

        var own = topics.Where(topic => topic.Type == record).Select(topic => topic.Topic).ToList();
        return own.Find(topic => !topic.Contains('.'))
            ?? own.Find(topic => topic.EndsWith($".{holder}", StringComparison.OrdinalIgnoreCase))
            ?? own.FirstOrDefault("settings");
    }

    private static bool IsItem(Type record) => record.IsSubclassOf(typeof(ItemDefinition));

    private static List<Key> HoldersOf(string typed, Type record) =>
        [
            .. RecordKeys
                .Of(record)
                .Keys.Where(key =>
                    key.Value.Sort == ValueSort.Options && RecordKeys.Of(key.Value.Type).Find(typed) is not null
                ),
        ];

    private static string? DescribeInGear(string typed) =>
        RecordKeys.Of(typeof(GearPiece)).Find(typed) is { } key && key.Property.DeclaringType == typeof(GearPiece)
            ? $"Weapons, tools and sets of armour are defined under 'gear', where a piece such as '{PieceFor(typed)}' takes '{key.Name}'."
            : null;

    /// <summary>A piece of gear on which the key has an effect.</summary>
    private static string PieceFor(string typed) =>
        RecordKeys.Of(typeof(GearPiece)).Find(typed)?.Property.Name
            is nameof(GearPiece.Resistance)
                or nameof(GearPiece.Health)
            ? "chest"
            : "sword";
}
