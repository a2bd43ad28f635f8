using System.Text.Json.Nodes;

namespace AssetGen.Importing;

/// <summary>
/// Moves what several definitions of one file say alike into YAML anchors, which each of them merges by name. Unlike
/// <c>defaults</c>, an anchor does not reach the definitions that the author adds later.
/// </summary>
internal sealed class SharedKeys
{
    /// <summary>An anchor costs a reader a look elsewhere, so it must save at least this many characters.</summary>
    private const int LeastSaving = 60;

    /// <summary>Only the commonest entries are tried, which keeps the work in step with the number of items.</summary>
    private const int MostCandidates = 64;

    private readonly List<Anchor> anchors = [];
    private readonly Dictionary<JsonObject, string> merges = [];
    private readonly HashSet<string> names = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Each comes after those that it merges, as YAML requires.</summary>
    public IReadOnlyList<Anchor> Anchors => anchors;

    /// <summary>The name of the anchor that a map merges; null where it has none.</summary>
    public string? MergedBy(JsonObject map) => merges.GetValueOrDefault(map);

    /// <summary>Takes the shared entries out of the maps, and then out of the maps inside them.</summary>
    public void Extract(List<JsonObject> maps, string name)
    {
        List<Anchor> made = [];
        var rest = maps.FindAll(CanMerge).ConvertAll(map => new Holder(map));
        while (Choose(rest, name) is { } choice)
        {
            var anchor = new Anchor(Unique(name), []);
            foreach (var entry in choice.Entries)
            {
                anchor.Values[entry.Key] = JsonNode.Parse(entry.Value);
            }

            foreach (var user in choice.Users)
            {
                merges[user.Map] = anchor.Name;
                foreach (var entry in choice.Entries.Where(user.Agrees))
                {
                    user.Map.Remove(entry.Key);
                }
            }

            made.Add(anchor);
            rest.RemoveAll(choice.Users.Contains);
        }

        var inner = maps.Concat(made.Select(anchor => anchor.Values))
            .SelectMany(map => map)
            .Where(entry => entry.Value is JsonObject)
            .GroupBy(entry => entry.Key, entry => entry.Value!.AsObject());
        foreach (var same in inner.Where(same => same.Count() > 1))
        {
            Extract([.. same], $"{name}-{string.Concat(same.Key.Where(char.IsAsciiLetterOrDigit))}");
        }

        anchors.AddRange(made);
    }

    /// <summary>A merge ignores the case of keys, and so would lose one of two that differ in nothing else.</summary>
    private static bool CanMerge(JsonObject map) =>
        map.DistinctBy(entry => entry.Key, StringComparer.OrdinalIgnoreCase).Count() == map.Count;

    /// <summary>Adds entries, the commonest first, for as long as each makes the file shorter.</summary>
    private static Choice? Choose(List<Holder> holders, string name)
    {
        var candidates = holders
            .SelectMany(holder => holder.Values.Select(entry => new Entry(entry.Key, entry.Value)))
            .GroupBy(entry => entry)
            .Where(same => same.Count() > 1)
            .OrderByDescending(same => same.Count())
            .Take(MostCandidates)
            .Select(same => same.Key);
        var best = new Choice([], holders);
        foreach (var entry in candidates.Where(entry => !best.Entries.Exists(taken => taken.Key == entry.Key)))
        {
            // A merged key cannot be taken back, so a map that lacks one of the keys cannot use the anchor.
            var next = new Choice([.. best.Entries, entry], best.Users.FindAll(user => user.Has(entry)));
            if (next.Saving > best.Saving)
            {
                best = next;
            }
        }

        var mention = $"<<: *{name},".Length;
        best = new Choice(best.Entries, best.Users.FindAll(user => best.SharedBy(user) > mention));
        return best.Saving - mention * (best.Users.Count + 2) >= LeastSaving ? best : null;
    }

    private string Unique(string name)
    {
        var unique = name;
        for (var number = 2; !names.Add(unique); number++)
        {
            unique = FormattableString.Invariant($"{name}-{number}");
        }

        return unique;
    }

    internal sealed record Anchor(string Name, JsonObject Values);

    /// <summary>A key, and its value as JSON.</summary>
    private sealed record Entry(string Key, string Value)
    {
        public int Length => Key.Length + Value.Length + ": ".Length;
    }

    /// <summary>A map with the JSON of each of its values, which is written once and compared often.</summary>
    private sealed class Holder(JsonObject map)
    {
        public JsonObject Map => map;

        public Dictionary<string, string> Values { get; } =
            map.ToDictionary(entry => entry.Key, entry => entry.Value?.ToJsonString() ?? "null");

        public bool Has(Entry entry) => Values.ContainsKey(entry.Key);

        public bool Agrees(Entry entry) => Values.GetValueOrDefault(entry.Key) == entry.Value;
    }

    /// <summary>The entries of an anchor, and the maps that have all their keys.</summary>
    private sealed record Choice(List<Entry> Entries, List<Holder> Users)
    {
        /// <summary>In characters, before the cost of naming the anchor.</summary>
        public int Saving { get; } = Entries.Sum(entry => entry.Length * (Users.Count(user => user.Agrees(entry)) - 1));

        public int SharedBy(Holder user) => Entries.Where(user.Agrees).Sum(entry => entry.Length);
    }
}
