using AssetGen.Checks.Assets;
using AssetGen.Diagnostics;

namespace AssetGen.Checks;

/// <summary>Names that share a fault and a definition, such as a metal's six blocks, and so share one finding.</summary>
internal sealed class NameGroup(SourcePosition position, IReadOnlyList<string> names)
{
    public SourcePosition Position => position;

    public string First => names[0];

    public static IEnumerable<NameGroup> Of(IReadOnlyCollection<Asset> assets) =>
        assets.Count == 0 ? [] : Of(assets.Select(asset => (asset.Position, asset.Id)));

    public static IEnumerable<NameGroup> Of(IEnumerable<(SourcePosition Position, string Name)> names) =>
        names
            .GroupBy(entry => entry.Position.ToString())
            .Select(group => new NameGroup(group.First().Position, [.. group.Select(entry => entry.Name).Distinct()]));

    public string Verb(string ofOne, string ofMany) => names.Count == 1 ? ofOne : ofMany;

    public override string ToString() =>
        names switch
        {
            [var only] => $"'{only}'",
            [var first, var second] => $"'{first}' and '{second}'",
            _ => $"'{First}' and {names.Count - 1} more",
        };
}
