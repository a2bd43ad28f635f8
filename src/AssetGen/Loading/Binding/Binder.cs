using System.Collections;
using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Definitions.Keys;
using AssetGen.Definitions.Nodes;
using AssetGen.Diagnostics;
using AssetGen.Loading.Tables;

namespace AssetGen.Loading.Binding;

/// <summary>
/// Turns nodes into records, following their shapes. A faulty value is reported and left out, so that the rest of
/// the definition is still checked in the same run.
/// </summary>
internal sealed class Binder(DiagnosticBag diagnostics)
{
    private readonly ScalarBinder scalars = new(diagnostics);

    /// <summary>An entry of a map from id to options. Null where the id is unusable.</summary>
    public Definition? BindDefinition(RecordKeys recordKeys, Entry entry)
    {
        if (IsStrayKey(recordKeys, entry))
        {
            diagnostics.Report(
                Codes.BadValue,
                entry.Position,
                $"'{entry.Key}' stands where an id belongs",
                "It is a key of a definition. Put it below the definition's id, and indent it further than the id."
            );
            return null;
        }

        var id = new Entry("id", entry.Position, new ScalarNode(entry.Key, isPlain: false, entry.Position));
        var isOff = recordKeys.Type == typeof(Recipe) && IsSwitch(entry.Value, false);
        var definition = (Definition)BindOptions(
            recordKeys,
            [id, .. isOff ? [] : EntriesOf(recordKeys, entry)],
            entry.Position
        ) with
        {
            IsOff = isOff,
            OwnKind = entry.OwnKind,
        };
        if (entry.Key.Length == 0 && recordKeys.Find("id")?.Rules.Format == TextFormat.Any)
        {
            diagnostics.Report(Codes.BadId, entry.Position, "an id is empty");
        }

        return definition.Id.Length > 0 ? definition : null;
    }

    public Options BindOptions(RecordKeys recordKeys, Entry entry) =>
        BindOptions(recordKeys, EntriesOf(recordKeys, entry), entry.Position, entry.Key);

    /// <summary><paramref name="holder"/> is the key that the entries stand under, which a hint may name.</summary>
    public Options BindOptions(
        RecordKeys recordKeys,
        IEnumerable<Entry> entries,
        SourcePosition position,
        string? holder = null
    )
    {
        List<GivenKey> given = [];
        List<GivenKey> misspelt = [];
        foreach (var entry in entries)
        {
            if (recordKeys.Find(entry.Key) is not { } key)
            {
                var kind = Kinds.All.FirstOrDefault(known => known.Type == recordKeys.Type);
                string[] names =
                [
                    .. recordKeys.Keys.SelectMany(known => kind is null ? [known.Name] : known.Spellings),
                ];
                ReportUnknown(entry, names, recordKeys.Type, holder);

                // Without a space after its colon, a key runs on into its value.
                if (KeyHints.FindSlip(entry.Key.Split(':')[0], names) is { } slip && recordKeys.Find(slip) is { } meant)
                {
                    misspelt.Add(new GivenKey(meant.Property.Name, null, entry));
                }
            }
            else if (given.Find(other => other.Name == key.Property.Name)?.Source is { } first)
            {
                diagnostics.ReportTwice($"the key '{key.Name}'", first.Position, entry.Position);
            }
            else if (!entry.Value.IsNull)
            {
                given.Add(new GivenKey(key.Property.Name, Bind(key.Value, key.Rules, entry, key), entry));
            }
        }

        // A misspelt key counts as given with a faulty value, so that it is not reported again as missing.
        foreach (var key in misspelt)
        {
            if (!given.Exists(other => other.Name == key.Name))
            {
                given.Add(key);
            }
        }

        return recordKeys.Create([.. given], position);
    }

    public void ReportUnknown(
        Entry entry,
        IReadOnlyCollection<string> known,
        Type? record = null,
        string? holder = null
    ) =>
        diagnostics.Report(
            Codes.UnknownKey,
            entry.Position,
            $"unknown key '{entry.Key}'",
            KeyHints.For(entry, known, record, holder),
            fix: Fix.Replacing(
                new(entry.Position, IsExact: true),
                entry.Key,
                KeyHints.FindSlip(entry.Key, known),
                isSafe: false
            )
        );

    /// <summary>The entries of a map; none for a key with nothing after it, or after reporting that it is no map.</summary>
    public IReadOnlyList<Entry> MapOf(Entry entry, string expected)
    {
        if (entry.Value is not MapNode && !entry.Value.IsNull)
        {
            scalars.ReportNoMap(entry, expected);
        }

        return (entry.Value as MapNode)?.Entries ?? [];
    }

