using AssetGen.Game;

namespace AssetGen.Tests.Plugin.Java;

public sealed class StandInTests
{
    private static readonly Dictionary<string, string> VersionsByTag = FactTable
        .Read("sources")
        .ToDictionary(source => source["tag"], source => source["version"]);

    [Fact]
    public void Every_stand_in_names_known_witnesses() =>
        Assert.All(GameVersions.All.SelectMany(StandIns.Witnesses), standIn =>
            Assert.True(standIn.Tags is [_, ..] && standIn.Tags.All(VersionsByTag.ContainsKey), standIn.Name)
        );

    /// <summary>The manual links to this list.</summary>
    [Fact]
    public Task Unwitnessed() =>
        Verify(
            string.Join(
                "\n\n",
                GameVersions.All.Select(version =>
                    $"Taken over from another version, with no witness for {version}:"
                    + string.Concat(
                        StandIns
                            .Witnesses(version)
                            .Where(standIn => !standIn.Tags.Any(tag => Covers(tag, version)))
                            .Select(standIn => "\n  " + standIn.Name)
                    )
                )
            )
        );

    private static bool Covers(string tag, Version version) =>
        VersionsByTag[tag].Split(", ").Any(seen => $"{seen}.".StartsWith($"{version}.", StringComparison.Ordinal));
}
