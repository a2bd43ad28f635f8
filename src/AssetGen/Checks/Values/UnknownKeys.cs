using System.Text.Json;
using AssetGen.Checks.Names;
using AssetGen.Checks.Upgrades;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Game.Shapes;

namespace AssetGen.Checks.Values;

/// <summary>
/// The game passes over a key that it does not know. A key that is unknown here may also be newer than our facts, or
/// be read by a plugin.
/// </summary>
internal static class UnknownKeys
{
    public static void Report(in Field field, NamedShape shape, JsonProperty entry)
    {
        var (name, value, json) = (entry.Name, field.Value, field.Walk.Json);
        if (shape.FindRetired(name) is { } retired)
        {
            var (hint, fix) = UpgradeAdvice.For(field with { Value = entry.Value }, retired);
            field.Report(entry, Codes.RetiredKey, $"since {retired.Since}, the game passes over '{name}'", hint, fix);
            return;
        }

        if (shape.History.FindLater(name) is { } later)
        {
            field.Report(
                entry,
                Codes.UnknownAssetKey,
                $"'{name}' is a key of a later version: it comes in {later}, and {field.Context.Game.Version} passes over it",
                $"Remove it, or make the pack for {later} or later."
            );
            return;
        }

        var context = field.Context;
        var unused = shape.Keys.Keys.Where(key => value.Get(key).ValueKind == JsonValueKind.Undefined);
        var isKnownWhole = shape.IsClosed && !context.HasUnseenCode;
        var near = isKnownWhole
            ? Spelling.Nearest(name, unused) ?? FindLonger(name, unused)
            : NearMiss.AmongKeys(unused, name);
        var holder = name is "Type" or "Id" ? null : FindHolder(shape, name);
        var isFault = isKnownWhole || near is not null || (shape.IsClosed && holder is not null);
        if (!isFault || context.Analysis.Code.Holds(name))
        {
            context.Unverified.Add($"{shape.Name} key", name, () => json.PositionOf(entry));
            return;
        }

        field.Report(
            entry,
            Codes.UnknownAssetKey,
            $"'{field.Key}' has no key '{name}'",
            holder is null ? Spelling.DidYouMean(near) ?? DescribeCase(shape, name) : $"It belongs inside '{holder}'.",
            Fix.Replacing(
                json.Trace(entry.Value, isKey: true),
                name,
                holder is null ? near : null,
                isSafe: name.Equals(near, StringComparison.OrdinalIgnoreCase)
            )
        );
    }

    /// <summary>A key that is there already is no near miss, but under a definition's <c>set</c> it is still what was meant.</summary>
    private static string? DescribeCase(NamedShape shape, string name) =>
        shape.Keys.Keys.FirstOrDefault(key => key.Equals(name, StringComparison.OrdinalIgnoreCase)) is { } meant
            ? $"The game spells it '{meant}'. Give the value under that key alone."
            : null;

    /// <summary>The one key that the name is the first or last word of, as <c>Seconds</c> is of <c>TimeSeconds</c>.</summary>
    private static string? FindLonger(string name, IEnumerable<string> keys)
    {
        var longer = keys.Where(key =>
            key.EndsWith(name, StringComparison.Ordinal)
            || (key.StartsWith(name, StringComparison.Ordinal) && char.IsUpper(key[name.Length]))
        );
        return name is [>= 'A' and <= 'Z', _, _, _, ..] && longer.ToList() is [var only] ? only : null;
    }

    private static string? FindHolder(NamedShape shape, string name) =>
        shape
            .Keys.Values.FirstOrDefault(key =>
                (key.Type is EitherType either ? either.Choices[^1] : key.Type) is NamedType inner
                && inner.Shape.Keys.ContainsKey(name)
            )
            ?.Name;
}
