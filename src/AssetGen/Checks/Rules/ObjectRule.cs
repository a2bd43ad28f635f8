using System.Collections;
using System.Text.Json;
using AssetGen.Diagnostics;
using AssetGen.Formats;

namespace AssetGen.Checks.Rules;

/// <summary>What to make of a key that a rule does not list.</summary>
internal enum OtherKeys
{
    /// <summary>The list is whole.</summary>
    Reported,

    /// <summary>The game may have more keys by now, so only a slip of a listed one is reported.</summary>
    Tolerated,

    /// <summary>The list is a small part of them.</summary>
    Ignored,
}

internal enum Need
{
    Optional,
    Always,
}

/// <summary>An object with known keys. It is written as a table, each row with one or more keys and their rule.</summary>
internal sealed class ObjectRule(OtherKeys otherKeys = OtherKeys.Reported) : Rule, IEnumerable<string>
{
    private readonly Dictionary<string, Row> rows = [];
    private readonly List<string> required = [];

    /// <summary>Two keys of which the first should not be the greater.</summary>
    public (string Low, string High)? Ordered { get; init; }

    /// <summary>Takes the values of keys that are not listed.</summary>
    public Rule? Rest { get; init; }

    public void Add(string keys, Rule rule, Need need = Need.Optional)
    {
        foreach (var key in keys.Split(' '))
        {
            rows[key] = new Row(rows.Count, rule);
            if (need == Need.Always)
            {
                required.Add(key);
            }
        }
    }

    public IEnumerator<string> GetEnumerator() => rows.Keys.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    protected override void CheckValue(Field field)
    {
        if (field.Value.ValueKind != JsonValueKind.Object)
        {
            field.RefuseKind("an object");
            return;
        }

        field = field with { Inherits = field.Inherits || field.Value.TryGetProperty("Parent"u8, out _) };
        CheckKeys(field);
        foreach (var key in required)
        {
            var value = field.Value.Get(key);
            if (value.ValueKind == JsonValueKind.Null || (!value.Exists && !field.Inherits))
            {
                field.Report(Codes.KeyRequired, $"'{field.Key}' needs '{key}'");
            }
        }

        if (Ordered is var (low, high) && field.Value.Get(low).Number > field.Value.Get(high).Number)
        {
            field[low].Report(Codes.Inconsistent, $"in '{field.Key}', '{low}' is more than '{high}'", "Swap them.");
        }
    }

    private void CheckKeys(Field field)
    {
        Span<bool> seen = rows.Count < 256 ? stackalloc bool[rows.Count + 1] : new bool[rows.Count + 1];
        foreach (var entry in field.Value.EnumerateObject())
        {
            var inner = field with { Key = entry.Name, Value = entry.Value };
            field.Walk.Settle(entry.Value, isKey: true);
            if (rows.TryGetValue(inner.Key, out var row))
            {
                if (seen[row.Index])
                {
                    field.Report(entry, Codes.KeyTwice, $"'{inner.Key}' is given twice");
                }

                seen[row.Index] = true;
                row.Rule.Check(inner);
            }
            else if (inner.Key is not ['$', ..])
            {
                Rest?.Check(inner);
                CheckUnknown(field, entry);
            }
        }
    }

    private void CheckUnknown(Field field, JsonProperty entry)
    {
        if (otherKeys == OtherKeys.Ignored || field.Walk.IsSettled(entry.Value, isKey: true))
        {
            return;
        }

        var near =
            otherKeys == OtherKeys.Reported
                ? Spelling.Nearest(entry.Name, rows.Keys)
                : Spelling.Nearest(entry.Name, rows.Keys, slips: entry.Name.Length < 4 ? 0 : 1);
        if (near is not null || otherKeys == OtherKeys.Reported)
        {
            field.Report(
                entry,
                Codes.UnknownAssetKey,
                $"'{field.Key}' has no key '{entry.Name}'",
                near is null ? null : $"Did you mean '{near}'?"
            );
        }
    }

    private sealed record Row(int Index, Rule Rule);
}