    public object? Bind(KeyType recordKeys, KeyAttribute rules, Entry entry, Key? key = null) =>
        entry.Value is not CellNode cell ? BindNode(recordKeys, rules, entry)
        : cell.ReadAs(recordKeys, rules, key, diagnostics) is { } typed
            ? BindNode(recordKeys, rules, entry with { Value = typed })
        : null;

    private object? BindNode(KeyType recordKeys, KeyAttribute rules, Entry entry) =>
        recordKeys switch
        {
            { Sort: ValueSort.Json } => BindJson(recordKeys, entry),
            { Sort: ValueSort.Text } when entry.Value is MapNode locales => BindLocales(locales),
            { Sort: ValueSort.Options } => IsSwitch(entry.Value, false)
                ? null
                : BindOptions(RecordKeys.Of(recordKeys.Type), entry),
            { Sort: ValueSort.Definitions, Element: { } item } when entry.Value is MapNode map => BindDefinitions(
                item,
                map
            ),
            { Sort: ValueSort.Map, Element: { } value } => BindMap(value, rules, entry),
            { Element: { } item } => BindList(item, rules, entry),
            _ => scalars.Bind(recordKeys, rules, entry),
        };

    private static bool IsSwitch(Node node, bool on) =>
        node is ScalarNode { IsPlain: true } word && Scalars.ToBoolean(word.Text) == on;

    /// <summary>A key that lacks its indentation reads as a definition whose value could never be one.</summary>
    private static bool IsStrayKey(RecordKeys recordKeys, Entry entry) =>
        entry.Value is ScalarNode { IsNull: false } and not CellNode
        && recordKeys.Find(entry.Key)?.Name == entry.Key
        && !recordKeys.Shorthands.Any()
        && !IsSwitch(entry.Value, true)
        && !IsSwitch(entry.Value, false);

    private static Array ToArray(KeyType item, IEnumerable<object?> values)
    {
        var sound = values.OfType<object>().ToArray();
        var array = Array.CreateInstance(item.Type, sound.Length);
        sound.CopyTo(array, 0);
        return array;
    }

    private IReadOnlyList<Entry> EntriesOf(RecordKeys recordKeys, Entry entry) =>
        entry.Value is MapNode map ? map.Entries
        : entry.Value.IsNull || IsSwitch(entry.Value, true) ? []
        : recordKeys.ShorthandFor(isList: entry.Value is ListNode) is { } key ? [entry with { Key = key.Name }]
        : MapOf(entry, "a map of keys, like { key: value }");

    private JsonNode? BindJson(KeyType recordKeys, Entry entry)
    {
        if (recordKeys.Type == typeof(JsonObject) && entry.Value is not MapNode)
        {
            scalars.ReportNoMap(entry, "a map of keys, like { Key: value }");
            return null;
        }

        return JsonNodes.From(entry.Value, diagnostics);
    }

    private Text? BindLocales(MapNode map)
    {
        Dictionary<string, string> texts = [];
        foreach (var entry in map.Entries.Unique("the locale", diagnostics))
        {
            if (scalars.BindLocale(entry) is { } locale && !entry.Value.IsNull && scalars.BindText(entry) is { } text)
            {
                texts[locale] = text;
            }
        }

        return texts.Count == 0 ? null : new Text(texts);
    }

    private Array BindDefinitions(KeyType item, MapNode map) =>
        ToArray(
            item,
            map.Entries.Unique("the id", diagnostics).Select(entry => BindDefinition(RecordKeys.Of(item.Type), entry))
        );

    /// <summary>A list of one may be written as that one. A list whose every value is faulty counts as faulty.</summary>
    private Array? BindList(KeyType item, KeyAttribute rules, Entry entry)
    {
        var nodes = entry.Value is ListNode list ? list.Items : [entry.Value];
        var values = ToArray(item, nodes.Select(node => Bind(item, rules, new Entry(entry.Key, node.Position, node))));
        foreach (
            var same in values
                .OfType<Definition>()
                .GroupBy(definition => definition.Id, StringComparer.OrdinalIgnoreCase)
        )
        {
            if (same.Key.Length > 0 && same.Skip(1).FirstOrDefault() is { } second)
            {
                diagnostics.ReportTwice($"the id '{same.Key}'", same.First().Position, second.Position);
            }
        }

        return values.Length == 0 && nodes.Count > 0 ? null : values;
    }

    private IDictionary BindMap(KeyType value, KeyAttribute rules, Entry entry)
    {
        var map = (IDictionary)
            Activator.CreateInstance(typeof(OrderedDictionary<,>).MakeGenericType(typeof(string), value.Type))!;
        foreach (var inner in MapOf(entry, "a map, like { name: value }").Unique("the key", diagnostics))
        {
            if (Bind(value, rules, inner) is { } bound)
            {
                map[inner.Key] = bound;
            }
        }

        return map;
    }
}
