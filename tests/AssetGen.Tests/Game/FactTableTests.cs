using AssetGen.Game;
using AssetGen.Storage;

namespace AssetGen.Tests.Game;

public sealed class FactTableTests
{
    public static TheoryData<string> Tables =>
        [
            .. BuiltIn
                .List("game")
                .Where(path => path.EndsWith(".tsv", StringComparison.Ordinal))
                .Select(path => path["game/".Length..^".tsv".Length])
                .Where(name => name is not ("versions" or "sources"))
                // What is distilled has one version and one source, which its first line names.
                .Where(name => !name.StartsWith("shapes/distilled/", StringComparison.Ordinal)),
        ];

    [Theory]
    [MemberData(nameof(Tables))]
    public void Every_fact_holds_for_some_version_and_has_a_credited_source(string table)
    {
        var tags = FactTable.Read("sources").Select(source => source["tag"]).ToHashSet();

        var facts = FactTable.Read(table);

        Assert.NotEmpty(facts);
        Assert.All(facts, fact =>
        {
            Assert.Contains(GameVersions.All, fact.HoldsFor);
            Assert.All(fact["source"].Split(';'), source => Assert.Contains(source.Trim().Split(' ')[0], tags));
        });
    }
}
