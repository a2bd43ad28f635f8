using System.Text.Json;
using AssetGen.Formats;

namespace AssetGen.Queries.Diff;

/// <summary>Compares JSON by value. The order of keys and the spelling of a number or a string do not count.</summary>
internal sealed class JsonDiff
{
    private readonly List<ValueChange> changes = [];
    private readonly List<string> path = [];

    public static List<ValueChange> Between(JsonElement before, JsonElement after)
    {
        var diff = new JsonDiff();
        diff.Compare(before, after);
        return diff.changes;
    }

    /// <summary>Where a file gives a key twice, the game takes the last.</summary>
    private static Dictionary<string, JsonElement> MembersOf(JsonElement map)
    {
        Dictionary<string, JsonElement> members = [];
        foreach (var member in map.Properties)
        {
            members[member.Name] = member.Value;
        }

        return members;
    }

    /// <summary>A double cannot tell two long seeds apart, and a decimal cannot tell two tiny numbers apart.</summary>
    private static bool AreSameNumber(JsonElement before, JsonElement after) =>
        before.Number == after.Number
        && (
            before.TryGetDecimal(out var left) && after.TryGetDecimal(out var right)
                ? left == right
                : before.Number is not null || before.GetRawText() == after.GetRawText()
        );

    private void Compare(JsonElement before, JsonElement after)
    {
        if (before.ValueKind != after.ValueKind)
        {
            Add(before, after);
        }
        else if (before.ValueKind == JsonValueKind.Object)
        {
            var (left, right) = (MembersOf(before), MembersOf(after));
            foreach (var key in left.Keys.Union(right.Keys).Order(StringComparer.Ordinal))
            {
                CompareAt(key, left.GetValueOrDefault(key), right.GetValueOrDefault(key));
            }
        }
        else if (before.ValueKind == JsonValueKind.Array && before.GetArrayLength() == after.GetArrayLength())
        {
            foreach (var (index, (left, right)) in before.Items.Zip(after.Items).Index())
            {
                CompareAt(FormattableString.Invariant($"[{index}]"), left, right);
            }
        }
        else if (
            before.ValueKind == JsonValueKind.Array
            || before.Text != after.Text
            || (before.ValueKind == JsonValueKind.Number && !AreSameNumber(before, after))
        )
        {
            Add(before, after);
        }
    }

    private void CompareAt(string step, JsonElement before, JsonElement after)
    {
        path.Add(step);
        Compare(before, after);
        path.RemoveAt(path.Count - 1);
    }

    private void Add(JsonElement before, JsonElement after)
    {
        var change =
            before.ValueKind == JsonValueKind.Undefined ? Change.Added
            : after.ValueKind == JsonValueKind.Undefined ? Change.Removed
            : Change.Changed;
        changes.Add(new(change, [.. path], before.ToNode(), after.ToNode()));
    }
}
